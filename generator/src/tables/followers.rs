//! FOLLOW as bits. A test of whether a token fits stops early by them.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Sets};
use crate::ids::Id;

pub struct Followers {
    /// Where each nonterminal's set starts in `bits`, or 0 if it has none.
    pub offsets: Vec<u32>,
    pub bits: Vec<u8>,
}

impl Followers {
    /// Time stays linear with the sets of the nonterminals that can end in themselves. `has_all` is for frequent tests.
    pub fn new(grammar: &Grammar, has_all: bool) -> Followers {
        let (follow, recursive) = (Sets::new(grammar).follow, grammar.right_recursive());
        let (mut bits, mut starts) = (vec![0], FxHashMap::default());
        let offsets = Vec::from_iter(follow.enumerate().map(|(nonterminal, tokens)| {
            if !has_all && !recursive.contains(nonterminal) {
                return 0;
            }
            *starts.entry(tokens).or_insert_with(|| {
                let start = bits.len();
                bits.resize(start + grammar.tokens.len().div_ceil(8), 0);
                let keywords = grammar.fallbacks().filter(|&(_, name)| tokens.contains(name)).map(|it| it.0);
                tokens.iter().chain(keywords).for_each(|it| bits[start + it.index() / 8] |= 1 << (it.index() % 8));
                start as u32
            })
        }));
        Followers { offsets, bits }
    }
}
