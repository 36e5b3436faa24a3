//! Tokens as the parser holds them.

use core::ops::Range;

use super::*;

pub const END: usize = 0;
pub const ERROR: usize = 1;
pub const UNDEFINED: usize = 2;

/// An error that an action or a scanner raised.
pub type Cause = Box<dyn core::error::Error + Send + Sync>;

/// A range that can be copied.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    pub fn empty_at(offset: usize) -> Span {
        Span { start: offset, end: offset }
    }
}

/// The grammar's `Token`.
pub trait Terminal {
    /// A token without a value.
    const BLANK: Self;
    fn number(&self) -> usize;
    /// Takes the error that a scanner sent in place of a token.
    fn take_cause(&mut self) -> Option<Cause>;
}

pub struct Lexeme<T> {
    pub token: T,
    pub span: Span,
    /// Its column in the tables. A scanner's error fits nowhere, so it counts as undefined.
    pub kind: usize,
    // #if XY_TREE
    pub is_inserted: bool,
    // #endif
    // #if XY_TREE && XY_MODES
    /// It stands for the end of the input inside a mode. Its span is where that opened, but its leaf comes last.
    pub is_unclosed: bool,
    // #endif
}

impl<T: Terminal> Lexeme<T> {
    #[inline(always)]
    pub fn new(token: T, Range { start, end }: Range<usize>) -> Self {
        let kind = if token.number() == ERROR { UNDEFINED } else { token.number() };
        Lexeme::of(token, Span { start, end }, kind)
    }

    #[inline(always)]
    fn of(token: T, span: Span, kind: usize) -> Self {
        Lexeme {
            token,
            span,
            kind,
            // #if XY_TREE
            is_inserted: false,
            // #endif
            // #if XY_TREE && XY_MODES
            is_unclosed: false,
            // #endif
        }
    }

    pub fn blank(kind: usize, offset: usize) -> Self {
        Lexeme::of(T::BLANK, Span::empty_at(offset), kind)
    }

    pub fn end(offset: usize) -> Self {
        Lexeme::blank(END, offset)
    }
}

/// Runs an action's code, which may use `?` and `return`.
#[inline]
pub fn act<T>(code: impl FnOnce() -> Result<T, Cause>) -> Result<T, Cause> {
    code()
}
