//! When every reading of a GLR parser fails, the one that fails last in Bison gives the error. Only stacks that are
//! kept separate, and take turns in the order that Bison's traces show, tell which that is.

use super::graph::{Edge, Graph, NONE, Node, ROOT, Ref, chain};
use crate::stack::Frame;
use crate::tables::Tables;
use crate::tokens::{END, ERROR, UNDEFINED};
use crate::{Vec, vec};

/// The work can grow exponentially, so it has the limit of a C parser: so many moves, and so many more for each token.
const MAX_MOVES: (usize, usize) = (10_000, 64);

/// Each node of its graph has one edge, so two stacks share only what lies below the point where they parted.
pub struct SeparateStacks<'a> {
    tables: &'a Tables,
    stack: &'a [Frame],
    pub graph: Graph,
    pub has_packed: bool,
    level: u32,
    token: usize,
    is_last_level: bool,
    first_node: Ref,
    first_edge: Ref,
}

impl<'a> SeparateStacks<'a> {
    pub fn new(tables: &'a Tables, stack: &'a [Frame]) -> Self {
        let mut graph = Graph::default();
        graph.clear();
        graph.is_separate = true;
        graph.add_real_node(stack, stack.len());
        let (level, token, first_node, first_edge) = (0, END, NONE, NONE);
        Self { tables, stack, graph, has_packed: false, level, token, is_last_level: false, first_node, first_edge }
    }

    /// The node where the last reading fails, on the last of `tokens`. None if the stacks are too many.
    pub fn last_to_fail(&mut self, tokens: &[usize]) -> Option<Ref> {
        let (tables, mut tops, mut dead, mut moves) = (self.tables, vec![ROOT], None, 0);
        for (level, &token) in tokens.iter().enumerate() {
            self.is_last_level = level + 1 == tokens.len();
            self.start_level(level, token, &mut tops);
            // Each is a stack, and the next choice to try at its fork. A new stack moves first, and again at the end.
            let (mut turns, mut waiting) = (Vec::new(), 0..);
            while let Some((index, choice)) = turns.pop().or_else(|| Some((waiting.next()?, 1))) {
                let Some(&top) = tops.get(index) else { break };
                let action = self.graph.nodes[top].action;
                let default = tables.default_move(action) as usize;
                if let Some(&other) = tables.fork(action as usize).and_then(|fork| fork.choices.get(choice)) {
                    turns.extend([(index, choice + 1), (tops.len(), 1)]);
                    self.graph.nodes[top].holders += 1;
                    tops.push(self.reduce(top, other as usize));
                } else if top == NONE || default < tables.first_reduce {
                    continue;
                } else if default == tables.fail || tables.accepts(default) {
                    (tops[index], dead) = (NONE, Some(top));
                    self.release(top);
                } else {
                    turns.push((index, 1));
                    tops[index] = self.reduce(top, default);
                }
                moves += 1;
                (moves <= MAX_MOVES.0 + MAX_MOVES.1 * level).then_some(())?;
            }
        }
        dead
    }

    /// Each stack that is left shifts the token before the level.
    fn start_level(&mut self, level: usize, token: usize, tops: &mut Vec<Ref>) {
        (self.level, self.token) = (level as u32, if token == ERROR { UNDEFINED } else { token });
        (self.first_node, self.first_edge) = (self.graph.nodes.end(), self.graph.edges.end());
        if level == 0 {
            let root = &mut self.graph.nodes[ROOT];
            root.action = self.tables.action(root.state as usize, self.token) as u32;
            return;
        }
        tops.retain(|&top| top != NONE);
        for top in tops {
            let shift = self.tables.default_move(self.graph.nodes[*top].action);
            *top = self.push(shift as usize, Edge { to: *top, action: shift, ..Edge::default() });
        }
    }

    fn push(&mut self, state: usize, edge: Edge) -> Ref {
        let (action, level) = (self.tables.action(state, self.token) as u32, self.level);
        let from = self.graph.nodes.add(Node { state: state as u32, action, level, holders: 1, ..Node::default() });
        self.graph.connect(Edge { from, ..edge });
        from
    }

    fn release(&mut self, mut node: Ref) {
        while node >= self.first_node && !self.graph.is_real(node) {
            self.graph.nodes[node].holders -= 1;
            if self.graph.nodes[node].holders > 0 {
                break;
            }
            node = self.graph.edges[self.graph.nodes[node].edges].to;
        }
    }

    /// The new top of a stack, or NONE if it has joined another that still holds the same node.
    fn reduce(&mut self, top: Ref, action: usize) -> Ref {
        let (length, lhs) = self.tables.shape(action - self.tables.first_reduce);
        let (mut to, mut children) = (top, NONE);
        for _ in 0..length {
            let edge = self.graph.reach_below(to, self.stack);
            (to, children) = (self.graph.edges[edge].to, self.graph.links.add((edge, children)));
        }
        self.graph.nodes[to].holders += 1;
        self.release(top);
        let Graph { nodes, edges, .. } = &self.graph;
        let state = self.tables.gotos.get(lhs, nodes[to].state as usize);
        let reading = Edge { to, action: action as u32, children, ..Edge::default() };
        let same = chain(nodes[to].incoming, |edge| edges[edge].rival)
            .take_while(|&edge| edge >= self.first_edge)
            .find(|&edge| !edges[edge].is_real && nodes[edges[edge].from].state as usize == state);
        let Some(edge) = same else { return self.push(state, reading) };
        let from = edges[edge].from;
        let is_held = nodes[from].holders > 0;
        // A reading that has failed is no rival of those that come after it.
        self.add_reading(edge, reading, !is_held && self.is_last_level);
        if is_held {
            self.release(to);
            return NONE;
        }
        self.graph.nodes[from].holders = 1;
        from
    }

    fn add_reading(&mut self, edge: Ref, Edge { action, children, .. }: Edge, replaces: bool) {
        let graph = &mut self.graph;
        let old = graph.edges[edge];
        let new_children = || chain(children, |link| graph.links[link].1).map(|link| graph.links[link].0);
        if replaces {
            graph.edges[edge] = Edge { action, children, other: NONE, ..old };
        } else if !graph
            .readings(edge)
            .any(|it| graph.edges[it].action == action && graph.children(it).eq(new_children()))
        {
            graph.edges[edge].other = graph.edges.add(Edge { action, children, other: old.other, ..Edge::default() });
            self.has_packed = true;
        }
    }
}
