//! Knuth's canonical LR(1), straight from its definition. It reads only the grammar's rules.

use std::collections::{BTreeMap, BTreeSet};

use xyacc_generator::grammar::{Grammar, Symbol};
use xyacc_generator::ids::{NonterminalId, RuleId, TokenId};

/// A rule, a dot, and a lookahead. Nothing follows the rule that accepts.
type Item = (RuleId, usize, Option<TokenId>);

pub struct State {
    pub successors: BTreeMap<Symbol, usize>,
    pub reductions: BTreeSet<(RuleId, TokenId)>,
}

pub fn canonical(grammar: &Grammar) -> Vec<State> {
    let first = first_sets(grammar);
    let mut kernels = vec![BTreeSet::from([(RuleId(0), 0, None)])];
    let mut numbers = BTreeMap::new();
    let mut states = Vec::new();
    while let Some(kernel) = kernels.get(states.len()) {
        let mut advanced: BTreeMap<Symbol, BTreeSet<Item>> = BTreeMap::new();
        let mut reductions = BTreeSet::new();
        for (rule, dot, lookahead) in closure(grammar, &first, kernel) {
            match grammar.rules[rule].rhs.get(dot) {
                Some(&next) => _ = advanced.entry(next).or_default().insert((rule, dot + 1, lookahead)),
                None => reductions.extend(lookahead.map(|token| (rule, token))),
            }
        }
        let successors = advanced.into_iter().map(|(symbol, kernel)| {
            let number = numbers.entry(kernel.clone()).or_insert_with(|| {
                kernels.push(kernel);
                kernels.len() - 1
            });
            (symbol, *number)
        });
        states.push(State { successors: successors.collect(), reductions });
    }
    states
}

/// None stands for the empty string.
type First = BTreeMap<NonterminalId, BTreeSet<Option<TokenId>>>;

fn first_sets(grammar: &Grammar) -> First {
    let mut first: First = grammar.nonterminals.ids().map(|id| (id, BTreeSet::new())).collect();
    loop {
        let before = first.clone();
        for rule in &grammar.rules {
            first.entry(rule.lhs).or_default().extend(first_of(&before, &rule.rhs, None));
        }
        if first == before {
            return first;
        }
    }
}

fn first_of(first: &First, symbols: &[Symbol], then: Option<TokenId>) -> BTreeSet<Option<TokenId>> {
    match symbols {
        [] => BTreeSet::from([then]),
        [Symbol::Token(token), ..] => BTreeSet::from([Some(*token)]),
        [Symbol::Nonterminal(head), rest @ ..] => {
            let mut tokens = first[head].clone();
            if tokens.remove(&None) {
                tokens.extend(first_of(first, rest, then));
            }
            tokens
        }
    }
}

fn closure(grammar: &Grammar, first: &First, kernel: &BTreeSet<Item>) -> BTreeSet<Item> {
    let mut items = kernel.clone();
    let mut pending = Vec::from_iter(items.clone());
    while let Some((rule, dot, lookahead)) = pending.pop() {
        let [Symbol::Nonterminal(next), rest @ ..] = &grammar.rules[rule].rhs[dot..] else { continue };
        for token in first_of(first, rest, lookahead) {
            let added = grammar.rules.enumerate().filter(|(_, rule)| rule.lhs == *next).map(|(id, _)| (id, 0, token));
            pending.extend(added.filter(|&item| items.insert(item)));
        }
    }
    items
}
