//! Parser stacks that share their tails, and the cheapest way to finish what each has begun.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::machine::Machine;
use crate::grammar::Symbol;
use crate::ids::{IdVec, ItemId, NonterminalId, StateId};

/// What an example pays for a symbol in its sentence, and for a node in a tree.
pub const SYMBOL_COST: u32 = 64;
pub const NODE_COST: u32 = 1;

crate::ids! {
    pub StackId;
}

impl StackId {
    pub const EMPTY: StackId = StackId(0);
}

#[derive(Clone, Copy, Default)]
struct Frame {
    below: StackId,
    state: StateId,
    height: u32,
    /// The cost of reducing the stack to one symbol.
    remainder: Option<u32>,
}

/// Items to complete in turn. Only the last pops more than the top state.
struct Exit {
    cost: u32,
    items: Vec<ItemId>,
}

pub struct Stacks {
    frames: IdVec<StackId, Frame>,
    ids: FxHashMap<(StackId, StateId), StackId>,
    /// By the top two states.
    exits: FxHashMap<(StateId, StateId), Rc<[Exit]>>,
    /// The work done so far.
    pub steps: usize,
}

impl Default for Stacks {
    fn default() -> Self {
        Stacks {
            frames: vec![Frame::default()].into(),
            ids: FxHashMap::default(),
            exits: FxHashMap::default(),
            steps: 0,
        }
    }
}

impl Stacks {
    pub fn push(&mut self, below: StackId, state: StateId) -> StackId {
        let height = self.frames[below].height + 1;
        let frame = Frame { below, state, height, remainder: None };
        *self.ids.entry((below, state)).or_insert_with(|| self.frames.push(frame))
    }

    pub fn top(&self, stack: StackId) -> Option<StateId> {
        (stack != StackId::EMPTY).then(|| self.frames[stack].state)
    }

    pub fn height(&self, stack: StackId) -> usize {
        self.frames[stack].height as usize
    }

    /// Pops `count` states and takes the goto on `lhs`. None if no state is left to take it from.
    pub fn reduce(&mut self, machine: &Machine, stack: StackId, count: usize, lhs: NonterminalId) -> Option<StackId> {
        let below = (0..count).fold(stack, |stack, _| self.frames[stack].below);
        let target = machine.automaton.states[self.top(below)?].goto(lhs)?;
        Some(self.push(below, target))
    }

    /// The least that it costs to reduce the stack to one symbol.
    pub fn remainder(&mut self, machine: &Machine, stack: StackId) -> u32 {
        if let Some(known) = self.frames[stack].remainder {
            return known;
        }
        let exits = self.exits(machine, stack);
        self.steps += exits.len() / 4 + 1;
        let cost = exits.iter().map(|exit| self.cost_through(machine, stack, exit)).min().unwrap_or(0);
        self.frames[stack].remainder = Some(cost);
        cost
    }

    /// The items to complete next on the cheapest way to one symbol.
    pub fn way_out(&mut self, machine: &Machine, stack: StackId) -> Vec<ItemId> {
        let exits = self.exits(machine, stack);
        let best = exits.iter().min_by_key(|exit| self.cost_through(machine, stack, exit));
        best.map_or_else(Vec::new, |exit| exit.items.clone())
    }

    fn cost_through(&mut self, machine: &Machine, stack: StackId, exit: &Exit) -> u32 {
        let last = exit.items[exit.items.len() - 1];
        let after = self.reduce(machine, stack, machine.grammar.dot(last), machine.lhs(last));
        exit.cost + after.map_or(0, |after| self.remainder(machine, after))
    }

    fn exits(&mut self, machine: &Machine, stack: StackId) -> Rc<[Exit]> {
        let Frame { below, state, .. } = self.frames[stack];
        let Some(below) = self.top(below) else { return Rc::new([]) };
        Rc::clone(self.exits.entry((below, state)).or_insert_with(|| find_exits(machine, below, state).into()))
    }
}

/// Dijkstra's algorithm over the states that can replace `top` on `below`.
fn find_exits(machine: &Machine, below: StateId, top: StateId) -> Vec<Exit> {
    let grammar = machine.grammar;
    let mut exits = Vec::new();
    let mut came_by: FxHashMap<StateId, Option<(StateId, ItemId)>> = FxHashMap::default();
    let mut queue = BinaryHeap::from([Reverse((0, top, None))]);
    while let Some(Reverse((cost, state, edge))) = queue.pop() {
        if came_by.contains_key(&state) {
            continue;
        }
        came_by.insert(state, edge);
        for &item in machine.kernel(state) {
            let solid = grammar.rest(item).iter().filter(|&&symbol| !grammar.is_nullable(symbol)).count();
            let cost = cost + solid as u32 * SYMBOL_COST + NODE_COST;
            if grammar.dot(item) == 1 && machine.lhs(item) != NonterminalId::ACCEPT {
                let next = machine.successor(below, Symbol::Nonterminal(machine.lhs(item)));
                queue.push(Reverse((cost, next, Some((state, item)))));
            } else {
                let way_back = std::iter::successors(Some((state, item)), |(state, _)| came_by[state]);
                let mut items: Vec<_> = way_back.map(|(_, item)| item).collect();
                items.reverse();
                exits.push(Exit { cost, items });
            }
        }
    }
    exits
}
