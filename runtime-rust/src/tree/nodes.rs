//! `api.tree`: the tree as a program reads it.

use core::ops::Range;

use super::parents::Parents;
use super::{Entry, FIELD_SHIFT, HAS_CHILDREN, IS_LAST, IS_MISSING};
use crate::tables::{Shapes, Tables};
use crate::tokens::ERROR;
use crate::{Content, Field, NodeKind, Text, Vec};

/// The syntax tree of a text. It prints as an S-expression.
#[derive(Clone)]
pub struct Tree<'a> {
    // #if XY_COMPLETION
    pub(super) tables: &'a Tables,
    // #endif
    pub(super) shapes: &'a Shapes,
    pub(super) text: &'a Content,
    pub(super) nodes: Vec<Entry>,
    pub(super) parents: Parents,
    pub(super) has_errors: bool,
}

impl<'a> Tree<'a> {
    /// The node that spans the whole text.
    pub fn root(&self) -> Node<'_> {
        Node { tree: self, index: self.nodes.len() - 1 }
    }

    /// Whether any node is an error, or is missing.
    pub fn has_errors(&self) -> bool {
        self.has_errors
    }

    /// The innermost node that holds the byte at `offset`, or else the root.
    pub fn node_at(&self, offset: usize) -> Node<'_> {
        let (root, leaf) = (self.root(), self.root().at(self.first_ending_after(offset)));
        if leaf.span().start <= offset {
            return leaf;
        }
        // The node before this leaf is a child of the one that holds the gap.
        let before = (leaf.index - 1 > usize::from(self.selector().is_some())).then(|| root.at(leaf.index - 1));
        before.and_then(Node::parent).unwrap_or(root)
    }

    /// Along the list, no node ends before the last one does. Gives the root if no other ends after `offset`.
    pub(super) fn first_ending_after(&self, offset: usize) -> usize {
        self.nodes[..self.nodes.len() - 1].partition_point(|node| node.end as usize <= offset)
    }

    /// With several start symbols, the first token only selects one. Its leaf is no part of the tree.
    pub(super) fn selector(&self) -> Option<&Entry> {
        self.nodes.get(1).filter(|_| self.shapes.roots.len() > 1)
    }
}

/// A token or a phrase. It prints as an S-expression.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub(super) tree: &'a Tree<'a>,
    pub(super) index: usize,
}

impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.entry(), other.entry())
    }
}

impl Eq for Node<'_> {}

impl<'a> Node<'a> {
    #[inline]
    pub(super) fn entry(self) -> &'a Entry {
        &self.tree.nodes[self.index]
    }

    #[inline]
    pub(super) fn at(self, index: usize) -> Self {
        Node { index, ..self }
    }

    /// What it is.
    pub fn kind(self) -> NodeKind {
        self.tree.shapes.kinds[self.entry().kind as usize].0
    }

    /// The name of its kind: that of its rule or its token, or else the text of a literal.
    #[inline]
    pub fn name(self) -> &'a str {
        &self.tree.shapes.kinds[self.entry().kind as usize].1[..]
    }

    #[inline]
    pub(super) fn named_field(self) -> Option<&'a (Field, Text)> {
        self.tree.shapes.fields.get(((self.entry().marks >> FIELD_SHIFT) as usize).wrapping_sub(2))
    }

    /// What it is to its parent.
    pub fn field(self) -> Option<Field> {
        self.named_field().map(|field| field.0)
    }

    /// Where it is in the text, in bytes.
    #[inline]
    pub fn span(self) -> Range<usize> {
        self.entry().start as usize..self.entry().end as usize
    }

    /// Its text, with all that was skipped inside it.
    pub fn text(self) -> &'a Content {
        &self.tree.text[self.span()]
    }

    /// Whether it is a token, and so has no children.
    #[inline]
    pub fn is_token(self) -> bool {
        self.entry().kind < self.tree.shapes.tokens && !self.is_error()
    }

    /// Whether it holds what the parser could not use.
    #[inline]
    pub fn is_error(self) -> bool {
        self.entry().kind == ERROR as u16
    }

    /// Whether it is a token that a repair has inserted.
    #[inline]
    pub fn is_missing(self) -> bool {
        self.entry().marks & IS_MISSING != 0
    }

    /// None for a token, and for an empty rule.
    #[inline]
    pub fn first_child(self) -> Option<Self> {
        let last = self.at(self.index - 1);
        (self.entry().marks & HAS_CHILDREN != 0).then(|| self.at(last.index - last.entry().link as usize))
    }

    /// The next child of its parent.
    #[inline]
    pub fn next_sibling(self) -> Option<Self> {
        (self.entry().marks & IS_LAST == 0).then(|| self.at(self.index + self.entry().link as usize))
    }

    /// The child of its parent before it.
    pub fn previous_sibling(self) -> Option<Self> {
        let first = self.parent()?.first_child()?.index;
        // Only the empty nodes that it starts with lie between.
        let past = self.tree.first_ending_after(self.span().start).min(self.index);
        (first..past).rev().map(|index| self.at(index)).find(|before| before.next_sibling() == Some(self))
    }

    /// None for the root.
    pub fn parent(self) -> Option<Self> {
        let parent = self.tree.parents.of(&self.tree.nodes, self.index);
        (parent < self.tree.nodes.len()).then(|| self.at(parent))
    }

    /// For a last child, its parent.
    #[inline]
    pub(super) fn after(self) -> Self {
        self.at(self.index + 1)
    }

    /// In the order of the text, tokens included.
    pub fn children(self) -> impl Iterator<Item = Node<'a>> + Clone {
        core::iter::successors(self.first_child(), |node| node.next_sibling())
    }

    /// Those that have this field.
    pub fn children_in(self, field: Field) -> impl Iterator<Item = Node<'a>> + Clone {
        self.children().filter(move |child| child.field() == Some(field))
    }

    /// The first that has this field.
    pub fn child(self, field: Field) -> Option<Self> {
        self.children_in(field).next()
    }

    /// Enters and leaves this node and all within it, at any depth, with no recursion.
    pub fn walk(self) -> Walk<'a> {
        Walk { root: self, last: None }
    }
}

/// A step of a walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visit<'a> {
    /// Before the node's children.
    Enter(Node<'a>),
    /// After them.
    Leave(Node<'a>),
}

/// What [`Node::walk`] gives.
#[derive(Clone, Debug)]
pub struct Walk<'a> {
    root: Node<'a>,
    last: Option<Visit<'a>>,
}

impl Walk<'_> {
    /// Goes on after the node that was just entered, as if it had been left.
    pub fn skip_children(&mut self) {
        if let Some(Visit::Enter(node)) = self.last {
            self.last = Some(Visit::Leave(node));
        }
    }
}

impl<'a> Iterator for Walk<'a> {
    type Item = Visit<'a>;

    fn next(&mut self) -> Option<Visit<'a>> {
        self.last = Some(match self.last {
            None => Visit::Enter(self.root),
            Some(Visit::Enter(node)) => node.first_child().map_or(Visit::Leave(node), Visit::Enter),
            Some(Visit::Leave(node)) if node == self.root => return None,
            Some(Visit::Leave(node)) => node.next_sibling().map_or(Visit::Leave(node.after()), Visit::Enter),
        });
        self.last
    }
}
