//! The LR automaton, in the one shape that every construction yields.

mod gotos;
mod lalr;
mod lr0;

pub use gotos::{Goto, Gotos};
pub use lr0::{Closure, MAX_STATES, MAX_TRANSITIONS};

use crate::bits::TokenSet;
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, ItemId, NonterminalId, RuleId, StateId, TokenId};
use crate::options::LrType;

impl StateId {
    pub const START: StateId = StateId(0);
}

/// No conflict is settled here, not even by precedence.
#[derive(Clone, Debug, Default)]
pub struct Automaton {
    pub states: IdVec<StateId, State>,
}

/// Every list is sorted.
#[derive(Clone, Debug, Default)]
pub struct State {
    pub kernel: Vec<ItemId>,
    pub shifts: Vec<(TokenId, StateId)>,
    pub gotos: Vec<(NonterminalId, StateId)>,
    pub reductions: Vec<Reduction>,
}

#[derive(Clone, Debug)]
pub struct Reduction {
    pub rule: RuleId,
    /// Empty for a rule that accepts.
    pub lookahead: TokenSet,
}

impl Automaton {
    pub fn build(grammar: &Grammar, kind: LrType) -> Result<Automaton, Diagnostic> {
        if kind != LrType::Lalr {
            return Err(Diagnostic::error("`lr.type` can only be `lalr`"));
        }
        let mut automaton = lr0::build(grammar)?;
        lalr::add_lookaheads(grammar, &mut automaton);
        Ok(automaton)
    }

    /// The symbol that every transition into `state` is on.
    pub fn entered_by(&self, grammar: &Grammar, state: StateId) -> Option<Symbol> {
        let item = self.states[state].kernel[0];
        (state != StateId::START).then(|| grammar.items[ItemId(item.0 - 1)].next).flatten()
    }
}

impl State {
    #[inline]
    pub fn shift(&self, token: TokenId) -> Option<StateId> {
        self.shifts.binary_search_by_key(&token, |&(token, _)| token).ok().map(|index| self.shifts[index].1)
    }

    #[inline]
    pub fn goto(&self, nonterminal: NonterminalId) -> Option<StateId> {
        self.gotos.binary_search_by_key(&nonterminal, |&(symbol, _)| symbol).ok().map(|index| self.gotos[index].1)
    }

    #[inline]
    pub fn successor(&self, symbol: Symbol) -> Option<StateId> {
        match symbol {
            Symbol::Token(token) => self.shift(token),
            Symbol::Nonterminal(nonterminal) => self.goto(nonterminal),
        }
    }

    pub fn transitions(&self) -> impl Iterator<Item = (Symbol, StateId)> + '_ {
        let shifts = self.shifts.iter().map(|&(token, target)| (Symbol::Token(token), target));
        shifts.chain(self.gotos.iter().map(|&(nonterminal, target)| (Symbol::Nonterminal(nonterminal), target)))
    }
}
