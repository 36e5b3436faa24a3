//! Token sets stored once each, so that an LR(1) state is a few small numbers, and what follows a
//! goto is one.

use std::mem::replace;
use std::ops::Index;

use crate::bits::TokenSet;
use crate::digraph::Relation;
use crate::ids::{Id, IdVec};
use crate::interner::Interner;

crate::ids! {
    pub SetId;
}

impl SetId {
    pub const EMPTY: SetId = SetId(0);
}

pub struct Pool {
    sets: Interner<SetId, TokenSet>,
    /// How many times [`Pool::union_of`] was called, and the last call that took in each set.
    unions: u64,
    taken_by: IdVec<SetId, u64>,
}

impl Pool {
    pub fn new(token_count: usize) -> Pool {
        let mut pool = Pool { sets: Interner::default(), unions: 0, taken_by: IdVec::new() };
        pool.intern(TokenSet::new(token_count));
        pool
    }

    pub fn intern(&mut self, set: TokenSet) -> SetId {
        let id = self.sets.intern(set);
        if id.index() == self.taken_by.len() {
            self.taken_by.push(0);
        }
        id
    }

    pub fn is_subset(&self, part: SetId, whole: SetId) -> bool {
        part == whole || self[part].is_subset(&self[whole])
    }

    pub fn union(&mut self, set: SetId, other: SetId) -> SetId {
        if self.is_subset(other, set) {
            return set;
        }
        let mut union = self[set].clone();
        union.union_with(&self[other]);
        self.intern(union)
    }

    /// Reads each set once, however often it is listed.
    pub fn union_of(&mut self, sets: impl Iterator<Item = SetId>) -> SetId {
        self.unions += 1;
        let is_new = |&set: &SetId| set != SetId::EMPTY && replace(&mut self.taken_by[set], self.unions) != self.unions;
        let mut distinct = sets.filter(is_new);
        let Some(first) = distinct.next() else { return SetId::EMPTY };
        let Some(second) = distinct.next() else { return first };
        let mut union = self.sets[first].clone();
        let mut grew = union.union_with(&self.sets[second]);
        distinct.for_each(|set| grew |= union.union_with(&self.sets[set]));
        if grew { self.intern(union) } else { first }
    }

    /// As [`Relation::close`].
    pub fn close<N: Id>(&mut self, relation: &Relation<N>, sets: &mut IdVec<N, SetId>) {
        relation.components(|members| {
            // Each member but the first is some member's successor.
            let reached = members.iter().flat_map(|&member| relation.successors(member));
            let union = self.union_of(members[..1].iter().chain(reached).map(|&node| sets[node]));
            members.iter().for_each(|&member| sets[member] = union);
        });
    }

    pub fn intersection(&mut self, set: SetId, other: &TokenSet) -> SetId {
        if self[set].intersects(other) { self.intern(self[set].intersection(other)) } else { SetId::EMPTY }
    }
}

impl Index<SetId> for Pool {
    type Output = TokenSet;

    fn index(&self, id: SetId) -> &TokenSet {
        &self.sets[id]
    }
}
