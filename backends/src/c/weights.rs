//! Guesses, from a grammar's shape alone, how often a parse meets each of its parts.

use xyacc_generator::grammar::{Grammar, Rule, Symbol};
use xyacc_generator::ids::{IdVec, ItemId, NonterminalId, RuleId, TokenId};
use xyacc_generator::tables::Tables;

use crate::Parser;

/// How often each rule is used, if a nonterminal takes its rules alike, but for those that only pass
/// another on, which real input favours. Every level of a derivation counts the same, so recursion
/// cannot run away.
pub fn of_rules(grammar: &Grammar) -> IdVec<RuleId, f64> {
    const LEVELS: usize = 64;
    let odds_of = |rule: &Rule| match rule.rhs[..] {
        _ if rule.rhs.contains(&Symbol::Token(TokenId::ERROR)) => 0.01,
        [Symbol::Nonterminal(_)] => 3.0,
        _ => 1.0,
    };
    let total_odds = |rules: &[RuleId]| rules.iter().map(|&rule| odds_of(&grammar.rules[rule])).sum();
    let totals: IdVec<NonterminalId, f64> = grammar.nonterminals.iter().map(|it| total_odds(&it.rules)).collect();
    let chance = |rule: &Rule| odds_of(rule) / totals[rule.lhs];
    let mut uses = Vec::new();
    for rule in grammar.rules.iter() {
        for &symbol in &rule.rhs {
            if let Symbol::Nonterminal(used) = symbol {
                uses.push((rule.lhs, used, chance(rule)));
            }
        }
    }
    let nothing = IdVec::filled(grammar.nonterminals.len(), 0.0);
    let (mut sums, mut level, mut below) = (nothing.clone(), nothing.clone(), nothing);
    level[NonterminalId::ACCEPT] = 1.0;
    for _ in 0..LEVELS {
        uses.iter().for_each(|&(user, used, chance)| below[used] += level[user] * chance);
        let scale = below.iter().sum::<f64>().max(1.0).recip();
        for ((sum, weight), next) in sums.iter_mut().zip(level.iter_mut()).zip(below.iter_mut()) {
            *sum += *weight;
            *weight = std::mem::take(next) * scale;
        }
    }
    grammar.rules.iter().map(|rule| sums[rule.lhs] * chance(rule)).collect()
}

/// For each state that reads a token: a rule's weight goes in equal shares to the states of each item.
pub fn of_states(parser: &Parser, tables: &Tables, rule_weights: &IdVec<RuleId, f64>) -> Vec<f64> {
    let (grammar, states) = (parser.grammar, &parser.automaton.states);
    let mut holders: IdVec<ItemId, f64> = IdVec::filled(grammar.items.len(), 0.0);
    states.iter().flat_map(|state| &state.kernel).for_each(|&item| holders[item] += 1.0);
    let share = |&item: &ItemId| rule_weights[grammar.items[item].rule] / holders[item];
    let reading = &tables.codes.kept[..tables.codes.reading as usize];
    reading.iter().map(|&state| states[state].kernel.iter().map(share).sum()).collect()
}
