//! Finds the keywords in an automaton: the words that run beside a name's loop, and end otherwise.
//!
//! It reads states and not rules, so it takes `[Ii][Ff]`, `"and"|"or"` and `"$"(display|write)` alike.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use xyacc_generator::dfa::{Accept, Dfa, PatternId, ScanStateId};

use super::giving_up::GIVE_UP;

/// What tells the cases of an ASCII letter apart.
pub const CASE_BIT: u8 = b'a' ^ b'A';

/// Beyond these, the states are no trie of keywords.
const MAX_WORDS: usize = 1000;
const MAX_LETTERS: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Letter {
    /// In lower case if either case will do.
    pub byte: u8,
    pub ignores_case: bool,
}

impl Letter {
    pub fn case_bit(&self) -> u8 {
        if self.ignores_case { CASE_BIT } else { 0 }
    }
}

/// A word, and the rule that it matches. That is [`GIVE_UP`] if it can go on as no name can.
pub type Word = (Vec<Letter>, PatternId);

pub struct Words<'a> {
    dfa: &'a Dfa,
    /// By the name's loop and a state. None while the state is being walked, or if it has none.
    known: FxHashMap<(ScanStateId, ScanStateId), Option<Rc<[Word]>>>,
}

/// The edges on the bytes that `is_wanted`, with the two cases of a letter as one where they agree.
pub fn letters(dfa: &Dfa, state: ScanStateId, is_wanted: impl Fn(u8) -> bool) -> Vec<(Letter, Option<ScanStateId>)> {
    let is_paired = |byte: u8| {
        byte.is_ascii_alphabetic()
            && is_wanted(byte ^ CASE_BIT)
            && dfa.next(state, byte) == dfa.next(state, byte ^ CASE_BIT)
    };
    let bytes = (0..=u8::MAX).filter(|&byte| is_wanted(byte) && !(byte.is_ascii_uppercase() && is_paired(byte)));
    bytes.map(|byte| (Letter { byte, ignores_case: is_paired(byte) }, dfa.next(state, byte))).collect()
}

impl<'a> Words<'a> {
    pub fn new(dfa: &'a Dfa) -> Self {
        Words { dfa, known: FxHashMap::default() }
    }

    /// If all ways on from `state` end in the loop of a name: that loop, and the keywords on those ways.
    pub fn after(&mut self, state: ScanStateId) -> Option<(ScanStateId, Rc<[Word]>)> {
        let dfa = self.dfa;
        [b'z', b'Z'].into_iter().find_map(|rare| {
            let mut onward = std::iter::successors(Some(state), |&state| dfa.next(state, rare)).take(MAX_LETTERS);
            let name = onward.find(|&state| dfa.next(state, rare) == Some(state))?;
            let Accept::Always(Some(_)) = dfa.states[name].accept else { return None };
            Some((name, self.endings(name, state, 0)?))
        })
    }

    fn endings(&mut self, name: ScanStateId, state: ScanStateId, depth: usize) -> Option<Rc<[Word]>> {
        if state == name || depth == MAX_LETTERS {
            return (state == name).then(Rc::default);
        }
        if let Some(known) = self.known.get(&(name, state)) {
            return known.clone();
        }
        self.known.insert((name, state), None);
        let dfa = self.dfa;
        let is_in_name = |byte| dfa.next(name, byte) == Some(name);
        // The loop's copy gives up beyond ASCII, where `ſ` may be an `s`.
        let ends_alike = (0..0x80).all(|byte| is_in_name(byte) || dfa.next(state, byte) == dfa.next(name, byte));
        let Accept::Always(rule) = dfa.states[state].accept else { return None };
        let rule = rule.filter(|_| ends_alike).unwrap_or(GIVE_UP);
        let mut words = Vec::from_iter((dfa.accept(name, None) != Some(rule)).then_some((Vec::new(), rule)));
        for (letter, next) in letters(dfa, state, is_in_name) {
            let endings = self.endings(name, next?, depth + 1)?;
            words.extend(endings.iter().map(|(rest, rule)| ([&[letter], &rest[..]].concat(), *rule)));
            if words.len() > MAX_WORDS {
                return None;
            }
        }
        self.known.entry((name, state)).or_default().insert(words.into()).clone().into()
    }
}
