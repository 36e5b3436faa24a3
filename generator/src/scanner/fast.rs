//! The part of a scanner's automaton that is worth writing out as code.
//!
//! A small automaton makes fast code that compiles soon. So keywords are matched as identifiers and
//! then looked up, and the states of large Unicode classes are left out, as are the deepest states of
//! a very large automaton. An edge that would lead to them leads to a state that gives up.

use regex_syntax::hir::{Class, Hir, HirKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Accept, Dfa, Pattern, PatternId, ScanStateId, Scanner, State};
use crate::ids::Id;

const MAX_STATES: usize = 600;
/// Enough for any character at all, and for a few small classes.
const MAX_STATES_IN_A_CHARACTER: usize = 16;
/// Fewer are told apart sooner by the automaton.
const MIN_KEYWORDS: usize = 4;
/// How far a keyword is lengthened, by its last letter, in search of a word that is no keyword.
const MAX_REPEATS: usize = 8;

/// A pattern that matches one ASCII word, and does nothing but return a token.
#[derive(Clone)]
pub struct Keyword {
    pub pattern: PatternId,
    /// What `yylex` returns for it.
    pub code: u32,
    pub letters: Vec<Letter>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Letter {
    /// In lower case if either case will do.
    pub byte: u8,
    pub ignores_case: bool,
}

impl PatternId {
    /// What a fast path accepts where only the whole automaton can go on.
    pub const GIVE_UP: PatternId = PatternId(u32::MAX);
}

impl State {
    pub(crate) fn giving_up(classes: usize) -> State {
        State { next: vec![None; classes], accept: Accept::Always(Some(PatternId::GIVE_UP)) }
    }
}

impl Scanner {
    /// The keywords that can be looked up, after the identifier pattern that most of them resemble.
    pub fn keywords(&self) -> Option<(PatternId, Vec<Keyword>)> {
        let keywords: Vec<Keyword> = self.patterns.ids().filter_map(|id| self.keyword(id)).collect();
        let words: FxHashSet<PatternId> = keywords.iter().map(|keyword| keyword.pattern).collect();
        let mut groups: FxHashMap<PatternId, Vec<Keyword>> = FxHashMap::default();
        for keyword in keywords {
            if let Some(identifier) = self.identifier_like(&keyword, &words) {
                groups.entry(identifier).or_default().push(keyword);
            }
        }
        let groups = groups.into_iter().filter(|(_, group)| group.len() >= MIN_KEYWORDS);
        groups.max_by_key(|(identifier, group)| (group.len(), *identifier))
    }

    /// An automaton that accepts `identifier` in place of each of `keywords`, or gives up.
    pub fn fast_path(&self, keywords: Option<(PatternId, &[Keyword])>) -> Dfa {
        let mut dfa = self.dfa.with_ascii_apart();
        let mut ascii_only: FxHashSet<_> = dfa.states.ids().filter(|&state| dfa.has_large_class(state)).collect();
        if let Some((identifier, keywords)) = keywords {
            // `ſ` is an `s` to ignore(case), but not to the look-up.
            ascii_only.extend(keywords.iter().flat_map(|keyword| self.trail(keyword)).flatten());
            let words: FxHashSet<PatternId> = keywords.iter().map(|keyword| keyword.pattern).collect();
            for id in dfa.states.ids() {
                if let Accept::Always(Some(pattern)) = &mut dfa.states[id].accept
                    && (words.contains(pattern) || *pattern == identifier)
                {
                    *pattern = identifier;
                    ascii_only.insert(id);
                }
            }
        }
        let give_up = dfa.add_giving_up();
        for state in ascii_only {
            dfa.classes[128..].iter().for_each(|&class| dfa.states[state].next[usize::from(class)] = Some(give_up));
        }
        dfa.minimized().truncated()
    }

    fn keyword(&self, id: PatternId) -> Option<Keyword> {
        let Pattern { token: Some(token), meaning, change: None, action: None, .. } = &self.patterns[id] else {
            return None;
        };
        let keyword = Keyword { pattern: id, code: token.code, letters: letters(meaning)? };
        let ends = self.trail(&keyword).into_iter().nth(keyword.letters.len())?;
        ends.iter().all(|&end| self.dfa.states[end].accept == Accept::Always(Some(id))).then_some(keyword)
    }

    /// The states before each letter and after the last, in any mode and any case.
    fn trail(&self, keyword: &Keyword) -> Vec<FxHashSet<ScanStateId>> {
        let starts = self.patterns[keyword.pattern].modes.iter().map(|&mode| self.dfa.starts[mode]);
        let mut trail = vec![starts.collect::<FxHashSet<_>>()];
        for &Letter { byte, ignores_case } in &keyword.letters {
            let cases = [byte, if ignores_case { byte.to_ascii_uppercase() } else { byte }];
            let before = trail[trail.len() - 1].iter();
            trail.push(before.flat_map(|&state| cases.map(|byte| self.dfa.next(state, byte))).flatten().collect());
        }
        trail
    }

    /// The pattern that takes over when the keyword goes on, if it is in force in the same modes.
    fn identifier_like(&self, keyword: &Keyword, words: &FxHashSet<PatternId>) -> Option<PatternId> {
        let end = self.trail(keyword).pop()?.into_iter().min()?;
        let last = keyword.letters.last()?.byte;
        let longer = std::iter::successors(Some(end), |&state| self.dfa.next(state, last)).take(MAX_REPEATS);
        let identifier = longer.map_while(|state| self.dfa.accept(state, None)).find(|id| !words.contains(id))?;
        (self.patterns[identifier].modes == self.patterns[keyword.pattern].modes).then_some(identifier)
    }
}

/// The one ASCII word that `hir` matches, up to case.
fn letters(hir: &Hir) -> Option<Vec<Letter>> {
    match hir.kind() {
        HirKind::Literal(literal) if literal.0.iter().all(u8::is_ascii_graphic) => {
            Some(literal.0.iter().map(|&byte| Letter { byte, ignores_case: false }).collect())
        }
        HirKind::Class(class) => {
            let ranges: Vec<(u32, u32)> = match class {
                Class::Unicode(class) => class.iter().map(|range| (range.start().into(), range.end().into())).collect(),
                Class::Bytes(class) => class.iter().map(|range| (range.start().into(), range.end().into())).collect(),
            };
            let ascii = ranges.into_iter().flat_map(|(start, end)| start..=end.min(127)).map(|byte| byte as u8);
            match ascii.collect::<Vec<u8>>()[..] {
                [upper, byte] if upper.to_ascii_lowercase() == byte => Some(vec![Letter { byte, ignores_case: true }]),
                _ => None,
            }
        }
        HirKind::Concat(parts) => Some(parts.iter().map(letters).collect::<Option<Vec<_>>>()?.concat()),
        _ => None,
    }
}

impl Dfa {
    /// The same automaton, in which no class holds both ASCII and other bytes.
    fn with_ascii_apart(&self) -> Dfa {
        let halves = || (0..=u8::MAX).map(|byte| (self.classes[usize::from(byte)], byte.is_ascii()));
        let mut split: Vec<(u8, bool)> = halves().collect();
        split.sort_unstable();
        split.dedup();
        let mut classes = [0; 256];
        for (class, half) in classes.iter_mut().zip(halves()) {
            *class = split.partition_point(|&other| other < half) as u8;
        }
        let old_classes = || split.iter().map(|&(class, _)| usize::from(class));
        let states = self.states.iter().map(|state| State {
            next: old_classes().map(|class| state.next[class]).collect(),
            accept: Accept::new(
                old_classes().map(Some).chain([None]).map(|class| state.accept.before(class)).collect(),
            ),
        });
        Dfa { classes, starts: self.starts.clone(), states: states.collect() }
    }

    /// Whether it takes many states to read the next character, if that is not ASCII.
    fn has_large_class(&self, state: ScanStateId) -> bool {
        let mut inside = FxHashSet::default();
        let mut pending: Vec<_> = (0xC0..=0xFF).filter_map(|byte| self.next(state, byte)).collect();
        while let Some(state) = pending.pop().filter(|_| inside.len() <= MAX_STATES_IN_A_CHARACTER) {
            if inside.insert(state) {
                pending.extend((0x80..=0xBF).filter_map(|byte| self.next(state, byte)));
            }
        }
        inside.len() > MAX_STATES_IN_A_CHARACTER
    }

    pub(crate) fn add_giving_up(&mut self) -> ScanStateId {
        self.states.push(State::giving_up(self.class_count()))
    }

    /// Gives up at the states furthest from the starts, if there are too many.
    fn truncated(mut self) -> Dfa {
        let limit = ScanStateId::new(MAX_STATES.max(self.starts.len()));
        if self.states.len() <= limit.index() {
            return self;
        }
        let give_up = self.add_giving_up();
        let targets = self.states.iter_mut().flat_map(|state| &mut state.next).flatten();
        targets.filter(|target| **target >= limit).for_each(|target| *target = give_up);
        self.minimized()
    }
}
