//! LALR(1) lookaheads (DeRemer and Pennello 1982): what each goto reads, then what follows it,
//! each closed in one pass over a relation's strongly connected components.
//!
//! The paper walks every rule from every goto. A walk depends only on where its first step leads,
//! and that is mostly where it led from the goto before. So each is taken once for a run of gotos,
//! and a reduction looks back to whole runs. With hundreds of keywords, that saves most of the work.

use std::ops::Range;

use super::{Automaton, Gotos, State};
use crate::bits::TokenSet;
use crate::digraph::Relation;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{GotoId, Id, IdVec, NonterminalId, RuleId, StateId};

/// The tokens that can follow each goto.
pub type Follows = IdVec<GotoId, TokenSet>;

pub fn add_lookaheads(grammar: &Grammar, automaton: &mut Automaton) -> Follows {
    let gotos = Gotos::new(automaton);
    let Relations { includes, lookback, by_nonterminal } = Walker::new(grammar, automaton, &gotos).relations();
    let mut follows = reads(grammar, automaton, &gotos);
    Relation::new(gotos.all.len(), &includes).close(&mut follows);

    let runs: IdVec<NonterminalId, _> = by_nonterminal.iter().map(|gotos| Runs::new(gotos, &follows)).collect();
    for Lookback { state, rule, run } in lookback {
        let reductions = &mut automaton.states[state].reductions;
        let index = reductions.binary_search_by_key(&rule, |reduction| reduction.rule);
        let reduction = &mut reductions[index.expect("a rule's walk ends where it is reduced")];
        runs[grammar.rules[rule].lhs].add_follows(run, &mut reduction.lookahead);
    }
    follows
}

/// The tokens that are shifted after each goto, at once or after empty nonterminals.
pub fn reads(grammar: &Grammar, automaton: &Automaton, gotos: &Gotos) -> Follows {
    let mut is_target = IdVec::filled(automaton.states.len(), false);
    gotos.all.iter().for_each(|goto| is_target[goto.to] = true);
    let mut edges = Vec::new();
    let mut read: IdVec<StateId, _> = IdVec::filled(automaton.states.len(), TokenSet::default());
    for (id, state) in automaton.states.enumerate().filter(|&(id, _)| is_target[id]) {
        read[id] = TokenSet::of(grammar.tokens.len(), state.shifts.iter().map(|&(token, _)| token));
        edges.extend(state.gotos.iter().filter(|&&(on, _)| grammar.nonterminals[on].nullable).map(|&(_, to)| (id, to)));
    }
    Relation::new(read.len(), &edges).close(&mut read);
    gotos.all.iter().map(|goto| read[goto.to].clone()).collect()
}

struct Relations {
    includes: Vec<(GotoId, GotoId)>,
    lookback: Vec<Lookback>,
    by_nonterminal: IdVec<NonterminalId, Vec<GotoId>>,
}

/// `state` reduces `rule` after each of a run of the gotos on the rule's nonterminal.
struct Lookback {
    state: StateId,
    rule: RuleId,
    run: Range<u32>,
}

/// The latest walk of a rule.
struct Walk {
    rule: RuleId,
    /// The [`Grammar::kind`] of the rule's first symbol. An empty rule has one past the last.
    first: usize,
    /// Where the first step led.
    second: Option<StateId>,
    /// Where the rule is reduced.
    end: StateId,
    /// The first goto of the run that this walk stands for.
    since: u32,
    /// The gotos after the first step that only empty symbols follow.
    tail: Vec<GotoId>,
}

impl Walk {
    fn lookback(&self, until: u32) -> Option<Lookback> {
        self.second.map(|_| Lookback { state: self.end, rule: self.rule, run: self.since..until })
    }
}

struct Walker<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    gotos: &'a Gotos,
    /// Where the state at hand leads on each kind of symbol, and last the state itself.
    successors: Vec<StateId>,
}

impl<'a> Walker<'a> {
    fn new(grammar: &'a Grammar, automaton: &'a Automaton, gotos: &'a Gotos) -> Self {
        let successors = vec![StateId::START; grammar.tokens.len() + grammar.nonterminals.len() + 1];
        Walker { grammar, automaton, gotos, successors }
    }

    fn relations(mut self) -> Relations {
        let (grammar, gotos) = (self.grammar, self.gotos);
        let mut walks: IdVec<NonterminalId, Vec<Walk>> =
            grammar.nonterminals.iter().map(|it| it.rules.iter().map(|&rule| self.untaken(rule)).collect()).collect();
        let (mut includes, mut lookback) = (units(grammar, gotos), Vec::new());
        let mut by_nonterminal = IdVec::filled(grammar.nonterminals.len(), Vec::new());
        for (id, state) in self.automaton.states.enumerate().filter(|(_, state)| !state.gotos.is_empty()) {
            self.enter(id, state);
            for goto in gotos.leaving(id) {
                let nonterminal = gotos.all[goto].on;
                let rank = by_nonterminal[nonterminal].len() as u32;
                by_nonterminal[nonterminal].push(goto);
                for walk in &mut walks[nonterminal] {
                    let second = self.successors[walk.first];
                    if walk.second != Some(second) {
                        lookback.extend(walk.lookback(rank));
                        self.take(walk, second, rank);
                    }
                    walk.tail.iter().for_each(|&inner| includes.push((inner, goto)));
                }
            }
        }
        for (walks, gotos) in walks.iter().zip(&by_nonterminal) {
            lookback.extend(walks.iter().filter_map(|walk| walk.lookback(gotos.len() as u32)));
        }
        Relations { includes, lookback, by_nonterminal }
    }

    fn untaken(&self, rule: RuleId) -> Walk {
        let first = self.grammar.rules[rule].rhs.first();
        let first = first.map_or(self.successors.len() - 1, |&symbol| self.grammar.kind(symbol));
        Walk { rule, first, second: None, end: StateId::START, since: 0, tail: Vec::new() }
    }

    fn enter(&mut self, id: StateId, state: &State) {
        let (on_tokens, on_nonterminals) = self.successors.split_at_mut(self.grammar.tokens.len());
        state.shifts.iter().for_each(|&(token, target)| on_tokens[token.index()] = target);
        state.gotos.iter().for_each(|&(nonterminal, target)| on_nonterminals[nonterminal.index()] = target);
        on_nonterminals[self.grammar.nonterminals.len()] = id;
    }

    fn take(&self, walk: &mut Walk, second: StateId, since: u32) {
        (walk.second, walk.end, walk.since) = (Some(second), second, since);
        walk.tail.clear();
        for &symbol in self.grammar.rules[walk.rule].rhs.iter().skip(1) {
            if !self.grammar.is_nullable(symbol) {
                walk.tail.clear();
            }
            walk.end = match symbol {
                Symbol::Token(token) => self.automaton.states[walk.end].shift(token).expect("the state holds the rule"),
                Symbol::Nonterminal(nonterminal) => {
                    let inner = self.gotos.of(walk.end, nonterminal);
                    walk.tail.push(inner);
                    self.gotos.all[inner].to
                }
            };
        }
    }
}

/// The nonterminal that `symbols` start with, if only empty symbols follow it.
pub fn unit(grammar: &Grammar, symbols: &[Symbol]) -> Option<NonterminalId> {
    match symbols {
        [Symbol::Nonterminal(next), rest @ ..] if rest.iter().all(|&symbol| grammar.is_nullable(symbol)) => Some(*next),
        _ => None,
    }
}

/// The edges of `includes` that stay within a state: those of a rule's first symbol.
pub fn units(grammar: &Grammar, gotos: &Gotos) -> Vec<(GotoId, GotoId)> {
    let rules = grammar.rules.iter().filter_map(|rule| Some((rule.lhs, unit(grammar, &rule.rhs)?)));
    let rules = Relation::new(grammar.nonterminals.len(), &rules.collect::<Vec<_>>());
    let mut edges = Vec::new();
    for (id, goto) in gotos.all.enumerate() {
        edges.extend(rules.successors(goto.on).iter().map(|&inner| (gotos.of(goto.from, inner), id)));
    }
    edges
}

/// What follows the gotos on one nonterminal, with a union for each block of them.
struct Runs<'a> {
    gotos: &'a [GotoId],
    follows: &'a Follows,
    blocks: Vec<TokenSet>,
}

impl<'a> Runs<'a> {
    const BLOCK: usize = 16;

    fn new(gotos: &'a [GotoId], follows: &'a Follows) -> Self {
        let blocks = gotos.chunks_exact(Self::BLOCK).map(|block| {
            let mut union = follows[block[0]].clone();
            block[1..].iter().for_each(|&goto| _ = union.union_with(&follows[goto]));
            union
        });
        Runs { gotos, follows, blocks: blocks.collect() }
    }

    fn add_follows(&self, run: Range<u32>, tokens: &mut TokenSet) {
        let (mut next, end) = (run.start as usize, run.end as usize);
        while next < end {
            let is_whole_block = next % Self::BLOCK == 0 && next + Self::BLOCK <= end;
            tokens.union_with(if is_whole_block {
                &self.blocks[next / Self::BLOCK]
            } else {
                &self.follows[self.gotos[next]]
            });
            next += if is_whole_block { Self::BLOCK } else { 1 };
        }
    }
}
