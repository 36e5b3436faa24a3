//! `parse.repair`: finds the edits that let a parse go on, and the message for them. `driver/repair.rs` applies them.

pub mod advice;
pub mod constants;
pub mod history;
pub mod ranker;
pub mod rescan; // #if XY_RESCANS
pub mod search;
mod stacks;
pub mod words;

use crate::{Vec, vec};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Keep,
    Delete,
    Insert(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// A token before the one at the place.
    Insert,
    Delete,
    Replace,
    /// With the token after it.
    Swap,
    /// One token for so many, which are the pieces of its misspelling.
    Join(usize),
}

impl Change {
    /// How many tokens it takes.
    pub fn taken(self) -> usize {
        match self {
            Change::Insert => 0,
            Change::Delete | Change::Replace => 1,
            Change::Swap => 2,
            Change::Join(count) => count,
        }
    }

    /// From its place on. `token` is that of the [`Guess`].
    pub fn edits(self, token: u32) -> Vec<Edit> {
        match self {
            Change::Insert => vec![Edit::Insert(token)],
            Change::Delete => vec![Edit::Delete],
            Change::Replace => vec![Edit::Delete, Edit::Insert(token)],
            Change::Swap => vec![Edit::Delete, Edit::Keep, Edit::Insert(token)],
            Change::Join(count) => [vec![Edit::Delete; count], vec![Edit::Insert(token)]].concat(),
        }
    }
}
