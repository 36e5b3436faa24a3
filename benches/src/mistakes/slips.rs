//! Seeded mistakes of the kinds that people make, in a text.

use std::ops::Range;

use fastrand::Rng;
use xyacc_generator::repair::Prices;

use super::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    SeparatorDropped,
    SeparatorDoubled,
    CloserDropped,
    CloserDoubled,
    NearOperator,
    MisspeltKeyword,
    SwappedWords,
    ReversedOperator,
    ConfusedMark,
}

pub const KINDS: [Kind; 9] = [
    Kind::SeparatorDropped,
    Kind::SeparatorDoubled,
    Kind::CloserDropped,
    Kind::CloserDoubled,
    Kind::NearOperator,
    Kind::MisspeltKeyword,
    Kind::SwappedWords,
    Kind::ReversedOperator,
    Kind::ConfusedMark,
];

/// Marks that are typed for each other.
const CONFUSED: [[u8; 2]; 4] = [*b":=", *b":;", *b",;", *b",."];

/// The bytes to replace and their replacement, unless the token at `at` does not lend itself to `kind`.
pub fn make(kind: Kind, text: &Text, at: usize, prices: &Prices, random: &mut Rng) -> Option<(Range<usize>, Vec<u8>)> {
    let (token, span) = (text.tokens[at].0 as usize, text.spans[at].clone());
    let own = &text.bytes[span.clone()];
    let (is_separator, is_closer) = (own == b"," || own == b";", prices.closers[token] as usize == token);
    let is_word = |bytes: &[u8]| bytes.first().is_some_and(u8::is_ascii_alphabetic);
    let new = match kind {
        Kind::SeparatorDropped if is_separator => b" ".into(),
        Kind::CloserDropped if is_closer => b" ".into(),
        Kind::SeparatorDoubled if is_separator => own.repeat(2),
        Kind::CloserDoubled if is_closer => [own, b" ", own].concat(),
        Kind::NearOperator if prices.is_fixed[token] && !is_word(own) => {
            let spellings = prices.spellings.iter().map(String::as_bytes);
            // A second blank might indent the line.
            let gap = if text.bytes[..span.start].last().is_none_or(u8::is_ascii_whitespace) { "" } else { " " };
            let other = random.choice(Vec::from_iter(spellings.filter(|other| is_one_apart(own, other))))?;
            [gap.as_bytes(), other, b" "].concat()
        }
        Kind::MisspeltKeyword if prices.is_fixed[token] && is_word(own) && own.len() > 1 => {
            let (mut word, at) = (own.to_vec(), random.usize(1..own.len()));
            match random.u8(..4) {
                0 => word.swap(at - 1, at),
                1 => _ = word.remove(at),
                2 => word.insert(at, word[at]),
                _ => word[at] = random.u8(b'a'..=b'z'),
            }
            word
        }
        Kind::SwappedWords if is_word(own) => {
            let next = text.spans.get(at + 1).filter(|next| is_word(&text.bytes[next.start..next.end]))?;
            let between = Some(&text.bytes[span.end..next.start]).filter(|between| !between.contains(&b'\n'))?;
            return Some((span.start..next.end, [&text.bytes[next.clone()], between, own].concat()));
        }
        Kind::ReversedOperator if prices.is_fixed[token] && !is_word(own) && own.len() == 2 => vec![own[1], own[0]],
        Kind::ConfusedMark if own.len() == 1 => {
            let pairs = CONFUSED.iter().filter(|pair| pair.contains(&own[0]));
            vec![random.choice(Vec::from_iter(pairs.map(|pair| pair[usize::from(pair[0] == own[0])])))?]
        }
        _ => return None,
    };
    Some((span, new))
}

/// As `=` and `==` are.
fn is_one_apart(one: &[u8], other: &[u8]) -> bool {
    let [short, long] = if one.len() < other.len() { [one, other] } else { [other, one] };
    !short.is_empty() && long.len() == short.len() + 1 && (long.starts_with(short) || long.ends_with(short))
}
