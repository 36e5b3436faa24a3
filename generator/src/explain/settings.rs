//! Tries the settings that make the parser finer: `lr.type` and `lr.lookahead`.

use std::collections::BTreeMap;

use super::{Contest, Subject, reduced};
use crate::automaton::Automaton;
use crate::decisions::{Conflict, Decisions};
use crate::ids::{ItemId, RuleId, TokenId};
use crate::lookahead::{self, Trial};
use crate::options::{Depth, LrOptions, LrType};

/// The conflicts of a finer construction, which keeps the kernels and splits their states.
pub struct Finer {
    pub kind: LrType,
    choices: BTreeMap<(Vec<ItemId>, TokenId), Vec<Vec<Option<RuleId>>>>,
}

impl Finer {
    /// The constructions worth trying for `contests`, coarsest first.
    pub fn all(subject: Subject, contests: &[Contest]) -> Vec<Finer> {
        let kinds: &[LrType] = match subject.options.kind {
            _ if contests.is_empty() => &[],
            LrType::Lr0 | LrType::Slr => &[LrType::Lalr, LrType::Ielr],
            // Merging states never sets a shift against a reduction.
            LrType::Lalr | LrType::Pager if contests.iter().any(|contest| reduced(contest.choices[0]).is_some()) => {
                &[LrType::Ielr]
            }
            _ => &[],
        };
        kinds.iter().filter_map(|&kind| Finer::build(subject, kind)).collect()
    }

    fn build(subject: Subject, kind: LrType) -> Option<Finer> {
        let automaton = Automaton::build(subject.grammar, kind).ok()?;
        let options = LrOptions { kind, lookahead: Depth::Tokens(1), ..*subject.options };
        let mut choices: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for conflict in Decisions::settle(subject.grammar, &automaton, &options).conflicts {
            let place = (automaton.states[conflict.state].kernel.clone(), conflict.token);
            choices.entry(place).or_default().push(conflict.choices.into_iter().map(reduced).collect());
        }
        Some(Finer { kind, choices })
    }

    pub fn removes(&self, subject: Subject, contest: &Contest) -> bool {
        let place = (subject.automaton.states[contest.conflict.state].kernel.clone(), contest.conflict.token);
        let has_both = |choices: &Vec<_>| contest.choices.iter().all(|&choice| choices.contains(&reduced(choice)));
        !self.choices.get(&place).is_some_and(|splits| splits.iter().any(has_both))
    }
}

/// What unbounded lookahead makes of each contest's conflict.
pub fn look_further(subject: Subject, contests: &[Contest]) -> Vec<Trial> {
    let Subject { grammar, automaton, decisions, options } = subject;
    if contests.is_empty() || options.lookahead == Depth::Unbounded {
        return contests.iter().map(|contest| Trial { outcome: contest.conflict.outcome, example: None }).collect();
    }
    let place = |conflict: &Conflict| (conflict.state, conflict.token);
    let mut conflicts: Vec<&Conflict> = contests.iter().map(|contest| contest.conflict).collect();
    conflicts.sort_by_key(|conflict| place(conflict));
    conflicts.dedup_by_key(|conflict| place(conflict));
    let options = LrOptions { lookahead: Depth::Unbounded, ..*options };
    let trials = lookahead::try_conflicts(grammar, automaton, decisions, &options, &conflicts, lookahead::STEPS);
    let index = |contest: &Contest| conflicts.partition_point(|conflict| place(conflict) < place(contest.conflict));
    contests.iter().map(|contest| trials[index(contest)].clone()).collect()
}
