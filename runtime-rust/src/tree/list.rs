//! `api.tree`: the list of nodes as it grows.
//!
//! Each symbol on the stack has a mark: the last node before its own. The nodes that have no parent yet are linked in
//! order, so a symbol that makes no node costs nothing, and its parent adopts whatever lies after the mark.

use super::parents::LARGE;
use super::{Entry, FIELD_SHIFT, HAS_CHILDREN, IS_LAST};
use crate::stack::push;
use crate::tables::Shapes;
use crate::tokens::Span;
use crate::{Vec, vec};

/// Few texts have more bytes than this for each node.
const BYTES_PER_NODE: usize = 16;

pub struct NodeList {
    /// The first stands before all.
    pub(super) all: Vec<Entry>,
    /// What `Parents` are made from.
    pub(super) large: Vec<(u32, u32)>,
}

impl Default for NodeList {
    fn default() -> Self {
        NodeList { all: vec![Entry { link: 1, ..Entry::default() }], large: Vec::new() }
    }
}

impl NodeList {
    pub fn reserve_for(&mut self, bytes: usize) {
        self.all.reserve_exact((bytes / BYTES_PER_NODE).next_power_of_two().max(32) - self.all.len());
    }

    #[inline(always)]
    pub fn last(&self) -> usize {
        self.all.len() - 1
    }

    #[inline(always)]
    pub(super) fn next(&self, node: usize) -> usize {
        node + self.all[node].link as usize
    }

    #[inline(always)]
    pub(super) fn link(&mut self, from: usize, to: usize) {
        self.all[from].link = from.abs_diff(to) as u32;
    }

    #[inline(always)]
    pub fn add_leaf(&mut self, kind: usize, Span { start, end }: Span, marks: u16) {
        push(&mut self.all, Entry { start: start as u32, end: end as u32, link: 1, kind: kind as u16, marks });
    }

    /// Does what `rule` says to the symbols that have `marks`, and gives its own mark. Tells of each node that it labels.
    #[inline(always)]
    pub fn reduce(
        &mut self,
        shapes: &Shapes,
        rule: usize,
        marks: impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone,
        mut labelled: impl FnMut(usize),
    ) -> usize {
        let ((kind, labels), mut last) = (shapes.rules[rule], self.last());
        let mark = marks.clone().next().unwrap_or(last);
        if labels > 0 {
            for (mark, &field) in marks.zip(&shapes.labels[labels as usize..]).rev() {
                let mut node = mark;
                while field != 0 && node < last {
                    node = self.next(node);
                    if self.all[node].marks >> FIELD_SHIFT == 0 {
                        self.all[node].marks |= field << FIELD_SHIFT;
                        labelled(node);
                    }
                }
                last = mark;
            }
        }
        if kind != 0 {
            self.adopt(kind, mark);
        }
        mark
    }

    /// Makes a node of all that lies after `mark`.
    #[inline(always)]
    pub(super) fn adopt(&mut self, kind: u16, mark: usize) {
        let (last, first) = (self.last(), self.next(mark));
        let Entry { end, .. } = self.all[last];
        let mut node = Entry { start: end, end, link: 1, kind, marks: 0 };
        if mark < last {
            let Entry { start, end, .. } = self.all[first];
            (node.start, node.marks) = (if start < end { start } else { self.close_up(mark) }, HAS_CHILDREN);
            self.link_as_children(mark, first, last);
        }
        push(&mut self.all, node);
    }

    /// Makes the nodes after `mark`, from `first` to `last`, the children of the next node.
    #[inline(always)]
    pub(super) fn link_as_children(&mut self, mark: usize, first: usize, last: usize) {
        self.all[last].link = (last - first) as u32;
        self.all[last].marks |= IS_LAST;
        self.all[mark].link = (last + 1 - mark) as u32;
        if last - mark > LARGE {
            push(&mut self.large, (mark as u32 + 1, last as u32 + 1));
        }
    }

    /// Moves the empty nodes after `mark` up to the first that has text, and gives their place.
    #[inline(never)]
    fn close_up(&mut self, mark: usize) -> u32 {
        let (mut empty, mut node) = (mark, self.next(mark));
        while let Some(&Entry { start, end, .. }) = self.all.get(node) {
            if start < end {
                self.all[mark + 1..=empty].iter_mut().for_each(|node| (node.start, node.end) = (start, start));
                break;
            }
            (empty, node) = (node, self.next(node));
        }
        self.all[self.next(mark)].start
    }

    /// Puts the children of `node`, which follows `before`, in its place.
    pub(super) fn dissolve(&mut self, before: usize, node: usize) {
        let (is_last, mut tail) = (node == self.last(), before);
        if self.all[node].marks & HAS_CHILDREN != 0 {
            tail = node - 1;
            self.link(before, tail - self.all[tail].link as usize);
            self.all[tail].marks &= !IS_LAST;
        }
        self.link(tail, if is_last { node } else { self.next(node) - 1 });
        self.all.remove(node);
        let later = self.large.partition_point(|large| (large.1 as usize) < node);
        if self.large.get(later).is_some_and(|large| large.1 as usize == node) {
            self.large.remove(later);
        }
        self.large[later..].iter_mut().for_each(|large| *large = (large.0 - 1, large.1 - 1));
    }

    /// Drops the nodes after `last`.
    pub(super) fn cut(&mut self, last: usize) {
        self.all.truncate(last + 1);
        self.large.truncate(self.large.partition_point(|large| large.1 as usize <= last));
    }
}

impl core::ops::Deref for NodeList {
    type Target = [Entry];

    fn deref(&self) -> &[Entry] {
        &self.all
    }
}

impl core::ops::DerefMut for NodeList {
    fn deref_mut(&mut self) -> &mut [Entry] {
        &mut self.all
    }
}
