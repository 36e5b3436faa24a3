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
}

pub const KINDS: [Kind; 7] = [
    Kind::SeparatorDropped,
    Kind::SeparatorDoubled,
    Kind::CloserDropped,
    Kind::CloserDoubled,
    Kind::NearOperator,
    Kind::MisspeltKeyword,
    Kind::SwappedWords,
];

/// The bytes to replace and their replacement, unless the token at `at` does not lend itself to `kind`.
pub fn make(kind: Kind, text: &Text, at: usize, prices: &Prices, random: &mut Rng) -> Option<(Range<usize>, Vec<u8>)> {
    let (token, span) = (text.tokens[at].0 as usize, text.spans[at].clone());
    let own = &text.bytes[span.clone()];
    let (is_separator, is_closer) = (own == b"," || own == b";", prices.closers[token] as usize == token);
    let is_word = |bytes: &[u8]| bytes[0].is_ascii_alphabetic();
    let new = match kind {
        Kind::SeparatorDropped if is_separator => b" ".into(),
        Kind::CloserDropped if is_closer => b" ".into(),
        Kind::SeparatorDoubled if is_separator => own.repeat(2),
        Kind::CloserDoubled if is_closer => [own, b" ", own].concat(),
        Kind::NearOperator if prices.is_fixed[token] && !is_word(own) => {
            let spellings = prices.spellings.iter().map(String::as_bytes);
            [b" ", random.choice(Vec::from_iter(spellings.filter(|other| is_one_apart(own, other))))?, b" "].concat()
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
            let next = text.spans.get(at + 1).filter(|next| is_word(&text.bytes[next.start..]))?;
            let between = Some(&text.bytes[span.end..next.start]).filter(|between| !between.contains(&b'\n'))?;
            return Some((span.start..next.end, [&text.bytes[next.clone()], between, own].concat()));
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
