//! Runs two parsers side by side from a conflict, one for each move, over the same symbols. If
//! their stacks ever agree again, the grammar is ambiguous.
//!
//! This is the product parser of Isradisaikul and Myers (PLDI 2015, "Finding Counterexamples from
//! Parsing Conflicts"), with three changes that shrink the search. The parsers move between states,
//! not items, so no step guesses a rule. The input before the conflict is a set of possibilities
//! ([`Contexts`]), so no step guesses a predecessor. And the order is A*: a pair is charged at once
//! for what its stacks still have to finish ([`Stacks::remainder`]).
//!
//! A hasty search only finishes what a side has begun, and tries one context at a time. Its work does not
//! grow with the number of operators, and it finds most ambiguities.
//!
//! A search that runs out of pairs proves that there is no ambiguity. To that end, [`Goal::Resemblance`] forgets
//! what would make the pairs endless: what [brackets](super::brackets) hold, and how distant contexts are tied.

mod resemblance;

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::completions::{NODE_COST, SYMBOL_COST};
use super::contexts::{ContextId, Contexts, Floors, Landing, SetId};
use super::enclosure::{Brackets, Enclosure};
use super::graph::MoveGraph;
use super::stacks::{StackId, Stacks};
use crate::bits::{IdSet, TokenSet};
use crate::decisions::Move;
use crate::grammar::Symbol;
use crate::ids::{IdVec, RuleId, StateId, TokenId};
use crate::interner::Interner;

/// The node of an empty rule costs more than others, since empty rules can pile up without end.
const EMPTY_NODE_COST: u32 = SYMBOL_COST / 4;
/// What it costs besides, if empty rules alone have led back to a state. That seldom helps.
const PILE_COST: u32 = 4 * SYMBOL_COST;
/// What a shift costs if it opens the same rules on both sides, which seldom brings them closer.
const LOCKSTEP_COST: u32 = 5 * SYMBOL_COST;
/// A guess at what is still to pay for each symbol that only one side has popped.
const GAP_COST: u32 = SYMBOL_COST;
/// A search that keeps the sides apart counts what they must finish this many times, and so finishes it sooner.
const APART_WEIGHT: u32 = 2;
/// What a hasty search charges for each context that it has tried in vain.
const RETRY_COST: u32 = SYMBOL_COST;
/// Listing a symbol is far less work than adding a node, which is a step.
const SYMBOLS_PER_STEP: usize = 8;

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
    /// If given, only these rules may reach further back into the input than the conflict's own.
    pub suspects: Option<&'a IdSet<RuleId>>,
    pub is_hasty: bool,
    /// Whether a symbol that takes both sides to one state is shifted only where one side needs it.
    pub keeps_apart: bool,
    /// The most steps to take.
    pub budget: usize,
}

impl<'a> Query<'a> {
    /// One that tries every move.
    pub fn new(state: StateId, token: TokenId, choices: [Move; 2], goal: Goal<'a>, budget: usize) -> Self {
        Query { state, token, choices, goal, suspects: None, is_hasty: false, keeps_apart: false, budget }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal<'a> {
    Ambiguity,
    /// One that costs no more than this, and in which the first side makes only yacc's own moves.
    ParsedAmbiguity(u32),
    /// One that may be false, since the sides skip what brackets hold. Where there is none, there is no true one.
    /// Given brackets, the sides first skip to the closer of those around the conflict.
    Resemblance(Option<Brackets>),
    /// Both sides shift these tokens. None is any token.
    Shift(&'a [Option<TokenId>]),
}

#[derive(Clone, Copy)]
pub enum JointMove {
    Shift(Symbol),
    Reduce { side: usize, rule: RuleId },
}

/// How the two parsers reach the goal.
pub struct Run {
    /// The lowest state on their stacks that a reduction uncovers.
    pub bottom: StateId,
    pub steps: Vec<JointMove>,
    pub cost: u32,
}

/// Where the two parsers stand.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    /// What each has pushed since the conflict.
    stacks: [StackId; 2],
    context: ContextId,
    /// What lies under the second side, once that is no longer tied to what lies under the first.
    untied: Option<ContextId>,
    floors: Floors,
    /// The next tokens that every reduction since the last shift allows.
    next: TokensId,
    phase: Phase,
    /// Counted only as far as the goal asks.
    shifted: u32,
}

impl Pair {
    fn context_of(&mut self, side: usize) -> &mut ContextId {
        self.untied.as_mut().filter(|_| side == 1).unwrap_or(&mut self.context)
    }
}

/// What may happen before the next shift. Taking turns spares the search every other order of the
/// same reductions.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Phase {
    BothReduce,
    SecondReduces,
    NeitherReduces,
    /// Only the shifts that were put off, at [`LOCKSTEP_COST`].
    Lockstep,
    /// One side reads on by itself, to the end of the brackets around the conflict.
    FirstLeaves,
    SecondLeaves,
}

/// What waits in the queue.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Task {
    Expand(NodeId),
    /// A reduction that reaches further back into the input. It can land in hundreds of states,
    /// so it is not made until its price is due.
    Reach {
        from: NodeId,
        next: TokensId,
        side: u8,
        rule: RuleId,
    },
    /// The next landing of a reduction, by its index in `landings`.
    Land(usize),
}

/// The landings of a reduction that are still to be tried.
struct Landings {
    node: Node,
    side: usize,
    all: Rc<[Landing]>,
    next: usize,
    tried: u32,
}

#[derive(Clone, Copy)]
struct Node {
    pair: Pair,
    cost: u32,
    origin: Option<(NodeId, JointMove)>,
}

/// A graph, and what its searches have learnt of it.
pub struct Searcher<'g> {
    pub graph: MoveGraph<'g>,
    contexts: RefCell<Contexts>,
}

impl<'g> From<MoveGraph<'g>> for Searcher<'g> {
    fn from(graph: MoveGraph<'g>) -> Self {
        Searcher { graph, contexts: RefCell::default() }
    }
}

struct Search<'a, 'g> {
    graph: &'a MoveGraph<'g>,
    query: Query<'a>,
    stacks: Stacks,
    contexts: &'a mut Contexts,
    landings: Vec<Landings>,
    /// Where a hasty search has landed before its first shift. To get there again is only to pop more.
    landed: FxHashSet<(usize, [StackId; 2], SetId)>,
    token_sets: Interner<TokensId, TokenSet>,
    nodes: IdVec<NodeId, Node>,
    cheapest: FxHashMap<Pair, u32>,
    /// By estimated cost; among equals, the nearest to its end.
    queue: BinaryHeap<Reverse<(u32, u32, Task)>>,
    enclosures: FxHashMap<[StateId; 2], Option<Rc<Enclosure<'g>>>>,
    /// The first that the sides skipped.
    brackets: Option<Brackets>,
    steps: usize,
}

pub enum Ending {
    /// By a short run.
    Reached(Run),
    /// No run reaches the goal. Holds the first brackets that the sides skipped.
    Exhausted(Option<Brackets>),
    OutOfBudget,
}

impl Ending {
    pub fn run(self) -> Option<Run> {
        if let Ending::Reached(run) = self { Some(run) } else { None }
    }
}

impl Searcher<'_> {
    /// Adds the steps that it takes to `spent`.
    pub fn search(&self, query: Query, spent: &mut usize) -> Ending {
        let (graph, contexts) = (&self.graph, &mut *self.contexts.borrow_mut());
        contexts.start_search();
        let mut search = Search {
            graph,
            query,
            stacks: Stacks::default(),
            contexts,
            landings: Vec::new(),
            landed: FxHashSet::default(),
            token_sets: Interner::default(),
            nodes: IdVec::new(),
            cheapest: FxHashMap::default(),
            queue: BinaryHeap::new(),
            enclosures: FxHashMap::default(),
            brackets: None,
            steps: 0,
        };
        search.start();
        let result = search.explore();
        *spent += search.steps_taken();
        result
    }
}

impl Search<'_, '_> {
    /// Makes the two moves of the conflict. A side that shifts waits for the other to catch up.
    fn start(&mut self) {
        let Query { state, token, choices, .. } = self.query;
        let pair = Pair {
            stacks: [StackId::EMPTY; 2],
            context: self.contexts.of(state),
            untied: None,
            floors: [0; 2],
            next: self.token_sets.intern(self.only(token)),
            phase: match choices {
                [Move::Reduce(_), _] => Phase::BothReduce,
                [_, Move::Reduce(_)] => Phase::SecondReduces,
                _ => Phase::NeitherReduces,
            },
            shifted: 0,
        };
        self.add(Node { pair, cost: 0, origin: None });
        for (side, choice) in choices.into_iter().enumerate() {
            if let Move::Reduce(rule) = choice {
                for Reverse((.., task)) in std::mem::take(&mut self.queue).into_sorted_vec() {
                    if let Task::Expand(id) = task {
                        // The second move must be made in each context of the first.
                        let is_last = side == 1;
                        self.reduce(id, self.nodes[id].pair, side, rule, self.query.is_hasty && is_last);
                    }
                }
            }
        }
    }

    fn explore(&mut self) -> Ending {
        while let Some(Reverse((.., task))) = self.queue.pop() {
            match task {
                Task::Expand(id) if self.is_goal(self.nodes[id].pair) => return Ending::Reached(self.trace(id)),
                _ if self.steps_taken() > self.query.budget => return Ending::OutOfBudget,
                Task::Expand(id) => self.expand(id),
                Task::Reach { from, next, side, rule } => self.take_turn(from, next, side.into(), rule),
                Task::Land(index) => self.land_next(index),
            }
        }
        Ending::Exhausted(self.brackets)
    }

    fn expand(&mut self, id: NodeId) {
        let Node { pair, cost, .. } = self.nodes[id];
        if self.cheapest[&pair] != cost {
            return;
        }
        match (pair.phase, self.query.goal) {
            (Phase::FirstLeaves, Goal::Resemblance(Some(brackets))) => return self.leave_brackets(id, 0, brackets),
            (Phase::SecondLeaves, Goal::Resemblance(Some(brackets))) => return self.leave_brackets(id, 1, brackets),
            _ if self.skip_brackets(id) => return,
            (Phase::BothReduce, _) => (0..2).for_each(|side| self.try_reductions(id, side)),
            (Phase::SecondReduces, _) => self.try_reductions(id, 1),
            _ => {}
        }
        self.try_shifts(id);
    }

    fn expected_by_both(&self, [first, second]: [StateId; 2]) -> TokenSet {
        self.graph.moves[first].expected.intersection(&self.graph.moves[second].expected)
    }

    fn steps_taken(&self) -> usize {
        self.steps + self.stacks.steps + self.contexts.steps
    }

    fn is_goal(&self, pair: Pair) -> bool {
        if let Goal::Shift(script) = self.query.goal {
            return pair.shifted as usize == script.len();
        }
        if matches!(pair.phase, Phase::FirstLeaves | Phase::SecondLeaves) {
            return false;
        }
        let agree = pair.stacks[0] == pair.stacks[1] && pair.floors == [0; 2];
        pair.shifted > 0 && (agree || self.tops(pair).iter().all(|&top| self.graph.accepts(top)))
    }

    fn only(&self, token: TokenId) -> TokenSet {
        TokenSet::of(self.graph.grammar.tokens.len(), [token])
    }

    fn tops(&self, pair: Pair) -> [StateId; 2] {
        pair.stacks.map(|stack| self.stacks.top(stack).unwrap_or(self.query.state))
    }

    fn try_reductions(&mut self, from: NodeId, side: usize) {
        let (graph, pair) = (self.graph, self.nodes[from].pair);
        let tops = self.tops(pair);
        let follows_yacc = side == 0 && matches!(self.query.goal, Goal::ParsedAmbiguity(_));
        for reduction in &graph.moves[tops[side]].reductions {
            let mut next = if follows_yacc { &reduction.preferred } else { &reduction.allowed }.clone();
            next.intersect_with(&self.token_sets[pair.next]);
            let floor = self.floor_after(pair, side, reduction.rule);
            // The second side may outrun what the first can shift only to end on the same stack.
            let may_meet = pair.shifted > 0 && self.stacks.height(pair.stacks[0]) == 1 && floor <= pair.floors[0];
            if side == 1 && !may_meet {
                next.intersect_with(&graph.moves[tops[0]].starts);
            }
            if next.is_empty() {
                continue;
            }
            let (next, rule) = (self.token_sets.intern(next), reduction.rule);
            let reach = floor.saturating_sub(pair.floors[0].max(pair.floors[1]));
            if reach == 0 {
                self.take_turn(from, next, side, rule);
            } else if self.query.suspects.is_none_or(|suspects| suspects.contains(rule)) {
                let cost = self.nodes[from].cost + reach * SYMBOL_COST;
                let remainder = self.stacks.remainder(graph, pair.stacks[1 - side]);
                let task = Task::Reach { from, next, side: side as u8, rule };
                self.enqueue(task, cost, remainder, [floor, pair.floors[1 - side]]);
            }
        }
    }

    fn take_turn(&mut self, from: NodeId, next: TokensId, side: usize, rule: RuleId) {
        let phase = [Phase::BothReduce, Phase::SecondReduces][side];
        self.reduce(from, Pair { next, phase, ..self.nodes[from].pair }, side, rule, self.query.is_hasty);
    }

    fn floor_after(&self, pair: Pair, side: usize, rule: RuleId) -> u32 {
        let length = self.graph.grammar.rules[rule].rhs.len();
        pair.floors[side] + length.saturating_sub(self.stacks.height(pair.stacks[side])) as u32
    }

    fn reduce(&mut self, from: NodeId, mut pair: Pair, side: usize, rule: RuleId, is_lazy: bool) {
        let graph = self.graph;
        let (length, lhs) = (graph.grammar.rules[rule].rhs.len(), graph.grammar.rules[rule].lhs);
        let cost = self.nodes[from].cost + if length == 0 { EMPTY_NODE_COST } else { NODE_COST };
        let origin = Some((from, JointMove::Reduce { side, rule }));
        if let Some(stack) = self.stacks.reduce(graph, pair.stacks[side], length, lhs) {
            pair.stacks[side] = stack;
            let piles_up = length == 0 && pair.shifted == 0 && self.stacks.repeats_top(stack);
            return self.add(Node { pair, cost: cost + if piles_up { PILE_COST } else { 0 }, origin });
        }

        let lowest = pair.floors[0].max(pair.floors[1]);
        pair.floors[side] = self.floor_after(pair, side, rule);
        let cost = cost + pair.floors[side].saturating_sub(lowest) * SYMBOL_COST;
        if pair.untied.is_some() {
            pair.floors[1 - side] = pair.floors[side];
        }
        let floors = [pair.floors[side], pair.floors[1 - side]];
        let landings = self.contexts.land(graph, *pair.context_of(side), floors, lhs);
        let highest = pair.floors[0].min(pair.floors[1]);
        pair.floors = pair.floors.map(|floor| floor - highest);
        let node = Node { pair, cost, origin };
        if is_lazy {
            self.landings.push(Landings { node, side, all: landings, next: 0, tried: 0 });
            self.land_next(self.landings.len() - 1);
        } else {
            landings.iter().for_each(|&landing| _ = self.land(node, side, landing));
        }
    }

    /// Whether that is a way on.
    fn land(&mut self, mut node: Node, side: usize, Landing { context, target }: Landing) -> bool {
        self.steps += 1;
        if !self.graph.moves[target].expected.intersects(&self.token_sets[node.pair.next])
            && self.query.goal != Goal::Shift(&[])
        {
            return false;
        }
        *node.pair.context_of(side) = context;
        node.pair = self.untie_if_distant(node.pair);
        node.pair.stacks[side] = self.stacks.push(StackId::EMPTY, target);
        let is_receding = self.query.is_hasty && node.pair.shifted == 0 && node.pair.floors[side] > 0;
        if is_receding && !self.landed.insert((side, node.pair.stacks, self.contexts.bottom_set(context))) {
            return false;
        }
        self.add(node);
        true
    }

    fn land_next(&mut self, index: usize) {
        let Landings { node, side, ref all, next, tried } = self.landings[index];
        let all = Rc::clone(all);
        let Some(taken) = (next..all.len()).find(|&at| self.land(node, side, all[at])) else { return };
        (self.landings[index].next, self.landings[index].tried) = (taken + 1, tried + 1);
        let remainder = self.stacks.remainder(self.graph, node.pair.stacks[1 - side]);
        let estimate = self.estimate(node.cost, remainder, node.pair.floors) + (tried + 1) * RETRY_COST;
        self.queue.push(Reverse((estimate, remainder, Task::Land(index))));
    }

    /// The symbols that both sides can shift, and that one needs next to finish what it has begun.
    fn needed_symbols(&mut self, pair: Pair) -> Vec<Symbol> {
        let (graph, tops) = (self.graph, self.tops(pair));
        let mut symbols = Vec::new();
        for (stack, top) in pair.stacks.into_iter().zip(tops) {
            // What lies under a lone state is open, so any of its rules may be the one.
            let items = match self.stacks.height(stack) {
                1 if !graph.moves[top].reductions.is_empty() => &[],
                _ => &graph.moves[top].nearest_ends[..],
            };
            let cheapest = self.stacks.cheapest_completion(graph, stack).first().copied();
            let is_open = cheapest.is_none_or(|item| graph.grammar.items[item].next.is_some());
            let items = cheapest.into_iter().chain(items.iter().copied().filter(|_| is_open));
            symbols.extend(items.filter_map(|item| graph.grammar.items[item].next));
        }
        symbols.retain(|&symbol| graph.both_shift(tops, &self.token_sets[pair.next], symbol));
        symbols
    }

    fn try_shifts(&mut self, from: NodeId) {
        let (graph, node) = (self.graph, self.nodes[from]);
        let tops = self.tops(node.pair);
        let takes_phrases = node.pair.shifted > 0 && self.seeks_ambiguity() && !self.seeks_resemblance();
        if takes_phrases && self.query.is_hasty {
            let symbols = self.needed_symbols(node.pair);
            return symbols.into_iter().for_each(|it| self.shift(from, it, tops.map(|top| graph.successor(top, it))));
        }
        let symbols = graph.shifted_by_both(tops, &self.token_sets[node.pair.next], takes_phrases);
        self.steps += symbols.len() / SYMBOLS_PER_STEP;

        let needed = (takes_phrases && self.query.keeps_apart).then(|| self.needed_symbols(node.pair));
        let mut roles = FxHashSet::default();
        let mut is_put_off = false;
        for symbol in symbols {
            let targets = tops.map(|top| graph.successor(top, symbol));
            if targets[0] == targets[1] && needed.as_ref().is_some_and(|needed| !needed.contains(&symbol)) {
                continue;
            }
            let is_lockstep =
                needed.is_none() && takes_phrases && targets[0] == targets[1] && graph.only_opens_rules(targets[0]);
            // One keyword of a list will do for all.
            let role = || targets.map(|target| graph.renamed_to(target).ok_or(target));
            if is_lockstep != (node.pair.phase == Phase::Lockstep) {
                is_put_off |= is_lockstep;
            } else if roles.insert(role()) {
                self.shift(from, symbol, targets);
            }
        }
        if is_put_off {
            let pair = Pair { phase: Phase::Lockstep, ..node.pair };
            self.add(Node { pair, cost: node.cost + LOCKSTEP_COST, ..node });
        }
    }

    fn seeks_ambiguity(&self) -> bool {
        !matches!(self.query.goal, Goal::Shift(_))
    }

    fn shift(&mut self, from: NodeId, symbol: Symbol, targets: [StateId; 2]) {
        let Node { pair, cost, .. } = self.nodes[from];
        let mut next = self.expected_by_both(targets);
        if let Goal::Shift(script) = self.query.goal
            && let Some(&Some(token)) = script.get(pair.shifted as usize + 1)
        {
            next.intersect_with(&self.only(token));
        }
        let leaves = pair.shifted == 0 && matches!(self.query.goal, Goal::Resemblance(Some(_)));
        let mut pair = Pair {
            stacks: [0, 1].map(|side| self.stacks.push(pair.stacks[side], targets[side])),
            next: self.token_sets.intern(next),
            phase: Phase::BothReduce,
            shifted: if self.seeks_ambiguity() { 1 } else { pair.shifted + 1 },
            ..pair
        };
        if self.is_goal(pair) || !self.token_sets[pair.next].is_empty() {
            if leaves {
                pair.phase = Phase::FirstLeaves;
            }
            // No input spells `error`, so it makes a poor example.
            let cost = cost + if symbol == Symbol::Token(TokenId::ERROR) { 2 * SYMBOL_COST } else { SYMBOL_COST };
            self.add(Node { pair, cost, origin: Some((from, JointMove::Shift(symbol))) });
        }
    }

    fn add(&mut self, node: Node) {
        self.steps += 1;
        let cheapest = self.cheapest.entry(node.pair).or_insert(u32::MAX);
        if node.cost < *cheapest {
            *cheapest = node.cost;
            let (task, remainder) = (Task::Expand(self.nodes.push(node)), self.remainder(node.pair));
            self.enqueue(task, node.cost, remainder, node.pair.floors);
        }
    }

    fn estimate(&self, cost: u32, remainder: u32, floors: Floors) -> u32 {
        let gap = if self.seeks_ambiguity() { floors[0].abs_diff(floors[1]) } else { 0 };
        let weight = if self.query.keeps_apart { APART_WEIGHT } else { 1 };
        cost + weight * remainder + gap * GAP_COST
    }

    fn enqueue(&mut self, task: Task, cost: u32, remainder: u32, floors: Floors) {
        if !matches!(self.query.goal, Goal::ParsedAmbiguity(most) if cost + remainder > most) {
            self.queue.push(Reverse((self.estimate(cost, remainder, floors), remainder, task)));
        }
    }

    fn remainder(&mut self, pair: Pair) -> u32 {
        let [first, second] = pair.stacks.map(|stack| self.stacks.remainder(self.graph, stack));
        first.max(second)
    }

    fn trace(&mut self, goal: NodeId) -> Run {
        let origins = std::iter::successors(self.nodes[goal].origin, |&(id, _)| self.nodes[id].origin);
        let mut steps: Vec<JointMove> = origins.map(|(_, step)| step).collect();
        steps.reverse();
        let candidates = self.contexts.bottom(self.nodes[goal].pair.context).iter().copied();
        let bottom = candidates.min_by_key(|&state| self.graph.distance(state)).expect("a context is never empty");
        let Node { pair, cost, .. } = self.nodes[goal];
        Run { bottom, steps, cost: cost + self.remainder(pair) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::Automaton;
    use crate::decisions::Decisions;
    use crate::grammar::Grammar;

    /// Both sides can read any operators after the `)`, but only what follows those brings them together.
    #[test]
    fn keeping_apart_finds_an_ambiguity_behind_operators_in_fewer_steps() {
        let operators = Vec::from_iter(('a'..='z').map(|letter| format!("'{letter}'")));
        let rules: String = operators.iter().map(|operator| format!("| e {operator} e ")).collect();
        let text = format!(
            "%token NAME SPAN DAY\n%left {}\n%%
            item : e alias alias alias | SPAN e unit unit unit ;
            e : NAME | SPAN '(' e ',' e ')' | '(' e ',' last ')' {rules};
            last : e ; unit : DAY ; alias : DAY ;",
            operators.join(" ")
        );
        let (options, grammar) = Grammar::from_text(&text).unwrap();
        let automaton = Automaton::build(&grammar, options.lr.kind).unwrap();
        let conflict = &Decisions::on_one_token(&grammar, &automaton, &options.lr).conflicts[0];
        let choices = [conflict.choices[0], conflict.choices[1]];
        let query = Query::new(conflict.state, conflict.token, choices, Goal::Ambiguity, 300);
        let finds = |query| Searcher::from(MoveGraph::new(&grammar, &automaton)).search(query, &mut 0).run().is_some();
        assert!(!finds(query) && !finds(Query { is_hasty: true, ..query }));
        assert!(finds(Query { keeps_apart: true, ..query }));
    }
}
