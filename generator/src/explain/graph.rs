//! The automaton as the search sees it: a parser that may take any move that precedence left.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::completions::{self, Completion};
use crate::automaton::{Automaton, State};
use crate::bits::TokenSet;
use crate::decisions::{Allowed, resolve};
use crate::digraph::Relation;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, ItemId, NonterminalId, RuleId, StateId};

const FEW_ITEMS: usize = 3;

/// How many symbols lead to each state, and the state before it on that way.
type Approach = IdVec<StateId, Option<(u32, StateId)>>;

pub struct MoveGraph<'a> {
    pub grammar: &'a Grammar,
    pub automaton: &'a Automaton,
    pub first: IdVec<NonterminalId, TokenSet>,
    pub moves: IdVec<StateId, Moves>,
    pub predecessors: Relation<StateId>,
    approach: Approach,
    /// By the top two states, for every search to share.
    completions: RefCell<FxHashMap<[StateId; 2], Rc<[Completion]>>>,
}

pub struct Moves {
    pub shifts: TokenSet,
    pub reductions: Vec<Reduction>,
    /// The tokens that can come next without a pop: at once, or after empty rules.
    pub starts: TokenSet,
    /// The tokens that have any move.
    pub expected: TokenSet,
    /// A few unfinished items of the kernel: those that are past their first symbol, and then nearest to their ends.
    pub nearest_ends: Vec<ItemId>,
}

pub struct Reduction {
    pub rule: RuleId,
    pub allowed: TokenSet,
    /// The tokens on which it is yacc's own choice.
    pub preferred: TokenSet,
}

impl Moves {
    fn new(grammar: &Grammar, state: &State, left: Allowed) -> Moves {
        let (mut starts, mut expected) = (left.shifts.clone(), left.shifts.clone());
        let mut reductions = Vec::new();
        for (reduction, mut allowed) in state.reductions.iter().zip(left.reductions) {
            allowed.subtract(&left.errors);
            let mut preferred = allowed.clone();
            preferred.subtract(&expected);
            expected.union_with(&allowed);
            if grammar.rules[reduction.rule].rhs.is_empty() {
                starts.union_with(&allowed);
            }
            reductions.push(Reduction { rule: reduction.rule, allowed, preferred });
        }
        let mut nearest_ends =
            Vec::from_iter(state.kernel.iter().copied().filter(|&it| grammar.items[it].next.is_some()));
        nearest_ends.sort_by_cached_key(|&item| (grammar.dot(item) == 1, grammar.rest(item).len()));
        nearest_ends.truncate(FEW_ITEMS);
        Moves { shifts: left.shifts, reductions, starts, expected, nearest_ends }
    }
}

impl<'a> MoveGraph<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        Self::with(grammar, automaton, |state| resolve(grammar, state, state.shifted(grammar), |_| {}))
    }

    /// One that follows the rules alone.
    pub fn without_precedence(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        Self::with(grammar, automaton, |state| Allowed::all(grammar, state, state.shifted(grammar)))
    }

    fn with(grammar: &'a Grammar, automaton: &'a Automaton, allowed: impl Fn(&State) -> Allowed) -> Self {
        let moves: IdVec<StateId, _> =
            automaton.states.iter().map(|state| Moves::new(grammar, state, allowed(state))).collect();
        let is_open = |from, on| !matches!(on, Symbol::Token(token) if !moves[from].shifts.contains(token));
        let mut approach = IdVec::filled(automaton.states.len(), None);
        approach[StateId::START] = Some((0, StateId::START));
        explore(automaton, &mut approach, is_open);
        // States that precedence cut off can be kept, and their conflicts need examples too.
        let is_reached: IdVec<StateId, _> = approach.iter().map(Option::is_some).collect();
        if is_reached.iter().any(|is_reached| !is_reached) {
            explore(automaton, &mut approach, |_, _| true);
        }
        let predecessors =
            automaton.predecessors(|from, on, to| !is_reached[to] || is_reached[from] && is_open(from, on));
        let first = grammar.first_sets();
        MoveGraph { grammar, automaton, first, moves, predecessors, approach, completions: RefCell::default() }
    }

    pub fn distance(&self, state: StateId) -> u32 {
        self.approach[state].map_or(u32::MAX, |(distance, _)| distance)
    }

    /// The fewest symbols that take the parser to `state`.
    pub fn path_to(&self, mut state: StateId) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        while let Some((symbol, (_, before))) = self.automaton.entered_by(self.grammar, state).zip(self.approach[state])
        {
            symbols.push(symbol);
            state = before;
        }
        symbols.reverse();
        symbols
    }

    pub fn completions(&self, below: StateId, top: StateId) -> Rc<[Completion]> {
        let mut known = self.completions.borrow_mut();
        let find = || completions::find(self.grammar, self.automaton, below, top).into();
        Rc::clone(known.entry([below, top]).or_insert_with(find))
    }

    pub fn kernel(&self, state: StateId) -> &'a [ItemId] {
        &self.automaton.states[state].kernel
    }

    /// Where `symbol` leads from a state that has an item for it.
    pub fn successor(&self, state: StateId, symbol: Symbol) -> StateId {
        self.automaton.states[state].successor(symbol).expect("the state has an item for the symbol")
    }

    /// The symbols that both states can shift when the next token is one of `next`: nonterminals
    /// first, if they are wanted.
    pub fn shifted_by_both(&self, states: [StateId; 2], next: &TokenSet, with_nonterminals: bool) -> Vec<Symbol> {
        let mut next = next.clone();
        let mut symbols = Vec::new();
        states.iter().for_each(|&state| next.intersect_with(&self.moves[state].starts));
        if with_nonterminals && !next.is_empty() {
            let [first, second] = states.map(|state| &self.automaton.states[state]);
            let common = first.gotos.iter().map(|&(on, _)| on).filter(|&on| second.goto(on).is_some());
            symbols.extend(common.filter(|&on| self.first[on].intersects(&next)).map(Symbol::Nonterminal));
        }
        states.iter().for_each(|&state| next.intersect_with(&self.moves[state].shifts));
        symbols.extend(next.iter().map(Symbol::Token));
        symbols
    }

    /// Whether [`Self::shifted_by_both`] would list `symbol`.
    pub fn both_shift(&self, states: [StateId; 2], next: &TokenSet, symbol: Symbol) -> bool {
        states.iter().all(|&state| match symbol {
            Symbol::Token(token) => next.contains(token) && self.moves[state].shifts.contains(token),
            Symbol::Nonterminal(on) => {
                let starts = self.first[on].intersection(next);
                self.automaton.states[state].goto(on).is_some() && starts.intersects(&self.moves[state].starts)
            }
        })
    }

    pub fn accepts(&self, state: StateId) -> bool {
        self.moves[state].reductions.first().is_some_and(|reduction| self.grammar.accepts(reduction.rule))
    }

    /// Whether the symbol just shifted is the first of each rule that it is in.
    pub fn only_opens_rules(&self, state: StateId) -> bool {
        self.kernel(state).iter().all(|&item| self.grammar.dot(item) == 1)
    }

    /// The nonterminal that the symbol just shifted must become, all by itself.
    pub fn renamed_to(&self, state: StateId) -> Option<NonterminalId> {
        let &[item] = self.kernel(state) else { return None };
        (self.grammar.dot(item) == 1 && self.grammar.rest(item).is_empty()).then(|| self.grammar.lhs(item))
    }
}

/// Goes on from the states reached so far, breadth first, along the transitions that are open.
fn explore(automaton: &Automaton, approach: &mut Approach, is_open: impl Fn(StateId, Symbol) -> bool) {
    let mut queue: VecDeque<_> = approach.enumerate().filter_map(|(state, &way)| Some((state, way?.0))).collect();
    while let Some((state, distance)) = queue.pop_front() {
        for (symbol, target) in automaton.states[state].transitions() {
            if approach[target].is_none() && is_open(state, symbol) {
                approach[target] = Some((distance + 1, state));
                queue.push_back((target, distance + 1));
            }
        }
    }
}
