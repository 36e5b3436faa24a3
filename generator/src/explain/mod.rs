//! Says what kind each conflict is, shows it in an example, and names a cure that was checked.

mod actions;
mod causes;
mod completions;
mod contexts;
mod cure;
mod derivation;
mod drawing;
mod enclosure;
mod examples;
mod graph;
mod message;
mod operators;
mod overlaps;
mod ranking;
mod search;
mod settings;
mod shortest;
mod stacks;
mod tree;
mod verdicts;

use std::collections::BTreeSet;

pub use cure::{Cure, Declaration, Destination, Inlining, Overlap, Ranking};
pub use enclosure::Brackets;
pub use tree::{Tree, word};

use crate::automaton::Automaton;
use crate::decisions::{Conflict, Decisions, Move};
use crate::grammar::Grammar;
use crate::ids::{StateId, TokenId};
use crate::options::{Depth, LrOptions, LrType};

/// How many pairs of moves to search, where a conflict has more than two moves.
const MAX_VARIANTS: usize = 4;

/// The conflicts that share a cause.
#[derive(Clone, Debug)]
pub struct Explanation {
    pub verdict: Verdict,
    /// Never empty. The first has the example to show.
    pub cases: Vec<Case>,
    /// Each one but an overlap removes all the cases, or decides them at run time. The best comes first.
    pub cures: Vec<Cure>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Ambiguous,
    /// Of this `lr.type`: a finer one has no such conflict.
    Artefact(LrType),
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
    /// Tokens of the example that can recur without end before one decides.
    pub repeated: Vec<TokenId>,
    /// The token that decides can lie past these, with any depth of them between.
    pub brackets: Option<Brackets>,
    /// The ambiguity was found only by setting the grammar's precedence aside.
    pub defies_precedence: bool,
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
    grammar: &Grammar,
    automaton: &Automaton,
    decisions: &Decisions,
    options: &LrOptions,
    progress: &mut dyn FnMut(Progress),
) -> Vec<Explanation> {
    let open_cases: Vec<_> = decisions.unsettled().flat_map(OpenCase::all).collect();
    if open_cases.is_empty() {
        return Vec::new();
    }
    let subject = Subject { grammar, automaton, decisions, options };
    let mut explanations = causes::group(grammar, verdicts::classify(subject, open_cases, progress));
    let mut ranker = ranking::Ranker::new(subject);
    for Explanation { cases, cures, .. } in explanations.iter_mut().filter(|it| it.verdict == Verdict::Ambiguous) {
        cures.extend(match cases[0].is_shift_reduce() {
            true => {
                operators::inline(subject, cases).map(Cure::Inline).or_else(|| ranker.rank(cases).map(Cure::Precedence))
            }
            false => overlaps::weigh(subject, &cases[0]).map(Cure::Overlap),
        });
    }
    explanations
}

/// What is being explained.
#[derive(Clone, Copy)]
struct Subject<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    decisions: &'a Decisions,
    options: &'a LrOptions,
}

/// A [`Case`] before it has its example.
struct OpenCase<'a> {
    conflict: &'a Conflict,
    choices: [Move; 2],
}

impl<'a> OpenCase<'a> {
    /// The first reduction against any shift, and against each other reduction.
    fn all(conflict: &'a Conflict) -> impl Iterator<Item = Self> {
        let (first_reduction, _) = conflict.counts();
        (1..conflict.choices.len()).map(move |second| {
            let first = first_reduction.min(second - 1);
            OpenCase { conflict, choices: [conflict.choices[first], conflict.choices[second]] }
        })
    }

    /// Itself, then other pairs of the conflict's moves that yacc would count in its place.
    fn variants(&self) -> impl Iterator<Item = Self> {
        let OpenCase { conflict, choices: [first, second] } = *self;
        let reductions = conflict.choices.iter().copied().filter(|&choice| choice.reduced().is_some());
        let pairs =
            reductions.map(move |other| if first.reduced().is_none() { [first, other] } else { [other, second] });
        pairs.take_while(|[a, b]| a != b).take(MAX_VARIANTS).map(move |choices| OpenCase { conflict, choices })
    }
}

/// In rising order.
fn distinct<T: Ord>(values: impl Iterator<Item = T>) -> Vec<T> {
    values.collect::<BTreeSet<T>>().into_iter().collect()
}
