//! Sets of typed indices, a bit each.

use std::marker::PhantomData;

use crate::ids::{Id, TokenId};

/// Sets that meet in one operation must have the same capacity.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IdSet<I>(Box<[u64]>, PhantomData<I>);

pub type TokenSet = IdSet<TokenId>;

impl<I: Id> IdSet<I> {
    pub fn new(capacity: usize) -> Self {
        IdSet(vec![0; capacity.div_ceil(64)].into(), PhantomData)
    }

    pub fn of(capacity: usize, members: impl IntoIterator<Item = I>) -> Self {
        let mut set = Self::new(capacity);
        for member in members {
            set.insert(member);
        }
        set
    }

    #[inline]
    pub fn contains(&self, id: I) -> bool {
        self.0[id.index() / 64] >> (id.index() % 64) & 1 != 0
    }

    /// Whether `id` is new to the set.
    #[inline]
    pub fn insert(&mut self, id: I) -> bool {
        let is_new = !self.contains(id);
        self.0[id.index() / 64] |= 1 << (id.index() % 64);
        is_new
    }

    #[inline]
    pub fn remove(&mut self, id: I) {
        self.0[id.index() / 64] &= !(1 << (id.index() % 64));
    }

    pub fn clear(&mut self) {
        self.0.fill(0);
    }

    /// Whether the set grew.
    #[inline]
    pub fn union_with(&mut self, other: &Self) -> bool {
        let mut added = 0;
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            added |= other & !*word;
            *word |= other;
        }
        added != 0
    }

    pub fn intersect_with(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word &= other);
    }

    pub fn intersection(&self, other: &Self) -> Self {
        IdSet(self.0.iter().zip(&other.0).map(|(word, other)| word & other).collect(), PhantomData)
    }

    pub fn subtract(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word &= !other);
    }

    /// The members of two or more among this set and `others`.
    pub fn overlap<'a>(mut self, others: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut twice = Self::new(self.0.len() * 64);
        for other in others {
            twice.0.iter_mut().zip(&self.0).zip(&other.0).for_each(|((twice, once), other)| *twice |= once & other);
            self.union_with(other);
        }
        twice
    }

    pub fn intersects(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).any(|(word, other)| word & other != 0)
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).all(|(word, other)| word & !other == 0)
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The members, in rising order.
    pub fn iter(&self) -> impl Iterator<Item = I> + '_ {
        self.0.iter().enumerate().flat_map(|(index, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = (rest != 0).then(|| rest.trailing_zeros())?;
                rest &= rest - 1;
                Some(I::new(index * 64 + bit as usize))
            })
        })
    }
}
