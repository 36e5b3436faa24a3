//! Extended lookahead: finite automata that read on until one action of a conflict is left.
//!
//! Each action of a conflict gets a regular superset of the inputs that can follow it: a coarse one
//! from [`arcs`], or a finer one from [`connect`]. [`explore`] runs them side by side to get the
//! conflict's automaton, and [`rounds`] decides which to try. The supersets follow the grammar and
//! ignore precedence, which only ever takes inputs away. So the action that yacc takes on the way to
//! accepting an input is never ruled out, and an ambiguity always shows as an overlap.
//! What no automaton settles, [`splits`] can leave to the parser's recogniser.

mod arcs;
mod ascent;
mod connect;
mod containers;
mod corners;
mod dominance;
mod endless;
mod example;
mod explore;
mod look_dfa;
mod rounds;
mod share;
mod splits;
mod stops;
mod subsets;
mod work;

pub use arcs::ReduceArcs;
pub use example::Example;
pub use rounds::STEPS;
pub use stops::{last_tokens, refuse_lost_tokens, stopping_rules};

use crate::automaton::Automaton;
use crate::decisions::{Action, Conflict, Decisions, Fork, LookStep, Lookahead, Outcome};
use crate::grammar::Grammar;
use crate::ids::LookId;
use crate::options::{Depth, LrOptions};
use look_dfa::LookDfa;
use rounds::{Rounds, Status};

impl Decisions {
    /// Decides by precedence, then by as much lookahead as `options` allow, then by yacc's defaults.
    pub fn settle(grammar: &Grammar, automaton: &Automaton, options: &LrOptions) -> Decisions {
        let mut decisions = Decisions::on_one_token(grammar, automaton, options);
        if options.lookahead > Depth::Tokens(1) && !decisions.conflicts.is_empty() {
            extend(grammar, automaton, options, &mut decisions);
        }
        if let Some(splitting) = options.splitting.filter(|_| decisions.unsettled().next().is_some()) {
            splits::add(grammar, automaton, splitting, &mut decisions);
        }
        decisions.fall_back(grammar, automaton);
        decisions
    }
}

/// Gives each conflict its outcome, and puts a fork in its place in the rows where one helps.
fn extend(grammar: &Grammar, automaton: &Automaton, options: &LrOptions, decisions: &mut Decisions) {
    let mut rounds = Rounds::new(grammar, automaton, decisions, options, &decisions.conflicts, STEPS);
    rounds.settle();
    if options.splitting.is_none() {
        rounds.add_short_looks();
    }
    let statuses: Vec<_> = rounds.statuses.into_iter().map(|status| (status.outcome, status.dfa)).collect();

    for (conflict, (outcome, mut dfa)) in decisions.conflicts.iter_mut().zip(statuses) {
        conflict.outcome = outcome;
        dfa.iter_mut().flat_map(|dfa| dfa.states.iter_mut()).for_each(|state| state.fall_back(grammar));
        if let Some(dfa) = dfa.map(LookDfa::pruned).filter(|dfa| dfa.start != LookStep::Take(0)) {
            let action = decisions.lookahead.add(conflict, dfa);
            decisions.rows[conflict.state].set(conflict.token, action);
        }
    }
    decisions.lookahead.minimise(grammar.tokens.len());
}

impl Lookahead {
    /// Takes in the automaton of `conflict`, and gives the action that runs it.
    fn add(&mut self, conflict: &Conflict, dfa: LookDfa) -> Action {
        let offset = self.states.len() as u32;
        let moved = |id: LookId| LookId(id.0 + offset);
        dfa.states.iter().for_each(|state| _ = self.states.push(state.renamed(moved)));
        match dfa.start {
            LookStep::Take(choice) => conflict.choices[choice as usize].into(),
            LookStep::Next(start) => {
                Action::Look(self.forks.push(Fork { choices: conflict.choices.clone(), start: Some(moved(start)) }))
            }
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
    let trial = |Status { conflict, outcome, dfa, .. }| Trial {
        outcome,
        example: dfa.and_then(|dfa| Example::find(conflict, dfa)),
    };
    rounds.statuses.into_iter().map(trial).collect()
}
