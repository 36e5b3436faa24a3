//! Seeded faults: a token dropped, added or replaced, each as likely, at any place.

use std::ops::Range;

use fastrand::Rng;
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Interpreter, Sentence};

/// The least distance between two faults of one input.
const GAP: usize = 50;
/// Short sentences are joined up to this length, to have room for several faults.
const LONG: usize = 300;

pub struct Case {
    pub original: Vec<TokenId>,
    pub damaged: Vec<TokenId>,
    /// Where each fault is in `damaged`.
    pub faults: Vec<usize>,
}

type Fault = (Range<usize>, Option<TokenId>);

pub fn is_valid(plain: &Interpreter, tokens: &[TokenId]) -> bool {
    plain.parse(&Sentence { start: 0, tokens: tokens.to_vec() }, |_| {}).faults.is_empty()
}

/// `count` inputs with `faults` faults each. Any one of them alone makes the input invalid.
pub fn cases(plain: &Interpreter, sentences: &[Vec<TokenId>], count: usize, faults: usize, seed: u64) -> Vec<Case> {
    let mut random = Rng::with_seed(seed);
    let attempts = (0..count * 100).filter_map(|_| {
        let first = random.usize(..sentences.len());
        let original = if faults == 1 { sentences[first].clone() } else { lengthened(plain, &sentences[first..])? };
        let part = original.len() / faults;
        let chosen: Option<Vec<Fault>> = (0..faults)
            .map(|index| {
                let end = if index + 1 == faults { original.len() } else { (index + 1) * part - GAP };
                (0..100)
                    .map(|_| fault(plain, index * part..end, &mut random))
                    .find(|fault| !is_valid(plain, &damage(&original, std::slice::from_ref(fault)).damaged))
            })
            .collect();
        Some(damage(&original, &chosen?))
    });
    attempts.take(count).collect()
}

/// The first sentence, joined with the next ones if it is short and the language allows that.
fn lengthened(plain: &Interpreter, sentences: &[Vec<TokenId>]) -> Option<Vec<TokenId>> {
    let mut tokens = Vec::new();
    sentences.iter().find(|&sentence| {
        tokens.extend(sentence);
        tokens.len() >= LONG
    })?;
    is_valid(plain, &tokens).then_some(tokens)
}

fn fault(plain: &Interpreter, places: Range<usize>, random: &mut Rng) -> Fault {
    let at = random.usize(places);
    let token = TokenId(random.u32(TokenId::UNDEFINED.0 + 1..plain.grammar.tokens.len() as u32));
    match random.u8(..3) {
        0 => (at..at + 1, None),
        1 => (at..at, Some(token)),
        _ => (at..at + 1, Some(token)),
    }
}

fn damage(original: &[TokenId], faults: &[Fault]) -> Case {
    let mut case = Case { original: original.to_vec(), damaged: Vec::new(), faults: Vec::new() };
    let mut copied = 0;
    for (lost, added) in faults {
        case.damaged.extend(&original[copied..lost.start]);
        case.faults.push(case.damaged.len());
        case.damaged.extend(added);
        copied = lost.end;
    }
    case.damaged.extend(&original[copied..]);
    case
}
