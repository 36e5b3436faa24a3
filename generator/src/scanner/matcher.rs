//! Runs a scanner over a text, without its actions.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{ModeChange, ModeId, PatternId, ScanStateId, Scanner};
use crate::ids::TokenId;

/// Dead ends are remembered at one offset in this many.
const STRIDE: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// `TokenId::UNDEFINED` for text that nothing matches.
    pub token: TokenId,
    pub span: Range<usize>,
    /// If the text has ended in a mode, where the match that opened it starts.
    pub opened: Option<usize>,
}

#[derive(Default)]
pub(super) struct Modes {
    pub current: ModeId,
    pushed: Vec<ModeId>,
}

impl Modes {
    pub fn apply(&mut self, change: Option<ModeChange>) {
        match change {
            Some(ModeChange::Push(mode)) => self.pushed.push(std::mem::replace(&mut self.current, mode)),
            Some(ModeChange::Pop) => self.current = self.pushed.pop().unwrap_or(ModeId::INITIAL),
            Some(ModeChange::Switch(mode)) => self.current = mode,
            None => {}
        }
    }
}

struct Matcher<'a> {
    scanner: &'a Scanner,
    text: &'a [u8],
    offset: usize,
    modes: Modes,
    opened: usize,
    /// States and offsets from which no match was reached. They keep the time linear (Reps 1998).
    dead_ends: FxHashSet<(ScanStateId, usize)>,
}

impl Scanner {
    /// The tokens of `text`, with none for its end.
    pub fn scan<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Lexeme> + 'a {
        let mark = "\u{FEFF}".as_bytes();
        let offset = if !self.bytes && text.starts_with(mark) { mark.len() } else { 0 };
        Matcher { scanner: self, text, offset, modes: Modes::default(), opened: 0, dead_ends: Default::default() }
    }
}

impl Iterator for Matcher<'_> {
    type Item = Lexeme;

    fn next(&mut self) -> Option<Lexeme> {
        while self.offset < self.text.len() {
            let start = self.offset;
            let (pattern, end) = self.longest_match();
            self.offset = end;
            let Some(pattern) = pattern.map(|pattern| &self.scanner.patterns[pattern]) else {
                return Some(Lexeme { token: TokenId::UNDEFINED, span: start..end, opened: None });
            };
            if !self.is_inside() {
                self.opened = start;
            }
            self.modes.apply(pattern.change);
            if let Some(token) = &pattern.token {
                return Some(Lexeme { token: token.id, span: start..end, opened: None });
            }
        }
        let opened = self.is_inside().then_some(self.opened);
        self.modes = Modes::default();
        opened.map(|_| Lexeme { token: TokenId::UNDEFINED, span: self.offset..self.offset, opened })
    }
}

impl Matcher<'_> {
    /// Whether the text must not end here.
    fn is_inside(&self) -> bool {
        let Modes { current, pushed } = &self.modes;
        *current != ModeId::INITIAL && (!pushed.is_empty() || self.scanner.must_close[*current])
    }

    /// The winning pattern and the end of its match, or else the end of the error.
    fn longest_match(&mut self) -> (Option<PatternId>, usize) {
        let dfa = &self.scanner.dfa;
        let (mut state, mut offset) = (dfa.starts[self.modes.current], self.offset);
        let mut best = None;
        let mut since_match = Vec::new();
        loop {
            let byte = self.text.get(offset).copied();
            if let Some(pattern) = dfa.accept(state, byte) {
                best = Some((Some(pattern), offset));
                since_match.clear();
            } else if best.is_some() && offset % STRIDE == 0 {
                if self.dead_ends.contains(&(state, offset)) {
                    break;
                }
                since_match.push((state, offset));
            }
            let Some(next) = byte.and_then(|byte| dfa.next(state, byte)) else { break };
            (state, offset) = (next, offset + 1);
        }
        self.dead_ends.extend(since_match);
        best.unwrap_or_else(|| (None, self.error_end(offset.max(self.offset + 1))))
    }

    /// An error covers what could have begun a token, and never ends inside a character.
    fn error_end(&self, end: usize) -> usize {
        let character_end = |start: usize| {
            let window = &self.text[start..self.text.len().min(start + 4)];
            Some(start + window.utf8_chunks().next()?.valid().chars().next()?.len_utf8())
        };
        let starts = end.saturating_sub(3).max(self.offset)..end;
        starts.filter(|_| !self.scanner.bytes).filter_map(character_end).fold(end, usize::max)
    }
}
