//! Tokens as the parser holds them.

use core::ops::Range;

pub mod input; // #if XY_PARSER

use crate::Box;

pub const END: usize = 0;
pub const ERROR: usize = 1;
pub const UNDEFINED: usize = 2;

/// An error that an action or a scanner raised.
pub type Cause = Box<dyn core::error::Error + Send + Sync>;

/// Tells whether the parser can take a token next.
pub type Fits<'a> = &'a mut dyn FnMut(usize) -> bool;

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
    pub origin: Origin,
}

pub enum Origin {
    Scanned,
    /// By a repair.
    Inserted,
    /// It stands for the end of the input inside a mode. Its span is where that opened, but its leaf comes last.
    Unclosed,
}

impl<T: Terminal> Lexeme<T> {
    #[inline(always)]
    pub fn new(token: T, Range { start, end }: Range<usize>) -> Self {
        let kind = if token.number() == ERROR { UNDEFINED } else { token.number() };
        Lexeme { token, span: Span { start, end }, kind, origin: Origin::Scanned }
    }

    pub fn blank(kind: usize, offset: usize) -> Self {
        Lexeme { kind, ..Lexeme::new(T::BLANK, offset..offset) }
    }

    pub fn unclosed(token: T, span: Span) -> Self {
        Lexeme { origin: Origin::Unclosed, ..Lexeme::new(token, span.range()) }
    }
}

/// Runs an action's code, which may use `?` and `return`.
#[inline]
pub fn act<T>(code: impl FnOnce() -> Result<T, Cause>) -> Result<T, Cause> {
    code()
}

/// A token in its text, which is empty if the parser has none.
#[derive(Clone, Copy, Default)]
pub struct InText<'a> {
    pub text: &'a [u8],
    pub bytes: Span,
    /// Tells one text from another.
    pub base: usize,
}
