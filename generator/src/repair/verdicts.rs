//! Whether a token fits the stack, without making the reductions that it calls for.
//!
//! A repair must start before any action has run on the bad token, so every token that causes a
//! reduction is tested first. To keep that nearly free, each goto gets a verdict on each token: it
//! is refused, or it is shifted whatever lies deeper in the stack, or its chain of reductions
//! leaves for a goto so many states down, whose verdict holds.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::automaton::{Automaton, Gotos};
use crate::bits::TokenSet;
use crate::decisions::{Action, Decisions};
use crate::digraph::Relation;
use crate::grammar::Grammar;
use crate::ids::{GotoId, Id, IdVec, NonterminalId, RuleId, StateId};
use crate::interner::Interner;

/// A chain of reductions that is still going after this many is left for the parser to follow.
const MAX_CHAIN: usize = 4096;

crate::ids! {
    pub VerdictsId;
}

/// A chain of reductions pops `depth` states, and takes the goto on `phrase` from the one uncovered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Descent {
    pub depth: u32,
    pub phrase: NonterminalId,
}

/// What becomes of each token after a goto. A token in none of its sets is refused.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Verdicts {
    /// Tokens that meet a fork are among these: the fork has its own test.
    pub fitting: TokenSet,
    /// Sorted. Depths count from the state that the goto leaves, which they include.
    pub descents: Vec<(Descent, TokenSet)>,
}

impl Verdicts {
    pub fn none(grammar: &Grammar) -> Verdicts {
        Verdicts { fitting: TokenSet::new(grammar.tokens.len()), descents: Vec::new() }
    }

    fn add_descent(&mut self, descent: Descent, tokens: TokenSet) {
        match self.descents.binary_search_by_key(&descent, |&(descent, _)| descent) {
            Ok(index) => _ = self.descents[index].1.union_with(&tokens),
            Err(index) => self.descents.insert(index, (descent, tokens)),
        }
    }
}

/// The verdicts of a parser's gotos.
pub struct VerdictAnalysis {
    pub gotos: Gotos,
    pub of_goto: IdVec<GotoId, VerdictsId>,
    pub distinct: IdVec<VerdictsId, Verdicts>,
}

impl VerdictAnalysis {
    pub fn new(grammar: &Grammar, automaton: &Automaton, decisions: &Decisions) -> Self {
        let predecessors = automaton.predecessors(|from, _, _| decisions.rows[from].number.is_some());
        let gotos = Gotos::new(automaton);
        let mut chains = Chains { grammar, automaton, decisions, moves: FxHashMap::default() };
        let mut verdicts = gotos.all.iter().map(|goto| chains.follow(vec![goto.from, goto.to])).collect();
        settle_descents(grammar, &predecessors, &gotos, &mut verdicts);

        let mut distinct = Interner::default();
        let of_goto = verdicts.into_vec().into_iter().map(|verdicts| distinct.intern(verdicts)).collect();
        VerdictAnalysis { gotos, of_goto, distinct: distinct.into_values().collect() }
    }
}

/// A state's tokens, by what it does on them.
struct Moves {
    taken: TokenSet,
    reductions: Vec<(RuleId, TokenSet)>,
}

struct Chains<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    decisions: &'a Decisions,
    moves: FxHashMap<StateId, Moves>,
}

impl Chains<'_> {
    /// Makes the reductions of all tokens at once, as far as the top of the stack decides them.
    fn follow(&mut self, top: Vec<StateId>) -> Verdicts {
        let grammar = self.grammar;
        let mut verdicts = Verdicts::none(grammar);
        let mut pending = vec![(top, TokenSet::of(grammar.tokens.len(), grammar.tokens.ids()), 0)];
        while let Some((stack, tokens, length)) = pending.pop() {
            if length == MAX_CHAIN {
                verdicts.fitting.union_with(&tokens);
                continue;
            }
            let top = stack[stack.len() - 1];
            let moves = self.moves.entry(top).or_insert_with(|| Moves::of(grammar, self.decisions, top));
            verdicts.fitting.union_with(&moves.taken.intersection(&tokens));
            for (rule, reduced) in moves.reductions.iter().filter(|(_, reduced)| reduced.intersects(&tokens)) {
                let (rule, reduced) = (&grammar.rules[*rule], reduced.intersection(&tokens));
                if rule.rhs.len() < stack.len() {
                    let mut stack = stack[..stack.len() - rule.rhs.len()].to_vec();
                    stack.extend(self.automaton.states[stack[stack.len() - 1]].goto(rule.lhs));
                    pending.push((stack, reduced, length + 1));
                } else {
                    let depth = (rule.rhs.len() + 1 - stack.len()) as u32;
                    verdicts.add_descent(Descent { depth, phrase: rule.lhs }, reduced);
                }
            }
        }
        verdicts
    }
}

impl Moves {
    fn of(grammar: &Grammar, decisions: &Decisions, state: StateId) -> Moves {
        let none = TokenSet::new(grammar.tokens.len());
        let mut moves = Moves { taken: none.clone(), reductions: Vec::new() };
        for token in grammar.tokens.ids() {
            match decisions.rows[state].action(token) {
                Action::Fail => {}
                Action::Reduce(rule) if !grammar.accepts(rule) => {
                    let known = moves.reductions.iter().position(|&(other, _)| other == rule);
                    let index = known.unwrap_or(moves.reductions.len());
                    moves.reductions.extend(known.is_none().then(|| (rule, none.clone())));
                    moves.reductions[index].1.insert(token);
                }
                _ => _ = moves.taken.insert(token),
            }
        }
        moves
    }
}

/// Gives their verdict at once to the tokens that fit at every goto that their descent can lead to.
/// This is a greatest fixed point: each descent pops, so on a real stack every chain of them ends.
fn settle_descents(
    grammar: &Grammar,
    predecessors: &Relation<StateId>,
    gotos: &Gotos,
    verdicts: &mut IdVec<GotoId, Verdicts>,
) {
    // A place is a state and a descent from it. Those of depth 0 are the gotos, and come first.
    let mut places = Interner::<usize, _>::default();
    gotos.all.iter().for_each(|goto| _ = places.intern((goto.from, Descent { depth: 0, phrase: goto.on })));
    // For each place, those that lead to it, and which of their descents does if they are gotos.
    let mut sources: Vec<Vec<(usize, Option<usize>)>> = vec![Vec::new(); places.count()];
    let mut source = 0;
    while let Some(&(state, descent)) = places.get(source) {
        let targets: Vec<_> = match descent.depth.checked_sub(1) {
            Some(depth) => predecessors
                .successors(state)
                .iter()
                .map(|&below| ((below, Descent { depth, ..descent }), None))
                .collect(),
            None => verdicts[GotoId::new(source)]
                .descents
                .iter()
                .zip(0..)
                .map(|(&(descent, _), at)| ((state, descent), Some(at)))
                .collect(),
        };
        for (place, through) in targets {
            let target = places.intern(place);
            sources.resize(places.count(), Vec::new());
            sources[target].push((source, through));
        }
        source += 1;
    }

    let mut doubtful = vec![TokenSet::new(grammar.tokens.len()); places.count()];
    for (verdicts, refused) in verdicts.iter().zip(&mut doubtful) {
        *refused = TokenSet::of(grammar.tokens.len(), grammar.tokens.ids());
        refused.subtract(&verdicts.fitting);
        verdicts.descents.iter().for_each(|(_, tokens)| refused.subtract(tokens));
    }
    let mut pending: VecDeque<usize> = (0..gotos.all.len()).collect();
    let mut is_pending: Vec<bool> = (0..places.count()).map(|place| place < gotos.all.len()).collect();
    while let Some(target) = pending.pop_front() {
        is_pending[target] = false;
        let tokens = doubtful[target].clone();
        for &(source, through) in &sources[target] {
            let grew = match through {
                Some(at) => {
                    doubtful[source].union_with(&tokens.intersection(&verdicts[GotoId::new(source)].descents[at].1))
                }
                None => doubtful[source].union_with(&tokens),
            };
            if grew && !std::mem::replace(&mut is_pending[source], true) {
                pending.push_back(source);
            }
        }
    }

    for (verdicts, doubtful) in verdicts.iter_mut().zip(&doubtful) {
        for (_, tokens) in &mut verdicts.descents {
            let mut sure = tokens.clone();
            sure.subtract(doubtful);
            verdicts.fitting.union_with(&sure);
            tokens.intersect_with(doubtful);
        }
        verdicts.descents.retain(|(_, tokens)| !tokens.is_empty());
    }
}
