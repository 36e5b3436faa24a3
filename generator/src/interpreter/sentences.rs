//! Random sentences that cover a grammar's rules: each derivation heads for
//! rules not used yet, wanders for a while, and closes by the smallest phrases.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::{Ending, Interpreter, Sentence};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, NonterminalId, RuleId, TokenId};

/// A rule whose smallest tree has more nodes than this is left out, as are rules with `error`.
const MAX_SIZE: u32 = 1_000_000;
const UNUSABLE: u32 = u32::MAX;
/// The most rules that a derivation picks at random.
const WANDERING: usize = 60;
/// Precedence and conflicts make the parser reject some derivations. After this many in a row, the
/// rule aimed at is given up; after the square of it, the rejected sentence has to do.
const ATTEMPTS: usize = 8;

pub struct Sentences<'a> {
    interpreter: &'a Interpreter<'a>,
    random: fastrand::Rng,
    remaining: usize,
    /// The number of nodes in the smallest tree of each rule.
    sizes: IdVec<RuleId, u32>,
    /// Each nonterminal's usable rules, smallest first.
    rules: IdVec<NonterminalId, Vec<RuleId>>,
    /// The rules that hold each nonterminal, once for each place.
    users: IdVec<NonterminalId, Vec<RuleId>>,
    wanted: IdVec<RuleId, bool>,
}

impl<'a> Sentences<'a> {
    pub fn new(interpreter: &'a Interpreter<'a>, count: usize, seed: u64) -> Result<Self, Diagnostic> {
        let grammar = interpreter.grammar;
        let mut users = IdVec::filled(grammar.nonterminals.len(), Vec::new());
        for item in &grammar.items {
            if let Some(Symbol::Nonterminal(used)) = item.next {
                users[used].push(item.rule);
            }
        }
        let sizes = smallest_trees(grammar, &users);
        let mut rules: IdVec<NonterminalId, Vec<RuleId>> =
            grammar.nonterminals.iter().map(|nonterminal| nonterminal.rules.clone()).collect();
        for own in rules.iter_mut() {
            own.retain(|&rule| sizes[rule] != UNUSABLE);
            own.sort_by_key(|&rule| sizes[rule]);
        }
        if rules[NonterminalId::ACCEPT].is_empty() {
            let message = format!("every sentence of the grammar needs `error`, or a tree of over {MAX_SIZE} nodes");
            return Err(Diagnostic::error(message));
        }
        let wanted = sizes.iter().map(|&size| size != UNUSABLE).collect();
        Ok(Sentences {
            interpreter,
            random: fastrand::Rng::with_seed(seed),
            remaining: count,
            sizes,
            rules,
            users,
            wanted,
        })
    }

    /// For each nonterminal, the rule that starts its shortest way to a wanted rule, and the
    /// nonterminal of that rule to go on with.
    fn ways(&mut self) -> IdVec<NonterminalId, Option<(RuleId, Option<NonterminalId>)>> {
        let grammar = self.interpreter.grammar;
        let mut wanted: Vec<RuleId> = self.wanted.ids().filter(|&rule| self.wanted[rule]).collect();
        self.random.shuffle(&mut wanted);
        let mut ways = IdVec::filled(self.rules.len(), None);
        let mut pending: VecDeque<_> = wanted.into_iter().map(|rule| (rule, None)).collect();
        while let Some((rule, through)) = pending.pop_front() {
            let lhs = grammar.rules[rule].lhs;
            if ways[lhs].is_none() && self.sizes[rule] != UNUSABLE {
                ways[lhs] = Some((rule, through));
                pending.extend(self.users[lhs].iter().map(|&user| (user, Some(lhs))));
            }
        }
        ways
    }

    /// A sentence, and the wanted rules that it uses, the one aimed at first. Those are no longer wanted.
    fn derive(&mut self, mut freedom: usize) -> (Sentence, Vec<RuleId>) {
        let grammar = self.interpreter.grammar;
        let ways = self.ways();
        let mut sentence = Sentence::default();
        let mut covered = Vec::new();
        let mut pending = vec![(Symbol::Nonterminal(NonterminalId::ACCEPT), true)];
        while let Some((symbol, is_aimed)) = pending.pop() {
            let phrase = match symbol {
                Symbol::Nonterminal(phrase) => phrase,
                Symbol::Token(token) => {
                    sentence.tokens.push(token);
                    continue;
                }
            };
            let way = ways[phrase].filter(|&(rule, through)| {
                is_aimed || freedom > 0 && (self.wanted[rule] || through.is_some() && self.random.bool())
            });
            let (rule, mut through) = way.unwrap_or_else(|| (self.choose(phrase, freedom > 0), None));
            freedom = freedom.saturating_sub(usize::from(self.rules[phrase].len() > 1));
            if std::mem::take(&mut self.wanted[rule]) {
                covered.insert(if is_aimed { 0 } else { covered.len() }, rule);
            }
            let mut rhs = &grammar.rules[rule].rhs[..];
            if grammar.accepts(rule) {
                sentence.start = rule.0 as usize;
                rhs = &rhs[rhs.len() - 2..rhs.len() - 1];
            }
            for &symbol in rhs.iter().rev() {
                pending.push((symbol, through.take_if(|next| symbol == Symbol::Nonterminal(*next)).is_some()));
            }
        }
        (sentence, covered)
    }

    fn choose(&mut self, phrase: NonterminalId, is_free: bool) -> RuleId {
        let rules = &self.rules[phrase];
        let smallest = rules.partition_point(|&rule| self.sizes[rule] == self.sizes[rules[0]]);
        let choices = if is_free { rules } else { &rules[..smallest] };
        // As u32, so that a seed means the same on every machine.
        let (before, after) = choices.split_at(self.random.u32(..choices.len() as u32) as usize);
        after.iter().chain(before).copied().find(|&rule| self.wanted[rule]).unwrap_or(after[0])
    }

    fn is_accepted(&self, sentence: &Sentence) -> bool {
        let parse = self.interpreter.parse(sentence, |_| {});
        parse.faults.is_empty() && matches!(parse.ending, Ending::Accepted(_))
    }
}

impl Iterator for Sentences<'_> {
    type Item = Sentence;

    fn next(&mut self) -> Option<Sentence> {
        self.remaining = self.remaining.checked_sub(1)?;
        // The fewer sentences are left for the wanted rules, the longer each may be.
        let share = self.wanted.iter().filter(|&&wanted| wanted).count() / (self.remaining + 1);
        let freedom = self.random.u32(..=WANDERING as u32) as usize + WANDERING * share;
        let mut attempt = 0;
        loop {
            let (sentence, covered) = self.derive(freedom >> (attempt % ATTEMPTS));
            attempt += 1;
            if attempt == ATTEMPTS * ATTEMPTS || self.is_accepted(&sentence) {
                return Some(sentence);
            }
            for &rule in covered.iter().skip(usize::from(attempt % ATTEMPTS == 0)) {
                self.wanted[rule] = true;
            }
        }
    }
}

/// Knuth's generalisation of Dijkstra's algorithm: nonterminals are settled smallest first.
fn smallest_trees(grammar: &Grammar, users: &IdVec<NonterminalId, Vec<RuleId>>) -> IdVec<RuleId, u32> {
    let is_unsettled = |symbol: &&Symbol| matches!(symbol, Symbol::Nonterminal(_) | Symbol::Token(TokenId::ERROR));
    let mut missing: IdVec<RuleId, usize> =
        grammar.rules.iter().map(|rule| rule.rhs.iter().filter(is_unsettled).count()).collect();
    let mut sums: IdVec<RuleId, u32> =
        grammar.rules.enumerate().map(|(id, rule)| (1 + rule.rhs.len() - missing[id]) as u32).collect();
    let mut ready: BinaryHeap<_> =
        sums.enumerate().filter(|&(rule, _)| missing[rule] == 0).map(|(rule, &sum)| Reverse((sum, rule))).collect();
    let mut sizes = IdVec::filled(grammar.rules.len(), UNUSABLE);
    let mut settled = IdVec::filled(grammar.nonterminals.len(), false);
    while let Some(Reverse((size, rule))) = ready.pop().filter(|&Reverse((size, _))| size <= MAX_SIZE) {
        sizes[rule] = size;
        let lhs = grammar.rules[rule].lhs;
        if !std::mem::replace(&mut settled[lhs], true) {
            for &user in &users[lhs] {
                sums[user] = sums[user].saturating_add(size);
                missing[user] -= 1;
                ready.extend((missing[user] == 0).then_some(Reverse((sums[user], user))));
            }
        }
    }
    sizes
}
