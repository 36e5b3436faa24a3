//! When a split is decided. GLR reads on until one stack is left. Under `nested`, of the readings that survive and
//! that `%dprec` keeps, the first in yacc's order wins, so it is enough that all stacks agree on its first choice.

use super::graph::{Edge, Graph, MIXED, NONE, Ref};
use super::level::Recogniser;
use crate::Vec;
use crate::tables::Tables;

impl Graph {
    /// The choice at the split of a reading that reaches the real stack.
    fn choice_of(&self, reading: Ref) -> u32 {
        let first_new = self.children(reading).find(|&child| !self.edges[child].is_real);
        first_new.map_or(self.edges[reading].action, |child| self.edges[child].label)
    }

    fn label_below(&self, edge: Ref) -> u32 {
        let Edge { to, label, .. } = self.edges[edge];
        if self.is_real(to) { label } else { self.nodes[to].label }
    }

    pub fn label_new_edge(&mut self, tables: &Tables, edge: Ref, has_new_node: bool) {
        let Edge { from, to, .. } = self.edges[edge];
        if !tables.is_glr && self.is_real(to) {
            self.edges[edge].label = self.choice_of(edge);
        }
        self.nodes[from].label = if has_new_node { self.label_below(edge) } else { MIXED };
    }

    /// Puts a reading with the best choice first. Says whether the edge's label has changed.
    fn relabel_edge(&mut self, edge: Ref) -> bool {
        let (label, best) = self.readings(edge).map(|it| (self.choice_of(it), it)).min().unwrap_or_default();
        let (old, new) = (self.edges[edge], self.edges[best]);
        self.edges[best] = Edge { action: old.action, children: old.children, ..new };
        self.edges[edge] = Edge { action: new.action, children: new.children, label, ..old };
        label != old.label
    }

    fn relabel_node(&mut self, tables: &Tables, node: Ref) -> bool {
        let (mut edge, mut label, mut has_changed) = (self.nodes[node].edges, None, false);
        while edge != NONE {
            has_changed |= !tables.is_glr && self.is_real(self.edges[edge].to) && self.relabel_edge(edge);
            let own = self.label_below(edge);
            label = Some(label.map_or(own, |label| if label == own && !tables.is_glr { own } else { MIXED }));
            edge = self.edges[edge].sibling;
        }
        let label = label.unwrap_or(MIXED);
        core::mem::replace(&mut self.nodes[node].label, label) != label || has_changed
    }

    fn note_move(&mut self, node: Ref, action: u32) {
        let chosen = &mut self.nodes[node].chosen;
        *chosen = if *chosen == 0 || *chosen == action + 1 { action + 1 } else { MIXED };
    }
}

impl Recogniser {
    pub fn is_decided(&mut self, tables: &Tables) -> bool {
        let graph = &mut self.graph;
        // Joins give a node more stacks than it was labelled for, and so all the nodes above it.
        let mut has_changed = self.has_joined;
        while core::mem::take(&mut has_changed) {
            for node in self.first_node..graph.nodes.end() {
                has_changed |= !graph.is_real(node) && graph.relabel_node(tables, node);
            }
        }
        let label = graph.nodes[self.shifters[0]].label;
        label != MIXED && self.shifters[1..].iter().all(|&node| !tables.is_glr && graph.nodes[node].label == label)
    }

    /// Notes the moves of the readings that may still win. The replay ends at the first fork where they differ.
    pub fn note_survivors(&mut self, tables: &Tables) {
        let (graph, mut nodes, mut edges) = (&mut self.graph, self.shifters.clone(), Vec::new());
        nodes.iter().for_each(|&node| graph.note_move(node, tables.default_move(graph.nodes[node].action)));
        while let Some(node) = nodes.pop() {
            if !graph.is_real(node) && !core::mem::replace(&mut graph.nodes[node].is_alive, true) {
                edges.extend(graph.edges_of(node));
                nodes.extend(graph.edges_of(node).map(|edge| graph.edges[edge].to));
            }
        }
        while let Some(mut reading) = edges.pop() {
            let Edge { to, label, is_real, is_default, is_alive, .. } = graph.edges[reading];
            graph.edges[reading].is_alive = true;
            while reading != NONE && !is_real && !is_alive {
                if !graph.is_real(to) || graph.choice_of(reading) == label {
                    edges.extend(graph.children(reading));
                    let mover = graph.children(reading).last().map_or(to, |child| graph.edges[child].from);
                    graph.note_move(mover, graph.edges[reading].action);
                }
                // A reading that has won by its rank may now be part of what was the default one.
                reading = if is_default && tables.weights.is_empty() { NONE } else { graph.edges[reading].other };
            }
        }
    }
}
