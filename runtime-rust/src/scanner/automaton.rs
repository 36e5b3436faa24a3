//! A scanner's automaton as tables.

use super::context::{Context, Gap};
use crate::List;

/// State 0 is dead. What a state accepts is its outcome: 0 for nothing, and then the patterns and the contests, in order.
#[derive(Debug)]
pub struct Automaton {
    /// Where each byte's column starts. It has an entry for each state, and is shared by the byte's class.
    pub columns: [u32; 256],
    pub next: List<u16>,
    /// By state. From `first_assertion` on, that much more than where a row of `before` starts.
    pub outcomes: List<u32>,
    pub first_assertion: usize,
    /// Outcomes by the class of the next byte, and then for the end of the input.
    pub before: List<u32>,
    /// The states from this one on have a run of text, such as a comment's. It goes on over all printable ASCII but two
    /// bytes, which `stops` gives. After them come the states that have a guard.
    pub first_run: usize,
    pub stops: List<[u8; 2]>,
    /// By mode.
    pub starts: List<u16>,
    /// By mode and byte: the gap that it makes, if it is skipped whatever comes after it.
    pub blanks: List<[Gap; 256]>,
    pub is_utf8: bool,
    pub context: Context,
}

impl Automaton {
    #[inline(always)]
    pub(super) fn step(&self, state: usize, byte: u8) -> usize {
        usize::from(self.next[self.columns[usize::from(byte)] as usize + state])
    }

    /// The outcome if the token ends in `state`, before `next` or the end of the input.
    #[inline(always)]
    pub(super) fn outcome(&self, state: usize, next: Option<&u8>) -> usize {
        let outcome = self.outcomes[state] as usize;
        if self.before.is_empty() || outcome < self.first_assertion {
            return outcome;
        }
        let column = next.map_or(self.next.len(), |&byte| self.columns[usize::from(byte)] as usize);
        self.before[outcome - self.first_assertion + column / self.outcomes.len()] as usize
    }
}
