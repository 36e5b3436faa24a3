//! Says what kind each conflict is, shows it in an example, and names a cure that was checked.

mod cure;
mod drawing;
mod message;
mod tree;

pub use cure::{Cure, Declaration, Destination, Ranking};
pub use tree::{Tree, word};

use crate::automaton::Automaton;
use crate::decisions::{Decisions, Move};
use crate::grammar::Grammar;
use crate::ids::{StateId, TokenId};
use crate::options::{Depth, LrOptions};

/// The conflicts that share a cause.
#[derive(Clone, Debug)]
pub struct Explanation {
    pub verdict: Verdict,
    /// Never empty. The first has the example to show.
    pub cases: Vec<Case>,
    /// Each one removes all the cases. The best comes first.
    pub cures: Vec<Cure>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Ambiguous,
    /// A finer `lr.type` has no such conflict.
    Artefact,
    /// How many tokens decide, counting the one in conflict.
    Lookahead(Depth),
    MidRule,
    Undecided,
}

/// One conflict as yacc counts them: two moves of a state on a token.
#[derive(Clone, Debug)]
pub struct Case {
    pub state: StateId,
    pub token: TokenId,
    /// A derivation for each move. In an ambiguity they have the same root and the same leaves.
    pub sides: [Side; 2],
}

#[derive(Clone, Debug)]
pub struct Side {
    pub choice: Move,
    /// Whether this is the move that the parser makes.
    pub picked: bool,
    pub tree: Tree,
    /// With more lookahead, the token that tells the parser to make this move.
    pub decider: Option<TokenId>,
}

/// How many conflicts have their verdict.
#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

/// Explains every unsettled conflict, in the order of the rules.
pub fn explain(
    _grammar: &Grammar,
    _automaton: &Automaton,
    _decisions: &Decisions,
    _options: &LrOptions,
    _progress: &mut dyn FnMut(Progress),
) -> Vec<Explanation> {
    Vec::new()
}
