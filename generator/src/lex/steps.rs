//! The edges of the automaton, packed. States count from 1, and 0 is none.

use super::Lexer;
use crate::dfa::State;
use crate::tables::{Line, Sparse};

/// A table of up to this many cells is left whole. It is quicker to read.
const MAX_WHOLE: usize = 1 << 14;
/// The same under `full` and `fast`.
const MAX_WHOLE_IF_ASKED: usize = 1 << 20;
/// A row is stored as its differences from another if that saves this many entries.
const PARENT_SAVING: usize = 4;

pub enum Steps {
    /// A row for each state, and a column for each class.
    Whole(Vec<u32>),
    Packed(Sparse),
}

impl Steps {
    pub fn new(lexer: &Lexer) -> Steps {
        let (dfa, classes) = (&lexer.dfa, lexer.dfa.class_count());
        let row = |state: &State| Vec::from_iter(state.next.iter().map(|next| next.map_or(0, |next| next.0 + 1)));
        let rows = [vec![0; classes]].into_iter().chain(dfa.states.iter().map(row));
        if dfa.states.len() * classes <= if lexer.options.full { MAX_WHOLE_IF_ASKED } else { MAX_WHOLE } {
            return Steps::Whole(rows.flatten().collect());
        }
        let lines = rows.map(|row| {
            let mut sorted = row.clone();
            sorted.sort_unstable();
            let default = sorted.chunk_by(u32::eq).max_by_key(|run| run.len()).map_or(0, |run| run[0]);
            Line { entries: (0..).zip(row).filter(|&(_, next)| next != default).collect(), default }
        });
        Steps::Packed(Sparse::pack(lines, classes, PARENT_SAVING))
    }
}
