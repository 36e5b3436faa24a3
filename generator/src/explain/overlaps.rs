//! Says of an ambiguity between two reductions which rule wins, and whether the other is ever used.

use super::cure::Overlap;
use super::{Case, Subject};
use crate::decisions::{Action, Move};

/// None if `%nonassoc` lets neither win.
pub fn weigh(Subject { decisions, options, .. }: Subject, case: &Case) -> Option<Overlap> {
    let [winner, loser] = [case.sides[0].reduced()?, case.sides[1].reduced()?];
    let reduces_loser = |action| match action {
        Action::Look(fork) => decisions.lookahead.forks[fork].choices.contains(&Move::Reduce(loser)),
        other => other == Action::Reduce(loser),
    };
    let is_used = decisions
        .reachable()
        .any(|(_, row)| row.default == Some(loser) || row.actions.iter().any(|&(_, action)| reduces_loser(action)));
    let fails = decisions.rows[case.state].action(case.token) == Action::Fail;
    (!fails).then_some(Overlap { winner, loser, is_used, splitting: options.splitting })
}
