//! States whose winner depends on conditions that only the run can test.
//!
//! One automaton matches all the patterns, whatever their conditions. Such a state accepts a number past those of the
//! patterns, which stands for a [`Contest`]. A scan stops at a state from which only patterns can match whose
//! conditions fail. So it reads no further than one that began without them, and no start state is needed for each set.

use std::collections::BTreeSet;

use super::{Accept, Dfa, PatternId, Spec};
use crate::digraph::Relation;
use crate::ids::{Id, IdVec};
use crate::interner::Interner;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Contest {
    /// The patterns that match here, by falling priority. At most one has no condition.
    pub rivals: Vec<PatternId>,
    /// Unless this is empty, all that can match from here on is conditional, and is among these.
    pub guard: Vec<PatternId>,
}

pub type Contests = Interner<usize, Contest>;

/// What a state accepts for `contest`.
pub(super) fn number(spec: &Spec, contests: &mut Contests, contest: Contest) -> PatternId {
    PatternId::new(spec.patterns.len() + contests.intern(contest))
}

impl Dfa {
    /// Gives each state its guard. `unguarded` has the contests that the states accept so far.
    pub(super) fn add_guards(&mut self, spec: &Spec, unguarded: &Contests) -> Vec<Contest> {
        let rivals =
            |outcome: Option<PatternId>| match outcome.and_then(|it| it.index().checked_sub(spec.patterns.len())) {
                Some(contest) => unguarded[contest].rivals.clone(),
                None => Vec::from_iter(outcome),
            };
        let edges =
            self.states.enumerate().flat_map(|(id, state)| state.next.iter().flatten().map(move |&to| (id, to)));
        let edges = Relation::new(self.states.len(), &Vec::from_iter(edges));
        // None once a pattern with no condition can match.
        let mut live: IdVec<_, Option<BTreeSet<PatternId>>> = IdVec::filled(self.states.len(), Some(BTreeSet::new()));
        edges.components(|members| {
            let own = members.iter().flat_map(|&state| self.states[state].accept.outcomes()).flat_map(|&it| rivals(it));
            let mut all =
                Some(BTreeSet::from_iter(own)).filter(|all| all.iter().all(|&it| spec.patterns[it].is_conditional));
            for &next in members.iter().flat_map(|&state| edges.successors(state)) {
                all = all.zip(live[next].as_ref()).map(|(all, later)| &all | later);
            }
            members.iter().for_each(|&state| live[state].clone_from(&all));
        });
        let (mut contests, starts) = (Contests::default(), self.starts.clone());
        for (id, state) in live.ids().zip(self.states.iter_mut()) {
            // A start accepts nothing, and the states after it have guards.
            let guard = Vec::from_iter(live[id].iter().flatten().copied().filter(|_| !starts.as_slice().contains(&id)));
            let outcomes = state.accept.outcomes().iter().map(|&outcome| match outcome {
                _ if guard.is_empty() && outcome.is_none_or(|it| it.index() < spec.patterns.len()) => outcome,
                _ => Some(number(spec, &mut contests, Contest { rivals: rivals(outcome), guard: guard.clone() })),
            });
            state.accept = Accept::new(outcomes.collect());
        }
        contests.into_values().collect()
    }
}
