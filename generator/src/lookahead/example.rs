//! An example of the tokens that decide a settled conflict, for explanations.

use super::look_dfa::LookDfa;
use crate::decisions::{Conflict, LookState, LookStep};
use crate::ids::{IdVec, LookId, TokenId};

/// As long a lookahead as the conflict needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    /// Starts with the token in conflict, and decides nothing.
    pub prefix: Vec<TokenId>,
    /// May then come any number of times. Empty if the lookahead is bounded.
    pub repeated: Vec<TokenId>,
    /// The state that reads the token after the one in conflict.
    pub start: LookId,
    /// The conflict's own automaton, with an edge for every token that fits a choice.
    pub states: IdVec<LookId, LookState>,
}

impl Example {
    /// `dfa` must not be pruned yet. None if the token in conflict decides.
    pub(super) fn find(conflict: &Conflict, dfa: LookDfa) -> Option<Example> {
        let LookStep::Next(start) = dfa.start else { return None };
        let mut state = start;
        let heights = dfa.heights();
        let mut prefix = vec![conflict.token];
        let mut visited_after = IdVec::filled(dfa.states.len(), None);
        // Always on to the state that reads furthest, until there is none or it comes round again.
        let repeated = loop {
            if let Some(length) = visited_after[state].replace(prefix.len()) {
                break prefix.split_off(length);
            }
            let onward = dfa.states[state].onward().rev();
            let Some((token, next)) = onward.max_by_key(|&(token, next)| (heights[next], token != TokenId::ERROR))
            else {
                break Vec::new();
            };
            prefix.push(token);
            state = next;
        };
        Some(Example { prefix, repeated, start, states: dfa.states })
    }
}
