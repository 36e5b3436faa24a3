//! The automaton as the search sees it: a parser that may take any move that precedence left.

use std::collections::VecDeque;

use crate::automaton::Automaton;
use crate::bits::TokenSet;
use crate::decisions::resolve;
use crate::grammar::{Grammar, Sets, Symbol};
use crate::ids::{IdVec, ItemId, NonterminalId, RuleId, StateId};

pub struct Machine<'a> {
    pub grammar: &'a Grammar,
    pub automaton: &'a Automaton,
    pub first: IdVec<NonterminalId, TokenSet>,
    pub moves: IdVec<StateId, Moves>,
    pub predecessors: IdVec<StateId, Vec<StateId>>,
    /// How many symbols lead to each state, and the state before it on that way.
    approach: IdVec<StateId, Option<(u32, StateId)>>,
}

pub struct Moves {
    pub shifts: TokenSet,
    pub reductions: Vec<Reduction>,
    /// The tokens that can come next without a pop: at once, or after empty rules.
    pub starts: TokenSet,
    /// The tokens that have any move.
    pub expected: TokenSet,
}

pub struct Reduction {
    pub rule: RuleId,
    pub allowed: TokenSet,
    /// The tokens on which it is yacc's own choice.
    pub preferred: TokenSet,
}

impl Moves {
    fn new(grammar: &Grammar, automaton: &Automaton, state: StateId) -> Moves {
        let state = &automaton.states[state];
        let left = resolve(grammar, state, |_| {});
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
        Moves { shifts: left.shifts, reductions, starts, expected }
    }
}

impl<'a> Machine<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton) -> Self {
        let count = automaton.states.len();
        let mut machine = Machine {
            grammar,
            automaton,
            first: Sets::new(grammar).first,
            moves: automaton.states.ids().map(|state| Moves::new(grammar, automaton, state)).collect(),
            predecessors: IdVec::filled(count, Vec::new()),
            approach: IdVec::filled(count, None),
        };
        machine.approach[StateId::START] = Some((0, StateId::START));
        machine.explore(|moves, symbol, _| !matches!(symbol, Symbol::Token(token) if !moves.shifts.contains(token)));
        // States that precedence cut off can be kept, and their conflicts need examples too.
        let reached = machine.approach.clone();
        if reached.iter().any(Option::is_none) {
            machine.explore(|_, _, target| reached[target].is_none());
        }
        machine
    }

    /// Goes on from the states reached so far, breadth first, along the transitions that are open.
    fn explore(&mut self, is_open: impl Fn(&Moves, Symbol, StateId) -> bool) {
        let mut queue: VecDeque<_> = self.approach.ids().filter(|&state| self.approach[state].is_some()).collect();
        while let Some(state) = queue.pop_front() {
            for (symbol, target) in self.automaton.states[state].transitions() {
                if is_open(&self.moves[state], symbol, target) {
                    self.predecessors[target].push(state);
                    if self.approach[target].is_none() {
                        self.approach[target] = Some((self.distance(state) + 1, state));
                        queue.push_back(target);
                    }
                }
            }
        }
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

    pub fn kernel(&self, state: StateId) -> &'a [ItemId] {
        &self.automaton.states[state].kernel
    }

    pub fn lhs(&self, item: ItemId) -> NonterminalId {
        self.grammar.rules[self.grammar.items[item].rule].lhs
    }

    /// Where `symbol` leads from a state that has an item for it.
    pub fn successor(&self, state: StateId, symbol: Symbol) -> StateId {
        self.automaton.states[state].successor(symbol).expect("the state has an item for the symbol")
    }

    /// The nonterminal that the symbol just shifted can only be the start of, if there is one.
    pub fn opened(&self, state: StateId) -> Option<NonterminalId> {
        let kernel = self.kernel(state);
        let lhs = self.lhs(kernel[0]);
        let is_plain = kernel.len() == 1 || self.moves[state].reductions.is_empty();
        let opens = |&item: &ItemId| self.grammar.dot(item) == 1 && self.lhs(item) == lhs;
        (is_plain && lhs != NonterminalId::ACCEPT && kernel.iter().all(opens)).then_some(lhs)
    }
}
