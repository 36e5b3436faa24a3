//! Keeps each distinct value once, so that the search compares and hashes numbers.

use std::hash::Hash;
use std::ops::Index;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::ids::{Id, IdVec};

pub struct Pool<I, T> {
    values: IdVec<I, Rc<T>>,
    ids: FxHashMap<Rc<T>, I>,
}

impl<I: Id, T: Eq + Hash> Pool<I, T> {
    pub fn intern(&mut self, value: T) -> I {
        self.ids.get(&value).copied().unwrap_or_else(|| {
            let value = Rc::new(value);
            let id = self.values.push(Rc::clone(&value));
            self.ids.insert(value, id);
            id
        })
    }
}

impl<I: Id, T> Default for Pool<I, T> {
    fn default() -> Self {
        Pool { values: IdVec::new(), ids: FxHashMap::default() }
    }
}

impl<I: Id, T> Index<I> for Pool<I, T> {
    type Output = T;

    fn index(&self, id: I) -> &T {
        &self.values[id]
    }
}
