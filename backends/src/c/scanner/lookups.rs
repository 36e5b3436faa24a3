//! Takes the tries of keywords out of an automaton. An edge into one leads to a copy of the loop of its names,
//! and that copy accepts a pattern of its own, which stands for a look-up.

use std::collections::{BTreeMap, BTreeSet};

use xyacc_generator::dfa::{Accept, Dfa, PatternId, ScanStateId, State};
use xyacc_generator::ids::Id;
use xyacc_generator::interner::Interner;

use super::giving_up::{GIVE_UP, give_up_beyond_ascii};
use super::keywords::{CASE_BIT, Letter, Word, Words, letters};

/// Fewer are told apart sooner by the automaton.
const MIN_KEYWORDS: usize = 6;
const MAX_KEYWORDS: usize = 1000;

pub struct Lookups {
    /// No two differ only in the bit that tells the cases of a letter apart.
    pub keywords: Vec<Vec<Letter>>,
    /// Each has the rule of a name and then that of each keyword, or [`GIVE_UP`].
    pub rows: Vec<Vec<PatternId>>,
    /// For the pattern of each look-up, its row in each mode. Start conditions differ in their keywords
    /// more often than in their names, and so share a loop.
    pub row_of: BTreeMap<PatternId, Vec<usize>>,
}

/// A copy of the loop `name`.
struct Loop {
    name: ScanStateId,
    /// By the start that leads to it, or by None for another state.
    words: BTreeMap<Option<ScanStateId>, Vec<Word>>,
}

impl Lookups {
    /// `prune` gives the automaton that is to be used.
    pub fn fold(mut dfa: Dfa, give_up: ScanStateId, prune: impl FnOnce(Dfa) -> Dfa) -> (Dfa, Lookups) {
        let whole = dfa.clone();
        let first_pattern =
            whole.winners().into_iter().filter(|&it| it != GIVE_UP).max().map_or(0, |it| it.index() + 1);
        let mut loops = BTreeMap::from_iter((first_pattern..).map(PatternId::new).zip(lead_to_loops(&mut dfa, &whole)));
        for (&pattern, &Loop { name, .. }) in &loops {
            let copy = ScanStateId::new(dfa.states.len());
            let next = whole.states[name].next.iter().map(|&next| if next == Some(name) { Some(copy) } else { next });
            dfa.states.push(State { next: next.collect(), accept: Accept::Always(Some(pattern)) });
            give_up_beyond_ascii(&mut dfa, copy, give_up);
        }
        let dfa = prune(dfa);
        let winners = dfa.winners();
        loops.retain(|pattern, _| winners.contains(pattern));

        let keywords = spellings(loops.values().flat_map(|it| it.words.values()).flatten());
        let mut rows = Interner::<usize, _>::default();
        let row_of = loops.iter().map(|(&pattern, Loop { name, words })| {
            let name = whole.accept(*name, None).unwrap_or(GIVE_UP);
            let own = BTreeMap::from_iter(
                words.iter().map(|(&from, words)| (from, rows.intern(row(&keywords, name, words)))),
            );
            let any = own.values().next().copied().unwrap_or_default();
            (pattern, whole.starts.iter().map(|&start| own.get(&Some(start)).copied().unwrap_or(any)).collect())
        });
        let row_of = row_of.collect();
        (dfa, Lookups { keywords, rows: rows.into_values().collect(), row_of })
    }
}

/// The loops will be the states after those of `whole`. A keyword may start at a token's first byte, or at its
/// second, as after a `#`.
fn lead_to_loops(dfa: &mut Dfa, whole: &Dfa) -> Vec<Loop> {
    let mut finder = Words::new(whole);
    let entered = BTreeSet::from_iter(whole.states.iter().flat_map(|state| state.next.iter().flatten()));
    let (mut loops, mut all) = (Vec::<Loop>::new(), BTreeSet::new());
    let mut seen = BTreeSet::new();
    let mut states = Vec::from_iter(whole.starts.iter().copied().filter(|&start| seen.insert(start)));
    let (starts, mut at) = (states.len(), 0);
    while let Some(&state) = states.get(at) {
        // The mode tells the start, unless an edge leads back to that.
        let from = (at < starts && !entered.contains(&state)).then_some(state);
        for (name, (firsts, words)) in tries(whole, state, &mut finder) {
            let fits = |it: &Loop| it.name == name && it.words.get(&None) == from.is_none().then_some(&words);
            let known = loops.iter().position(fits);
            let fresh =
                BTreeSet::from_iter(words.iter().map(|(word, _)| folded(word)).filter(|word| !all.contains(word)));
            if known.is_none() && words.len() < MIN_KEYWORDS || all.len() + fresh.len() > MAX_KEYWORDS {
                continue;
            }
            all.extend(fresh);
            let index = known.unwrap_or(loops.len());
            loops.extend(known.is_none().then(|| Loop { name, words: BTreeMap::new() }));
            loops[index].words.insert(from, words);
            for class in firsts.into_iter().map(|byte| usize::from(whole.classes[usize::from(byte)])) {
                dfa.states[state].next[class] = Some(ScanStateId::new(whole.states.len() + index));
            }
        }
        let seconds =
            dfa.states[state].next.iter().flatten().filter(|next| at < starts && next.index() < whole.states.len());
        states.extend(seconds.filter(|&&next| seen.insert(next)));
        at += 1;
    }
    loops
}

/// By the loop of their names: the first bytes of the keywords that start in `state`, and those keywords.
fn tries(dfa: &Dfa, state: ScanStateId, finder: &mut Words) -> BTreeMap<ScanStateId, (Vec<u8>, Vec<Word>)> {
    let mut tries: BTreeMap<_, (Vec<_>, Vec<_>)> = BTreeMap::new();
    for (letter, next) in letters(dfa, state, |_| true) {
        if let Some((name, endings)) =
            next.and_then(|next| finder.after(next)).filter(|(_, endings)| !endings.is_empty())
        {
            let (firsts, words) = tries.entry(name).or_default();
            firsts.extend([letter.byte, letter.byte ^ letter.case_bit()]);
            words.extend(endings.iter().map(|(rest, rule)| ([&[letter], &rest[..]].concat(), *rule)));
        }
    }
    tries
}

fn folded(word: &[Letter]) -> Vec<u8> {
    word.iter().map(|letter| letter.byte | CASE_BIT).collect()
}

/// One spelling for each word. Where spellings differ in case, it is one that takes them all.
fn spellings<'a>(words: impl Iterator<Item = &'a Word>) -> Vec<Vec<Letter>> {
    let mut spellings: BTreeMap<Vec<u8>, Vec<Letter>> = BTreeMap::new();
    for (word, _) in words {
        let spelling = spellings.entry(folded(word)).or_insert_with(|| word.clone());
        for (known, letter) in spelling.iter_mut().zip(word).filter(|(known, letter)| known != letter) {
            *known = Letter { byte: letter.byte | CASE_BIT, ignores_case: true };
        }
    }
    spellings.into_values().collect()
}

fn row(keywords: &[Vec<Letter>], name: PatternId, words: &[Word]) -> Vec<PatternId> {
    let mut rules = vec![name; keywords.len() + 1];
    for (word, rule) in words {
        let index = keywords.partition_point(|keyword| folded(keyword) < folded(word));
        rules[index + 1] = if keywords[index] == *word { *rule } else { GIVE_UP };
    }
    rules
}
