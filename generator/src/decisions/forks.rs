//! The conflicts that are decided while the parser runs, and their lookahead automata.

use super::Move;
use crate::ids::{ForkId, IdVec, LookId, TokenId};

/// The lookahead automata of a whole grammar, which share their states.
#[derive(Clone, Debug, Default)]
pub struct Lookahead {
    /// Those with an automaton come first.
    pub forks: IdVec<ForkId, Fork>,
    pub states: IdVec<LookId, LookState>,
}

#[derive(Clone, Debug)]
pub struct Fork {
    /// The first is yacc's default.
    pub choices: Vec<Move>,
    /// Reads the token after the one in conflict. None at a split, which the recogniser decides.
    pub start: Option<LookId>,
}

/// No path reads on after `$end`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LookState {
    /// Sorted by token.
    pub edges: Vec<(TokenId, LookStep)>,
    /// The choice for every other token. If that token fits no choice, this one fits all the
    /// tokens before it, so the parser finds the error where it is.
    pub otherwise: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum LookStep {
    Next(LookId),
    /// An index into the fork's choices.
    Take(u32),
}

impl Lookahead {
    /// How many forks have an automaton.
    pub fn finite_forks(&self) -> usize {
        self.forks.iter().take_while(|fork| fork.start.is_some()).count()
    }

    pub fn has_splits(&self) -> bool {
        self.finite_forks() < self.forks.len()
    }
}

impl LookState {
    pub fn step(&self, token: TokenId) -> LookStep {
        let found = self.edges.binary_search_by_key(&token, |&(token, _)| token);
        found.map_or(LookStep::Take(self.otherwise), |index| self.edges[index].1)
    }

    /// The edges that decide nothing, each with the state that it leads to.
    pub(crate) fn onward(&self) -> impl DoubleEndedIterator<Item = (TokenId, LookId)> {
        self.edges.iter().filter_map(|&(token, step)| match step {
            LookStep::Next(next) => Some((token, next)),
            LookStep::Take(_) => None,
        })
    }
}
