//! Where a reduction can lead when the stack is unknown: back along every path that spells the
//! rule, over the goto, and on up through each rule that this may complete. It is step 3 of
//! Baker's Algorithm 6.3, done on demand, since a conflict touches little of a large automaton.

use super::containers::Marks;
use super::work::Work;
use crate::automaton::{Automaton, Goto, Gotos};
use crate::digraph::Relation;
use crate::grammar::Grammar;
use crate::ids::{GotoId, IdVec, ItemId, NonterminalId, StateId};

pub struct Ascent<'a> {
    pub grammar: &'a Grammar,
    pub automaton: &'a Automaton,
    /// The work done so far, here and by whatever is built on this.
    pub work: Work,
    gotos: Gotos,
    predecessors: Relation<StateId>,
    /// The gotos that may come next after each one, with no token read.
    completes: IdVec<GotoId, Option<Box<[GotoId]>>>,
    seen_states: Marks<StateId>,
    seen_gotos: Marks<GotoId>,
}

impl<'a> Ascent<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        let gotos = Gotos::new(automaton);
        Ascent {
            grammar,
            automaton,
            work: Work::default(),
            predecessors: automaton.predecessors(|_, _, _| true),
            completes: IdVec::filled(gotos.all.len(), None),
            seen_states: Marks::new(automaton.states.len()),
            seen_gotos: Marks::new(gotos.all.len()),
            gotos,
        }
    }

    /// The states that lie `distance` transitions before any of `states`.
    pub fn back(&mut self, states: Vec<StateId>, distance: usize) -> Vec<StateId> {
        self.predecessors.walk(states, distance, &mut self.work.steps)
    }

    /// Every goto that the parser may take before its next shift, once it has completed one of
    /// these nonterminals, each begun in the state beside it.
    pub fn climb(&mut self, completed: impl IntoIterator<Item = (StateId, NonterminalId)>) -> Vec<Goto> {
        self.seen_gotos.clear();
        let first = completed.into_iter().filter_map(|(origin, nonterminal)| self.gotos.find(origin, nonterminal));
        let mut found: Vec<GotoId> = first.filter(|&goto| self.seen_gotos.insert(goto)).collect();
        let mut done = 0;
        while let Some(&goto) = found.get(done) {
            done += 1;
            let above = self.completes[goto].take().unwrap_or_else(|| self.find_completed(goto));
            self.work.steps += 1 + above.len();
            found.extend(above.iter().filter(|&&goto| self.seen_gotos.insert(goto)));
            self.completes[goto] = Some(above);
        }
        found.into_iter().map(|goto| self.gotos.all[goto]).collect()
    }

    /// `states`, and those that empty nonterminals lead to from them, sorted.
    pub fn over_empty(&mut self, states: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        self.seen_states.clear();
        let mut found: Vec<StateId> = states.into_iter().filter(|&state| self.seen_states.insert(state)).collect();
        let mut done = 0;
        while let Some(&state) = found.get(done) {
            done += 1;
            let gotos = &self.automaton.states[state].gotos;
            self.work.steps += 1 + gotos.len();
            let empty = gotos.iter().filter(|&&(on, _)| self.grammar.nonterminals[on].nullable);
            found.extend(empty.map(|&(_, to)| to).filter(|&to| self.seen_states.insert(to)));
        }
        found.sort_unstable();
        found
    }

    /// Whether all that follows the dot can be empty.
    pub fn may_end(&self, item: ItemId) -> bool {
        self.grammar.are_nullable(self.grammar.rest(item))
    }

    /// DeRemer and Pennello's `includes`, for one goto.
    fn find_completed(&mut self, goto: GotoId) -> Box<[GotoId]> {
        let Goto { from, to, .. } = self.gotos.all[goto];
        let mut completed = Vec::new();
        for &item in &self.automaton.states[to].kernel {
            self.work.steps += 1;
            if self.may_end(item) {
                let origins = self.back(vec![from], self.grammar.dot(item) - 1);
                completed.extend(origins.iter().filter_map(|&origin| self.gotos.find(origin, self.grammar.lhs(item))));
            }
        }
        completed.into()
    }
}
