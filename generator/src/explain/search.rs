//! Runs two parsers side by side from a conflict, one for each move, over the same symbols. If
//! their stacks ever agree again, the grammar is ambiguous.
//!
//! This is the product parser of Isradisaikul and Myers (PLDI 2015, "Finding Counterexamples from
//! Parsing Conflicts"), with three changes that shrink the search. The parsers move between states,
//! not items, so no step guesses a rule. The input before the conflict is a set of possibilities
//! ([`Contexts`]), so no step guesses a predecessor. And the order is A*: a pair is charged at once
//! for what its stacks still have to finish ([`Stacks::remainder`]).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::contexts::{ContextId, Contexts, Floors};
use super::machine::Machine;
use super::pool::Pool;
use super::stacks::{NODE_COST, SYMBOL_COST, StackId, Stacks};
use crate::bits::TokenSet;
use crate::decisions::Move;
use crate::grammar::Symbol;
use crate::ids::{IdVec, RuleId, StateId, TokenId};

crate::ids! {
    TokensId;
    NodeId;
}

#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub state: StateId,
    pub token: TokenId,
    /// A shift, if there is one, comes first.
    pub choices: [Move; 2],
    pub goal: Goal<'a>,
    /// The most steps to take.
    pub budget: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal<'a> {
    Ambiguity,
    /// One that costs no more than this, and in which the first side makes only yacc's own moves.
    ParsedAmbiguity(u32),
    /// Both sides shift these tokens. None is any token.
    Shift(&'a [Option<TokenId>]),
}

#[derive(Clone, Copy)]
pub enum Step {
    Shift(Symbol),
    Reduce { side: usize, rule: RuleId },
}

/// How the two parsers reach the goal.
pub struct Run {
    /// The lowest state on their stacks that a reduction uncovers.
    pub bottom: StateId,
    pub steps: Vec<Step>,
    pub cost: u32,
}

/// Why there is no run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    Exhausted,
    OutOfBudget,
}

/// Where the two parsers stand.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    /// What each has pushed since the conflict.
    stacks: [StackId; 2],
    context: ContextId,
    floors: Floors,
    /// The next tokens that every reduction since the last shift allows.
    next: TokensId,
    /// The sides before this one reduce no more until the next shift, which spares the search
    /// every other order of the same reductions.
    turn: u8,
    /// Counted only as far as the goal asks.
    shifted: u32,
}

#[derive(Clone, Copy)]
struct Node {
    pair: Pair,
    cost: u32,
    origin: Option<(NodeId, Step)>,
}

pub struct Search<'a> {
    machine: &'a Machine<'a>,
    query: Query<'a>,
    stacks: Stacks,
    contexts: Contexts,
    token_sets: Pool<TokensId, TokenSet>,
    nodes: IdVec<NodeId, Node>,
    cheapest: FxHashMap<Pair, u32>,
    /// By estimated cost; among equals, the nearest to its end.
    queue: BinaryHeap<Reverse<(u32, u32, NodeId)>>,
    steps: usize,
}

impl<'a> Search<'a> {
    /// The cheapest run that reaches the goal. Adds the steps that it takes to `spent`.
    pub fn run(machine: &'a Machine<'a>, query: Query<'a>, spent: &mut usize) -> Result<Run, Failure> {
        let mut search = Search {
            machine,
            query,
            stacks: Stacks::default(),
            contexts: Contexts::default(),
            token_sets: Pool::default(),
            nodes: IdVec::new(),
            cheapest: FxHashMap::default(),
            queue: BinaryHeap::new(),
            steps: 0,
        };
        search.start();
        let result = search.explore();
        *spent += search.steps;
        result
    }

    /// Makes the two moves of the conflict. A side that shifts waits for the other to catch up.
    fn start(&mut self) {
        let Query { state, token, choices, .. } = self.query;
        let pair = Pair {
            stacks: [StackId::EMPTY; 2],
            context: self.contexts.of(state),
            floors: [0; 2],
            next: self.token_sets.intern(self.only(token)),
            turn: choices.iter().filter(|choice| matches!(choice, Move::Shift(_))).count() as u8,
            shifted: 0,
        };
        self.add(Node { pair, cost: 0, origin: None });
        for (side, choice) in choices.into_iter().enumerate() {
            if let Move::Reduce(rule) = choice {
                for Reverse((.., id)) in std::mem::take(&mut self.queue).into_sorted_vec() {
                    self.reduce(id, self.nodes[id].pair, side, rule);
                }
            }
        }
    }

    fn explore(&mut self) -> Result<Run, Failure> {
        while let Some(Reverse((estimate, _, id))) = self.queue.pop() {
            let Node { pair, cost, .. } = self.nodes[id];
            if self.is_goal(pair) {
                return Ok(self.trace(id, estimate));
            }
            if self.steps > self.query.budget {
                return Err(Failure::OutOfBudget);
            }
            if self.cheapest[&pair] == cost {
                (usize::from(pair.turn)..2).for_each(|side| self.try_reductions(id, side));
                self.try_shifts(id);
            }
        }
        Err(Failure::Exhausted)
    }

    fn is_goal(&self, pair: Pair) -> bool {
        match self.query.goal {
            Goal::Shift(script) => pair.shifted as usize == script.len(),
            _ => pair.shifted > 0 && pair.stacks[0] == pair.stacks[1] && pair.floors == [0; 2],
        }
    }

    fn only(&self, token: TokenId) -> TokenSet {
        TokenSet::of(self.machine.grammar.tokens.len(), [token])
    }

    fn tops(&self, pair: Pair) -> [StateId; 2] {
        pair.stacks.map(|stack| self.stacks.top(stack).unwrap_or(self.query.state))
    }

    fn try_reductions(&mut self, from: NodeId, side: usize) {
        let (machine, pair) = (self.machine, self.nodes[from].pair);
        let tops = self.tops(pair);
        let follows_yacc = side == 0 && matches!(self.query.goal, Goal::ParsedAmbiguity(_));
        for reduction in &machine.moves[tops[side]].reductions {
            let mut next = if follows_yacc { &reduction.preferred } else { &reduction.allowed }.clone();
            next.intersect_with(&self.token_sets[pair.next]);
            if side == 1 && !self.can_meet(pair, reduction.rule) {
                next.intersect_with(&machine.moves[tops[0]].starts);
            }
            if !next.is_empty() {
                let next = self.token_sets.intern(next);
                self.reduce(from, Pair { next, turn: side as u8, ..pair }, side, reduction.rule);
            }
        }
    }

    /// Whether the second side, after reducing `rule`, may yet match the first without a shift.
    fn can_meet(&self, pair: Pair, rule: RuleId) -> bool {
        let popped = self.machine.grammar.rules[rule].rhs.len().saturating_sub(self.stacks.height(pair.stacks[1]));
        pair.shifted > 0
            && self.stacks.height(pair.stacks[0]) == 1
            && usize::from(pair.floors[1]) + popped <= usize::from(pair.floors[0])
    }

    fn reduce(&mut self, from: NodeId, mut pair: Pair, side: usize, rule: RuleId) {
        let machine = self.machine;
        let (length, lhs) = (machine.grammar.rules[rule].rhs.len(), machine.grammar.rules[rule].lhs);
        let (cost, origin) = (self.nodes[from].cost + NODE_COST, Some((from, Step::Reduce { side, rule })));
        if let Some(stack) = self.stacks.reduce(machine, pair.stacks[side], length, lhs) {
            pair.stacks[side] = stack;
            return self.add(Node { pair, cost, origin });
        }

        let lowest = pair.floors[0].max(pair.floors[1]);
        pair.floors[side] += (length - self.stacks.height(pair.stacks[side])) as u16;
        let cost = cost + u32::from(pair.floors[side].saturating_sub(lowest)) * SYMBOL_COST;
        let landings = self.contexts.land(machine, pair.context, [pair.floors[side], pair.floors[1 - side]], lhs);
        let highest = pair.floors[0].min(pair.floors[1]);
        pair.floors = pair.floors.map(|floor| floor - highest);
        for landing in landings.iter() {
            self.steps += 1;
            if machine.moves[landing.target].expected.intersects(&self.token_sets[pair.next]) || !self.needs_token() {
                pair.context = landing.context;
                pair.stacks[side] = self.stacks.push(StackId::EMPTY, landing.target);
                self.add(Node { pair, cost, origin });
            }
        }
    }

    fn needs_token(&self) -> bool {
        self.query.goal != Goal::Shift(&[])
    }

    fn try_shifts(&mut self, from: NodeId) {
        let (machine, pair) = (self.machine, self.nodes[from].pair);
        let tops = self.tops(pair);
        let mut next = self.token_sets[pair.next].clone();
        tops.iter().for_each(|&top| next.intersect_with(&machine.moves[top].starts));
        if next.is_empty() {
            return;
        }
        let is_shifted = |token: &TokenId| tops.iter().all(|&top| machine.moves[top].shifts.contains(*token));
        let mut symbols: Vec<Symbol> = Vec::new();
        let skips_phrases = pair.shifted > 0 && !matches!(self.query.goal, Goal::Shift(_));
        if skips_phrases {
            let [first, second] = tops.map(|top| &machine.automaton.states[top]);
            let common = first.gotos.iter().map(|&(on, _)| on).filter(|&on| second.goto(on).is_some());
            symbols.extend(common.filter(|&on| machine.first[on].intersects(&next)).map(Symbol::Nonterminal));
        }
        symbols.extend(next.iter().filter(is_shifted).map(Symbol::Token));
        self.steps += symbols.len() / 8;

        let mut renamings = FxHashSet::default();
        for symbol in symbols {
            let targets = tops.map(|top| machine.successor(top, symbol));
            // Both sides would only spell out a nonterminal that they can shift whole.
            if skips_phrases && targets[0] == targets[1] && machine.opened(targets[0]).is_some() {
                continue;
            }
            // One keyword of a list will do for all.
            let is_renaming = |target| machine.grammar.rest(machine.kernel(target)[0]).is_empty();
            let roles = targets.map(|target| machine.opened(target).filter(|_| is_renaming(target)).ok_or(target));
            if renamings.insert(roles) {
                self.shift(from, symbol, targets);
            }
        }
    }

    fn shift(&mut self, from: NodeId, symbol: Symbol, targets: [StateId; 2]) {
        let Node { pair, cost, .. } = self.nodes[from];
        let mut next = self.machine.moves[targets[0]].expected.clone();
        next.intersect_with(&self.machine.moves[targets[1]].expected);
        if let Goal::Shift(script) = self.query.goal
            && let Some(&Some(token)) = script.get(pair.shifted as usize + 1)
        {
            next.intersect_with(&self.only(token));
        }
        let pair = Pair {
            stacks: [0, 1].map(|side| self.stacks.push(pair.stacks[side], targets[side])),
            next: self.token_sets.intern(next),
            turn: 0,
            shifted: if matches!(self.query.goal, Goal::Shift(_)) { pair.shifted + 1 } else { 1 },
            ..pair
        };
        if self.is_goal(pair) || !self.token_sets[pair.next].is_empty() {
            self.add(Node { pair, cost: cost + SYMBOL_COST, origin: Some((from, Step::Shift(symbol))) });
        }
    }

    fn add(&mut self, node: Node) {
        self.steps += 1;
        let cheapest = self.cheapest.entry(node.pair).or_insert(u32::MAX);
        if node.cost < *cheapest {
            *cheapest = node.cost;
            let [first, second] = node.pair.stacks.map(|stack| self.stacks.remainder(self.machine, stack));
            let remainder = first.max(second);
            if !matches!(self.query.goal, Goal::ParsedAmbiguity(most) if node.cost + remainder > most) {
                self.queue.push(Reverse((node.cost + remainder, remainder, self.nodes.push(node))));
            }
        }
    }

    fn trace(&self, goal: NodeId, cost: u32) -> Run {
        let origins = std::iter::successors(self.nodes[goal].origin, |&(id, _)| self.nodes[id].origin);
        let mut steps: Vec<Step> = origins.map(|(_, step)| step).collect();
        steps.reverse();
        let candidates = self.contexts.bottom(self.nodes[goal].pair.context).iter().copied();
        let bottom = candidates.min_by_key(|&state| self.machine.distance(state)).expect("a context is never empty");
        Run { bottom, steps, cost }
    }
}
