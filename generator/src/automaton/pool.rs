//! Token sets stored once each, so that an LR(1) state is a few small numbers.

use std::ops::Index;

use rustc_hash::FxHashMap;

use crate::bits::TokenSet;
use crate::ids::IdVec;

crate::ids! {
    pub SetId;
}

impl SetId {
    pub const EMPTY: SetId = SetId(0);
}

pub struct Pool {
    sets: IdVec<SetId, TokenSet>,
    ids: FxHashMap<TokenSet, SetId>,
}

impl Pool {
    pub fn new(token_count: usize) -> Pool {
        let mut pool = Pool { sets: IdVec::new(), ids: FxHashMap::default() };
        pool.intern(TokenSet::new(token_count));
        pool
    }

    pub fn intern(&mut self, set: TokenSet) -> SetId {
        *self.ids.entry(set).or_insert_with_key(|set| self.sets.push(set.clone()))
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

    pub fn intersection(&mut self, set: SetId, other: &TokenSet) -> SetId {
        if !self[set].intersects(other) {
            return SetId::EMPTY;
        }
        let mut intersection = self[set].clone();
        intersection.intersect_with(other);
        self.intern(intersection)
    }
}

impl Index<SetId> for Pool {
    type Output = TokenSet;

    fn index(&self, id: SetId) -> &TokenSet {
        &self.sets[id]
    }
}
