//! The lookahead automaton of one conflict: how far it reads, and what of it a parser needs.

use crate::decisions::{LookState, LookStep};
use crate::digraph::Relation;
use crate::ids::{IdVec, LookId, TokenId};
use crate::interner::Interner;
use crate::options::Depth;

#[derive(Clone, Debug)]
pub struct LookDfa {
    /// What the token in conflict leads to.
    pub start: LookStep,
    pub states: IdVec<LookId, LookState>,
}

/// The edges between `states`, with no regard to their tokens.
fn graph(states: &IdVec<LookId, LookState>) -> Relation<LookId> {
    let edges: Vec<_> =
        states.enumerate().flat_map(|(id, state)| state.onward().map(move |(_, next)| (id, next))).collect();
    Relation::new(states.len(), &edges)
}

impl LookDfa {
    /// The most tokens that it reads, the one in conflict included.
    pub fn longest(&self) -> Depth {
        match self.start {
            LookStep::Take(_) => Depth::Tokens(1),
            LookStep::Next(start) => one_more(self.heights()[start]),
        }
    }

    /// The most tokens that it reads from each state.
    pub fn heights(&self) -> IdVec<LookId, Depth> {
        // A state on a cycle sees this first value in some successor.
        let mut heights = IdVec::filled(self.states.len(), Depth::Unbounded);
        graph(&self.states).components(|members| {
            for &id in members {
                heights[id] =
                    self.states[id].onward().map(|(_, next)| heights[next]).max().map_or(Depth::Tokens(1), one_more);
            }
        });
        heights
    }

    /// Drops what no parse needs: the edges on `error`, which no input holds; the states in which
    /// every input leads to one choice; and the edges that `otherwise` covers.
    pub fn pruned(mut self) -> LookDfa {
        self.states.iter_mut().for_each(|state| state.edges.retain(|&(token, _)| token != TokenId::ERROR));
        let foregone = self.foregone();
        let mut kept = Interner::default();
        let keep = |step, kept: &mut Interner<LookId, LookId>| match step {
            LookStep::Take(_) => step,
            LookStep::Next(id) => foregone[id].map_or_else(|| LookStep::Next(kept.intern(id)), LookStep::Take),
        };
        let mut pruned = LookDfa { start: keep(self.start, &mut kept), states: IdVec::new() };
        while let Some(&id) = kept.get(pruned.states.len()) {
            let LookState { ref edges, otherwise } = self.states[id];
            let edges = edges.iter().map(|&(token, step)| (token, keep(step, &mut kept)));
            let edges = edges.filter(|&(_, step)| step != LookStep::Take(otherwise)).collect();
            pruned.states.push(LookState { edges, otherwise });
        }
        pruned
    }

    pub fn edge_count(&self) -> usize {
        self.states.iter().map(|state| state.edges.len()).sum()
    }

    /// For each state, the choice that every input leads to, if there is one.
    fn foregone(&self) -> IdVec<LookId, Option<u32>> {
        let mut foregone: IdVec<LookId, _> = self.states.iter().map(|state| Some(state.otherwise)).collect();
        graph(&self.states).components(|members| {
            let choice = foregone[members[0]];
            let agree = members.iter().flat_map(|&id| &self.states[id].edges).all(|&(_, step)| match step {
                LookStep::Take(taken) => Some(taken) == choice,
                LookStep::Next(next) => foregone[next] == choice,
            });
            members.iter().for_each(|&id| foregone[id] = choice.filter(|_| agree));
        });
        foregone
    }
}

fn one_more(depth: Depth) -> Depth {
    match depth {
        Depth::Tokens(count) => Depth::Tokens(count + 1),
        Depth::Unbounded => Depth::Unbounded,
    }
}
