//! `api.tree`: builds the tree as the parser moves, also past errors.

use super::list::NodeList;
use super::nodes::Tree;
use super::parents::Parents;
use super::{Entry, FIELD_SHIFT, IS_LAST, IS_MISSING, PUNCTUATION};
use crate::stack::push;
use crate::tables::{Shapes, Tables};
use crate::tokens::{ERROR, Span, UNDEFINED};
use crate::{Content, Vec, VecDeque};

// #if XY_REPAIR
/// Going back for a repair takes the field from up to this many nodes.
pub const MAX_UNLABELLED: usize = 512;
// #endif

#[derive(Default)]
pub struct Builder {
    pub nodes: NodeList,
    /// Of each symbol on the stack.
    pub marks: Vec<usize>,
    /// The tokens that a repair has deleted, and that the parser has yet to pass.
    deleted: VecDeque<(usize, Span)>,
    /// The mark of the latest error node.
    error_mark: usize,
    has_errors: bool,
    /// The parser is showing an ambiguity, which ends the parse with no tree.
    pub is_given_up: bool,
    // #if XY_REPAIR
    /// A ring of the nodes that were last given a field, and how many ever were.
    labelled: Vec<u32>,
    label_count: usize,
    // #endif
}

impl Builder {
    fn adopt_as_error(&mut self, mark: usize, field: u16) {
        self.nodes.adopt(ERROR as u16, mark);
        let last = self.nodes.last();
        self.nodes[last].marks |= field << FIELD_SHIFT;
        (self.error_mark, self.has_errors) = (mark, true);
    }

    /// Puts a token that the parser drops in an error node, with those that were dropped just before it.
    fn add_stray(&mut self, kind: usize, span: Span) {
        let (last, mut mark, mut field) = (self.nodes.last(), self.nodes.last(), PUNCTUATION);
        if self.nodes[last].kind == ERROR as u16 {
            (mark, field) = (self.error_mark, self.nodes[last].marks >> FIELD_SHIFT);
            self.nodes.dissolve(mark, last);
        }
        self.nodes.add_leaf(kind, span, 0);
        self.adopt_as_error(mark, field);
    }

    #[cold]
    fn pass_deleted(&mut self, offset: usize) {
        while let Some(&(kind, span)) = self.deleted.front().filter(|(_, span)| span.end <= offset) {
            self.deleted.pop_front();
            self.add_stray(kind, span);
        }
    }

    /// `span` is None for a token that a repair has inserted.
    #[inline(always)]
    pub fn shift(&mut self, kind: usize, span: Option<Span>) {
        if let Some(span) = span.filter(|_| !self.deleted.is_empty()) {
            self.pass_deleted(span.start);
        }
        let last = self.nodes.last();
        push(&mut self.marks, last);
        self.has_errors |= span.is_none();
        let marks = if span.is_some() { 0 } else { IS_MISSING };
        self.nodes.add_leaf(kind, span.unwrap_or(Span::empty_at(self.nodes[last].end as usize)), marks);
    }

    pub fn reduce(&mut self, shapes: &Shapes, rule: usize, length: usize) {
        let base = self.marks.len() - length;
        let mark = self.nodes.reduce(shapes, rule, self.marks[base..].iter().copied(), |node| {
            // #if XY_REPAIR
            self.labelled.resize(MAX_UNLABELLED, 0);
            self.labelled[self.label_count % MAX_UNLABELLED] = node as u32;
            self.label_count = self.label_count.wrapping_add(1);
            // #endif
        });
        self.marks.truncate(base);
        push(&mut self.marks, mark);
    }

    pub fn delete(&mut self, kind: usize, span: Span) {
        let place = self.deleted.partition_point(|(_, earlier)| earlier.start <= span.start);
        self.deleted.insert(place, (kind, span));
    }

    pub fn discard(&mut self, kind: usize, span: Option<Span>) {
        if let Some(span) = span {
            self.pass_deleted(span.start);
            self.add_stray(kind, span);
        }
    }

    /// Makes the node of `error`, from all but the first `kept` symbols.
    pub fn recover(&mut self, kept: usize) {
        let last = self.nodes.last();
        let is_stray = self.nodes[last].is_stray();
        let mark = self.marks.get(kept).copied().unwrap_or(if is_stray { self.error_mark } else { last });
        self.marks.truncate(kept);
        self.marks.push(mark);
        if self.nodes[last].kind == ERROR as u16 && self.nodes.next(mark) == last {
            self.nodes.dissolve(mark, last);
        }
        self.adopt_as_error(mark, 0);
    }

    /// `rest` is where a parse that failed stopped reading.
    pub fn finish<'a>(
        mut self,
        tables: &'a Tables,
        shapes: &'a Shapes,
        text: &'a Content,
        start: usize,
        rest: Option<Span>,
    ) -> Tree<'a> {
        // With several start symbols, the first token only selects one.
        let mark = usize::from(shapes.roots.len() > 1).min(self.nodes.last());
        if let Some(rest) = rest {
            let rest = Span { start: rest.start.max(self.nodes[self.nodes.last()].end as usize), end: text.len() };
            self.pass_deleted(rest.start);
            if rest.start < rest.end {
                self.nodes.add_leaf(UNDEFINED, rest, 0);
            }
            self.adopt_as_error(mark, 0);
        } else {
            self.nodes.all.pop();
            let kind = self.dissolve_only_phrase(mark, shapes).unwrap_or(shapes.roots[start]);
            self.nodes.adopt(kind, mark);
        }
        let root = self.nodes.last();
        self.nodes[root] =
            Entry { start: 0, end: text.len() as u32, marks: self.nodes[root].marks | IS_LAST, ..self.nodes[root] };
        Tree {
            // #if XY_COMPLETION
            tables,
            // #endif
            shapes,
            text,
            parents: Parents::new(&self.nodes.large),
            nodes: self.nodes.all,
            has_errors: self.has_errors,
        }
    }

    /// If the start symbol has left one node beside stray tokens, gives its kind, for the root to take its place.
    fn dissolve_only_phrase(&mut self, mark: usize, shapes: &Shapes) -> Option<u16> {
        let next = |&(_, node): &(usize, usize)| (node < self.nodes.last()).then(|| (node, self.nodes.next(node)));
        let nodes = core::iter::successors(next(&(0, mark)), next);
        let mut nodes = nodes.filter(|&(_, node)| !self.nodes[node].is_stray());
        let (Some((before, node)), None) = (nodes.next(), nodes.next()) else { return None };
        let kind = Some(self.nodes[node].kind).filter(|&kind| kind >= shapes.tokens)?;
        self.nodes.dissolve(before, node);
        Some(kind)
    }
}

// #if XY_REPAIR
/// How far a tree had grown just after a shift.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub last: usize,
    label_count: usize,
}

impl Builder {
    pub fn extent(&self) -> Extent {
        Extent { last: self.nodes.last(), label_count: self.label_count }
    }

    pub fn can_cut_to(&self, extent: Extent) -> bool {
        self.label_count.wrapping_sub(extent.label_count) <= MAX_UNLABELLED
    }

    /// Undoes all since `extent`, when the symbols after the first `kept` had `marks`.
    pub fn cut_to(&mut self, Extent { last, label_count }: Extent, kept: usize, marks: &[usize]) {
        while self.label_count != label_count {
            self.label_count = self.label_count.wrapping_sub(1);
            let node = self.labelled[self.label_count % MAX_UNLABELLED];
            self.nodes[node as usize].marks &= (1 << FIELD_SHIFT) - 1;
        }
        for &mark in marks {
            let mut first = self.nodes.next(mark);
            while first > last {
                first -= 1 + self.nodes[first - 1].link as usize;
            }
            self.nodes.link(mark, first);
        }
        // Empty nodes that have no parent lie at the end of the text before them.
        for &mark in marks {
            let (mut empty, end) = (mark, self.nodes[mark].end);
            while self.nodes.next(empty) < last && self.nodes[self.nodes.next(empty)].is_empty() {
                empty = self.nodes.next(empty);
            }
            self.nodes[mark + 1..=empty].iter_mut().for_each(|node| (node.start, node.end) = (end, end));
        }
        self.nodes.cut(last);
        self.nodes[last].link = 1;
        self.nodes[last].marks &= !IS_LAST;
        self.marks.truncate(kept);
        self.marks.extend(marks);
    }
}

// #endif
