//! `api.tree`: the syntax tree. Its nodes lie in one list, each after its children.

pub mod builder;
mod completion; // #if XY_COMPLETION
pub mod list;
pub mod nodes;
mod parents;
mod printer;
mod printing;
pub mod skips; // #if XY_NAMED_SKIPS

use crate::tokens::{ERROR, Span};

/// What marks a node, beside its field.
const IS_LAST: u16 = 1;
const HAS_CHILDREN: u16 = 2;
const IS_MISSING: u16 = 4;
const FIELD_SHIFT: u16 = 3;
/// The field of what no label is given to.
const PUNCTUATION: u16 = 1;

#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    start: u32,
    end: u32,
    /// How far on its next sibling is. From a last child, how far back the first is.
    link: u32,
    kind: u16,
    marks: u16,
}

impl Entry {
    pub fn kind_and_span(&self) -> (usize, Span) {
        (self.kind.into(), Span { start: self.start as usize, end: self.end as usize })
    }

    fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// Whether it is an error node that holds only tokens which the parser dropped.
    fn is_stray(&self) -> bool {
        self.kind == ERROR as u16 && self.marks >> FIELD_SHIFT == PUNCTUATION
    }
}
