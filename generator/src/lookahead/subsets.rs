//! The subset construction over a nondeterministic machine, done on demand and remembered, since
//! the conflicts of one grammar keep meeting the same sets.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::containers::Lists;
use crate::bits::TokenSet;
use crate::decisions::Move;
use crate::ids::{Id, IdVec, RuleId, StateId, TokenId};

/// A finite machine that accepts at least the inputs that can follow a parser's action. Some input
/// leads from every node to the end. A closed list of nodes is sorted, and ready for a token.
pub trait Superset {
    type Node: Copy + Ord + Hash;

    /// The closed list after this shift.
    fn shift(&mut self, from: StateId, to: StateId) -> Vec<Self::Node>;
    /// The closed list after this reduction.
    fn reduce(&mut self, state: StateId, rule: RuleId) -> Vec<Self::Node>;
    /// The tokens that a closed list can read.
    fn first(&mut self, nodes: &[Self::Node]) -> TokenSet;
    /// Where a closed list stands just after `token`.
    fn read(&mut self, nodes: &[Self::Node], token: TokenId) -> Vec<Self::Node>;
    /// Closes what `read` gave, and says whether that may have forgotten some context.
    fn close(&mut self, nodes: &[Self::Node]) -> (Vec<Self::Node>, bool);
    /// Whether two closed lists plainly accept an input in common.
    fn meet(&mut self, some: &[Self::Node], others: &[Self::Node]) -> bool;
    /// Whether `all` plainly accepts every input that `some` does.
    fn covers(&mut self, all: &[Self::Node], some: &[Self::Node]) -> bool;
    /// The count of the work done.
    fn steps(&mut self) -> &mut usize;
}

crate::ids! {
    /// A closed list of nodes.
    pub SetId;
}

impl SetId {
    pub const EMPTY: SetId = SetId(0);
}

/// What a look-up in a hash table counts for.
pub const LOOKUP_STEPS: usize = 4;

pub struct Subsets<M: Superset> {
    machine: M,
    sets: Lists<SetId, M::Node>,
    first: IdVec<SetId, TokenSet>,
    after_move: FxHashMap<(StateId, Move), SetId>,
    after_token: FxHashMap<(SetId, TokenId), (SetId, bool)>,
    closures: FxHashMap<Vec<M::Node>, (SetId, bool)>,
    /// Whether any step since this was last cleared may have forgotten context.
    pub forgot: bool,
}

impl<M: Superset> Subsets<M> {
    pub fn new(machine: M) -> Self {
        let mut subsets = Subsets {
            machine,
            sets: Lists::new(),
            first: IdVec::new(),
            after_move: FxHashMap::default(),
            after_token: FxHashMap::default(),
            closures: FxHashMap::default(),
            forgot: false,
        };
        subsets.number(&[]);
        subsets
    }

    pub fn steps(&mut self) -> &mut usize {
        self.machine.steps()
    }

    pub fn first(&self, set: SetId) -> &TokenSet {
        &self.first[set]
    }

    /// What can follow `token` when `state` makes `choice` on it, or None if `token` cannot.
    pub fn start(&mut self, state: StateId, choice: Move, token: TokenId) -> Option<SetId> {
        let set = self.after_move.get(&(state, choice)).copied().unwrap_or_else(|| {
            let nodes = match choice {
                Move::Shift(to) => self.machine.shift(state, to),
                Move::Reduce(rule) => self.machine.reduce(state, rule),
            };
            self.number(&nodes)
        });
        self.after_move.insert((state, choice), set);
        match choice {
            Move::Shift(_) => Some(set),
            Move::Reduce(_) => self.first[set].contains(token).then(|| self.step(set, token)),
        }
    }

    pub fn step(&mut self, set: SetId, token: TokenId) -> SetId {
        *self.steps() += LOOKUP_STEPS;
        if !self.first[set].contains(token) {
            return SetId::EMPTY;
        }
        let (next, forgot) = self.after_token.get(&(set, token)).copied().unwrap_or_else(|| {
            let mut moved = self.machine.read(&self.sets[set], token);
            moved.sort_unstable();
            moved.dedup();
            let closed = self.close(moved);
            *self.after_token.entry((set, token)).or_insert(closed)
        });
        self.forgot |= forgot;
        next
    }

    pub fn meet(&mut self, one: SetId, other: SetId) -> bool {
        *self.steps() += self.sets[one].len();
        self.machine.meet(&self.sets[one], &self.sets[other])
    }

    pub fn covers(&mut self, all: SetId, some: SetId) -> bool {
        *self.steps() += self.sets[some].len();
        self.machine.covers(&self.sets[all], &self.sets[some])
    }

    fn close(&mut self, moved: Vec<M::Node>) -> (SetId, bool) {
        self.closures.get(&moved).copied().unwrap_or_else(|| {
            let (nodes, forgot) = self.machine.close(&moved);
            let set = self.number(&nodes);
            *self.closures.entry(moved).or_insert((set, forgot))
        })
    }

    fn number(&mut self, nodes: &[M::Node]) -> SetId {
        *self.steps() += LOOKUP_STEPS + nodes.len();
        let set = self.sets.number(nodes);
        if set.index() == self.first.len() {
            self.first.push(self.machine.first(nodes));
        }
        set
    }
}
