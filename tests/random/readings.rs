//! All the readings of a text, by trying every way to cut it among each rule's symbols.

use std::collections::HashMap;

use support::grammars::{Rules, is_token};

/// The moves of a bottom-up parser: None shifts, and so sorts first, as yacc would have it.
pub type Moves = Vec<Option<usize>>;

/// A symbol, and the part of the text that it covers.
type Phrase = (u8, usize, usize);

/// A rule's `%dprec` or 0, and whether it has a `%merge`.
pub type Weight = (u32, bool);

pub struct Readings<'a> {
    rules: &'a Rules,
    text: &'a [u8],
    nullable: Vec<u8>,
    /// Each rule's `%dprec` under `nested`, if any has one.
    pub ranks: &'a [u32],
    cuts: HashMap<Phrase, Vec<(usize, Vec<Phrase>)>>,
}

impl<'a> Readings<'a> {
    /// The grammar must have no cycle.
    pub fn new(rules: &'a Rules, text: &'a [u8]) -> Self {
        let mut nullable = Vec::new();
        while let Some(rule) =
            rules.0.iter().find(|(lhs, rhs)| !nullable.contains(lhs) && rhs.iter().all(|it| nullable.contains(it)))
        {
            nullable.push(rule.0);
        }
        Readings { rules, text, nullable, ranks: &[], cuts: HashMap::new() }
    }

    fn fits(&mut self, phrase @ (symbol, start, end): Phrase) -> bool {
        if is_token(symbol) { self.text[start..end] == [symbol] } else { !self.cuts(phrase).is_empty() }
    }

    /// Each rule that derives the phrase, with its parts.
    fn cuts(&mut self, phrase @ (symbol, start, end): Phrase) -> Vec<(usize, Vec<Phrase>)> {
        if let Some(known) = self.cuts.get(&phrase) {
            return known.clone();
        }
        let mut found = Vec::new();
        for (rule, (_, rhs)) in self.rules.0.iter().enumerate().filter(|(_, rule)| rule.0 == symbol) {
            let mut ways = vec![(start, Vec::new())];
            for &part in rhs {
                let longer = |(at, parts): &(usize, Vec<Phrase>)| {
                    Vec::from_iter((*at..=end).map(|next| (next, [&parts[..], &[(part, *at, next)]].concat())))
                };
                ways = ways.iter().flat_map(longer).collect();
            }
            for (_, parts) in ways.into_iter().filter(|&(at, _)| at == end) {
                // This test comes first, or a recursive rule would ask for its own phrase.
                let may_fit = parts.iter().all(|(part, from, to)| from < to || self.nullable.contains(part));
                if may_fit && parts.iter().all(|&part| self.fits(part)) {
                    found.push((rule, parts));
                }
            }
        }
        self.cuts.insert(phrase, found.clone());
        found
    }

    /// Every reading that the ranks keep, unless they are too many to list.
    pub fn all(&mut self) -> Option<Vec<Moves>> {
        self.moves((b'S', 0, self.text.len()))
    }

    fn moves(&mut self, phrase: Phrase) -> Option<Vec<Moves>> {
        if is_token(phrase.0) {
            return Some(vec![vec![None]]);
        }
        let (mut all, mut cuts) = (Vec::new(), self.cuts(phrase));
        let best = cuts.iter().map(|&(rule, _)| self.ranks.get(rule)).max().flatten();
        cuts.retain(|&(rule, _)| self.ranks.get(rule) == best);
        for (rule, parts) in cuts {
            let mut ways = vec![Vec::new()];
            for part in parts {
                let rest = self.moves(part).filter(|rest| rest.len() * ways.len() + all.len() < 300)?;
                ways = ways.iter().flat_map(|way| rest.iter().map(|rest| [&way[..], rest].concat())).collect();
            }
            all.extend(ways.into_iter().map(|way| [way, vec![Some(rule)]].concat()));
        }
        Some(all)
    }

    /// What the grammar of `splits.rs` computes in a GLR parser. None if that finds an ambiguity.
    pub fn value(&mut self, weights: &[Weight]) -> Option<u32> {
        self.weigh((b'S', 0, self.text.len()), weights, &mut HashMap::new())
    }

    fn weigh(&mut self, phrase: Phrase, weights: &[Weight], known: &mut HashMap<Phrase, u32>) -> Option<u32> {
        if let Some(value) = known.get(&phrase).copied().or(is_token(phrase.0).then_some(phrase.1 as u32 + 1)) {
            return Some(value);
        }
        let mut cuts = self.cuts(phrase);
        let best = cuts.iter().map(|&(rule, _)| weights[rule].0).max()?;
        cuts.retain(|&(rule, _)| [0, best].contains(&weights[rule].0));
        if cuts.len() > 1 && cuts.iter().any(|&(rule, _)| weights[rule] != (best, true)) {
            return None;
        }
        let mut sum = 0_u32;
        for (rule, parts) in cuts {
            let mut product = 2 * rule as u32 + 1;
            for part in parts {
                product = product.wrapping_mul(self.weigh(part, weights, known)?);
            }
            sum = sum.wrapping_add(product);
        }
        known.insert(phrase, sum);
        Some(sum)
    }
}

#[test]
fn a_sum_has_a_catalan_number_of_readings() {
    let rules = Rules::of("S=SaS S=bE E=");
    let count = |text: &[u8]| Readings::new(&rules, text).all().unwrap().len();
    assert_eq!([count(b"ba"), count(b"b"), count(b"babab"), count(b"babababab")], [0, 1, 2, 14]);
}
