//! IELR(1) (Denny and Malloy 2010): split an LALR(1) state only where merging changes what the
//! parser does, once precedence and yacc's defaults have had their say.
//!
//! Each conflict of the LALR(1) automaton is traced backwards. A state on the way is annotated with
//! the kernel items whose lookaheads bring each reduction into that conflict (phase 2). Two states
//! are compatible if each annotation has the same winner in both, or none in one of them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::annotations::{Annotation, Contribution};
use super::budget::{Budget, Exhausted};
use super::flows::{Flows, Place, Source};
use super::lalr::Follows;
use super::pool::{Pool, SetId};
use super::split::{self, Compatibility, Split};
use super::{Automaton, State};
use crate::bits::TokenSet;
use crate::digraph::Relation;
use crate::grammar::Grammar;
use crate::ids::{GotoId, Id, IdVec, StateId, TokenId};

/// `lalr` has its LALR(1) lookaheads, which came from `follows`.
pub fn split(grammar: &Grammar, lalr: &Automaton, follows: &Follows) -> Result<Split, Exhausted> {
    let flows = Flows::new(grammar, lalr);
    let mut budget = Budget::default();
    let annotations = Annotations::new(Tracer::new(grammar, lalr, &flows, follows), &mut budget)?;
    split::split(grammar, lalr, &flows, &annotations, &mut budget)
}

struct Annotations<'a> {
    grammar: &'a Grammar,
    by_state: IdVec<StateId, Vec<Annotation>>,
    /// For each kernel item of an annotated state, the tokens that some annotation asks about.
    filters: IdVec<StateId, Vec<TokenSet>>,
}

impl<'a> Annotations<'a> {
    fn new(mut tracer: Tracer<'a>, budget: &mut Budget) -> Result<Self, Exhausted> {
        let Tracer { grammar, lalr, .. } = tracer;
        let count = lalr.states.len();
        let mut annotations = Annotations {
            grammar,
            by_state: IdVec::filled(count, Vec::new()),
            filters: IdVec::filled(count, Vec::new()),
        };
        let mut seen = IdVec::filled(count, FxHashSet::default());
        let mut pending: Vec<_> = lalr.states.ids().flat_map(|state| tracer.conflicts(state)).collect();
        while let Some((state, annotation)) = pending.pop() {
            if annotation.is_stable(grammar) || !seen[state].insert(annotation.clone()) {
                continue;
            }
            let earlier = tracer.predecessors.successors(state).to_vec();
            pending.extend(earlier.iter().map(|&from| (from, tracer.step_back(from, state, &annotation))));
            budget.spend(ANNOTATION_STEPS * earlier.len() * annotation.reductions.len());
            budget.check(state)?;
            annotations.add(state, lalr.states[state].kernel.len(), annotation);
        }
        Ok(annotations)
    }

    fn add(&mut self, state: StateId, kernel_size: usize, annotation: Annotation) {
        self.filters[state].resize_with(kernel_size, || TokenSet::new(self.grammar.tokens.len()));
        for place in annotation.potential().flat_map(|(_, places)| places) {
            self.filters[state][place.index()].insert(annotation.token);
        }
        self.by_state[state].push(annotation);
    }
}

/// What one reduction of one annotation costs. It takes memory as well as time.
const ANNOTATION_STEPS: usize = 50;

impl Compatibility for Annotations<'_> {
    fn allows(&self, core: StateId, held: &[SetId], new: &[SetId], pool: &Pool, budget: &mut Budget) -> bool {
        self.by_state[core].iter().all(|annotation| {
            budget.spend(annotation.reductions.len());
            let winner = |lookaheads: &[SetId]| {
                let has_token = |place: &Place| pool[lookaheads[place.index()]].contains(annotation.token);
                annotation.winner(self.grammar, |_, places| places.iter().any(has_token))
            };
            winner(held).is_none_or(|held| winner(new).is_none_or(|new| new == held))
        })
    }

    fn has_relevant_lookaheads(&self, core: StateId) -> bool {
        !self.by_state[core].is_empty()
    }

    fn filter(&self, core: StateId, place: Place) -> Option<&TokenSet> {
        Some(&self.filters[core][place.index()])
    }
}

/// What is known of an item's lookaheads, over all the canonical states with its core.
struct Bounds {
    /// In every one of them. Some such tokens may be missing.
    certain: TokenSet,
    /// In any of them: the LALR(1) lookaheads.
    possible: TokenSet,
}

struct Tracer<'a> {
    grammar: &'a Grammar,
    lalr: &'a Automaton,
    flows: &'a Flows,
    follows: &'a Follows,
    predecessors: Relation<StateId>,
    bounds: FxHashMap<(StateId, Place), Bounds>,
}

impl<'a> Tracer<'a> {
    fn new(grammar: &'a Grammar, lalr: &'a Automaton, flows: &'a Flows, follows: &'a Follows) -> Self {
        // Most transitions end in a state that can only reduce, which no conflict is traced through.
        let is_final = |state: &State| state.reductions.len() == 1 && state.transitions().next().is_none();
        let is_final: IdVec<StateId, bool> = lalr.states.iter().map(is_final).collect();
        let predecessors = lalr.predecessors(|_, _, to| !is_final[to]);
        Tracer { grammar, lalr, flows, follows, predecessors, bounds: FxHashMap::default() }
    }

    /// One annotation for each token on which the state has several moves.
    fn conflicts(&mut self, id: StateId) -> Vec<(StateId, Annotation)> {
        let state = &self.lalr.states[id];
        let contested = state.shifted(self.grammar).overlap(state.reductions.iter().map(|it| &it.lookahead));
        let mut annotate = |token| {
            let contending = state.reductions.iter().filter(|reduction| reduction.lookahead.contains(token));
            let reductions = contending.map(|reduction| {
                let contribution = match Source::of_reduction(self.grammar, state, reduction.rule) {
                    // The paper finds this by tracing each token back to every start of the rule,
                    // which for a table of operators is nearly all of its work.
                    Source::Kernel(place) if self.bounds(id, place).certain.contains(token) => Contribution::Always,
                    source => self.contribution(id, token, [source]),
                };
                (reduction.rule, contribution)
            });
            Annotation { token, shifts: state.shift(token).is_some(), reductions: reductions.collect() }
        };
        contested.iter().map(|token| (id, annotate(token))).collect()
    }

    /// An annotation of `to`, as its predecessor `from` sees it.
    fn step_back(&mut self, from: StateId, to: StateId, annotation: &Annotation) -> Annotation {
        let (grammar, state, kernel) = (self.grammar, &self.lalr.states[from], &self.lalr.states[to].kernel);
        let reductions = annotation.reductions.iter().map(|(rule, contribution)| {
            let Contribution::Through(places) = contribution else { return (*rule, Contribution::Always) };
            let sources = places.iter().map(|place| Source::before(grammar, state, kernel[place.index()]));
            (*rule, self.contribution(from, annotation.token, sources))
        });
        Annotation { reductions: reductions.collect(), ..*annotation }
    }

    /// When one of `sources` has `token` as a lookahead.
    fn contribution(
        &mut self,
        state: StateId,
        token: TokenId,
        sources: impl IntoIterator<Item = Source>,
    ) -> Contribution {
        let flows = self.flows;
        let mut places = Vec::new();
        let mut add = |place| {
            if self.bounds(state, place).possible.contains(token) {
                places.push(place);
            }
        };
        for source in sources {
            match source {
                Source::Kernel(place) => add(place),
                Source::Goto(nonterminal) => {
                    let goto = flows.gotos.of(state, nonterminal);
                    if flows.always[goto].contains(token) {
                        return Contribution::Always;
                    }
                    flows.inherits[goto].iter().for_each(&mut add);
                }
            }
        }
        places.sort_unstable();
        places.dedup();
        Contribution::Through(places)
    }

    fn bounds(&mut self, state: StateId, place: Place) -> &Bounds {
        let Tracer { grammar, lalr, flows, follows, predecessors, bounds } = self;
        bounds.entry((state, place)).or_insert_with(|| {
            let item = lalr.states[state].kernel[place.index()];
            let starts = predecessors.walk(vec![state], grammar.dot(item), &mut 0);
            let gotos: Vec<GotoId> =
                starts.iter().filter_map(|&start| flows.gotos.find(start, grammar.lhs(item))).collect();
            let mut possible = TokenSet::new(grammar.tokens.len());
            gotos.iter().for_each(|&goto| _ = possible.union_with(&follows[goto]));
            let mut certain = possible.clone();
            gotos.iter().for_each(|&goto| certain.intersect_with(&flows.always[goto]));
            Bounds { certain, possible }
        })
    }
}
