//! Extended lookahead: finite automata that read on until one action of a conflict is left.

mod outcome;

pub use outcome::{Approximation, Outcome, Reason};

use crate::automaton::Automaton;
use crate::decisions::{Decisions, Move};
use crate::grammar::Grammar;
use crate::ids::{ForkId, IdVec, LookId, TokenId};
use crate::options::LrOptions;

/// The lookahead automata of a whole grammar, which share their states.
#[derive(Clone, Debug, Default)]
pub struct Lookahead {
    pub forks: IdVec<ForkId, Fork>,
    pub states: IdVec<LookId, LookState>,
}

#[derive(Clone, Debug)]
pub struct Fork {
    /// The first is yacc's default.
    pub choices: Vec<Move>,
    /// Reads the token after the one in conflict.
    pub start: LookId,
    /// Past the queue's limit, a settled fork fails and any other takes its first choice.
    pub settled: bool,
}

/// No path reads on after `$end`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LookState {
    /// Sorted by token.
    pub edges: Vec<(TokenId, Step)>,
    /// The choice for every other token. If that token fits no choice, this one fits all the
    /// tokens before it, so the parser finds the error where it is.
    pub otherwise: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Step {
    Next(LookId),
    /// An index into the fork's choices.
    Take(u32),
}

impl LookState {
    pub fn step(&self, token: TokenId) -> Step {
        let found = self.edges.binary_search_by_key(&token, |&(token, _)| token);
        found.map_or(Step::Take(self.otherwise), |index| self.edges[index].1)
    }
}

/// Gives each conflict its outcome, and puts a fork in its place in the rows where one helps.
pub fn extend(_grammar: &Grammar, _automaton: &Automaton, _options: &LrOptions, _decisions: &mut Decisions) {}
