//! A scanner that reads far and then backs up, as at an unclosed comment, would take quadratic time if it did so again
//! and again. So the states and offsets from which no match was reached are remembered (Reps 1998).

use crate::Vec;

/// Dead ends are remembered at one offset in this many, which is a power of two.
pub const STRIDE: usize = 32;
/// In place of a pattern: nothing matches here, but in another context something might. So it is no dead end.
pub const LOST: usize = usize::MAX;

/// What a state does before a byte, or the end: the pattern that wins if the token ends here, and the next state.
pub type Step = (Option<usize>, Option<usize>);

/// A state's steps in a generated module. Each has the last byte that it is for, where 256 is the end, and then 0 or
/// one more than the pattern and than the next state. The highest pattern stands for all that only logos knows.
type Row = &'static [(u16, u32, u16)];
/// A mode, and its rows from that of its start on.
pub type Rows = (usize, &'static [Row]);

#[derive(Clone, Default)]
pub struct Backing {
    /// The states, for each stride.
    dead_ends: Vec<Vec<usize>>,
    /// The furthest offset from which the scanner has backed up. Before it, a match must come from here.
    pub horizon: usize,
}

impl Backing {
    /// The pattern of the longest match at `offset`, if any, and its end. Offsets of `text` count from `base`.
    pub fn longest_match(
        &mut self,
        mut step: impl FnMut(usize, Option<u8>) -> Step,
        mut state: usize,
        (text, base): (&[u8], usize),
        mut offset: usize,
    ) -> (Option<usize>, usize) {
        let (mut best, mut since_match) = (None, Vec::new());
        loop {
            let (pattern, next) = step(state, text.get(offset).copied());
            if pattern.is_some() {
                best = if pattern == Some(LOST) { best } else { Some((pattern, offset)) };
                since_match.clear();
            } else if best.is_some() && (base + offset) & (STRIDE - 1) == 0 {
                if self.dead_ends.get((base + offset) / STRIDE).is_some_and(|states| states.contains(&state)) {
                    break;
                }
                since_match.push((base + offset, state));
            }
            let Some(next) = next else { break };
            (state, offset) = (next, offset + 1);
        }
        for (offset, state) in since_match {
            self.horizon = self.horizon.max(offset);
            self.dead_ends.resize_with(self.horizon / STRIDE + 1, Vec::new);
            self.dead_ends[offset / STRIDE].push(state);
        }
        best.unwrap_or((None, offset))
    }

    /// The same, from those of a module's states that lead to backing up. None if logos must find the match.
    #[cold]
    pub fn match_rows(&mut self, (mode, rows): Rows, text: (&[u8], usize), offset: usize) -> Option<(usize, usize)> {
        // Each mode has rows of its own, and the dead ends of one are not those of another.
        let first = mode << u16::BITS;
        let step = |state: usize, byte: Option<u8>| {
            let row = rows[state - first];
            let (_, pattern, next) = row[row.partition_point(|run| run.0 < byte.map_or(256, u16::from))];
            ((pattern as usize).checked_sub(1), usize::from(next).checked_sub(1).map(|next| first + next))
        };
        let (pattern, end) = self.longest_match(step, first, text, offset);
        Some((pattern.filter(|&pattern| pattern != u32::MAX as usize - 1)?, end))
    }
}
