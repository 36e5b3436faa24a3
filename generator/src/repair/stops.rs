//! The rules whose action may end the parse by `YYACCEPT` while there is input left, so that a repair reads no further.

use std::collections::BTreeSet;

use crate::automaton::Automaton;
use crate::bits::TokenSet;
use crate::decisions::Decisions;
use crate::grammar::{Grammar, Rule, Symbol, outer_tokens};
use crate::ids::{RuleId, TokenId};

pub fn stopping_rules(grammar: &Grammar, automaton: &Automaton, decisions: &Decisions) -> BTreeSet<RuleId> {
    let accepts = |rule: &Rule| rule.code().any(|code| code.words().any(|word| word == "YYACCEPT"));
    let accepting =
        BTreeSet::from_iter(grammar.rules.ids().filter(|&it| !grammar.accepts(it) && accepts(&grammar.rules[it])));
    let reductions = decisions.reachable().flat_map(|(state, row)| {
        let reductions = automaton.states[state].reductions.iter().filter(|it| accepting.contains(&it.rule));
        reductions.filter(|it| !row.reads_token() || it.lookahead.iter().any(|token| token != TokenId::END))
    });
    reductions.map(|reduction| reduction.rule).collect()
}

/// The tokens that `rules` can end in.
pub fn last_tokens(grammar: &Grammar, rules: &BTreeSet<RuleId>) -> TokenSet {
    let (last, mut tokens) = (outer_tokens(grammar, |rhs| rhs.iter().rev()), TokenSet::new(grammar.tokens.len()));
    for &rule in rules {
        for &symbol in grammar.rules[rule].rhs.iter().rev() {
            match symbol {
                Symbol::Token(token) => _ = tokens.insert(token),
                Symbol::Nonterminal(nonterminal) => _ = tokens.union_with(&last[nonterminal]),
            }
            if !grammar.is_nullable(symbol) {
                break;
            }
        }
    }
    tokens
}
