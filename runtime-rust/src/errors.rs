//! Errors as the caller of a parser gets them.

use core::fmt;
use core::ops::Range;

use crate::tokens::Cause;
use crate::{String, TokenKind, Vec, format};

/// One fault in the input.
#[derive(Debug)]
#[non_exhaustive]
pub struct ParseError {
    /// Where it is.
    pub span: Range<usize>,
    /// What it is.
    pub kind: ParseErrorKind,
    /// Where its cure applies, which may be before `span`. For a missing token, this is the empty gap.
    pub place: Range<usize>,
    /// The token that a missing one would close.
    pub opener: Option<(TokenKind, Range<usize>)>,
}

impl ParseError {
    pub(super) fn new(span: Range<usize>, kind: ParseErrorKind) -> ParseError {
        ParseError { place: span.clone(), span, kind, opener: None }
    }
}

/// What is wrong with the input.
#[derive(Debug)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// A token that the grammar does not allow here.
    Unexpected {
        /// `YYUNDEF` for text that no pattern matches.
        found: TokenKind,
        /// Tokens that could have come instead.
        expected: Vec<TokenKind>,
    },
    // #if XY_REPAIR
    /// A syntax error that the parser repaired, to go on as with correct input.
    Repaired {
        /// The bad token.
        found: TokenKind,
        /// The edits that were made. They start at that token, or at `place` if a parser with a tree has gone back.
        edits: Vec<ParseEdit>,
        /// The same in words, such as `missing ';' before "else"`.
        cure: String,
    },
    // #endif
    // #if XY_SPLITS
    /// In a GLR parser, a phrase with several readings that `%dprec` and `%merge` do not reconcile.
    Ambiguous,
    // #endif
    /// What an action or a scanner raised.
    Custom(Cause),
    /// The input nests past `YYMAXDEPTH`, or needs more than `YYMAXLOOKAHEAD` or `YYMAXSPLIT` to decide a conflict.
    Exhausted,
}

// #if XY_REPAIR
/// A step of a repair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParseEdit {
    /// The next token stays.
    Keep(TokenKind),
    /// The next token goes.
    Delete(TokenKind),
    /// This comes before the next token.
    Insert(TokenKind),
}

// #endif
/// The input had faults.
#[non_exhaustive]
pub struct ParseFailure<T> {
    /// Every fault, in the order found. There is at least one.
    pub errors: Vec<ParseError>,
    /// The result, if the parser got past them all.
    pub recovered: Option<T>,
    // #if XY_REPAIR
    /// How many more syntax errors were repaired, and are not in `errors` as they seem to follow from those.
    pub unreported: usize,
    // #endif
}

impl<T> ParseFailure<T> {
    /// Drops the recovered result, which may borrow the input, so that `?` can pass the failure on.
    pub fn detach(self) -> ParseFailure<()> {
        ParseFailure {
            errors: self.errors,
            recovered: None,
            // #if XY_REPAIR
            unreported: self.unreported,
            // #endif
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.kind {
            ParseErrorKind::Unexpected { found, expected } => {
                write!(out, "syntax error, unexpected {found}")?;
                // A long list helps nobody.
                let shown = if expected.len() > 4 { &[] } else { &expected[..] };
                for (index, kind) in shown.iter().enumerate() {
                    write!(out, "{} {kind}", if index == 0 { ", expecting" } else { " or" })?;
                }
                Ok(())
            }
            // #if XY_REPAIR
            ParseErrorKind::Repaired { cure, .. } => write!(out, "syntax error, {cure}"),
            // #endif
            // #if XY_SPLITS
            ParseErrorKind::Ambiguous => out.write_str("syntax is ambiguous"),
            // #endif
            ParseErrorKind::Custom(cause) => write!(out, "{cause}"),
            ParseErrorKind::Exhausted => out.write_str("memory exhausted"),
        }
    }
}

impl<T> fmt::Display for ParseFailure<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = self.errors.iter().map(|error| format!("{:?}: {error}", error.span)).collect();
        out.write_str(&lines.join("\n"))
    }
}

impl<T> fmt::Debug for ParseFailure<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("ParseFailure").field("errors", &self.errors).finish_non_exhaustive()
    }
}

impl core::error::Error for ParseError {}

impl<T> core::error::Error for ParseFailure<T> {}
