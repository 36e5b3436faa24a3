//! Parse trees, kept flat so that no depth overflows the call stack.

use std::fmt::{self, Display};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Symbol};
use crate::ids::{NonterminalId, TokenId};

/// A token with [`LEAF`] set, or else a place in a [`Forest`].
pub(super) type NodeId = u32;

const LEAF: u32 = 1 << 31;
/// In place of a nonterminal, for the two readings that `%merge` joined.
const MERGE: u32 = u32::MAX;

/// For each phrase: its nonterminal, how many children it has, and those.
#[derive(Debug, Default)]
pub(super) struct Forest(Vec<u32>);

#[derive(Clone, Debug)]
pub struct Tree {
    pub(super) forest: Arc<Forest>,
    pub(super) root: NodeId,
}

pub(super) fn leaf(token: usize) -> NodeId {
    LEAF | token as u32
}

impl Forest {
    /// Replaces the last `count` of `nodes` by their phrase, which is a merge if it has no nonterminal.
    pub fn reduce(&mut self, phrase: Option<NonterminalId>, count: usize, nodes: &mut Vec<NodeId>) {
        let node = self.0.len() as NodeId;
        self.0.extend([phrase.map_or(MERGE, |phrase| phrase.0), count as u32]);
        self.0.extend(nodes.drain(nodes.len() - count..));
        nodes.push(node);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }

    fn get(&self, node: NodeId) -> (Option<Symbol>, &[NodeId]) {
        if node & LEAF != 0 {
            return (Some(Symbol::Token(TokenId(node - LEAF))), &[]);
        }
        let (head, rest) = self.0[node as usize..].split_at(2);
        ((head[0] != MERGE).then_some(Symbol::Nonterminal(NonterminalId(head[0]))), &rest[..head[1] as usize])
    }

    /// Leaves in `phrases` those that there were just after the shift before the last `tokens`.
    pub fn take_back(&self, mut tokens: usize, phrases: &mut Vec<NodeId>) {
        while let Some(&top) = phrases.last() {
            if top & LEAF != 0 {
                let Some(fewer) = tokens.checked_sub(1) else { return };
                tokens = fewer;
            }
            phrases.pop();
            phrases.extend(self.get(top).1);
        }
    }
}

impl Tree {
    /// `(sum (term NUM) '+' (term NUM))`. A merge that several readings share is spelt out once, as
    /// `(%merge#1 … …)`, and is `%merge#1` after that.
    pub fn show<'a>(&'a self, grammar: &'a Grammar) -> impl Display + 'a {
        Shown(self, grammar)
    }
}

struct Shown<'a>(&'a Tree, &'a Grammar);

impl Display for Shown<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const CLOSE: NodeId = u32::MAX;
        const BUFFER: usize = 1 << 13;
        let Shown(Tree { forest, root }, grammar) = self;
        let (mut text, mut gap, mut merges, mut pending) = (String::new(), "", FxHashMap::default(), vec![*root]);
        while let Some(node) = pending.pop() {
            if text.len() > BUFFER {
                out.write_str(text.drain(..).as_str())?;
            }
            if node == CLOSE {
                text.push(')');
                continue;
            }
            let (symbol, children) = forest.get(node);
            if symbol.and_then(Symbol::nonterminal).is_some_and(|it| grammar.nonterminals[it].is_transparent()) {
                pending.extend(children.iter().rev());
                continue;
            }
            text += std::mem::replace(&mut gap, " ");
            if symbol.map_or_else(|| !merges.contains_key(&node), |symbol| symbol.nonterminal().is_some()) {
                text.push('(');
                pending.push(CLOSE);
                pending.extend(children.iter().rev());
            }
            let count = merges.len();
            match symbol {
                Some(symbol) => text += grammar.name(symbol),
                None => text += &format!("%merge#{}", merges.entry(node).or_insert(count + 1)),
            }
        }
        out.write_str(&text)
    }
}
