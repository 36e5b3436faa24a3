//! The small containers that the searches share.

use std::hash::Hash;
use std::ops::Index;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::ids::{Id, IdVec};

/// A set that is emptied in constant time.
pub struct Marks<I> {
    marked_in: IdVec<I, u64>,
    round: u64,
}

impl<I: Id> Marks<I> {
    pub fn new(capacity: usize) -> Self {
        Marks { marked_in: IdVec::filled(capacity, 0), round: 1 }
    }

    pub fn clear(&mut self) {
        self.round += 1;
    }

    /// Whether `id` is new to the set.
    #[inline]
    pub fn insert(&mut self, id: I) -> bool {
        std::mem::replace(&mut self.marked_in[id], self.round) != self.round
    }
}

/// Numbers lists in the order met, so that equal lists have one number.
pub struct Lists<I, T> {
    lists: IdVec<I, Rc<[T]>>,
    numbers: FxHashMap<Rc<[T]>, I>,
}

impl<I: Id, T: Copy + Eq + Hash> Lists<I, T> {
    pub fn new() -> Self {
        Lists { lists: IdVec::new(), numbers: FxHashMap::default() }
    }

    pub fn number(&mut self, list: &[T]) -> I {
        self.numbers.get(list).copied().unwrap_or_else(|| {
            let number = self.lists.push(list.into());
            self.numbers.insert(self.lists[number].clone(), number);
            number
        })
    }
}

impl<I: Id, T> Index<I> for Lists<I, T> {
    type Output = Rc<[T]>;

    fn index(&self, number: I) -> &Rc<[T]> {
        &self.lists[number]
    }
}

/// Whether two sorted lists share a member.
pub fn intersect<T: Ord>(some: &[T], others: &[T]) -> bool {
    some.iter().any(|member| others.binary_search(member).is_ok())
}

/// Whether the sorted list `all` has every member of `some`.
pub fn contains_all<T: Ord>(all: &[T], some: &[T]) -> bool {
    some.iter().all(|member| all.binary_search(member).is_ok())
}
