//! Parse trees, kept flat so that no depth overflows the call stack.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Symbol};
use crate::ids::IdVec;

crate::ids! {
    pub(super) NodeId;
}

#[derive(Clone, Debug, Default)]
pub struct Tree {
    /// Each node's symbol, and its part of `children`. One with no symbol has the two readings that `%merge` joined.
    nodes: IdVec<NodeId, (Option<Symbol>, Range<usize>)>,
    children: Vec<NodeId>,
    root: NodeId,
}

impl Tree {
    pub(super) fn add(&mut self, symbol: impl Into<Option<Symbol>>, children: impl Iterator<Item = NodeId>) -> NodeId {
        let start = self.children.len();
        self.children.extend(children);
        self.nodes.push((symbol.into(), start..self.children.len()))
    }

    /// Leaves in `phrases` those that there were just after the shift before the last `tokens`.
    pub(super) fn take_back(&self, mut tokens: usize, phrases: &mut Vec<NodeId>) {
        while let Some(&top) = phrases.last() {
            let (symbol, children) = &self.nodes[top];
            if let Some(Symbol::Token(_)) = symbol {
                let Some(fewer) = tokens.checked_sub(1) else { return };
                tokens = fewer;
            }
            phrases.pop();
            phrases.extend(&self.children[children.clone()]);
        }
    }

    pub(super) fn rooted_at(self, root: NodeId) -> Tree {
        Tree { root, ..self }
    }

    /// `(sum (term NUM) '+' (term NUM))`. A merge that several readings share is spelt out once, as
    /// `(%merge#1 … …)`, and is `%merge#1` after that.
    pub fn show(&self, grammar: &Grammar) -> String {
        let (mut text, mut merges) = (String::new(), FxHashMap::default());
        let mut pending = vec![Some(self.root)];
        while let Some(next) = pending.pop() {
            let Some(node) = next else {
                text.push(')');
                continue;
            };
            let (symbol, children) = &self.nodes[node];
            if symbol.and_then(Symbol::nonterminal).is_some_and(|it| grammar.nonterminals[it].is_transparent()) {
                pending.extend(self.children[children.clone()].iter().rev().copied().map(Some));
                continue;
            }
            if !text.is_empty() {
                text.push(' ');
            }
            if symbol.map_or(!merges.contains_key(&node), |symbol| symbol.nonterminal().is_some()) {
                text.push('(');
                pending.push(None);
                pending.extend(self.children[children.clone()].iter().rev().copied().map(Some));
            }
            let count = merges.len();
            match symbol {
                Some(symbol) => text += grammar.name(*symbol),
                None => text += &format!("%merge#{}", merges.entry(node).or_insert(count + 1)),
            }
        }
        text
    }
}
