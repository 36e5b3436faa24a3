//! The tokens that a phrase can start with, end in and be followed by: FIRST, LAST and FOLLOW.

use super::{Grammar, Symbol};
use crate::bits::{IdSet, TokenSet};
use crate::digraph::Relation;
use crate::ids::{IdVec, NonterminalId};

type TokenSets = IdVec<NonterminalId, TokenSet>;

impl Grammar {
    pub fn first_sets(&self) -> TokenSets {
        self.outer_sets(|rhs| rhs.iter())
    }

    pub fn last_sets(&self) -> TokenSets {
        self.outer_sets(|rhs| rhs.iter().rev())
    }

    /// The nonterminals that can end in themselves.
    pub fn right_recursive(&self) -> IdSet<NonterminalId> {
        let mut ends = Vec::new();
        for rule in &self.rules {
            let last_needed = rule.rhs.iter().rposition(|&symbol| !self.is_nullable(symbol)).unwrap_or(0);
            ends.extend(rule.rhs[last_needed..].iter().filter_map(|symbol| Some((rule.lhs, symbol.nonterminal()?))));
        }
        let (ends, mut found) = (Relation::new(self.nonterminals.len(), &ends), Vec::new());
        ends.components(|members| {
            found.extend(members.iter().filter(|it| members.len() > 1 || ends.successors(**it).contains(it)));
        });
        IdSet::of(self.nonterminals.len(), found)
    }

    /// The tokens that each nonterminal can have at one end: the one that `inwards` reads a rule from.
    fn outer_sets<'a, I: Iterator<Item = &'a Symbol>>(&'a self, inwards: impl Fn(&'a [Symbol]) -> I) -> TokenSets {
        let mut tokens = IdVec::filled(self.nonterminals.len(), TokenSet::new(self.tokens.len()));
        let mut inherits = Vec::new();
        for rule in &self.rules {
            for &symbol in inwards(&rule.rhs) {
                match symbol {
                    Symbol::Token(token) => _ = tokens[rule.lhs].insert(token),
                    Symbol::Nonterminal(inner) => inherits.push((rule.lhs, inner)),
                }
                if !self.is_nullable(symbol) {
                    break;
                }
            }
        }
        Relation::new(tokens.len(), &inherits).close(&mut tokens);
        tokens
    }

    /// Adds to `set` the tokens that can come first in `symbols`, given those of each nonterminal. Says whether the
    /// symbols are all nullable. With LAST sets and the symbols reversed, it finds those that can come last.
    pub fn add_first<'a>(
        &self,
        first: &TokenSets,
        symbols: impl IntoIterator<Item = &'a Symbol>,
        set: &mut TokenSet,
    ) -> bool {
        symbols.into_iter().all(|&symbol| {
            match symbol {
                Symbol::Token(token) => set.insert(token),
                Symbol::Nonterminal(nonterminal) => set.union_with(&first[nonterminal]),
            };
            self.is_nullable(symbol)
        })
    }
}

#[derive(Clone, Debug)]
pub struct Sets {
    pub first: TokenSets,
    pub follow: TokenSets,
}

impl Sets {
    pub fn new(grammar: &Grammar) -> Sets {
        let (first, mut ends) = (grammar.first_sets(), Vec::new());
        let mut follow = IdVec::filled(first.len(), TokenSet::new(grammar.tokens.len()));
        for (id, item) in grammar.items.enumerate() {
            if let Some(Symbol::Nonterminal(inner)) = item.next
                && grammar.add_first(&first, grammar.rest(id.advanced()), &mut follow[inner])
            {
                ends.push((inner, grammar.lhs(id)));
            }
        }
        Relation::new(first.len(), &ends).close(&mut follow);
        Sets { first, follow }
    }
}
