//! A level of the recogniser: all the moves that lead from one shift to the next. They are made depth
//! first and in yacc's order, so that its default reading makes the oldest node, edge and reading.
//!
//! A move that passes a node of this level, as it does after an empty rule, waits there for the edges
//! that are still to come. So each path is taken once, and hidden recursion needs no special case.

use super::dead_ends::DeadEnds;
use super::graph::{Arena, Edge, Graph, NONE, Node, Ref, chain};
use crate::stack::Frame;
use crate::tables::Tables;
use crate::tokens::{ERROR, UNDEFINED};
use crate::{Cell, Vec, YYMAXSPLIT};

/// A move under way. It has come down to `node`, and has `left` more symbols to pop.
#[derive(Clone, Copy, Default)]
struct Pop {
    action: u32,
    node: Ref,
    left: u32,
    children: Ref,
    is_default: bool,
}

#[derive(Default)]
pub struct Recogniser {
    pub graph: Graph,
    pub dead_ends: DeadEnds,
    pops: Vec<Pop>,
    /// Each with the next that waits on its node.
    waiters: Arena<(Pop, Ref)>,
    /// For each state, what may be its node in this level.
    node_of: Vec<Ref>,
    pub level: usize,
    pub token: usize,
    pub first_node: Ref,
    first_edge: Ref,
    /// The level's nodes that shift its token, and those of the level before.
    pub shifters: Vec<Ref>,
    pub last_shifters: Vec<Ref>,
    /// The node where the first reading died.
    pub dead: Option<Ref>,
    /// Whether readings have met in a node in this level; in a node in any; in an edge in any.
    pub has_joined: bool,
    pub has_branched: bool,
    pub has_packed: bool,
}

impl Recogniser {
    pub fn reset(&mut self, tables: &Tables) {
        self.graph.clear();
        self.dead_ends.forget_changed();
        self.node_of.resize(tables.first_reduce, NONE);
        self.last_shifters.clear();
        (self.level, self.has_branched, self.has_packed) = (0, false, false);
    }

    /// Makes the moves after `last_shifters`, or else the first ones. Says whether they fit the limit.
    pub fn run(&mut self, tables: &Tables, stack: &[Frame], token: usize) -> bool {
        // The scanner has reported this one, and no reading takes it.
        self.token = if token == ERROR { UNDEFINED } else { token };
        (self.first_node, self.first_edge) = (self.graph.nodes.end(), self.graph.edges.end());
        (self.dead, self.has_joined) = (None, false);
        self.waiters.clear();
        self.shifters.clear();
        self.pops.clear();
        if self.last_shifters.is_empty() {
            let top = self.graph.add_real_node(stack, stack.len());
            let node = &mut self.graph.nodes[top];
            node.action = tables.action(node.state as usize, self.token) as u32;
            node.label = tables.default_move(node.action);
            let edge = self.graph.reach_below(top, stack);
            self.start_moves(tables, top, edge, true);
        }
        for &node in self.last_shifters.iter().rev() {
            let action = tables.default_move(self.graph.nodes[node].action);
            self.pops.push(Pop { action, node, is_default: true, ..Pop::default() });
        }
        while let Some(pop) = self.pops.pop() {
            if self.graph.bytes() + core::mem::size_of_val(&self.pops[..]) > YYMAXSPLIT {
                return false;
            }
            if pop.left > 0 { self.descend(pop, stack) } else { self.finish_move(tables, stack, pop) }
        }
        true
    }

    /// Takes a move down one edge.
    fn follow(&mut self, pop: Pop, edge: Ref) {
        let Edge { to, is_default, .. } = self.graph.edges[edge];
        let children = self.graph.links.add((edge, pop.children));
        self.pops.push(Pop { node: to, left: pop.left - 1, children, is_default: pop.is_default && is_default, ..pop });
    }

    fn descend(&mut self, pop: Pop, stack: &[Frame]) {
        let mut edge = self.graph.reach_below(pop.node, stack);
        if pop.node >= self.first_node && !self.graph.is_real(pop.node) {
            let waiting = &mut self.graph.nodes[pop.node].waiting;
            *waiting = self.waiters.add((pop, *waiting));
        }
        while edge != NONE {
            self.follow(pop, edge);
            edge = self.graph.edges[edge].sibling;
        }
    }

    /// Starts the moves of `node` on the stacks below its new edge. Those that pop nothing start once.
    fn start_moves(&mut self, tables: &Tables, node: Ref, edge: Ref, is_new: bool) {
        let own = self.graph.nodes[node].action;
        let alone = [own as Cell];
        let moves = tables.fork(own as usize).map_or(&alone[..], |fork| &fork.choices[..]);
        for (index, action) in moves.iter().map(|&action| action as usize).enumerate().rev() {
            if action < tables.first_reduce {
                self.shifters.extend(is_new.then_some(node));
            } else if action == tables.fail || tables.accepts(action) {
                self.dead = self.dead.or(Some(node));
            } else {
                let left = tables.shape(action - tables.first_reduce).0 as u32;
                let pop = Pop { action: action as u32, node, left, children: NONE, is_default: index == 0 };
                if left > 0 { self.follow(pop, edge) } else { self.pops.extend(is_new.then_some(pop)) }
            }
        }
    }

    fn finish_move(&mut self, tables: &Tables, stack: &[Frame], pop: Pop) {
        let Pop { action, node: to, children, is_default, .. } = pop;
        let Graph { nodes, edges, .. } = &mut self.graph;
        let state = match (action as usize).checked_sub(tables.first_reduce) {
            Some(rule) => tables.gotos.get(tables.shape(rule).1, nodes[to].state as usize),
            None => action as usize,
        };
        let mut from = self.node_of[state];
        let is_new = !(self.first_node..nodes.end()).contains(&from)
            || nodes[from].state as usize != state
            || nodes[from].depth > 0;
        if is_new {
            let (action, level) = (tables.action(state, self.token) as u32, self.level as u32);
            from = nodes.add(Node { state: state as u32, action, level, ..Node::default() });
            self.node_of[state] = from;
        } else {
            (self.has_joined, self.has_branched) = (true, true);
            let rivals = chain(nodes[to].incoming, |edge| edges[edge].rival);
            let same = rivals.take_while(|&edge| edge >= self.first_edge).find(|&edge| edges[edge].from == from);
            if let Some(same) = same {
                let (old, rank) = (edges[same], |action| if tables.is_glr { 0 } else { tables.weight(action).0 });
                if rank(action) > rank(old.action) {
                    edges[same] = Edge { action, children, other: NONE, ..old };
                } else if rank(action) == rank(old.action) {
                    edges[same].other = edges.add(Edge { action, children, other: old.other, ..Edge::default() });
                }
                self.has_packed = true;
                return;
            }
        }
        let edge = self.graph.connect(Edge { from, to, action, children, is_default, ..Edge::default() });
        self.graph.label_new_edge(tables, edge, is_new);
        let mut waiter = self.graph.nodes[from].waiting;
        while waiter != NONE {
            let pop;
            (pop, waiter) = self.waiters[waiter];
            self.follow(pop, edge);
        }
        if self.dead_ends.has(tables, stack, self.graph.nodes[to].depth as usize, state, self.token) {
            self.dead = self.dead.or(Some(from));
        } else {
            self.start_moves(tables, from, edge, is_new);
        }
    }
}
