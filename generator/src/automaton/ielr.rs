//! IELR(1) (Denny and Malloy 2010): split an LALR(1) state only where merging changes what the
//! parser does, once precedence and yacc's defaults have had their say.
//!
//! Each conflict of the LALR(1) automaton is traced backwards. A state on the way is annotated with
//! the kernel items whose lookaheads bring each reduction into that conflict (phase 2). Two states
//! are compatible if each annotation has the same winner in both, or none in one of them.

use rustc_hash::FxHashSet;

use super::budget::{Budget, Exhausted};
use super::flows::{Flows, ItemLookaheads, Place, Source};
use super::pool::{Pool, SetId};
use super::split::{self, Compatibility};
use super::{Automaton, State};
use crate::bits::{IdSet, TokenSet};
use crate::decisions::Resolution;
use crate::digraph::Relation;
use crate::grammar::Grammar;
use crate::ids::{Id, IdVec, RuleId, StateId, TokenId};

/// `lalr` has its LALR(1) lookaheads. The result has none.
pub fn split(grammar: &Grammar, lalr: &Automaton) -> Result<Automaton, Exhausted> {
    let flows = Flows::new(grammar, lalr);
    let mut budget = Budget::default();
    let annotations = Annotations::new(grammar, lalr, &flows, &mut budget)?;
    split::split(grammar, lalr, &flows, &annotations, &mut budget)
}

/// A conflict, as seen from a state that leads to it.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Annotation {
    token: TokenId,
    /// A shift is in the conflict, whatever the lookaheads are.
    shifts: bool,
    /// In the order of the rules.
    reductions: Vec<(RuleId, Contribution)>,
}

/// When a reduction is in a conflict.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Contribution {
    Always,
    /// If one of these kernel items has the token as a lookahead.
    Through(IdSet<Place>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Winner {
    Shift,
    Reduce(RuleId),
    Fail,
}

impl Annotation {
    /// The paper's dominant contribution, given which of the potential reductions are made.
    fn winner(&self, grammar: &Grammar, is_made: impl Fn(RuleId, &IdSet<Place>) -> bool) -> Option<Winner> {
        let mut made = self.reductions.iter().filter_map(|(rule, contribution)| match contribution {
            Contribution::Always => Some(*rule),
            Contribution::Through(places) => is_made(*rule, places).then_some(*rule),
        });
        if !self.shifts {
            return made.next().map(Winner::Reduce);
        }
        let mut earliest = None;
        for rule in made {
            match Resolution::between(grammar, rule, self.token) {
                Some(Resolution::Shift) => {}
                Some(Resolution::Reduce) => return Some(Winner::Reduce(earliest.unwrap_or(rule))),
                Some(Resolution::Fail) => return Some(Winner::Fail),
                None => earliest = earliest.or(Some(rule)),
            }
        }
        Some(Winner::Shift)
    }

    /// No split can change the winner. Two sets of reductions with one winner have it together
    /// too, so it is enough to add them one at a time.
    fn is_stable(&self, grammar: &Grammar) -> bool {
        let least = self.winner(grammar, |_, _| false);
        self.potential().all(|(added, _)| self.winner(grammar, |rule, _| rule == added) == least)
    }

    fn potential(&self) -> impl Iterator<Item = (RuleId, &IdSet<Place>)> {
        self.reductions.iter().filter_map(|(rule, contribution)| match contribution {
            Contribution::Through(places) if !places.is_empty() => Some((*rule, places)),
            _ => None,
        })
    }
}

struct Annotations<'a> {
    grammar: &'a Grammar,
    by_state: IdVec<StateId, Vec<Annotation>>,
    /// For each kernel item of an annotated state, the tokens that some annotation asks about.
    filters: IdVec<StateId, Vec<TokenSet>>,
}

impl<'a> Annotations<'a> {
    fn new(grammar: &'a Grammar, lalr: &Automaton, flows: &Flows, budget: &mut Budget) -> Result<Self, Exhausted> {
        let tracer = Tracer { grammar, lalr, flows, lookaheads: ItemLookaheads::new(grammar, lalr, flows) };
        let edges = lalr.states.enumerate().flat_map(|(id, state)| state.transitions().map(move |(_, to)| (to, id)));
        let predecessors = Relation::new(lalr.states.len(), &edges.collect::<Vec<_>>());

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
            let earlier = predecessors.successors(state);
            pending.extend(earlier.iter().map(|&from| (from, tracer.step_back(from, state, &annotation))));
            budget.spend(ANNOTATION_STEPS * earlier.len() * annotation.reductions.len());
            budget.check(state)?;
            annotations.add(state, lalr.states[state].kernel.len(), annotation);
        }
        Ok(annotations)
    }

    fn add(&mut self, state: StateId, kernel_size: usize, annotation: Annotation) {
        self.filters[state].resize_with(kernel_size, || TokenSet::new(self.grammar.tokens.len()));
        for place in annotation.potential().flat_map(|(_, places)| places.iter()) {
            self.filters[state][place.index()].insert(annotation.token);
        }
        self.by_state[state].push(annotation);
    }
}

/// What one reduction of one annotation costs. It takes memory as well as time.
const ANNOTATION_STEPS: usize = 20;

impl Compatibility for Annotations<'_> {
    fn allows(&self, core: StateId, held: &[SetId], new: &[SetId], pool: &Pool, budget: &mut Budget) -> bool {
        self.by_state[core].iter().all(|annotation| {
            budget.spend(annotation.reductions.len());
            let winner = |lookaheads: &[SetId]| {
                let has_token = |place: Place| pool[lookaheads[place.index()]].contains(annotation.token);
                annotation.winner(self.grammar, |_, places| places.iter().any(has_token))
            };
            winner(held).is_none_or(|held| winner(new).is_none_or(|new| new == held))
        })
    }

    fn heeds(&self, core: StateId) -> bool {
        !self.by_state[core].is_empty()
    }

    fn filter(&self, core: StateId, place: Place) -> Option<&TokenSet> {
        Some(&self.filters[core][place.index()])
    }
}

struct Tracer<'a> {
    grammar: &'a Grammar,
    lalr: &'a Automaton,
    flows: &'a Flows,
    lookaheads: ItemLookaheads<'a>,
}

impl Tracer<'_> {
    /// One annotation for each token on which the state has several moves.
    fn conflicts(&self, id: StateId) -> Vec<(StateId, Annotation)> {
        let state = &self.lalr.states[id];
        let annotate = |token| {
            let contending = state.reductions.iter().filter(|reduction| reduction.lookahead.contains(token));
            let reductions = contending.map(|reduction| {
                let source = Source::of_reduction(self.grammar, state, reduction.rule);
                (reduction.rule, self.contribution(id, token, [source]))
            });
            Annotation { token, shifts: state.shift(token).is_some(), reductions: reductions.collect() }
        };
        self.contested(state).iter().map(|token| (id, annotate(token))).collect()
    }

    fn contested(&self, state: &State) -> TokenSet {
        let mut contested = TokenSet::new(self.grammar.tokens.len());
        let mut seen = TokenSet::of(self.grammar.tokens.len(), state.shifts.iter().map(|&(token, _)| token));
        for reduction in &state.reductions {
            let mut again = reduction.lookahead.clone();
            again.intersect_with(&seen);
            contested.union_with(&again);
            seen.union_with(&reduction.lookahead);
        }
        contested
    }

    /// An annotation of `to`, as its predecessor `from` sees it.
    fn step_back(&self, from: StateId, to: StateId, annotation: &Annotation) -> Annotation {
        let (state, kernel) = (&self.lalr.states[from], &self.lalr.states[to].kernel);
        let reductions = annotation.reductions.iter().map(|(rule, contribution)| {
            let Contribution::Through(places) = contribution else { return (*rule, Contribution::Always) };
            let sources = places.iter().map(|place| Source::before(self.grammar, state, kernel[place.index()]));
            (*rule, self.contribution(from, annotation.token, sources))
        });
        Annotation { reductions: reductions.collect(), ..*annotation }
    }

    /// When one of `sources` has `token` as a lookahead.
    fn contribution(&self, state: StateId, token: TokenId, sources: impl IntoIterator<Item = Source>) -> Contribution {
        let mut places = IdSet::new(self.lalr.states[state].kernel.len());
        let mut add = |place| {
            if self.lookaheads.get(state, Source::Kernel(place)).contains(token) {
                places.insert(place);
            }
        };
        for source in sources {
            match source {
                Source::Kernel(place) => add(place),
                Source::Goto(nonterminal) => {
                    let goto = self.flows.goto(state, nonterminal);
                    if self.flows.always[goto].contains(token) {
                        return Contribution::Always;
                    }
                    self.flows.inherits[goto].iter().for_each(&mut add);
                }
            }
        }
        Contribution::Through(places)
    }
}
