//! Numbers the transitions on nonterminals, which lookahead sets are computed over.

use super::Automaton;
use crate::ids::{GotoId, IdVec, NonterminalId, StateId};

#[derive(Clone, Copy, Debug)]
pub struct Goto {
    pub from: StateId,
    pub on: NonterminalId,
    pub to: StateId,
}

pub struct Gotos {
    pub all: IdVec<GotoId, Goto>,
    /// Where each state's gotos start, and one more for the end.
    starts: Vec<u32>,
}

impl Gotos {
    pub fn new(automaton: &Automaton) -> Gotos {
        let count = automaton.states.iter().map(|state| state.gotos.len()).sum();
        let mut gotos = Gotos { all: Vec::with_capacity(count).into(), starts: vec![0] };
        for (from, state) in automaton.states.enumerate() {
            for &(on, to) in &state.gotos {
                gotos.all.push(Goto { from, on, to });
            }
            gotos.starts.push(gotos.all.len() as u32);
        }
        gotos
    }

    pub(super) fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.starts.len() as u32 - 1).map(StateId)
    }

    pub fn leaving(&self, state: StateId) -> impl Iterator<Item = GotoId> + Clone + use<> {
        (self.starts[state.0 as usize]..self.starts[state.0 as usize + 1]).map(GotoId)
    }

    /// The goto on a nonterminal of the state's closure.
    pub(super) fn of(&self, state: StateId, nonterminal: NonterminalId) -> GotoId {
        self.find(state, nonterminal).expect("each nonterminal of a closure has a goto")
    }

    pub fn find(&self, state: StateId, nonterminal: NonterminalId) -> Option<GotoId> {
        let (start, end) = (self.starts[state.0 as usize], self.starts[state.0 as usize + 1]);
        let own = &self.all.as_slice()[start as usize..end as usize];
        own.binary_search_by_key(&nonterminal, |goto| goto.on).ok().map(|index| GotoId(start + index as u32))
    }
}
