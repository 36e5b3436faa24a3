//! Runs a scanner over a text, without its actions.

use std::ops::Range;

use xyacc_runtime_rust::{Backing, STRIDE};

use super::{Accept, ModeChange, ModeId, PatternId, ScanStateId, Scanner};
use crate::ids::{Id, TokenId};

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
    #[inline]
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
    backing: Backing,
}

impl Scanner {
    /// The tokens of `text`, with none for its end.
    pub fn scan<'a>(&'a self, text: &'a [u8]) -> impl Iterator<Item = Lexeme> + 'a {
        let mark = "\u{FEFF}".as_bytes();
        let offset = if !self.bytes && text.starts_with(mark) { mark.len() } else { 0 };
        Matcher { scanner: self, text, offset, modes: Modes::default(), opened: 0, backing: Backing::default() }
    }
}

impl Iterator for Matcher<'_> {
    type Item = Lexeme;

    #[inline]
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
    #[inline]
    fn is_inside(&self) -> bool {
        let Modes { current, pushed } = &self.modes;
        *current != ModeId::INITIAL && (!pushed.is_empty() || self.scanner.must_close[*current])
    }

    /// The winning pattern and the end of its match, or else the end of the error.
    #[inline]
    fn longest_match(&mut self) -> (Option<PatternId>, usize) {
        let first_try = (self.offset >= self.backing.horizon).then(|| self.match_afresh()).flatten();
        let (pattern, end) = first_try.unwrap_or_else(|| self.match_with_backing());
        (pattern, if pattern.is_some() { end } else { self.error_end(end.max(self.offset + 1)) })
    }

    /// None if it has read far past the match.
    #[inline]
    fn match_afresh(&self) -> Option<(Option<PatternId>, usize)> {
        let (dfa, text) = (&self.scanner.dfa, self.text);
        let (mut id, mut offset, mut best) = (dfa.starts[self.modes.current], self.offset, (None, 0));
        let class_at = |offset: usize| text.get(offset).map(|&byte| usize::from(dfa.classes[usize::from(byte)]));
        loop {
            let state = &dfa.states[id];
            let pattern = match state.accept {
                Accept::Always(pattern) => {
                    // Within a run of one state, no step has to wait for the one before it.
                    while class_at(offset).is_some_and(|class| state.next[class] == Some(id)) {
                        offset += 1;
                    }
                    pattern
                }
                _ => state.accept.before(class_at(offset)),
            };
            if pattern.is_some() {
                best = (pattern, offset);
            }
            match class_at(offset).and_then(|class| state.next[class]) {
                Some(next) => (id, offset) = (next, offset + 1),
                None if best.0.is_none() => return Some((None, offset)),
                None => return (offset < best.1 + STRIDE).then_some(best),
            }
        }
    }

    #[cold]
    fn match_with_backing(&mut self) -> (Option<PatternId>, usize) {
        let dfa = &self.scanner.dfa;
        let step = |state, byte: Option<u8>| {
            let state = ScanStateId::new(state);
            (dfa.accept(state, byte).map(Id::index), byte.and_then(|byte| dfa.next(state, byte)).map(Id::index))
        };
        let start = dfa.starts[self.modes.current].index();
        let (pattern, end) = self.backing.longest_match(step, start, (self.text, 0), self.offset);
        (pattern.map(PatternId::new), end)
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

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn backing_up_again_and_again_takes_few_steps_for_each_byte() {
        // The patterns `a` and `a+b`.
        let steps = Cell::new(0);
        let step = |state: usize, byte| {
            steps.set(steps.get() + 1);
            let next = match (state, byte) {
                (0..3, Some(b'a')) => Some((state + 1).min(2)),
                (1 | 2, Some(b'b')) => Some(3),
                _ => None,
            };
            ([None, Some(0), None, Some(1)][state], next)
        };
        let (text, mut backing) = ([b'a'; 5000], Backing::default());
        for offset in 0..text.len() {
            assert_eq!(backing.longest_match(step, 0, (&text, 0), offset), (Some(0), offset + 1));
        }
        assert!(steps.get() < STRIDE * text.len());
    }
}
