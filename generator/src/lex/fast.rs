//! The part of a lex file's automaton that is worth writing out as code.
//!
//! Keywords are matched as names and then looked up. Of the other states, the likeliest are kept for as
//! long as the C compiler's time allows. An edge to one of the rest gives up, and so does NUL, which may be
//! the end of the buffer.

use std::collections::{BTreeMap, BTreeSet};

use super::Lexer;
use super::budget::{likeliest, models};
use super::words::{Word, Words, letters};
use crate::dfa::{Accept, Dfa, PatternId, ScanStateId, State};
use crate::ids::Id;
use crate::interner::Interner;
use crate::scanner::Letter;

/// Fewer are told apart sooner by the automaton.
const MIN_KEYWORDS: usize = 6;
const MAX_KEYWORDS: usize = 1000;
/// How many bytes may come before a keyword, as in `#` and `define`.
const MAX_LEAD: usize = 1;

pub struct FastAutomaton {
    /// Its modes are those in which tokens start.
    pub dfa: Dfa,
    /// Those of all the look-ups. No two differ only in the bit that tells the cases of a letter apart.
    pub keywords: Vec<Vec<Letter>>,
    /// For each look-up, the rule of a name and then that of each keyword, or [`PatternId::GIVE_UP`].
    /// The loop of its names accepts a pattern of its own: see [`FastAutomaton::lookup`].
    pub lookups: Vec<Vec<PatternId>>,
    /// The starts that leave most bytes to another, and that one.
    pub models: BTreeMap<ScanStateId, ScanStateId>,
    first_lookup: usize,
}

impl FastAutomaton {
    pub fn new(lexer: &Lexer) -> FastAutomaton {
        let mut dfa = with_nul_apart(lexer);
        let first_lookup = lexer.default.index() + 1;
        let mut lookups = fold_keywords(&mut dfa, first_lookup);
        let give_up = dfa.add_giving_up();
        let nul = usize::from(dfa.classes[0]);
        for state in dfa.states.ids().filter(|&state| state != give_up) {
            let next = &mut dfa.states[state].next;
            next[nul] = (lexer.options.batch || next.iter().any(Option::is_some)).then_some(give_up);
        }
        let dfa = likeliest(dfa.minimized());
        // The keywords of a look-up that was not kept are left out of the hash.
        let winners = dfa.winners();
        for (lookup, (_, words)) in lookups.iter_mut().enumerate() {
            words.retain(|_| winners.contains(&PatternId::new(first_lookup + lookup)));
        }
        let keywords = spellings(&lookups);
        let lookups = lookups.iter().map(|(name, words)| rules_of(&keywords, *name, words)).collect();
        FastAutomaton { models: models(&dfa), dfa, keywords, lookups, first_lookup }
    }

    /// The look-up that an accepted pattern stands for, if it does.
    pub fn lookup(&self, pattern: PatternId) -> Option<usize> {
        pattern.index().checked_sub(self.first_lookup).filter(|&lookup| lookup < self.lookups.len())
    }
}

/// With only the winners, and only the modes in which tokens start.
fn with_nul_apart(lexer: &Lexer) -> Dfa {
    let dfa = &lexer.dfa;
    let mut classes = dfa.classes;
    let is_shared = classes[1..].contains(&classes[0]);
    let states = dfa.states.enumerate().map(|(id, state)| State {
        next: state.next.iter().copied().chain(is_shared.then(|| dfa.next(id, 0))).collect(),
        accept: Accept::Always(dfa.accept(id, None)),
    });
    classes[0] = if is_shared { dfa.class_count() as u8 } else { classes[0] };
    Dfa { classes, starts: dfa.starts.iter().copied().take(lexer.token_modes()).collect(), states: states.collect() }
}

fn folded(word: &[Letter]) -> Vec<u8> {
    word.iter().map(|letter| letter.byte | 32).collect()
}

/// Leads the edges into tries of keywords to copies of the names' loops. Gives each copy's own rule and its words.
fn fold_keywords(dfa: &mut Dfa, first_lookup: usize) -> Vec<(PatternId, Vec<Word>)> {
    let whole = dfa.clone();
    let mut finder = Words::new(&whole);
    let mut lookups = Interner::<usize, (ScanStateId, Vec<Word>)>::default();
    let (mut all, mut seen) = (BTreeSet::new(), BTreeSet::new());
    let mut level = Vec::from_iter(whole.starts.iter().copied());
    for _ in 0..=MAX_LEAD {
        level.retain(|&state| seen.insert(state));
        for state in std::mem::take(&mut level) {
            for (name, (firsts, words)) in tries(&whole, state, &mut finder) {
                let fresh =
                    BTreeSet::from_iter(words.iter().map(|(word, _)| folded(word)).filter(|word| !all.contains(word)));
                if words.len() >= MIN_KEYWORDS && all.len() + fresh.len() <= MAX_KEYWORDS {
                    all.extend(fresh);
                    let copy = Some(ScanStateId::new(whole.states.len() + lookups.intern((name, words))));
                    firsts
                        .iter()
                        .for_each(|&byte| dfa.states[state].next[usize::from(whole.classes[usize::from(byte)])] = copy);
                }
            }
            level.extend(dfa.states[state].next.iter().flatten().filter(|next| next.index() < whole.states.len()));
        }
    }
    let copies = lookups.into_values().zip(first_lookup..).map(|((name, words), pattern)| {
        let copy = Some(ScanStateId::new(dfa.states.len()));
        let next = whole.states[name].next.iter().map(|&next| if next == Some(name) { copy } else { next }).collect();
        dfa.states.push(State { next, accept: Accept::Always(Some(PatternId::new(pattern))) });
        (whole.accept(name, None).unwrap_or(PatternId::GIVE_UP), words)
    });
    copies.collect()
}

/// By the loop of their names: the first bytes of the keywords that start in `state`, and those keywords.
fn tries(dfa: &Dfa, state: ScanStateId, finder: &mut Words) -> BTreeMap<ScanStateId, (Vec<u8>, Vec<Word>)> {
    let mut tries: BTreeMap<_, (Vec<_>, Vec<_>)> = BTreeMap::new();
    for (letter, next) in letters(dfa, state, |_| true) {
        if let Some((name, endings)) =
            next.and_then(|next| finder.after(next)).filter(|(_, endings)| !endings.is_empty())
        {
            let (firsts, words) = tries.entry(name).or_default();
            firsts.extend([letter.byte].into_iter().chain(letter.ignores_case.then_some(letter.byte ^ 32)));
            words.extend(endings.iter().map(|(rest, rule)| ([&[letter], &rest[..]].concat(), *rule)));
        }
    }
    tries
}

/// One spelling for each word. Where spellings differ in case, it is one that takes them all.
fn spellings(lookups: &[(PatternId, Vec<Word>)]) -> Vec<Vec<Letter>> {
    let mut spellings: BTreeMap<Vec<u8>, Vec<Letter>> = BTreeMap::new();
    for (word, _) in lookups.iter().flat_map(|(_, words)| words) {
        let spelling = spellings.entry(folded(word)).or_insert_with(|| word.clone());
        for (known, letter) in spelling.iter_mut().zip(word).filter(|(known, letter)| known != letter) {
            *known = Letter { byte: letter.byte | 32, ignores_case: true };
        }
    }
    spellings.into_values().collect()
}

fn rules_of(keywords: &[Vec<Letter>], name: PatternId, words: &[Word]) -> Vec<PatternId> {
    let mut rules = vec![name; keywords.len() + 1];
    for (word, rule) in words {
        let index = keywords.partition_point(|keyword| folded(keyword) < folded(word));
        rules[index + 1] = if keywords[index] == *word { *rule } else { PatternId::GIVE_UP };
    }
    rules
}
