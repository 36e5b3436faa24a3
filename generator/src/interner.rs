//! Keeps each distinct value once, so that ids can be compared and hashed in its place.

use std::hash::Hash;
use std::marker::PhantomData;
use std::ops::Index;

use indexmap::{Equivalent, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::ids::Id;

/// Ids count from 0, in the order in which the values were first met.
pub struct Interner<I, T>(IndexSet<T, FxBuildHasher>, PhantomData<I>);

impl<I: Id, T: Eq + Hash> Interner<I, T> {
    pub fn intern(&mut self, value: T) -> I {
        I::new(self.0.insert_full(value).0)
    }

    /// Copies `value` only if it is new.
    pub fn intern_copy<'a, B: Hash + Equivalent<T> + ?Sized>(&mut self, value: &'a B) -> I
    where
        T: From<&'a B>,
    {
        self.0.get_index_of(value).map_or_else(|| self.intern(value.into()), I::new)
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.0.get_index(index)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// In the order of their ids.
    pub fn into_values(self) -> impl Iterator<Item = T> {
        self.0.into_iter()
    }
}

impl<I, T> Default for Interner<I, T> {
    fn default() -> Self {
        Interner(IndexSet::default(), PhantomData)
    }
}

impl<I: Id, T> Index<I> for Interner<I, T> {
    type Output = T;

    fn index(&self, id: I) -> &T {
        &self.0[id.index()]
    }
}
