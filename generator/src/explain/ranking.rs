//! Finds precedence declarations that settle a group of conflicts and disturb nothing else.

use std::collections::BTreeSet;

use xyacc_bootstrap::text::is_in_word;

use super::cure::{Declaration, Ranking};
use super::{Case, Subject};
use crate::decisions::{Conflict, Move, resolve};
use crate::digraph::{Frontier, reachable};
use crate::grammar::{Associativity, Grammar, Nonterminal, PhraseKind, Precedence, Rule, Symbol};
use crate::ids::{NonterminalId, RuleId, StateId, TokenId};

/// No rule uses this token, so it can stand for a new one.
const MARKER: TokenId = TokenId::UNDEFINED;

pub struct Ranker<'a> {
    subject: Subject<'a>,
    /// A copy to try each ranking on.
    amended: Grammar,
    /// The grammar's identifiers, and the markers of earlier rankings.
    names: BTreeSet<String>,
}

impl<'a> Ranker<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        let grammar = subject.grammar;
        let names = grammar.symbols().filter_map(|symbol| grammar.info(symbol).identifier.clone()).collect();
        Ranker { subject, amended: grammar.clone(), names }
    }

    /// A ranking that leaves no conflict where `cases` have one.
    pub fn rank(&mut self, cases: &[Case]) -> Option<Ranking> {
        let grammar = self.subject.grammar;
        let targets: BTreeSet<(StateId, TokenId)> = cases.iter().map(|case| (case.state, case.token)).collect();
        let conflicts = self.subject.decisions.unsettled().filter(|it| targets.contains(&(it.state, it.token)));
        let rules: BTreeSet<RuleId> = conflicts.flat_map(|it| &it.choices).filter_map(|&it| it.reduced()).collect();
        let tokens: BTreeSet<TokenId> = cases.iter().map(|case| case.token).collect();
        let marker = self.fresh_name(*rules.first()?);

        let ranking = [false, true].into_iter().find_map(|marks_all| {
            let (lines, draft) = draft(grammar, &rules, &tokens, &marker, marks_all)?;
            let is_left = |line: &Declaration| line.associativity == Associativity::Left;
            let has_operators = lines.iter().chain(&draft.associated).any(is_left);
            // A new operator most often binds tighter than the old ones. Otherwise, fewer places are simpler.
            let first_split = lines.iter().position(is_left).unwrap_or(lines.len());
            [first_split].into_iter().chain(0..=lines.len()).find_map(|split| {
                let (looser, tighter) = lines.split_at(split);
                let ranking = Ranking { looser: looser.to_vec(), tighter: tighter.to_vec(), ..draft.clone() };
                self.check(ranking, &targets).filter(|ranking| ranking.keeps_parser || has_operators)
            })
        })?;
        self.names.extend(ranking.marker().map(str::to_owned));
        Some(ranking)
    }

    fn fresh_name(&self, rule: RuleId) -> String {
        let grammar = self.subject.grammar;
        let own = &grammar.nonterminals[grammar.rules[rule].lhs];
        let owner = own.mid_rule.map_or(own, |(host, _)| &grammar.nonterminals[grammar.rules[host].lhs]);
        let lhs = owner.info.name.to_uppercase().replace(|character| !is_in_word(character), "_");
        let mut name = format!("{lhs}_PREC");
        for number in 2.. {
            if !self.names.contains(&name) {
                break;
            }
            name = format!("{lhs}_PREC_{number}");
        }
        name
    }

    /// The ranking with its effects, if it settles every target and changes no other move. New
    /// precedence acts only where there was a conflict, so only those states are settled again.
    fn check(&mut self, mut ranking: Ranking, targets: &BTreeSet<(StateId, TokenId)>) -> Option<Ranking> {
        self.amend(&ranking);
        ranking.keeps_parser = true;
        for conflicts in self.subject.decisions.conflicts.chunk_by(|a, b| a.state == b.state) {
            let state = &self.subject.automaton.states[conflicts[0].state];
            let allowed = resolve(&self.amended, state, state.shifted(&self.amended), |_| {});
            for Conflict { state: id, token, choices, outcome } in conflicts {
                let moves: Vec<Move> = allowed.moves(state, *token).collect();
                let keeps_move = moves.first() == choices.first();
                let is_sound = if targets.contains(&(*id, *token)) {
                    ranking.keeps_parser &= keeps_move;
                    moves.len() == 1
                } else {
                    ranking.bystanders += usize::from(moves != *choices);
                    moves == *choices || keeps_move && !outcome.is_settled()
                };
                is_sound.then_some(())?;
            }
        }
        Some(ranking)
    }

    fn amend(&mut self, ranking: &Ranking) {
        let (original, amended) = (self.subject.grammar, &mut self.amended);
        let room = ranking.looser.len() as u32;
        let mut highest = room;
        for (token, old) in amended.tokens.iter_mut().zip(&original.tokens) {
            token.precedence = old.precedence.map(|old| Precedence { level: old.level + room, ..old });
            highest = highest.max(token.precedence.map_or(0, |precedence| precedence.level));
        }
        for (level, line) in (0..).zip(&ranking.looser).chain((highest + 1..).zip(&ranking.tighter)) {
            for &token in line.tokens.iter().chain(line.marker.as_ref().map(|_| &MARKER)) {
                amended.tokens[token].precedence = Some(Precedence { level, associativity: line.associativity });
            }
        }
        for line in &ranking.associated {
            for &token in &line.tokens {
                amended.tokens[token].precedence.iter_mut().for_each(|it| it.associativity = line.associativity);
            }
        }
        for (id, old) in original.rules.enumerate() {
            amended.rules[id].precedence_token =
                if ranking.marked.contains(&id) { Some(MARKER) } else { old.precedence_token };
        }
    }
}

/// The new lines, loosest first, and a ranking with all else that they need. Rules go below tokens,
/// so that the parser shifts as before; only binary operators group from the left.
fn draft(
    grammar: &Grammar,
    rules: &BTreeSet<RuleId>,
    tokens: &BTreeSet<TokenId>,
    marker: &str,
    marks_all: bool,
) -> Option<(Vec<Declaration>, Ranking)> {
    let unranked = rules.iter().copied().filter(|&rule| grammar.precedence(rule).is_none());
    // Punctuation is in too many other rules to be given a precedence in passing.
    let can_lend = |token| grammar.tokens[token].character.is_none() || tokens.contains(&token);
    let (lent, marked): (Vec<_>, Vec<_>) =
        unranked.partition(|&rule| !marks_all && grammar.rules[rule].precedence_token.is_some_and(can_lend));
    let is_unwritten = |it: &Nonterminal| it.phrase == Some(PhraseKind::List);
    if marked.iter().any(|&rule| is_unwritten(&grammar.nonterminals[grammar.rules[rule].lhs])) {
        return None;
    }
    // A `%prec` goes to every way through its rule.
    let marked = super::distinct(marked.into_iter().flat_map(|rule| grammar.ways_through(rule)));
    let lenders: BTreeSet<TokenId> = lent.iter().filter_map(|&rule| grammar.rules[rule].precedence_token).collect();
    let is_operator = |token| {
        rules.iter().any(|&rule| grammar.rules[rule].precedence_token == Some(token) && is_infix(grammar, rule))
    };
    let (left, right) = lenders.intersection(tokens).partition(|&&token| is_operator(token));
    let others = tokens.difference(&lenders).copied().filter(|&token| grammar.tokens[token].precedence.is_none());
    let marker = (!marked.is_empty()).then(|| marker.to_owned());
    let line = |associativity, tokens| Declaration { associativity, tokens, marker: None };
    let mut lines = vec![
        Declaration { marker, ..line(Associativity::Unspecified, lenders.difference(tokens).copied().collect()) },
        line(Associativity::Right, right),
        line(Associativity::Left, left),
        line(Associativity::Unspecified, others.collect()),
    ];
    lines.retain(|line| !line.tokens.is_empty() || line.marker.is_some());

    let ties = rules.iter().filter_map(|&rule| grammar.precedence(rule)).filter(|&precedence| {
        precedence.associativity == Associativity::Unspecified
            && tokens.iter().any(|&token| grammar.tokens[token].precedence == Some(precedence))
    });
    let associated = ties.map(|tie| tie.level).collect::<BTreeSet<_>>().into_iter().map(|level| {
        let is_tied = |&token: &TokenId| grammar.tokens[token].precedence.is_some_and(|it| it.level == level);
        let tied: Vec<TokenId> = grammar.tokens.ids().filter(is_tied).collect();
        let has_operator = tied.iter().any(|&token| is_operator(token));
        line(if has_operator { Associativity::Left } else { Associativity::Right }, tied)
    });
    Some((lines, Ranking { marked, associated: associated.collect(), ..Ranking::default() }))
}

/// `a: b ... c`, where `b` and `c` can each be an `a` and no more.
pub fn is_infix(grammar: &Grammar, rule: RuleId) -> bool {
    let Rule { lhs, rhs, .. } = &grammar.rules[rule];
    let [Symbol::Nonterminal(first), .., Symbol::Nonterminal(last)] = rhs[..] else { return false };
    let can_be_lhs = |&operand: &NonterminalId| {
        let renamed = |nonterminal, next: &mut Frontier<NonterminalId>| {
            let rules = grammar.nonterminals[nonterminal].rules.iter().map(|&rule| &grammar.rules[rule].rhs);
            next.extend(rules.filter(|rhs| rhs.len() == 1).filter_map(|rhs| rhs[0].nonterminal()));
        };
        operand == *lhs || reachable(grammar.nonterminals.len(), vec![operand], renamed).contains(*lhs)
    };
    [first, last].iter().all(can_be_lhs)
}
