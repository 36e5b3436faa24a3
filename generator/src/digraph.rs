//! Searches a graph, and closes sets over a relation in one pass over its strongly connected
//! components (DeRemer and Pennello 1982, after Eve and Kurki-Suonio 1977).

use std::borrow::Borrow;

use crate::bits::IdSet;
use crate::ids::{Id, IdVec};

/// The nodes that `roots` lead to, themselves included. `follow` adds a node's successors.
pub fn reachable<N: Id>(nodes: usize, roots: Vec<N>, mut follow: impl FnMut(N, &mut Frontier<N>)) -> IdSet<N> {
    let mut frontier = Frontier { reached: IdSet::new(nodes), pending: Vec::new() };
    frontier.extend(roots);
    while let Some(node) = frontier.pending.pop() {
        follow(node, &mut frontier);
    }
    frontier.reached
}

pub struct Frontier<N> {
    reached: IdSet<N>,
    pending: Vec<N>,
}

impl<N: Id> Frontier<N> {
    pub fn extend(&mut self, nodes: impl IntoIterator<Item: Borrow<N>>) {
        self.pending.extend(nodes.into_iter().map(|node| *node.borrow()).filter(|&node| self.reached.insert(node)));
    }
}

/// A directed graph, with each node's successors side by side.
pub struct Relation<N> {
    starts: Vec<u32>,
    targets: Vec<N>,
}

impl<N: Id> Relation<N> {
    pub fn new(nodes: usize, edges: &[(N, N)]) -> Self {
        let mut starts = vec![0u32; nodes + 2];
        for &(from, _) in edges {
            starts[from.index() + 2] += 1;
        }
        for node in 2..starts.len() {
            starts[node] += starts[node - 1];
        }
        let mut targets = vec![N::new(0); edges.len()];
        for &(from, to) in edges {
            let next = &mut starts[from.index() + 1];
            targets[*next as usize] = to;
            *next += 1;
        }
        starts.pop();
        Relation { starts, targets }
    }

    pub fn successors(&self, node: N) -> &[N] {
        &self.targets[self.starts[node.index()] as usize..self.starts[node.index() + 1] as usize]
    }

    /// The nodes that lie `distance` edges on from any of `nodes`, sorted. Adds the edges that it follows to `steps`.
    pub fn walk(&self, mut nodes: Vec<N>, distance: usize, steps: &mut usize) -> Vec<N> {
        for _ in 0..distance {
            nodes = nodes.iter().flat_map(|&node| self.successors(node)).copied().collect();
            *steps += nodes.len();
            nodes.sort_unstable();
            nodes.dedup();
        }
        nodes
    }

    /// Calls `visit` on each strongly connected component, after all those that it reaches.
    pub fn components(&self, mut visit: impl FnMut(&[N])) {
        const DONE: u32 = u32::MAX;
        let nodes = self.starts.len() - 1;
        let mut lowest = vec![0; nodes];
        let mut open = Vec::new();
        // An explicit stack: a grammar's chains may be longer than the thread's stack is deep.
        let mut path = Vec::new();
        for root in (0..nodes).map(N::new) {
            let mut entering = (lowest[root.index()] == 0).then_some(root);
            loop {
                if let Some(node) = entering.take() {
                    let successors = self.successors(node);
                    // Most nodes lead only to what is done, and need no place on the stacks.
                    match successors.iter().position(|next| lowest[next.index()] != DONE) {
                        None => {
                            visit(&[node]);
                            lowest[node.index()] = DONE;
                        }
                        Some(first) => {
                            open.push(node);
                            lowest[node.index()] = open.len() as u32;
                            path.push((node, open.len(), &successors[first..]));
                        }
                    }
                }
                let Some((node, depth, rest)) = path.last_mut() else { break };
                match rest.split_first() {
                    Some((&next, _)) if lowest[next.index()] == 0 => entering = Some(next),
                    Some((&next, tail)) => {
                        lowest[node.index()] = lowest[node.index()].min(lowest[next.index()]);
                        *rest = tail;
                    }
                    None => {
                        if lowest[node.index()] == *depth as u32 {
                            visit(&open[*depth - 1..]);
                            open.drain(*depth - 1..).for_each(|member| lowest[member.index()] = DONE);
                        }
                        path.pop();
                    }
                }
            }
        }
    }

    /// Adds to each node's set the sets of all the nodes that it reaches.
    pub fn close<M: Id>(&self, sets: &mut IdVec<N, IdSet<M>>) {
        self.components(|members| {
            let (&first, others) = members.split_first().expect("a component has a member");
            let mut union = std::mem::replace(&mut sets[first], IdSet::new(0));
            // Each of the others is some member's successor, so its own set is taken in too.
            for &next in members.iter().flat_map(|&member| self.successors(member)) {
                union.union_with(&sets[next]);
            }
            for &member in others {
                sets[member].union_with(&union);
            }
            sets[first] = union;
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ids::StateId;

    #[test]
    fn closing_agrees_with_a_naive_fixed_point() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let nodes = random.u32(1..12);
            let edges: Vec<_> =
                (0..random.u32(..20)).map(|_| (StateId(random.u32(..nodes)), StateId(random.u32(..nodes)))).collect();
            let mut sets: IdVec<StateId, _> = (0..nodes).map(|node| IdSet::of(12, [StateId(node)])).collect();
            let mut expected = sets.clone();
            for &(from, to) in edges.iter().cycle().take(edges.len() * 12) {
                let reached = expected[to].clone();
                expected[from].union_with(&reached);
            }
            Relation::new(nodes as usize, &edges).close(&mut sets);
            assert_eq!(sets, expected);
        }
    }
}
