//! The recogniser's graph-structured stack, and the forest of readings that its edges hold.

use crate::Vec;
use crate::stack::Frame;

/// Records name each other by their place in an [`Arena`].
pub type Ref = u32;
pub const NONE: Ref = 0;
/// The top of the real stack at the split.
pub const ROOT: Ref = 1;
/// The label of a node whose stacks differ.
pub const MIXED: u32 = u32::MAX;

#[derive(Default)]
pub struct Arena<T>(Vec<T>);

impl<T: Default> Arena<T> {
    pub fn add(&mut self, record: T) -> Ref {
        self.0.push(record);
        self.end() - 1
    }

    pub fn end(&self) -> Ref {
        self.0.len() as Ref
    }

    pub fn clear(&mut self) {
        self.0.clear();
        self.0.push(T::default());
    }

    fn bytes(&self) -> usize {
        core::mem::size_of_val(&self.0[..])
    }
}

impl<T> core::ops::Index<Ref> for Arena<T> {
    type Output = T;

    fn index(&self, at: Ref) -> &T {
        &self.0[at as usize]
    }
}

impl<T> core::ops::IndexMut<Ref> for Arena<T> {
    fn index_mut(&mut self, at: Ref) -> &mut T {
        &mut self.0[at as usize]
    }
}

/// The top of some stacks. A frame of the real stack gets a node once a reduction reaches it.
#[derive(Clone, Copy, Default)]
pub struct Node {
    pub state: u32,
    /// What the state does on the token after it.
    pub action: u32,
    /// How many tokens were shifted since the split.
    pub level: u32,
    /// On the real stack, its place from 1. Otherwise 0.
    pub depth: u32,
    /// The newest of the edges that leave it and that reach it, and of the moves that wait on it.
    pub edges: Ref,
    pub incoming: Ref,
    pub waiting: Ref,
    /// Under `nested`, the choice that the best readings of its stacks made at the split.
    pub label: u32,
    /// 1 + the move that all the surviving readings make here.
    pub chosen: u32,
    /// While stacks are separate, how many of them end here, and how many nodes that some stack holds lie on this one.
    pub holders: u32,
    pub is_alive: bool,
}

/// A symbol between two nodes, with one reading of it. Each further reading is a record with no nodes.
#[derive(Clone, Copy, Default)]
pub struct Edge {
    pub from: Ref,
    pub to: Ref,
    /// The next older edge with the same `from`, and with the same `to`.
    pub sibling: Ref,
    pub rival: Ref,
    /// The shift or reduction that made it, its first link, and the next reading.
    pub action: u32,
    pub children: Ref,
    pub other: Ref,
    /// If it leads to the real stack, the choice that its best reading made at the split.
    pub label: u32,
    /// The first of the readings that `%dprec` leaves, once they are weighed.
    pub first: Ref,
    // #if XY_MERGES
    /// How many readings have yet to take its value, and whether that is kept.
    pub uses: u32,
    pub is_kept: bool,
    // #endif
    pub is_real: bool,
    /// Its first reading takes yacc's default at every fork.
    pub is_default: bool,
    pub is_alive: bool,
    pub is_ambiguous: bool,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Arena<Node>,
    pub edges: Arena<Edge>,
    /// A reading's symbols, from left to right: an edge, and the next link.
    pub links: Arena<(Ref, Ref)>,
    pub is_separate: bool,
}

impl Graph {
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.edges.clear();
        self.links.clear();
        self.is_separate = false;
    }

    pub fn bytes(&self) -> usize {
        self.nodes.bytes() + self.edges.bytes() + self.links.bytes()
    }

    pub fn connect(&mut self, edge: Edge) -> Ref {
        let (sibling, rival) = (self.nodes[edge.from].edges, self.nodes[edge.to].incoming);
        let new = self.edges.add(Edge { sibling, rival, ..edge });
        self.nodes[edge.from].edges = new;
        self.nodes[edge.to].incoming = new;
        new
    }

    pub fn add_real_node(&mut self, stack: &[Frame], depth: usize) -> Ref {
        self.nodes.add(Node { state: stack[depth - 1].state as u32, depth: depth as u32, ..Node::default() })
    }

    /// The newest edge that leaves `node`.
    pub fn reach_below(&mut self, node: Ref, stack: &[Frame]) -> Ref {
        let Node { edges, depth, .. } = self.nodes[node];
        if edges != NONE || depth < 2 {
            return edges;
        }
        let to = self.add_real_node(stack, depth as usize - 1);
        self.connect(Edge { from: node, to, is_real: true, is_default: true, ..Edge::default() })
    }

    pub fn is_real(&self, node: Ref) -> bool {
        self.nodes[node].depth > 0
    }

    /// Newest first. The oldest leads to an older node, and is on the way of yacc's default reading if `node` is.
    pub fn edges_of(&self, node: Ref) -> impl Iterator<Item = Ref> + '_ {
        chain(self.nodes[node].edges, |edge| self.edges[edge].sibling)
    }

    /// `reading`, and those after it.
    pub fn readings(&self, reading: Ref) -> impl Iterator<Item = Ref> + '_ {
        chain(reading, |reading| self.edges[reading].other)
    }

    pub fn children(&self, reading: Ref) -> impl Iterator<Item = Ref> + '_ {
        chain(self.edges[reading].children, |link| self.links[link].1).map(|link| self.links[link].0)
    }
}

pub fn chain(first: Ref, next: impl Fn(Ref) -> Ref) -> impl Iterator<Item = Ref> {
    let some = |at| (at != NONE).then_some(at);
    core::iter::successors(some(first), move |&at| some(next(at)))
}
