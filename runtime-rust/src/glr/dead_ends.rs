//! A reading may reduce all the way down the real stack, and only then fail. Along a chain of splits that would take
//! quadratic time, so what becomes of a token deep in the stack is remembered for as long as that part stays.

use crate::stack::Frame;
use crate::tables::{ACCEPT, Tables};
use crate::{BTreeMap, Vec};

/// Nearer to the top than this, it costs less to follow a reading than to look it up.
const SHALLOW: usize = 16;
/// Only a cyclic grammar reduces this often without popping any deeper.
const MAX_SPINS: usize = 4096;

#[derive(Default)]
pub struct DeadEnds {
    /// By a depth of the real stack, a state pushed there and a token: whether the token fails before any fork.
    fails: BTreeMap<(usize, usize, usize), bool>,
    /// The stack has not changed below this depth since the last split.
    intact: usize,
}

impl DeadEnds {
    #[inline(always)]
    pub fn note_cut(&mut self, depth: usize) {
        self.intact = self.intact.min(depth);
    }

    /// Comes at each split.
    pub fn forget_changed(&mut self) {
        while self.fails.last_key_value().is_some_and(|(key, _)| key.0 > self.intact) {
            self.fails.pop_last();
        }
        self.intact = usize::MAX;
    }

    /// Whether `state`, on the first `depth` frames, is known to be popped and then to fail on `token`. One that is not
    /// popped at once makes the same move for other stacks too.
    #[inline]
    pub fn has(&mut self, tables: &Tables, stack: &[Frame], depth: usize, state: usize, token: usize) -> bool {
        let pops = |action| {
            (tables.first_reduce..tables.fail).contains(&action) && tables.shape(action - tables.first_reduce).0 > 0
        };
        depth > 0
            && depth + SHALLOW < stack.len()
            && pops(tables.action(state, token))
            && self.follow(tables, &stack[..depth], state, token)
    }

    fn follow(&mut self, tables: &Tables, mut stack: &[Frame], first: usize, token: usize) -> bool {
        let (mut state, mut pushed, mut passed, mut spins) = (first, Vec::new(), Vec::new(), 0);
        let fails = loop {
            if pushed.is_empty() {
                if let Some(&fails) = self.fails.get(&(stack.len(), state, token)) {
                    break fails;
                }
                passed.push((stack.len(), state, token));
            }
            let action = tables.action(state, token);
            if !(tables.first_reduce..tables.fail).contains(&action) || spins == MAX_SPINS {
                break action == tables.fail;
            }
            let (length, lhs) = tables.shape(action - tables.first_reduce);
            if lhs == ACCEPT {
                break false;
            }
            pushed.push(state);
            spins = if length > pushed.len() { 0 } else { spins + 1 };
            stack = &stack[..stack.len() - length.saturating_sub(pushed.len())];
            pushed.truncate(pushed.len().saturating_sub(length));
            state = tables.gotos.get(lhs, pushed.last().copied().unwrap_or(stack[stack.len() - 1].state as usize));
        };
        self.fails.extend(passed.into_iter().map(|key| (key, fails)));
        fails
    }
}
