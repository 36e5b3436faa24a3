//! Random sentences that cover a grammar's rules: each derivation heads for
//! rules not used yet, wanders for a while, and closes by the smallest phrases.

use std::borrow::Cow;
use std::collections::VecDeque;

use super::{Ending, Event, Interpreter, Obstacle, Sentence};
use crate::diagnostic::Diagnostic;
use crate::grammar::Symbol;
use crate::grammar::smallest::{self, Size};
use crate::ids::{IdVec, NonterminalId, RuleId, TokenId};

/// A rule whose smallest tree has more nodes than this is left out, as are rules with `error`.
const MAX_SIZE: u32 = 1_000_000;
const UNUSABLE: u32 = u32::MAX;
/// The most choices that a derivation makes freely, besides so many for each rule that it should cover.
const WANDERING: u32 = 60;
const CHOICES_PER_RULE: usize = 8;
/// Precedence and conflicts make the parser reject some derivations, or parse them otherwise. A rule
/// is aimed at this often, and a sentence is drawn the square of it.
const ATTEMPTS: u8 = 8;

/// The first step of a shortest way from a nonterminal to a wanted rule.
#[derive(Clone, Copy)]
struct Way {
    goal: RuleId,
    rule: RuleId,
    /// The nonterminal of `rule` to go on with.
    through: Option<NonterminalId>,
}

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
    /// How often each rule may still be aimed at: 0 once the parser has used it.
    attempts: IdVec<RuleId, u8>,
    /// The last action that made a sentence's fate unknown.
    pub obstacle: Option<Obstacle>,
}

impl<'a> Sentences<'a> {
    pub fn new(interpreter: &'a Interpreter<'a>, count: usize, seed: u64) -> Result<Self, Diagnostic> {
        let grammar = interpreter.grammar;
        let mut sizes = IdVec::filled(grammar.rules.len(), UNUSABLE);
        let mut rules = IdVec::filled(grammar.nonterminals.len(), Vec::new());
        // A rule whose action may fail the parse is left out, as if it needed `error`.
        let blocked = Vec::from_iter(grammar.rules.ids().filter(|&rule| interpreter.actions.blocks(rule).is_some()));
        let mut usable = Cow::Borrowed(grammar);
        blocked.iter().for_each(|&rule| usable.to_mut().rules[rule].rhs.push(Symbol::Token(TokenId::ERROR)));
        let trees = smallest::trees(&usable, |token| Size { weight: u32::from(token == TokenId::ERROR), nodes: 1 });
        for (size, rule) in trees.into_iter().take_while(|(size, _)| size.weight == 0 && size.nodes <= MAX_SIZE) {
            sizes[rule] = size.nodes;
            rules[grammar.rules[rule].lhs].push(rule);
        }
        if rules[NonterminalId::ACCEPT].is_empty() {
            let needed = blocked.iter().filter(|&&rule| rules[grammar.rules[rule].lhs].is_empty());
            if let Some(obstacle) = needed.filter_map(|&rule| interpreter.actions.blocks(rule)).next() {
                return Err(obstacle.error("no sentence is sure to be accepted").at(obstacle.span));
            }
            let message = format!("every sentence of the grammar needs `error`, or a tree of over {MAX_SIZE} nodes");
            return Err(Diagnostic::error(message));
        }
        let attempts = sizes.iter().map(|&size| if size == UNUSABLE { 0 } else { ATTEMPTS }).collect();
        let (random, users) = (fastrand::Rng::with_seed(seed), smallest::users(grammar));
        Ok(Sentences { interpreter, random, remaining: count, sizes, rules, users, attempts, obstacle: None })
    }

    fn ways(&mut self, wanted: &IdVec<RuleId, bool>) -> IdVec<NonterminalId, Option<Way>> {
        let mut goals: Vec<RuleId> = wanted.ids().filter(|&rule| wanted[rule]).collect();
        let first = self.pick(goals.len().max(1));
        goals.rotate_left(first);
        let mut ways = IdVec::filled(self.rules.len(), None);
        let mut pending: VecDeque<_> = goals.into_iter().map(|goal| Way { goal, rule: goal, through: None }).collect();
        while let Some(way) = pending.pop_front() {
            let lhs = self.interpreter.grammar.rules[way.rule].lhs;
            if ways[lhs].is_none() && self.sizes[way.rule] != UNUSABLE {
                ways[lhs] = Some(way);
                pending.extend(self.users[lhs].iter().map(|&rule| Way { rule, through: Some(lhs), ..way }));
            }
        }
        ways
    }

    /// Draws as a u32, so that a seed means the same on every machine.
    fn pick(&mut self, count: usize) -> usize {
        self.random.u32(..count as u32) as usize
    }

    /// A sentence with `freedom` free choices. If it `aims`, it also holds a wanted rule for sure.
    fn derive(&mut self, mut freedom: usize, aims: bool) -> Sentence {
        let grammar = self.interpreter.grammar;
        let mut wanted: IdVec<RuleId, bool> = self.attempts.iter().map(|&attempts| aims && attempts > 0).collect();
        let mut ways = self.ways(&wanted);
        if let Some(way) = ways[NonterminalId::ACCEPT] {
            self.attempts[way.goal] -= 1;
        }
        let mut sentence = Sentence::default();
        let mut pending = vec![(Symbol::Nonterminal(NonterminalId::ACCEPT), true)];
        while let Some((symbol, is_aimed)) = pending.pop() {
            let phrase = match symbol {
                Symbol::Nonterminal(phrase) => phrase,
                Symbol::Token(token) => {
                    sentence.tokens.push(token);
                    continue;
                }
            };
            if (is_aimed || freedom > 0) && ways[phrase].is_some_and(|way| !wanted[way.goal]) {
                ways = self.ways(&wanted);
            }
            // While rules are wanted, freedom is not spent where none of them can be reached.
            let is_worthwhile = ways[phrase].is_some() || ways[NonterminalId::ACCEPT].is_none();
            let is_free = !is_aimed && freedom > 0 && self.rules[phrase].len() > 1 && is_worthwhile;
            freedom -= usize::from(is_free);
            let is_aimed = is_aimed || is_free && self.random.bool();
            let way = ways[phrase].filter(|_| is_aimed);
            let (rule, mut through) =
                way.map_or_else(|| (self.choose(phrase, is_free), None), |way| (way.rule, way.through));
            wanted[rule] = false;
            let mut rhs = &grammar.rules[rule].rhs[..];
            if grammar.accepts(rule) {
                sentence.start = rule.0 as usize;
                rhs = &rhs[rhs.len() - 2..rhs.len() - 1];
            }
            for &symbol in rhs.iter().rev() {
                pending.push((symbol, through.take_if(|next| symbol == Symbol::Nonterminal(*next)).is_some()));
            }
        }
        sentence
    }

    fn choose(&mut self, phrase: NonterminalId, is_free: bool) -> RuleId {
        let rules = &self.rules[phrase];
        let smallest = rules.partition_point(|&rule| self.sizes[rule] == self.sizes[rules[0]]);
        let index = self.pick(if is_free { rules.len() } else { smallest });
        self.rules[phrase][index]
    }

    /// Whether the parser accepts `sentence`. If so, the rules that it used are no longer wanted.
    fn try_out(&mut self, sentence: &Sentence) -> bool {
        let mut used = Vec::new();
        let parse = self.interpreter.parse(sentence, |snapshot| {
            if let Event::Reduce(rule) = snapshot.event {
                used.push(RuleId(rule as u32));
            }
        });
        let is_accepted = parse.faults.is_empty() && matches!(parse.ending, Ending::Accepted(_));
        if let Ending::Stopped(_, obstacle) = parse.ending {
            self.obstacle = Some(obstacle);
        }
        used.into_iter().filter(|_| is_accepted).for_each(|rule| self.attempts[rule] = 0);
        is_accepted
    }
}

/// Ends early once the parser has rejected every draw for one sentence.
impl Iterator for Sentences<'_> {
    type Item = Sentence;

    fn next(&mut self) -> Option<Sentence> {
        self.remaining = self.remaining.checked_sub(1)?;
        // The fewer sentences are left for the wanted rules, the longer each may be.
        let share = self.attempts.iter().filter(|&&attempts| attempts > 0).count().div_ceil(self.remaining + 1);
        let freedom = self.random.u32(..=WANDERING) as usize + CHOICES_PER_RULE * share;
        for left in (0..ATTEMPTS * ATTEMPTS).rev() {
            let sentence = self.derive(freedom >> (2 * (ATTEMPTS - 1 - left % ATTEMPTS)), left >= ATTEMPTS);
            if self.try_out(&sentence) {
                return Some(sentence);
            }
        }
        None
    }
}
