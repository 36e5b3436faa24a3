//! What a repair knows of the text behind it: the last tokens, the brackets that are open, and those whose
//! indentation does not match.

use super::constants::{HISTORY, MAX_OPEN, MAX_RECALLED, MAX_WORD, OUTER_OPENERS};
use crate::stack::Frame;
use crate::tokens::{InText, Span};
use crate::{Cell, Vec};

/// A token that was shifted.
#[derive(Clone, Copy, Default)]
pub struct ShiftedToken {
    pub kind: u32,
    /// Its index on the stack.
    pub depth: u32,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub struct Bracket {
    pub token: ShiftedToken,
    /// How many tokens came before it.
    pub serial: usize,
    state: Cell,
    /// 0 if a repair may have put it there.
    pub line: usize,
    indent: usize,
}

impl Bracket {
    fn is_on(&self, stack: &[Frame]) -> bool {
        stack.get(self.token.depth as usize).is_some_and(|frame| frame.state == self.state)
    }
}

/// The top of the stack just before a shift.
#[derive(Default)]
pub struct Checkpoint {
    /// How many tokens were shifted before.
    pub serial: usize,
    /// The states above the entry `kept`, which had the state `base`.
    pub kept: usize,
    base: Cell,
    pub states: Vec<Cell>,
}

#[derive(Default)]
pub struct History {
    /// How many tokens were shifted, and the count from which on they are as they were written.
    pub count: usize,
    pub unedited: usize,
    /// Tokens before this count are being parsed a second time, and are as they were written too.
    pub edited: usize,
    /// A ring, with room for the token before those that are looked at.
    last: [[ShiftedToken; HISTORY]; 2],
    checkpoints: [Checkpoint; 2],
    /// Some may have left the stack since.
    pub open: Vec<Bracket>,
    /// The first opener whose closer stands under an outer one, and the first closer that stands too far in.
    pub unclosed: Option<Bracket>,
    pub surplus: Option<Bracket>,
    /// One follows the brackets, and one the errors, as either may be far apart.
    pub lines: LineCounter,
    pub error_lines: LineCounter,
}

impl<'a> InText<'a> {
    pub fn word(self) -> &'a [u8] {
        Some(&self.text[self.bytes.range()]).filter(|word| word.len() <= MAX_WORD).unwrap_or_default()
    }
}

/// Finds the lines of tokens that mostly come in order.
#[derive(Clone, Copy, Default)]
pub struct LineCounter {
    base: usize,
    /// How far into the text it has come, and the newlines before that.
    counted: usize,
    newlines: usize,
    /// Where the line's first token is, and how far the line counts as indented.
    first: usize,
    indent: usize,
}

impl LineCounter {
    pub fn line_of(&mut self, InText { text, bytes, base }: InText) -> usize {
        if base != self.base {
            *self = LineCounter { base, ..LineCounter::default() };
        }
        let count = |part: &[u8]| part.iter().filter(|&&byte| byte == b'\n').count();
        let (before, is_new) = (self.newlines, self.counted == 0);
        match text.get(self.counted..bytes.start) {
            Some(passed) => self.newlines += count(passed),
            None => self.newlines -= count(&text[bytes.start..self.counted]),
        }
        self.counted = bytes.start;
        if is_new || self.newlines != before {
            let start = text[..bytes.start].iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1);
            self.indent = text[start..bytes.start].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
            self.first = start + self.indent;
        }
        self.newlines + 1
    }
}

impl History {
    /// The token that `serial` others came before. It must be among the last.
    pub fn at(&self, serial: usize) -> ShiftedToken {
        self.last.as_flattened()[serial % (2 * HISTORY)]
    }

    #[inline(always)]
    pub fn note(&mut self, token: ShiftedToken, stack: &[Frame]) {
        if self.count & (HISTORY - 1) == 0 {
            self.take_checkpoint(stack);
        }
        self.last.as_flattened_mut()[self.count % (2 * HISTORY)] = token;
        self.count += 1;
    }

    #[inline(never)]
    fn take_checkpoint(&mut self, stack: &[Frame]) {
        let own = &mut self.checkpoints[self.count / HISTORY % 2];
        (own.serial, own.kept) = (self.count, stack.len().saturating_sub(MAX_RECALLED + 1));
        own.base = stack[own.kept].state;
        own.states.clear();
        own.states.extend(stack[own.kept + 1..].iter().map(|frame| frame.state));
    }

    /// The one before the tokens that are looked at, if its states can still lie on `stack`.
    pub fn checkpoint(&self, stack: &[Frame]) -> Option<&Checkpoint> {
        let number = self.count.saturating_sub(HISTORY) / HISTORY;
        let own = &self.checkpoints[number % 2];
        let is_based = stack.get(own.kept).is_some_and(|frame| frame.state == own.base);
        (is_based && own.serial == number * HISTORY && self.count > 0).then_some(own)
    }

    /// The brackets that are still on `stack`, innermost first.
    pub fn open_on<'a>(&'a self, stack: &'a [Frame]) -> impl Iterator<Item = Bracket> + 'a {
        self.open.iter().rev().filter(|open| open.is_on(stack)).copied()
    }

    /// Comes before the shift of a bracket into `state`.
    pub fn note_bracket(&mut self, closers: &[u32], stack: &[Frame], token: ShiftedToken, state: Cell, text: InText) {
        while self.open.last().is_some_and(|open| !open.is_on(stack)) {
            self.open.pop();
        }
        let (line, kind) = (self.lines.line_of(text), token.kind);
        let line = if (self.edited..self.unedited).contains(&self.count) { 0 } else { line };
        let own = Bracket { token, serial: self.count, state, line, indent: self.lines.indent };
        if closers[kind as usize] != kind {
            self.unclosed.take_if(|_| self.open.is_empty());
            self.surplus.take_if(|surplus| own.indent <= surplus.indent);
            return if self.open.len() + 1 == MAX_OPEN { self.open.clear() } else { self.open.push(own) };
        }
        let Some(&opener) = self.open.last().filter(|open| closers[open.token.kind as usize] == kind) else {
            return;
        };
        self.open.pop();
        let is_first = self.lines.first == text.bytes.start;
        if opener.line == line || opener.line.min(line) == 0 {
            return;
        }
        if opener.indent == own.indent {
            self.unclosed.take_if(|it| it.serial > opener.serial);
            self.surplus.take_if(|it| it.serial > opener.serial);
        } else if opener.indent > own.indent {
            if is_first && self.open.iter().rev().take(OUTER_OPENERS).any(|outer| outer.indent == own.indent) {
                self.unclosed.get_or_insert(opener);
            }
        } else {
            if is_first || self.at(self.count - 1).kind == kind {
                // After a closer too many, each later one closes a phrase further out.
                let surplus = self.surplus.get_or_insert(own);
                surplus.indent = surplus.indent.min(opener.indent);
            }
            // The line goes on with the phrase that the opener is in.
            if !is_first {
                self.lines.indent = opener.indent;
            }
        }
    }
}
