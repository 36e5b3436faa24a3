//! Runs a scanner over a text, without its actions.

use std::ops::Range;

use xyacc_runtime_rust::context::Layout;
use xyacc_runtime_rust::{Automaton, END, Fits, Found, Memo, Place, Restart, Skips};

use super::{ModeChange, ModeId, PatternId, Scanner};
use crate::ids::{Id, TokenId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// `TokenId::UNDEFINED` for text that nothing matches.
    pub token: TokenId,
    pub span: Range<usize>,
    /// If the text has ended in a mode, where the match that opened it starts.
    pub opened: Option<usize>,
}

#[derive(Clone, Default)]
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

#[derive(Clone)]
pub struct Matcher<'a> {
    scanner: &'a Scanner,
    automaton: &'a Automaton,
    text: &'a [u8],
    offset: usize,
    modes: Modes,
    opened: usize,
    layout: Layout,
    memo: Memo,
    /// The matches of each named `%skip` so far.
    pub skips: Skips,
}

impl Scanner {
    /// The tokens of `text`, with none for its end. To an iterator, every token fits.
    pub fn scan<'a>(&'a self, text: &'a [u8]) -> Matcher<'a> {
        let mark = "\u{FEFF}".as_bytes();
        let offset = if !self.bytes && text.starts_with(mark) { mark.len() } else { 0 };
        let (modes, layout, memo, skips) = Default::default();
        Matcher { scanner: self, automaton: self.tables(), text, offset, modes, opened: 0, layout, memo, skips }
    }
}

impl Iterator for Matcher<'_> {
    type Item = Lexeme;

    fn next(&mut self) -> Option<Lexeme> {
        self.next_token(&mut |_| true)
    }
}

impl Matcher<'_> {
    #[inline]
    pub fn next_token(&mut self, fits: Fits) -> Option<Lexeme> {
        let (kind, lexeme) = loop {
            let (text, offset, mode) = (self.text, self.offset, self.modes.current.index());
            let place = Place { text, offset, mode, base: 0, is_included: false };
            let (found, bytes) = self.automaton.find(place, &mut self.layout, &mut self.memo, fits);
            self.offset = bytes.end;
            let invalid = Lexeme { token: TokenId::UNDEFINED, span: bytes.range(), opened: None };
            match found {
                Found::Pattern(id) => {
                    let pattern = &self.scanner.patterns[PatternId::new(id)];
                    if !self.is_inside() {
                        self.opened = bytes.start;
                    }
                    self.modes.apply(pattern.change);
                    if let Some(token) = &pattern.token {
                        break (self.automaton.context.kind(id + 1), Some(Lexeme { token: token.id, ..invalid }));
                    } else if let Some(leaf) = pattern.leaf {
                        self.skips.add(leaf.index(), bytes);
                    }
                }
                Found::Due(kind, span) => {
                    return Some(Lexeme { token: TokenId::new(kind), span: span.range(), opened: None });
                }
                Found::Invalid => break (invalid.token.index(), Some(invalid)),
                Found::End if self.is_inside() => {
                    self.modes = Modes::default();
                    break (invalid.token.index(), Some(Lexeme { opened: Some(self.opened), ..invalid }));
                }
                Found::End => break (END, None),
            }
        };
        self.automaton.context.note_token(&mut self.layout, kind, self.offset);
        lexeme
    }

    pub fn go_back(&mut self, Restart { offset, layout, memo }: Restart) {
        (self.offset, self.layout, self.memo) = (offset, layout, memo);
    }

    /// Whether the text must not end here.
    #[inline]
    fn is_inside(&self) -> bool {
        let Modes { current, pushed } = &self.modes;
        *current != ModeId::INITIAL && (!pushed.is_empty() || self.scanner.must_close[*current])
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use xyacc_runtime_rust::{Backing, STRIDE};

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
