//! Parser stacks that share their tails, and the cheapest way to finish what each has begun.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::completions::Completion;
use super::graph::MoveGraph;
use crate::grammar::Symbol;
use crate::ids::{IdVec, ItemId, NonterminalId, StateId};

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

pub struct Stacks {
    frames: IdVec<StackId, Frame>,
    ids: FxHashMap<(StackId, StateId), StackId>,
    /// The work done so far.
    pub steps: usize,
}

impl Default for Stacks {
    fn default() -> Self {
        Stacks { frames: vec![Frame::default()].into(), ids: FxHashMap::default(), steps: 0 }
    }
}

impl Stacks {
    pub fn push(&mut self, below: StackId, state: StateId) -> StackId {
        let height = self.frames[below].height + 1;
        let frame = Frame { below, state, height, remainder: None };
        *self.ids.entry((below, state)).or_insert_with(|| self.frames.push(frame))
    }

    /// The stack must have a state, with an item for `symbols`.
    pub fn shift_all(&mut self, graph: &MoveGraph, stack: StackId, symbols: &[Symbol]) -> StackId {
        symbols.iter().fold(stack, |stack, &symbol| self.push(stack, graph.successor(self.frames[stack].state, symbol)))
    }

    pub fn top(&self, stack: StackId) -> Option<StateId> {
        (stack != StackId::EMPTY).then(|| self.frames[stack].state)
    }

    /// Whether the top state is also further down.
    pub fn repeats_top(&self, stack: StackId) -> bool {
        let Frame { below, state, height, .. } = self.frames[stack];
        let lower = std::iter::successors(Some(self.frames[below]), |frame| Some(self.frames[frame.below]));
        lower.take(height as usize - 1).any(|frame| frame.state == state)
    }

    pub fn height(&self, stack: StackId) -> usize {
        self.frames[stack].height as usize
    }

    /// Pops `count` states and takes the goto on `lhs`. None if no state is left to take it from.
    pub fn reduce(&mut self, graph: &MoveGraph, stack: StackId, count: usize, lhs: NonterminalId) -> Option<StackId> {
        let below = (0..count).fold(stack, |stack, _| self.frames[stack].below);
        let target = graph.automaton.states[self.top(below)?].goto(lhs)?;
        Some(self.push(below, target))
    }

    /// The least that it costs to reduce the stack to one symbol.
    pub fn remainder(&mut self, graph: &MoveGraph, stack: StackId) -> u32 {
        if let Some(known) = self.frames[stack].remainder {
            return known;
        }
        let completions = self.completions(graph, stack);
        self.steps += completions.len() / 4 + 1;
        let cost = completions.iter().map(|completion| self.cost_through(graph, stack, completion)).min().unwrap_or(0);
        self.frames[stack].remainder = Some(cost);
        cost
    }

    /// The items to complete next on the cheapest way to one symbol.
    pub fn cheapest_completion(&mut self, graph: &MoveGraph, stack: StackId) -> Vec<ItemId> {
        let completions = self.completions(graph, stack);
        let best = completions.iter().min_by_key(|completion| self.cost_through(graph, stack, completion));
        best.map_or_else(Vec::new, |completion| completion.items.clone())
    }

    fn cost_through(&mut self, graph: &MoveGraph, stack: StackId, completion: &Completion) -> u32 {
        let last = completion.items[completion.items.len() - 1];
        let after = self.reduce(graph, stack, graph.grammar.dot(last), graph.grammar.lhs(last));
        completion.cost + after.map_or(0, |after| self.remainder(graph, after))
    }

    fn completions(&self, graph: &MoveGraph, stack: StackId) -> Rc<[Completion]> {
        let Frame { below, state, .. } = self.frames[stack];
        self.top(below).map_or_else(Rc::default, |below| graph.completions(below, state))
    }
}
