//! Tries writing out a nonterminal of operators, as in `e: e op e`, so that each rule has its operator's precedence.

use std::collections::BTreeSet;

use super::actions::{Clash, clashes};
use super::cure::{Declaration, Inlining};
use super::ranking::is_infix;
use super::{Case, Subject, distinct};
use crate::automaton::Automaton;
use crate::decisions::Decisions;
use crate::grammar::{Associativity, Grammar, Precedence, Symbol};
use crate::ids::{IdVec, NonterminalId, RuleId, TokenId};

/// The change, if it leaves none of `cases` and makes no new conflict.
pub fn inline(subject: Subject, cases: &[Case]) -> Option<Inlining> {
    let grammar = subject.grammar;
    let reduced = distinct(cases.iter().filter_map(|case| case.sides[1].reduced()));
    let operator_of = |&rule: &RuleId| match grammar.rules[rule].rhs[..] {
        [_, Symbol::Nonterminal(middle), _] if is_infix(grammar, rule) && !grammar.rules[rule].names_precedence => {
            operators(grammar, middle).map(|_| middle)
        }
        _ => None,
    };
    let nonterminals = distinct(reduced.iter().filter_map(operator_of));
    nonterminals.first()?;
    let tokens = nonterminals.iter().flat_map(|&it| operators(grammar, it).unwrap_or_default());
    let own =
        reduced.iter().filter(|&&rule| is_infix(grammar, rule)).filter_map(|&it| grammar.rules[it].precedence_token);
    let unranked = distinct(tokens.chain(own).filter(|&token| grammar.tokens[token].precedence.is_none()));

    let (mut amended, sources) = written_out(grammar, &nonterminals);
    let level = grammar.tokens.iter().filter_map(|token| Some(token.precedence?.level + 1)).max().unwrap_or(0);
    for &token in &unranked {
        amended.tokens[token].precedence = Some(Precedence { level, associativity: Associativity::Left });
    }
    let automaton = Automaton::build(&amended, subject.options.kind).ok()?;
    let mut allowed: BTreeSet<Clash> = clashes(subject.decisions).collect();
    cases.iter().for_each(|case| _ = allowed.remove(&(case.token, case.sides.each_ref().map(|side| side.reduced()))));
    let holds = clashes(&Decisions::on_one_token(&amended, &automaton, subject.options))
        .all(|(token, rules)| allowed.contains(&(token, rules.map(|rule| Some(sources[rule?])))));
    let line = Declaration { associativity: Associativity::Left, tokens: unranked, marker: None };
    holds.then(|| Inlining { nonterminals, line: Some(line).filter(|line| !line.tokens.is_empty()) })
}

/// None unless the author wrote it, and each of its rules is one token.
fn operators(grammar: &Grammar, nonterminal: NonterminalId) -> Option<Vec<TokenId>> {
    let own = &grammar.nonterminals[nonterminal];
    let token = |&rule: &RuleId| if let [only] = grammar.rules[rule].rhs[..] { only.token() } else { None };
    own.rules.iter().map(token).collect::<Option<_>>().filter(|_| own.phrase.is_none() && own.recovery.is_none())
}

/// The grammar with the first use of one of `nonterminals` in each rule written out, and the rule that each came from.
fn written_out(grammar: &Grammar, nonterminals: &[NonterminalId]) -> (Grammar, IdVec<RuleId, RuleId>) {
    let (mut amended, mut sources) = (grammar.clone(), grammar.rules.ids().collect::<IdVec<RuleId, _>>());
    for (id, rule) in grammar.rules.enumerate() {
        let used = |(index, symbol): (usize, &Symbol)| {
            Some((index, symbol.nonterminal().filter(|it| nonterminals.contains(it))?))
        };
        let Some((index, nonterminal)) = rule.rhs.iter().enumerate().find_map(used) else { continue };
        for (position, token) in operators(grammar, nonterminal).into_iter().flatten().enumerate() {
            let mut way = rule.clone();
            way.rhs[index] = Symbol::Token(token);
            if !way.names_precedence {
                way.precedence_token = way.rhs.iter().rev().find_map(|symbol| symbol.token());
            }
            if position == 0 {
                amended.rules[id] = way;
            } else {
                amended.rules.push(way);
                sources.push(id);
            }
        }
    }
    amended.index();
    (amended, sources)
}
