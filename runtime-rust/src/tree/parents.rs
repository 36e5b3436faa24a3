//! `api.tree`: a node's parent lies just after its last sibling. In a long list that is far. But then the parent is a
//! large node, and those are few enough to be looked up.

use super::{Entry, IS_LAST};
use crate::Vec;

/// A node with more descendants than this is large.
pub const LARGE: usize = 64;

/// Falling indices, each with the innermost large node above the nodes from there up to the index before.
#[derive(Clone)]
pub struct Parents(Vec<(u32, u32)>);

impl Parents {
    /// `large` has each large node's first descendant and its own index, in the order of the latter.
    pub(super) fn new(large: &[(u32, u32)]) -> Parents {
        let (mut stretches, mut open) = (Vec::new(), Vec::new());
        for &(first, node) in large.iter().rev().chain(&[(0, 0)]) {
            while let Some(&closed) = open.last().filter(|it: &&(u32, u32)| it.0 > node) {
                stretches.push(closed);
                open.pop();
            }
            stretches.extend(open.last().map(|outer| (node, outer.1)));
            open.push((first, node));
        }
        Parents(stretches)
    }

    /// For the root, this is past the last node.
    pub(super) fn of(&self, nodes: &[Entry], node: usize) -> usize {
        let mut sibling = node;
        while nodes[sibling].marks & IS_LAST == 0 {
            sibling += nodes[sibling].link as usize;
            if sibling - node > LARGE {
                return self.0[self.0.partition_point(|stretch| stretch.0 as usize > node)].1 as usize;
            }
        }
        sibling + 1
    }
}
