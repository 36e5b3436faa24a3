//! `api.tree`: builds the tree as the parser moves.
//!
//! Each symbol on the stack has a mark: the last node
//! before its own. The nodes that have no parent yet are linked in order, so a symbol that makes no
//! node costs nothing, and its parent adopts whatever lies after the mark.

use super::nodes::Tree;
use super::{Entry, FIELD_SHIFT, HAS_CHILDREN, IS_LAST, IS_MISSING, PUNCTUATION};
use crate::repair::constants::MAX_UNLABELLED; // #if XY_REPAIR
use crate::stack::push;
use crate::tables::Shapes;
use crate::tokens::{ERROR, Span, UNDEFINED};
use crate::{Content, Vec, VecDeque, vec};

#[derive(Default)]
pub struct Builder {
    /// The first stands before all.
    nodes: Vec<Entry>,
    pub marks: Vec<usize>,
    /// The tokens that a repair has deleted, and that the parser has yet to pass.
    deleted: VecDeque<(usize, Span)>,
    /// The mark of the latest error node.
    error_mark: usize,
    has_errors: bool,
    /// The parser is showing an ambiguity, which ends the parse with no tree.
    pub is_given_up: bool,
    // #if XY_REPAIR
    /// A ring of the nodes that were last given a field, and how many ever were. `Default` stops at 32.
    labelled: [[u32; 32]; MAX_UNLABELLED / 32],
    label_count: usize,
    // #endif
}

impl Builder {
    pub fn new() -> Self {
        Builder { nodes: vec![Entry { link: 1, ..Entry::default() }], ..Builder::default() }
    }

    pub fn last(&self) -> usize {
        self.nodes.len() - 1
    }

    fn next(&self, node: usize) -> usize {
        node + self.nodes[node].link as usize
    }

    fn link(&mut self, from: usize, to: usize) {
        self.nodes[from].link = from.abs_diff(to) as u32;
    }

    #[inline(always)]
    fn add_leaf(&mut self, kind: usize, span: Span, marks: u16) {
        push(
            &mut self.nodes,
            Entry { start: span.start as u32, end: span.end as u32, link: 1, kind: kind as u16, marks },
        );
    }

    /// Makes a node of all that lies after `mark`.
    #[inline]
    fn adopt(&mut self, kind: u16, mark: usize) {
        let (last, first) = (self.last(), self.next(mark));
        let Entry { end, .. } = self.nodes[last];
        let mut node = Entry { start: end, end, link: 1, kind, marks: 0 };
        if mark < last {
            let Entry { start, end, .. } = self.nodes[first];
            (node.start, node.marks) = (if start < end { start } else { self.close_up(mark) }, HAS_CHILDREN);
            self.link(last, first);
            self.nodes[last].marks |= IS_LAST;
            self.link(mark, last + 1);
        }
        push(&mut self.nodes, node);
    }

    /// Moves the empty nodes after `mark` up to the first that has text, and gives their place.
    fn close_up(&mut self, mark: usize) -> u32 {
        let (mut empty, mut node) = (mark, self.next(mark));
        while let Some(&Entry { start, end, .. }) = self.nodes.get(node) {
            if start < end {
                self.nodes[mark + 1..=empty].iter_mut().for_each(|node| (node.start, node.end) = (start, start));
                break;
            }
            (empty, node) = (node, self.next(node));
        }
        self.nodes[self.next(mark)].start
    }

    /// Puts the children of `node`, which follows `before`, in its place.
    fn dissolve(&mut self, before: usize, node: usize) {
        let (is_last, mut tail) = (node == self.last(), before);
        if self.nodes[node].marks & HAS_CHILDREN != 0 {
            tail = node - 1;
            self.link(before, tail - self.nodes[tail].link as usize);
            self.nodes[tail].marks &= !IS_LAST;
        }
        self.link(tail, if is_last { node } else { self.next(node) });
        self.nodes.truncate(self.nodes.len() - usize::from(is_last));
    }

    fn adopt_as_error(&mut self, mark: usize, field: u16) {
        self.adopt(ERROR as u16, mark);
        let last = self.last();
        self.nodes[last].marks |= field << FIELD_SHIFT;
        (self.error_mark, self.has_errors) = (mark, true);
    }

    /// Puts a token that the parser drops in an error node, with those that were dropped just before it.
    fn add_stray(&mut self, kind: usize, span: Span) {
        let (last, mut mark, mut field) = (self.last(), self.last(), PUNCTUATION);
        if self.nodes[last].kind == ERROR as u16 {
            (mark, field) = (self.error_mark, self.nodes[last].marks >> FIELD_SHIFT);
            self.dissolve(mark, last);
        }
        self.add_leaf(kind, span, 0);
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
        let last = self.last();
        push(&mut self.marks, last);
        self.has_errors |= span.is_none();
        let marks = if span.is_some() { 0 } else { IS_MISSING };
        self.add_leaf(kind, span.unwrap_or(Span::empty_at(self.nodes[last].end as usize)), marks);
    }

    #[inline(always)]
    pub fn reduce(&mut self, shapes: &Shapes, rule: usize, length: usize) {
        let ((kind, labels), base, last) = (shapes.rules[rule], self.marks.len() - length, self.last());
        push(&mut self.marks, last);
        for index in (0..length).filter(|_| labels > 0) {
            let field = shapes.labels[labels as usize + index];
            if field != 0 {
                self.label(self.marks[base + index], self.marks[base + index + 1], field);
            }
        }
        self.marks.truncate(base + 1);
        if kind != 0 {
            self.adopt(kind, self.marks[base]);
        }
    }

    #[inline]
    fn label(&mut self, mut node: usize, last: usize, field: u16) {
        while node < last {
            node = self.next(node);
            if self.nodes[node].marks >> FIELD_SHIFT == 0 {
                self.nodes[node].marks |= field << FIELD_SHIFT;
                // #if XY_REPAIR
                self.labelled.as_flattened_mut()[self.label_count % MAX_UNLABELLED] = node as u32;
                self.label_count = self.label_count.wrapping_add(1);
                // #endif
            }
        }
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
        let last = self.last();
        let is_stray = self.nodes[last].is_stray();
        let mark = self.marks.get(kept).copied().unwrap_or(if is_stray { self.error_mark } else { last });
        self.marks.truncate(kept);
        self.marks.push(mark);
        if self.nodes[last].kind == ERROR as u16 && self.next(mark) == last {
            self.dissolve(mark, last);
        }
        self.adopt_as_error(mark, 0);
    }

    /// `rest` is where a parse that failed stopped reading.
    pub fn finish<'a>(mut self, shapes: &'a Shapes, text: &'a Content, start: usize, rest: Option<Span>) -> Tree<'a> {
        // With several start symbols, the first token only selects one.
        let mark = usize::from(shapes.roots.len() > 1).min(self.last());
        if let Some(rest) = rest {
            let rest = Span { start: rest.start.max(self.nodes[self.last()].end as usize), end: text.len() };
            self.pass_deleted(rest.start);
            if rest.start < rest.end {
                self.add_leaf(UNDEFINED, rest, 0);
            }
            self.adopt_as_error(mark, 0);
        } else {
            self.nodes.pop();
            let kind = self.dissolve_only_phrase(mark, shapes).unwrap_or(shapes.roots[start]);
            self.adopt(kind, mark);
        }
        let root = self.last();
        self.nodes[root] =
            Entry { start: 0, end: text.len() as u32, marks: self.nodes[root].marks | IS_LAST, ..self.nodes[root] };
        Tree { shapes, text, nodes: self.nodes, has_errors: self.has_errors }
    }

    /// If the start symbol has left one node beside stray tokens, gives its kind, for the root to take its place.
    fn dissolve_only_phrase(&mut self, mark: usize, shapes: &Shapes) -> Option<u16> {
        let next = |&(_, node): &(usize, usize)| (node < self.last()).then(|| (node, self.next(node)));
        let nodes = core::iter::successors(next(&(0, mark)), next);
        let mut nodes = nodes.filter(|&(_, node)| !self.nodes[node].is_stray());
        let (Some((before, node)), None) = (nodes.next(), nodes.next()) else { return None };
        let kind = Some(self.nodes[node].kind).filter(|&kind| kind >= shapes.tokens)?;
        self.dissolve(before, node);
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
        Extent { last: self.last(), label_count: self.label_count }
    }

    pub fn can_cut_to(&self, extent: Extent) -> bool {
        self.label_count.wrapping_sub(extent.label_count) <= MAX_UNLABELLED
    }

    /// Undoes all since `extent`, when the symbols after the first `kept` had `marks`.
    pub fn cut_to(&mut self, Extent { last, label_count }: Extent, kept: usize, marks: &[usize]) {
        while self.label_count != label_count {
            self.label_count = self.label_count.wrapping_sub(1);
            let node = self.labelled.as_flattened()[self.label_count % MAX_UNLABELLED];
            self.nodes[node as usize].marks &= (1 << FIELD_SHIFT) - 1;
        }
        for &mark in marks {
            let mut first = self.next(mark);
            while first > last {
                first -= 1 + self.nodes[first - 1].link as usize;
            }
            self.link(mark, first);
        }
        // Empty nodes that have no parent lie at the end of the text before them.
        for &mark in marks {
            let (mut empty, end) = (mark, self.nodes[mark].end);
            while self.next(empty) < last && self.nodes[self.next(empty)].is_empty() {
                empty = self.next(empty);
            }
            self.nodes[mark + 1..=empty].iter_mut().for_each(|node| (node.start, node.end) = (end, end));
        }
        self.nodes.truncate(last + 1);
        self.nodes[last].link = 1;
        self.nodes[last].marks &= !IS_LAST;
        self.marks.truncate(kept);
        self.marks.extend(marks);
    }
}

// #endif
