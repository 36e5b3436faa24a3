//! `api.tree`: the matches of a named `%skip` join the tree once it is done, so they cost the parser and its repairs
//! nothing. Each becomes a child of the innermost node around it.

use super::list::NodeList;
use super::nodes::{Tree, Visit};
use super::parents::Parents;
use super::{Entry, FIELD_SHIFT, HAS_CHILDREN, IS_LAST, PUNCTUATION};
use crate::Vec;
use crate::tokens::Span;

/// Each match's kind and span, in order.
#[derive(Clone, Default)]
pub struct Skips(Vec<(usize, Span)>);

impl Skips {
    /// Text that is scanned again replaces what it overlaps.
    pub fn add(&mut self, kind: usize, span: Span) {
        let later = self.0.iter().rposition(|old| old.1.start < span.end).map_or(0, |at| at + 1);
        let own = self.0[..later].iter().rposition(|old| old.1.end <= span.start).map_or(0, |at| at + 1);
        if span.start < span.end {
            self.0.splice(own..later, [(kind, span)]);
        }
    }

    /// The same tree with these in it.
    pub fn join<'a>(&self, tree: Tree<'a>) -> Tree<'a> {
        if self.0.is_empty() {
            return tree;
        }
        let (mut nodes, mut marks, mut skips) = (NodeList::default(), Vec::new(), self.0.iter().peekable());
        nodes.all.reserve_exact(tree.nodes.len() + self.0.len());
        nodes.all.extend(tree.selector().map(|selector| Entry { link: 1, ..*selector }));
        for visit in tree.root().walk() {
            let (offset, leaves) = match visit {
                Visit::Enter(node) => (node.span().start, None),
                Visit::Leave(node) => (node.span().end, Some(node)),
            };
            while let Some(&(kind, span)) = skips.next_if(|skip| skip.1.end <= offset) {
                // A failed parse leaves the rest of the text in one leaf, and a repair may scan a skip as a token.
                if !leaves.is_some_and(|node| node.is_token()) && span.start >= nodes[nodes.last()].end as usize {
                    nodes.add_leaf(kind, span, PUNCTUATION << FIELD_SHIFT);
                }
            }
            let Some(&old) = leaves.map(|node| node.entry()) else {
                marks.push(nodes.last());
                continue;
            };
            let (mark, last) = (marks.pop().unwrap_or(0), nodes.last());
            let mut own = if marks.is_empty() { old.marks } else { old.marks & !IS_LAST };
            if mark < last {
                nodes.link_as_children(mark, nodes.next(mark), last);
                own |= HAS_CHILDREN;
            }
            nodes.all.push(Entry { link: 1, marks: own, ..old });
        }
        Tree { parents: Parents::new(&nodes.large), nodes: nodes.all, ..tree }
    }
}
