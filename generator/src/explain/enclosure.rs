//! What brackets enclose. Whatever they hold, and however it nests, two parsers that stand inside
//! them come out at the same token: the first closer that has no opener.
//!
//! That holds for any two tokens if the rules between them keep them balanced. A rule with `error` need
//! not, since no input spells it.

use std::cmp::Reverse;

use super::graph::MoveGraph;
use crate::bits::IdSet;
use crate::grammar::{Grammar, Symbol, brackets};
use crate::ids::{ItemId, NonterminalId, StateId, TokenId};

/// How many pairs of brackets a proof tries.
const MAX_COMMON: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Brackets {
    pub opener: TokenId,
    pub closer: TokenId,
}

/// What two parsers read up to the end of the brackets that they have just opened.
pub struct Enclosure<'g> {
    pub brackets: Brackets,
    /// For each side, the symbols that one of its items needs, up to and including the closer.
    pub ways: [Vec<&'g [Symbol]>; 2],
}

/// None unless the brackets can nest. Adds the rules that it looks at to `steps`.
pub fn enclosure<'g>(graph: &MoveGraph<'g>, tops: [StateId; 2], steps: &mut usize) -> Option<Enclosure<'g>> {
    let grammar = graph.grammar;
    let recovers = |item: ItemId| grammar.rules[grammar.items[item].rule].has_error();
    let first = graph.kernel(tops[0]).iter().copied().find(|&item| !recovers(item))?;
    let opener = sole_token(grammar, graph.automaton.entered_by(grammar, tops[0])?)?;
    let closers = grammar.rest(first).iter().filter_map(|&symbol| sole_token(grammar, symbol));
    closers.filter(|&closer| closer != opener).find_map(|closer| {
        let brackets = Brackets { opener, closer };
        let ways = |top| {
            let ways = graph.kernel(top).iter().map(|&item| (item, brackets.way_out(grammar, item)));
            let ways = ways.filter(|&(item, way)| way.is_some() || !recovers(item)).map(|(_, way)| way);
            ways.collect::<Option<Vec<_>>>().filter(|ways| !ways.is_empty())
        };
        let ways = [ways(tops[0])?, ways(tops[1])?];
        let inside = ways.iter().flatten().flat_map(|way| way.iter().copied());
        brackets.nest_evenly(grammar, inside.collect(), steps).then_some(Enclosure { brackets, ways })
    })
}

/// The brackets that are opened most often, of those that all the rules keep balanced.
pub fn commonest(grammar: &Grammar) -> Vec<Brackets> {
    let closers = brackets::closers(grammar);
    let pairs = closers.enumerate().filter(|&(opener, &closer)| closer != opener && closer != TokenId::END);
    let mut candidates = Vec::from_iter(pairs.map(|(opener, &closer)| Brackets { opener, closer }));
    let uses = |token| grammar.items.iter().filter(|item| item.next == Some(Symbol::Token(token))).count();
    candidates.sort_by_cached_key(|brackets| Reverse(uses(brackets.opener)));
    let is_balanced = |it: &Brackets| it.nest_evenly(grammar, vec![Symbol::Nonterminal(NonterminalId::ACCEPT)], &mut 0);
    candidates.into_iter().filter(is_balanced).take(MAX_COMMON).collect()
}

impl Brackets {
    /// How many of the brackets are open after each of `symbols`.
    fn depths(self, grammar: &Grammar, symbols: &[Symbol]) -> impl Iterator<Item = isize> {
        symbols.iter().scan(0, move |depth, &symbol| {
            let token = sole_token(grammar, symbol);
            *depth += isize::from(token == Some(self.opener)) - isize::from(token == Some(self.closer));
            Some(*depth)
        })
    }

    /// The rest of `item` up to and including a closer that it does not open, if it has one.
    pub fn way_out(self, grammar: &Grammar, item: ItemId) -> Option<&[Symbol]> {
        let rest = grammar.rest(item);
        Some(&rest[..=self.depths(grammar, rest).position(|depth| depth < 0)?])
    }

    /// Whether every rule under `symbols` closes what it opens and no more, and one does open.
    fn nest_evenly(self, grammar: &Grammar, mut symbols: Vec<Symbol>, steps: &mut usize) -> bool {
        let (mut seen, mut nests) = (IdSet::new(grammar.nonterminals.len()), false);
        while let Some(symbol) = symbols.pop() {
            let is_new = |&it: &_| !seen.contains(it) && sole_token(grammar, symbol).is_none();
            let Some(nonterminal) = symbol.nonterminal().filter(is_new) else { continue };
            seen.insert(nonterminal);
            for &rule in
                grammar.nonterminals[nonterminal].rules.iter().filter(|&&rule| !grammar.rules[rule].has_error())
            {
                *steps += 1;
                let rhs = &grammar.rules[rule].rhs;
                let depths = || self.depths(grammar, rhs);
                if depths().any(|depth| depth < 0) || depths().last().is_some_and(|depth| depth > 0) {
                    return false;
                }
                nests |= depths().any(|depth| depth > 0);
                symbols.extend(rhs);
            }
        }
        nests
    }
}

/// The token itself, or the one that a nonterminal such as `close: ')'` stands for.
fn sole_token(grammar: &Grammar, symbol: Symbol) -> Option<TokenId> {
    let Symbol::Nonterminal(nonterminal) = symbol else { return symbol.token() };
    let [rule] = grammar.nonterminals[nonterminal].rules[..] else { return None };
    let [only] = grammar.rules[rule].rhs[..] else { return None };
    only.token()
}
