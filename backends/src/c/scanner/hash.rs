//! A perfect hash of the keywords: a few sampled letters and the length, times a number found by trial.

use rustc_hash::FxHashSet;

use super::keywords::{CASE_BIT, Letter};
use super::vectors::VECTOR_WIDTH;

const TRIALS: u32 = 4000;
/// 2^32 over the golden ratio, whose multiples spread evenly.
const GOLDEN: u32 = 0x9E37_79B9;
const RADIX: u32 = 37;
const LAST_SAMPLE: usize = VECTOR_WIDTH - 1;

pub struct PerfectHash {
    /// For each hash, the keyword that has it, counted from 1.
    pub slots: Vec<u32>,
    /// The least and greatest length of the keywords that are left out: those that no vector holds, or no key tells apart.
    pub missed: Option<(usize, usize)>,
    /// Where the sampled letters are, in `VECTOR_WIDTH`ths of the length.
    samples: Vec<usize>,
    multiplier: u32,
    bits: u32,
}

impl PerfectHash {
    pub fn new(keywords: &[Vec<Letter>]) -> Self {
        let (samples, mut seen) = (best_samples(keywords), FxHashSet::default());
        let (kept, missed): (Vec<_>, Vec<_>) =
            (1..).zip(keywords).partition(|(_, word)| word.len() <= VECTOR_WIDTH && seen.insert(key(word, &samples)));
        let keys = Vec::from_iter(kept.iter().map(|(_, word)| key(word, &samples)));
        let (multiplier, bits) = (keys.len().max(1).ilog2() + 1..=32)
            .find_map(|bits| Some((multiplier(&keys, bits)?, bits)))
            .expect("an odd multiplier permutes all 32 bits");
        let mut slots = vec![0; 1 << bits];
        kept.iter().zip(keys).for_each(|(&(number, _), key)| slots[slot(key, multiplier, bits)] = number);
        let lengths = missed.iter().map(|(_, word)| word.len());
        PerfectHash { slots, missed: lengths.clone().min().zip(lengths.max()), samples, multiplier, bits }
    }

    /// The hash of the `yyn_` bytes at `yyt_`, in C.
    pub fn expression(&self) -> String {
        let key = self.samples.iter().fold("yyn_".into(), |key, &sample| {
            let place = match sample {
                0 => "0".into(),
                LAST_SAMPLE => "yyn_ - 1".into(),
                _ => format!("yyn_ * {sample} / {VECTOR_WIDTH}"),
            };
            format!("({key} * {RADIX} + (yyt_[{place}] | {CASE_BIT}U))")
        });
        format!("({key} * {}U & 0xFFFFFFFFU) >> {}", self.multiplier, 32 - self.bits)
    }
}

/// Letters are hashed in lower case, so that one hash serves keywords that ignore case too.
fn key(word: &[Letter], samples: &[usize]) -> u32 {
    let sampled = samples.iter().map(|sample| u32::from(word[word.len() * sample / VECTOR_WIDTH].byte | CASE_BIT));
    sampled.fold(word.len() as u32, |key, letter| key.wrapping_mul(RADIX).wrapping_add(letter))
}

fn slot(key: u32, multiplier: u32, bits: u32) -> usize {
    (key.wrapping_mul(multiplier) >> (32 - bits)) as usize
}

/// Adds the sample that tells most keywords apart, for as long as one helps.
fn best_samples(keywords: &[Vec<Letter>]) -> Vec<usize> {
    let short = || keywords.iter().filter(|word| word.len() <= VECTOR_WIDTH);
    let distinct = |samples: &[usize]| FxHashSet::from_iter(short().map(|word| key(word, samples))).len();
    let mut samples = vec![0, LAST_SAMPLE];
    loop {
        let longer = (1..LAST_SAMPLE).map(|sample| [&samples[..], &[sample]].concat());
        match longer.max_by_key(|longer| distinct(longer)) {
            Some(longer) if distinct(&longer) > distinct(&samples) => samples = longer,
            _ => return samples,
        }
    }
}

fn multiplier(keys: &[u32], bits: u32) -> Option<u32> {
    let mut taken = FxHashSet::default();
    (1..=TRIALS).map(|trial| trial.wrapping_mul(GOLDEN) | 1).find(|&multiplier| {
        taken.clear();
        keys.iter().all(|&key| taken.insert(slot(key, multiplier, bits)))
    })
}
