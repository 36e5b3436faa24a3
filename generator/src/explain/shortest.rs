//! The shortest way to spell out each nonterminal.

use super::tree::Tree;
use crate::grammar::smallest::{self, Size};
use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, NonterminalId, RuleId, TokenId};

/// No input spells `error`, so it counts as this many tokens, and almost any other way is shorter.
const ERROR_LENGTH: u32 = 100;

pub struct Shortest<'a> {
    grammar: &'a Grammar,
    rules: IdVec<NonterminalId, Option<RuleId>>,
}

impl<'a> Shortest<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let leaf = |token| Size { weight: if token == TokenId::ERROR { ERROR_LENGTH } else { 1 }, nodes: 0 };
        let mut rules = IdVec::filled(grammar.nonterminals.len(), None);
        for (_, rule) in smallest::trees(grammar, leaf) {
            rules[grammar.rules[rule].lhs].get_or_insert(rule);
        }
        Shortest { grammar, rules }
    }

    /// One level of the shortest derivation.
    pub fn expand(&self, nonterminal: NonterminalId) -> Tree {
        let rule = self.rules[nonterminal].expect("a checked grammar has no useless nonterminal");
        Tree::Node(rule, self.grammar.rules[rule].rhs.iter().map(|&symbol| Tree::Leaf(symbol)).collect())
    }

    /// The symbol as a leaf, or derived to nothing if it can be.
    pub fn least(&self, symbol: Symbol) -> Tree {
        let mut fuel = MAX_EMPTY_NODES;
        self.least_within(symbol, &mut fuel).unwrap_or(Tree::Leaf(symbol))
    }

    fn least_within(&self, symbol: Symbol, fuel: &mut usize) -> Option<Tree> {
        let Symbol::Nonterminal(nonterminal) = symbol else { return None };
        let rule = self.rules[nonterminal].filter(|_| self.grammar.is_nullable(symbol))?;
        *fuel = fuel.checked_sub(1)?;
        let children = self.grammar.rules[rule].rhs.iter().map(|&inner| self.least_within(inner, fuel));
        Some(Tree::Node(rule, children.collect::<Option<_>>()?))
    }
}

/// The derivation of nothing can be exponentially large.
const MAX_EMPTY_NODES: usize = 32;
