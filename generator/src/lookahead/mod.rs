//! Extended lookahead: finite automata that read on until one action of a conflict is left.
//!
//! Each action of a conflict gets a regular superset of the inputs that can follow it: a coarse one
//! from [`arcs`], or a finer one from [`connect`]. [`explore`] runs them side by side to get the
//! conflict's automaton, and [`rounds`] decides which to try. The supersets follow the grammar and
//! ignore precedence, which only ever takes inputs away. So the action that yacc takes on the way to
//! accepting an input is never ruled out, and an ambiguity always shows as an overlap.

mod arcs;
mod ascent;
mod connect;
mod containers;
mod corners;
mod endless;
mod example;
mod explore;
mod outcome;
mod rounds;
mod scan;
mod share;
mod subsets;
mod work;

pub use arcs::ReduceArcs;
pub use example::Example;
pub use outcome::{Approximation, Outcome, Reason};
pub use rounds::STEPS;

use crate::automaton::Automaton;
use crate::decisions::{Action, Conflict, Decisions, Move};
use crate::grammar::Grammar;
use crate::ids::{ForkId, IdVec, LookId, TokenId};
use crate::options::LrOptions;
use rounds::{Finding, Rounds};
use scan::Scan;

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

    /// The state that each edge leads to, for those that decide nothing.
    fn next(&self) -> impl Iterator<Item = LookId> + '_ {
        self.edges.iter().filter_map(|&(_, step)| match step {
            Step::Next(next) => Some(next),
            Step::Take(_) => None,
        })
    }
}

/// Gives each conflict its outcome, and puts a fork in its place in the rows where one helps.
pub fn extend(grammar: &Grammar, automaton: &Automaton, options: &LrOptions, decisions: &mut Decisions) {
    let mut rounds = Rounds::new(grammar, automaton, decisions, options, &decisions.conflicts, STEPS);
    rounds.settle();
    rounds.add_short_looks();
    let findings: Vec<_> = rounds.findings.into_iter().map(|finding| (finding.outcome, finding.scan)).collect();

    for (conflict, (outcome, scan)) in decisions.conflicts.iter_mut().zip(findings) {
        conflict.outcome = outcome;
        if let Some(scan) = scan.map(Scan::pruned).filter(|scan| scan.start != Step::Take(0)) {
            let action = decisions.lookahead.add(conflict, scan);
            decisions.rows[conflict.state].set(conflict.token, action);
        }
    }
    decisions.lookahead.minimise();
}

impl Lookahead {
    /// Takes in the automaton of `conflict`, and gives the action that runs it.
    fn add(&mut self, conflict: &Conflict, scan: Scan) -> Action {
        let offset = self.states.len() as u32;
        let moved = |id: LookId| LookId(id.0 + offset);
        scan.states.iter().for_each(|state| _ = self.states.push(state.renamed(moved)));
        match scan.start {
            Step::Take(choice) => conflict.choices[choice as usize].into(),
            Step::Next(start) => Action::Look(self.forks.push(Fork {
                choices: conflict.choices.clone(),
                start: moved(start),
                settled: conflict.outcome.is_settled(),
            })),
        }
    }
}

/// What `options` would make of a conflict.
#[derive(Clone, Debug)]
pub struct Trial {
    /// Says nothing of a short look.
    pub outcome: Outcome,
    /// Only for a settled conflict.
    pub example: Option<Example>,
}

/// Tries to settle some of the conflicts of `decisions` within `steps`, and changes nothing.
pub fn try_conflicts(
    grammar: &Grammar,
    automaton: &Automaton,
    decisions: &Decisions,
    options: &LrOptions,
    conflicts: &[&Conflict],
    steps: u64,
) -> Vec<Trial> {
    let mut rounds = Rounds::new(grammar, automaton, decisions, options, conflicts.iter().copied(), steps);
    rounds.settle();
    let trial = |Finding { conflict, outcome, scan, .. }| Trial {
        outcome,
        example: scan.and_then(|scan| Example::find(conflict, scan)),
    };
    rounds.findings.into_iter().map(trial).collect()
}
