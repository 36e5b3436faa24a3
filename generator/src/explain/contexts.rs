//! What lies under the two parsers' own stacks. It is left open for as long as possible: each
//! place holds a set of states, which a goto narrows only as far as it must.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::graph::MoveGraph;
use crate::ids::{NonterminalId, StateId};
use crate::interner::Interner;

crate::ids! {
    pub SetId;
    pub ContextId;
}

const MAX_KEPT: usize = 200_000;

/// A stack position for each side, counted down from the first place of a context.
pub type Floors = [u32; 2];

/// The states of a set, by where a goto leads from them.
type Parts = Rc<[(StateId, SetId)]>;

/// One way for a reduction that pops into the context to end.
#[derive(Clone, Copy)]
pub struct Landing {
    pub context: ContextId,
    pub target: StateId,
}

#[derive(Default)]
pub struct Contexts {
    /// Sorted.
    sets: Interner<SetId, Vec<StateId>>,
    /// From the higher side's floor down to the lower side's. Every state of a place leads to
    /// some state of the place above it.
    contexts: Interner<ContextId, Vec<SetId>>,
    below: FxHashMap<SetId, SetId>,
    meets: FxHashMap<(SetId, SetId), SetId>,
    parts: FxHashMap<(SetId, NonterminalId), Parts>,
    landings: FxHashMap<(ContextId, Floors, NonterminalId), Rc<[Landing]>>,
    /// The work of the present search.
    pub steps: usize,
}

impl Contexts {
    /// What earlier searches found is kept, unless it has grown large.
    pub fn start_search(&mut self) {
        if self.contexts.count() > MAX_KEPT {
            *self = Contexts::default();
        }
        self.steps = 0;
    }

    pub fn of(&mut self, state: StateId) -> ContextId {
        let set = self.sets.intern(vec![state]);
        self.contexts.intern(vec![set])
    }

    /// The states that the lowest place may hold.
    pub fn bottom(&self, context: ContextId) -> &[StateId] {
        &self.sets[self.bottom_set(context)]
    }

    pub fn bottom_set(&self, context: ContextId) -> SetId {
        *self.contexts[context].last().expect("a context has a place")
    }

    /// Only what `context` says of the place at `floor`.
    pub fn at(&mut self, context: ContextId, floor: u32) -> ContextId {
        let set = self.contexts[context][floor as usize];
        self.contexts.intern(vec![set])
    }

    /// Where a side can stand once it has popped down to `floor` and taken the goto on `lhs`,
    /// while the other side stands on `other_floor`.
    pub fn land(
        &mut self,
        graph: &MoveGraph,
        context: ContextId,
        [floor, other_floor]: Floors,
        lhs: NonterminalId,
    ) -> Rc<[Landing]> {
        let key = (context, [floor, other_floor], lhs);
        if let Some(known) = self.landings.get(&key) {
            return Rc::clone(known);
        }
        let (kept, floor) = (floor.min(other_floor) as usize, floor as usize);
        let mut places = self.contexts[context].clone();
        while places.len() <= floor {
            places.push(self.below(graph, places[places.len() - 1]));
        }
        let mut landings = Vec::new();
        for &(target, part) in self.split(graph, places[floor], lhs).iter() {
            self.steps += places.len() / 4;
            let mut narrowed = places.clone();
            narrowed[floor] = part;
            for place in floor + 1..narrowed.len() {
                let possible = self.below(graph, narrowed[place - 1]);
                narrowed[place] = self.meet(narrowed[place], possible);
            }
            if !self.sets[narrowed[narrowed.len() - 1]].is_empty() {
                landings.push(Landing { context: self.contexts.intern(narrowed.split_off(kept)), target });
            }
        }
        landings.sort_by_key(|landing| graph.distance(landing.target));
        Rc::clone(self.landings.entry(key).or_insert(landings.into()))
    }

    fn below(&mut self, graph: &MoveGraph, set: SetId) -> SetId {
        let states = |sets: &Interner<_, Vec<_>>| graph.predecessors.walk(sets[set].clone(), 1, &mut 0);
        *self.below.entry(set).or_insert_with(|| self.sets.intern(states(&self.sets)))
    }

    fn meet(&mut self, a: SetId, b: SetId) -> SetId {
        *self.meets.entry((a, b)).or_insert_with(|| {
            let both = self.sets[a].iter().copied().filter(|state| self.sets[b].binary_search(state).is_ok()).collect();
            self.sets.intern(both)
        })
    }

    fn split(&mut self, graph: &MoveGraph, set: SetId, lhs: NonterminalId) -> Parts {
        Rc::clone(self.parts.entry((set, lhs)).or_insert_with(|| {
            let goto = |&state: &StateId| Some((graph.automaton.states[state].goto(lhs)?, state));
            let mut gotos: Vec<_> = self.sets[set].iter().filter_map(goto).collect();
            gotos.sort_unstable();
            let parts = gotos.chunk_by(|a, b| a.0 == b.0);
            parts.map(|part| (part[0].0, self.sets.intern(part.iter().map(|&(_, from)| from).collect()))).collect()
        }))
    }
}
