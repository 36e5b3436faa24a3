//! Seeded random grammars: every example and cure is checked, and no ambiguity in a short sentence
//! goes unseen.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use xyacc_generator::explain::Verdict;
use xyacc_generator::grammar::{Grammar, Symbol};
use xyacc_generator::ids::{IdVec, NonterminalId, TokenId};

use crate::analysis::Analysis;

const TOKENS: [&str; 4] = ["'a'", "'b'", "'c'", "'d'"];
const NONTERMINALS: [&str; 4] = ["s", "t", "u", "v"];
/// The longest sentences whose trees are counted.
const LENGTH: usize = 5;

fn random_rules(rng: &mut Rng) -> String {
    let nonterminals = &NONTERMINALS[..rng.usize(2..=NONTERMINALS.len())];
    let mut text = "%%\n".to_owned();
    for lhs in nonterminals {
        for _ in 0..rng.usize(1..=3) {
            let words = (0..rng.usize(0..=4)).map(|_| match rng.u8(..12) {
                0 => "{ }",
                1..=4 => nonterminals[rng.usize(..nonterminals.len())],
                _ => TOKENS[rng.usize(..TOKENS.len())],
            });
            text += &format!("{lhs} : {} {{ }} ;\n", words.collect::<Vec<_>>().join(" "));
        }
    }
    text
}

fn random_declarations(rng: &mut Rng) -> String {
    let kind = rng.choice(["lr0", "slr", "lalr", "lalr", "pager", "ielr", "canonical-lr"]).unwrap();
    let mut text = format!("%define lr.type {kind}\n");
    if rng.u8(..8) == 0 {
        text += "%define lr.keep-unreachable-state\n";
    }
    if rng.u8(..8) == 0 {
        text += "%define lr.lookahead 2\n";
    }
    for token in &TOKENS[..rng.usize(..=TOKENS.len())] {
        text += &format!("{} {token}\n", rng.choice(["%left", "%right", "%nonassoc", "%precedence"]).unwrap());
    }
    text
}

/// Whether some short sentence has two trees, by counting the trees of them all.
fn is_plainly_ambiguous(grammar: &Grammar) -> bool {
    type Counts = BTreeMap<Vec<TokenId>, u8>;
    let add = |counts: &mut Counts, sentence, more: u8| {
        let count = counts.entry(sentence).or_default();
        *count = (*count + more).min(2);
    };
    let mut known: IdVec<NonterminalId, Counts> = IdVec::filled(grammar.nonterminals.len(), Counts::new());
    while known.iter().flat_map(Counts::values).all(|&count| count < 2) {
        let mut next = IdVec::filled(known.len(), Counts::new());
        for rule in &grammar.rules {
            let counts = rule.rhs.iter().fold(Counts::from([(Vec::new(), 1)]), |heads, &symbol| {
                let tails = match symbol {
                    Symbol::Token(token) => &Counts::from([(vec![token], 1)]),
                    Symbol::Nonterminal(nonterminal) => &known[nonterminal],
                };
                let mut joined = Counts::new();
                for (head, head_count) in &heads {
                    for (tail, tail_count) in tails.iter().filter(|(tail, _)| head.len() + tail.len() <= LENGTH) {
                        add(&mut joined, [&head[..], tail].concat(), head_count * tail_count);
                    }
                }
                joined
            });
            counts.into_iter().for_each(|(sentence, count)| add(&mut next[rule.lhs], sentence, count));
        }
        if next == known {
            return false;
        }
        known = next;
    }
    true
}

/// How many explanations had each verdict.
fn check_seeds(seeds: std::ops::Range<u64>) -> BTreeMap<&'static str, usize> {
    let mut verdicts = BTreeMap::new();
    for seed in seeds {
        let rng = &mut Rng::with_seed(seed);
        let declarations = if seed % 2 == 0 { String::new() } else { random_declarations(rng) };
        let Some(analysis) = Analysis::new(declarations.clone() + &random_rules(rng)) else { continue };
        let checked = catch_unwind(AssertUnwindSafe(|| {
            let explanations = crate::check(&analysis);
            if declarations.is_empty() && is_plainly_ambiguous(&analysis.grammar) {
                assert!(explanations.iter().any(|it| it.verdict == Verdict::Ambiguous), "an ambiguity went unseen");
            }
            explanations
        }));
        for explanation in checked.unwrap_or_else(|_| panic!("seed {seed}:\n{}", analysis.text)) {
            *verdicts.entry(explanation.verdict.keyword()).or_default() += 1;
        }
    }
    verdicts
}

#[test]
fn examples_and_cures_hold_on_random_grammars() {
    let verdicts = check_seeds(0..300);
    assert_eq!(verdicts.len(), 5, "every verdict comes up: {verdicts:?}");
}

#[test]
#[ignore = "slow without optimisation"]
fn examples_and_cures_hold_on_many_random_grammars() {
    assert_eq!(check_seeds(300..8_000).len(), 5);
}
