//! A sparse matrix in a few flat arrays: defaults, shared lines, parents and a comb
//! (Aho and Johnson 1974, section 8; Tarjan and Yao 1979).

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::comb::{self, Entry};
use super::parents;
use crate::interner::Interner;

pub struct Line {
    /// Sorted by key.
    pub entries: Vec<Entry>,
    pub default: u32,
}

/// See [`Sparse::get`]. Any base plus any key is in bounds.
#[derive(Clone, Debug, Default)]
pub struct Sparse {
    pub bases: Vec<u32>,
    /// Empty if no line has a parent.
    pub parent_bases: Vec<u32>,
    pub defaults: Vec<u32>,
    /// A free slot holds the number of keys.
    pub keys: Vec<u32>,
    /// Ends with the last slot in use, so it may be shorter than `keys`.
    pub values: Vec<u32>,
    /// The base of a line with no entries, which stands for no parent.
    pub empty_base: u32,
    key_count: usize,
}

impl Sparse {
    pub fn get(&self, line: u32, key: u32) -> u32 {
        let line = line as usize;
        let slots = [self.bases.get(line), self.parent_bases.get(line)].into_iter().flatten();
        let found = slots.map(|base| (base + key) as usize).find(|&slot| self.keys[slot] == key);
        found.map_or(self.defaults[line], |slot| self.values[slot])
    }

    /// The entries stored at `base`.
    pub fn entries(&self, base: u32) -> impl Iterator<Item = Entry> + '_ {
        let slots = self.keys.iter().zip(&self.values).skip(base as usize).take(self.key_count);
        (0..).zip(slots).filter(|&(key, (&stored, _))| key == stored).map(|(key, (_, &value))| (key, value))
    }

    pub fn pack(lines: impl Iterator<Item = Line>, key_count: usize, parent_saving: usize) -> Sparse {
        let mut distinct = Distinct::default();
        let (whole, defaults) = lines.map(|line| (distinct.intern(Entries(line.entries)), line.default)).unzip();
        Sparse::of_distinct(distinct, whole, defaults, key_count, parent_saving)
    }

    /// `whole` has each line's number in `distinct`.
    pub(super) fn of_distinct(
        distinct: Distinct,
        whole: Vec<usize>,
        defaults: Vec<u32>,
        key_count: usize,
        parent_saving: usize,
    ) -> Sparse {
        let entries = lists(distinct);
        let parent_of = parents::choose(&entries, key_count, parent_saving);

        let mut stored = Distinct::default();
        let empty = stored.intern(Entries(Vec::new()));
        let mut done = FxHashMap::default();
        let mut roots = FxHashMap::default();
        let mut root = |stored: &mut Distinct, index: usize| {
            *roots.entry(index).or_insert_with(|| stored.intern(Entries(entries[index].clone())))
        };
        let mut store = |index: usize, default: u32| {
            *done.entry((index, default)).or_insert_with(|| match parent_of[index] {
                None => (root(&mut stored, index), empty),
                Some(parent) => (
                    stored.intern(Entries(parents::differences(&entries[index], default, &entries[parent]))),
                    root(&mut stored, parent),
                ),
            })
        };
        let pairs: Vec<_> = whole.iter().zip(&defaults).map(|(&index, &default)| store(index, default)).collect();

        let comb::Comb { bases, keys, values } = comb::pack(&lists(stored), key_count);
        let has_parents = parent_of.iter().any(Option::is_some);
        Sparse {
            bases: pairs.iter().map(|&(own, _)| bases[own]).collect(),
            parent_bases: pairs.iter().filter(|_| has_parents).map(|&(_, parent)| bases[parent]).collect(),
            defaults,
            keys,
            values,
            empty_base: bases[empty],
            key_count,
        }
    }
}

/// Numbers lists of entries, equal ones alike.
pub(super) type Distinct = Interner<usize, Entries>;

#[derive(PartialEq, Eq)]
pub(super) struct Entries(pub Vec<Entry>);

impl Hash for Entries {
    /// Hashes a sum, as its terms need not wait for each other. Any two well-mixed constants will do.
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let term =
            |&(key, value): &Entry| u64::from(key.wrapping_mul(0x9E37_79B1) | 1) * u64::from(value ^ 0x85EB_CA6B);
        hasher.write_u64(self.0.iter().map(term).fold(0, u64::wrapping_add));
    }
}

fn lists(distinct: Distinct) -> Vec<Vec<Entry>> {
    distinct.into_values().map(|entries| entries.0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_cell_reads_back_from_lines_that_are_nearly_equal() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut with_parents = 0;
        for _ in 0..60 {
            let width = random.usize(1..150);
            let mut cells: Vec<Option<u32>> = (0..width).map(|_| random.bool().then(|| random.u32(..9))).collect();
            let mut matrix = Vec::new();
            for _ in 0..random.usize(1..40) {
                for _ in 0..random.usize(..6) {
                    cells[random.usize(..width)] = (random.u8(..3) == 0).then(|| random.u32(..9));
                }
                matrix.push((cells.clone(), random.u32(9..12)));
            }
            let lines = matrix.iter().map(|(cells, default)| Line {
                entries: (0..).zip(cells).filter_map(|(key, cell)| Some((key, (*cell)?))).collect(),
                default: *default,
            });
            let sparse = Sparse::pack(lines, width, 4);
            with_parents += usize::from(!sparse.parent_bases.is_empty());
            for (line, (cells, default)) in (0..).zip(&matrix) {
                for (key, cell) in (0..).zip(cells) {
                    assert_eq!(sparse.get(line, key), cell.unwrap_or(*default));
                }
            }
        }
        assert!(with_parents > 20);
    }
}
