//! How lookaheads flow through one LR(0) state, from its kernel to the items of its closure.
//!
//! Every LR(1) state with that core has the same flows, so none needs a closure of its own. They
//! are Denny and Malloy's `always_follows` and `follow_kernel_items`.

use super::{Automaton, Gotos, State, lalr};
use crate::bits::{IdSet, TokenSet};
use crate::digraph::Relation;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{GotoId, Id, IdVec, ItemId, NonterminalId, RuleId, StateId};

crate::ids! {
    /// An item's place in its state's kernel.
    pub Place;
    /// A goto, or a kernel item of some state.
    Node;
}

/// What follows a goto: some tokens always, and the lookaheads of some kernel items.
pub struct Flows {
    pub gotos: Gotos,
    pub always: IdVec<GotoId, TokenSet>,
    pub inherits: IdVec<GotoId, IdSet<Place>>,
}

/// Where an item of a state's closure has its lookaheads from.
#[derive(Clone, Copy)]
pub enum Source {
    Kernel(Place),
    /// What follows the state's goto on this.
    Goto(NonterminalId),
}

impl Source {
    fn of(grammar: &Grammar, state: &State, item: ItemId) -> Source {
        match state.kernel.binary_search(&item) {
            Ok(place) => Source::Kernel(Place::new(place)),
            Err(_) => Source::Goto(grammar.rules[grammar.items[item].rule].lhs),
        }
    }

    pub fn of_reduction(grammar: &Grammar, state: &State, rule: RuleId) -> Source {
        let rule = &grammar.rules[rule];
        Source::of(grammar, state, ItemId(rule.first_item.0 + rule.rhs.len() as u32))
    }

    /// The source in `state` of a kernel item of one of its successors.
    pub fn before(grammar: &Grammar, state: &State, item: ItemId) -> Source {
        Source::of(grammar, state, ItemId(item.0 - 1))
    }
}

impl Flows {
    /// Flows that carry nothing yet.
    pub fn empty(grammar: &Grammar, automaton: &Automaton) -> Flows {
        let gotos = Gotos::new(automaton);
        Flows {
            always: IdVec::filled(gotos.all.len(), TokenSet::new(grammar.tokens.len())),
            inherits: gotos.all.iter().map(|goto| IdSet::new(automaton.states[goto.from].kernel.len())).collect(),
            gotos,
        }
    }

    /// Closes each state's gotos over the rules that are one nonterminal and then only empty ones.
    pub fn new(grammar: &Grammar, automaton: &Automaton) -> Flows {
        let mut flows = Flows::empty(grammar, automaton);
        let passed_on = |item: ItemId| match grammar.rest(item) {
            [Symbol::Nonterminal(next), rest @ ..] if rest.iter().all(|&symbol| grammar.is_nullable(symbol)) => {
                Some(*next)
            }
            _ => None,
        };
        let units = grammar.rules.iter().filter_map(|rule| Some((rule.lhs, passed_on(rule.first_item)?)));
        let units = Relation::new(grammar.nonterminals.len(), &units.collect::<Vec<_>>());
        let read = lalr::reads(grammar, automaton);
        let mut includes = Vec::new();
        for (id, goto) in flows.gotos.all.enumerate() {
            flows.always[id].union_with(&read[goto.to]);
            includes.extend(units.successors(goto.on).iter().map(|&inner| (flows.goto(goto.from, inner), id)));
        }
        for (id, state) in automaton.states.enumerate() {
            for (place, &item) in state.kernel.iter().enumerate() {
                if let Some(next) = passed_on(item) {
                    let goto = flows.goto(id, next);
                    flows.inherits[goto].insert(Place::new(place));
                }
            }
        }
        let includes = Relation::new(flows.gotos.all.len(), &includes);
        includes.close(&mut flows.always);
        includes.close(&mut flows.inherits);
        flows
    }

    /// The goto on a nonterminal of the state's closure.
    pub fn goto(&self, state: StateId, nonterminal: NonterminalId) -> GotoId {
        self.gotos.find(state, nonterminal).expect("each nonterminal of a closure has a goto")
    }
}

/// The LALR(1) lookaheads of every item of every state.
pub struct ItemLookaheads<'a> {
    flows: &'a Flows,
    /// The gotos come first, then each state's kernel from here.
    kernel_starts: IdVec<StateId, u32>,
    sets: IdVec<Node, TokenSet>,
}

impl<'a> ItemLookaheads<'a> {
    pub fn new(grammar: &Grammar, automaton: &Automaton, flows: &'a Flows) -> Self {
        let mut sets = flows.always.as_slice().to_vec();
        let mut kernel_starts = IdVec::new();
        for state in &automaton.states {
            kernel_starts.push(sets.len() as u32);
            sets.resize(sets.len() + state.kernel.len(), TokenSet::new(grammar.tokens.len()));
        }
        let mut all = ItemLookaheads { flows, kernel_starts, sets: sets.into() };

        let mut edges = Vec::new();
        for (id, goto) in flows.gotos.all.enumerate() {
            edges.extend(
                flows.inherits[id].iter().map(|place| (Node(id.0), all.node(goto.from, Source::Kernel(place)))),
            );
        }
        for (id, state) in automaton.states.enumerate() {
            for (_, target) in state.transitions() {
                for (place, &item) in automaton.states[target].kernel.iter().enumerate() {
                    let source = Source::before(grammar, state, item);
                    edges.push((all.node(target, Source::Kernel(Place::new(place))), all.node(id, source)));
                }
            }
        }
        Relation::new(all.sets.len(), &edges).close(&mut all.sets);
        all
    }

    pub fn get(&self, state: StateId, source: Source) -> &TokenSet {
        &self.sets[self.node(state, source)]
    }

    fn node(&self, state: StateId, source: Source) -> Node {
        match source {
            Source::Kernel(place) => Node(self.kernel_starts[state] + place.0),
            Source::Goto(nonterminal) => Node(self.flows.goto(state, nonterminal).0),
        }
    }
}
