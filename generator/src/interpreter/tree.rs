//! Parse trees, kept flat so that no depth overflows the call stack.

use std::ops::Range;

use crate::grammar::{Grammar, Symbol};
use crate::ids::IdVec;

crate::ids! {
    pub(super) NodeId;
}

#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// Each node's symbol, and its part of `children`.
    nodes: IdVec<NodeId, (Symbol, Range<usize>)>,
    children: Vec<NodeId>,
    root: NodeId,
}

impl Tree {
    pub(super) fn add(&mut self, symbol: Symbol, children: impl Iterator<Item = NodeId>) -> NodeId {
        let start = self.children.len();
        self.children.extend(children);
        self.nodes.push((symbol, start..self.children.len()))
    }

    pub(super) fn rooted_at(self, root: NodeId) -> Tree {
        Tree { root, ..self }
    }

    /// `(sum (term NUM) '+' (term NUM))`
    pub fn show(&self, grammar: &Grammar) -> String {
        let mut text = String::new();
        let mut pending = vec![Some(self.root)];
        while let Some(next) = pending.pop() {
            let Some(node) = next else {
                text.push(')');
                continue;
            };
            let (symbol, children) = &self.nodes[node];
            if !text.is_empty() {
                text.push(' ');
            }
            if let Symbol::Nonterminal(_) = symbol {
                text.push('(');
                pending.push(None);
                pending.extend(self.children[children.clone()].iter().rev().copied().map(Some));
            }
            text += grammar.name(*symbol);
        }
        text
    }
}
