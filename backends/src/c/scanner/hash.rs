//! A perfect hash of the keywords: a few sampled letters and the length, times a number found by trial.

use rustc_hash::FxHashSet;
use xyacc_generator::scanner::Keyword;

/// One vector holds a keyword.
pub const MAX_LENGTH: usize = 16;
const MAX_KEYWORDS: usize = 1000;
const TRIALS: u32 = 4000;

pub struct PerfectHash {
    pub keywords: Vec<Keyword>,
    /// Where the sampled letters are, in sixteenths of the length.
    samples: Vec<usize>,
    multiplier: u32,
    bits: u32,
}

impl PerfectHash {
    /// Leaves out the keywords that it cannot tell apart.
    pub fn new(mut keywords: Vec<Keyword>) -> Self {
        keywords.retain(|keyword| keyword.letters.len() <= MAX_LENGTH);
        keywords.truncate(MAX_KEYWORDS);
        let samples = best_samples(&keywords);
        let mut keys = FxHashSet::default();
        keywords.retain(|keyword| keys.insert(key(keyword, &samples)));
        let keys: Vec<u32> = keywords.iter().map(|keyword| key(keyword, &samples)).collect();
        let (multiplier, bits) = (keys.len().max(1).ilog2() + 1..=32)
            .find_map(|bits| Some((multiplier(&keys, bits)?, bits)))
            .expect("an odd multiplier permutes all 32 bits");
        PerfectHash { keywords, samples, multiplier, bits }
    }

    /// For each hash, the keyword that has it, counted from 1.
    pub fn slots(&self) -> Vec<u32> {
        let mut slots = vec![0; 1 << self.bits];
        for (index, keyword) in self.keywords.iter().enumerate() {
            slots[slot(key(keyword, &self.samples), self.multiplier, self.bits)] = index as u32 + 1;
        }
        slots
    }

    /// The hash of the `yyn` bytes at `yyt_`, in C.
    pub fn expression(&self) -> String {
        let key = self.samples.iter().fold("yyn".into(), |key, &sample| {
            let place = match sample {
                0 => "0".into(),
                15 => "yyn - 1".into(),
                _ => format!("yyn * {sample} / 16"),
            };
            format!("({key} * 37 + (yyt_[{place}] | 32U))")
        });
        format!("({key} * {}U & 0xFFFFFFFFU) >> {}", self.multiplier, 32 - self.bits)
    }
}

/// Letters are hashed in lower case, so that one hash serves `ignore(case)` too.
fn key(keyword: &Keyword, samples: &[usize]) -> u32 {
    let letters = &keyword.letters;
    let sampled = samples.iter().map(|sample| u32::from(letters[letters.len() * sample / MAX_LENGTH].byte | 32));
    sampled.fold(letters.len() as u32, |key, letter| key.wrapping_mul(37).wrapping_add(letter))
}

fn slot(key: u32, multiplier: u32, bits: u32) -> usize {
    (key.wrapping_mul(multiplier) >> (32 - bits)) as usize
}

/// Adds the sample that tells most keywords apart, for as long as one helps.
fn best_samples(keywords: &[Keyword]) -> Vec<usize> {
    let distinct = |samples: &[usize]| keywords.iter().map(|word| key(word, samples)).collect::<FxHashSet<_>>().len();
    let mut samples = vec![0, 15];
    loop {
        let longer = (1..15).map(|sample| [&samples[..], &[sample]].concat());
        match longer.max_by_key(|longer| distinct(longer)) {
            Some(longer) if distinct(&longer) > distinct(&samples) => samples = longer,
            _ => return samples,
        }
    }
}

fn multiplier(keys: &[u32], bits: u32) -> Option<u32> {
    let mut taken = FxHashSet::default();
    (1..=TRIALS).map(|trial| trial.wrapping_mul(0x9E37_79B9) | 1).find(|&multiplier| {
        taken.clear();
        keys.iter().all(|&key| taken.insert(slot(key, multiplier, bits)))
    })
}
