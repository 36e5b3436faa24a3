//! Leaves the conflicts that no automaton settles to the recogniser, which follows every reading.

use rustc_hash::FxHashMap;

use super::dominance::Dominance;
use super::endless;
use crate::automaton::Automaton;
use crate::decisions::{Action, Decisions, Fork, Move, Outcome};
use crate::grammar::Grammar;
use crate::ids::TokenId;
use crate::options::Splitting;

pub fn add(grammar: &Grammar, automaton: &Automaton, splitting: Splitting, decisions: &mut Decisions) {
    let dominance = (splitting == Splitting::Nested).then(|| Dominance::new(grammar, automaton, decisions));
    let Decisions { conflicts, rows, lookahead, .. } = decisions;
    let mut by_choices = FxHashMap::default();
    let mut split = |choices: Vec<Move>| {
        let add = |choices: &Vec<_>| lookahead.forks.push(Fork { choices: choices.clone(), start: None });
        Action::Look(*by_choices.entry(choices).or_insert_with_key(add))
    };
    for conflict in conflicts.iter_mut().filter(|conflict| !conflict.outcome.is_settled()) {
        let row = &mut rows[conflict.state];
        if !conflict.can_split(row) {
            continue;
        }
        if dominance.as_ref().is_some_and(|dominance| dominance.holds_for(conflict)) {
            conflict.outcome = Outcome::DefaultSurvives;
            continue;
        }
        let reason = if let Outcome::Unsettled { reason, .. } = conflict.outcome { Some(reason) } else { None };
        conflict.outcome = Outcome::Split(reason);
        row.set(conflict.token, split(conflict.choices.clone()));
    }
    // A wrong token may meet no conflict on its way round a hidden left recursion, and only the recogniser gets out.
    for (state, rule) in endless::reductions(grammar, automaton) {
        let row = &mut rows[state];
        if row.default == Some(rule) && row.reads_token() {
            row.drop_default(&automaton.states[state]);
        }
        let looping = row.actions.iter().filter(|&&(token, it)| it == Action::Reduce(rule) && token != TokenId::ERROR);
        for token in Vec::from_iter(looping.map(|&(token, _)| token)) {
            row.set(token, split(vec![Move::Reduce(rule)]));
        }
    }
}
