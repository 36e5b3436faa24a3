//! The smallest tree of each rule, by Knuth's generalisation of Dijkstra's algorithm.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Grammar;
use crate::ids::{IdVec, NonterminalId, RuleId, TokenId};

/// Of a tree. The less weight is the smaller, and among equals the fewer nodes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Size {
    pub weight: u32,
    pub nodes: u32,
}

/// Makes the weight of a tree the count of its tokens.
pub const TOKEN: Size = Size { weight: 1, nodes: 0 };

impl Size {
    fn plus(self, other: Size) -> Size {
        Size { weight: self.weight.saturating_add(other.weight), nodes: self.nodes.saturating_add(other.nodes) }
    }
}

/// The rules that hold each nonterminal, once for each place.
pub fn users(grammar: &Grammar) -> IdVec<NonterminalId, Vec<RuleId>> {
    let mut users = IdVec::filled(grammar.nonterminals.len(), Vec::new());
    let places = grammar.items.iter().filter_map(|item| Some((item.next?.nonterminal()?, item.rule)));
    places.for_each(|(used, rule)| users[used].push(rule));
    users
}

/// Each rule with the size of its smallest tree, smallest first. `leaf` gives a token's size.
pub fn trees(grammar: &Grammar, leaf: impl Fn(TokenId) -> Size) -> Vec<(Size, RuleId)> {
    let (mut sizes, mut missing, mut ready) = (IdVec::new(), IdVec::<RuleId, usize>::new(), BinaryHeap::new());
    for (id, rule) in grammar.rules.enumerate() {
        let tokens = || rule.rhs.iter().filter_map(|symbol| symbol.token());
        sizes.push(tokens().map(&leaf).fold(Size { weight: 0, nodes: 1 }, Size::plus));
        missing.push(rule.rhs.len() - tokens().count());
        ready.extend((missing[id] == 0).then_some(Reverse((sizes[id], id))));
    }
    let (mut users, mut trees) = (users(grammar), Vec::new());
    while let Some(Reverse((size, rule))) = ready.pop() {
        trees.push((size, rule));
        // Only a nonterminal's first rule, which is its smallest, finds any users left.
        for user in std::mem::take(&mut users[grammar.rules[rule].lhs]) {
            sizes[user] = sizes[user].plus(size);
            missing[user] -= 1;
            ready.extend((missing[user] == 0).then_some(Reverse((sizes[user], user))));
        }
    }
    trees
}
