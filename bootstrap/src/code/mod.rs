//! Where a block of the user's code ends, and the `$` and `@` forms inside it.
//!
//! Each dialect's scanner steps over strings and comments, and reports only the [`Mark`]s.

mod c;
mod reference;
mod rust;

use crate::limits;
use crate::syntax::{Code, Dialect, Span, SyntaxError};
use logos::{Filter, Logos};

/// What matters in code, in any dialect.
#[derive(Clone, Copy)]
enum Mark {
    Open,
    Close,
    /// C's `%>` matches a `{`, but does not end a block.
    DigraphClose,
    /// `%}`
    PrologueEnd,
    Semicolon,
    /// `$` or `@`
    Sigil,
    /// A string or the like that lacks its end: what it is, and what would close it.
    Unclosed(&'static str, &'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delimiters {
    /// `{ }`
    Braces,
    /// `%{ %}`
    Prologue,
    /// byacc's `= ;`
    Statement,
}

/// Reads the block that `opening` starts. Gives its code, and the offset after its closing delimiter.
pub fn block(
    source: &str,
    opening: Span,
    delimiters: Delimiters,
    dialect: Dialect,
    errors: &mut Vec<SyntaxError>,
) -> (Code, usize) {
    let block = Block { source, opening, delimiters, dialect };
    match dialect {
        Dialect::C | Dialect::Byacc => block.read(|c::Piece::Marked(mark)| mark, errors),
        Dialect::Rust => block.read(|rust::Piece::Marked(mark)| mark, errors),
    }
}

/// Whether some Rust code ends outside every string and comment.
pub fn is_whole_rust(code: &str) -> bool {
    !rust::Piece::lexer(code).any(|piece| matches!(piece, Ok(rust::Piece::Marked(Mark::Unclosed(..)))))
}

struct Block<'s> {
    source: &'s str,
    opening: Span,
    delimiters: Delimiters,
    dialect: Dialect,
}

impl<'s> Block<'s> {
    fn read<Piece>(&self, mark: impl Fn(Piece) -> Mark, errors: &mut Vec<SyntaxError>) -> (Code, usize)
    where
        Piece: Logos<'s, Source = str, Extras = ()>,
    {
        let mut lexer = Piece::lexer(self.source);
        lexer.bump(self.opening.end as usize);
        let mut references = Vec::new();
        let mut depth = 0_usize;
        let is_byacc = self.dialect == Dialect::Byacc;
        let closing = loop {
            let Some(piece) = lexer.next().filter(|_| references.len() + errors.len() <= limits::PARTS) else {
                errors.push(self.unclosed());
                break self.source.len()..self.source.len();
            };
            let Ok(mark) = piece.map(&mark) else { continue };
            let span = lexer.span();
            match (mark, self.delimiters) {
                (Mark::Unclosed(what, closer), _) => errors.push(SyntaxError::unclosed(span.into(), what, closer)),
                (Mark::PrologueEnd, Delimiters::Prologue) => break span,
                (Mark::Close, Delimiters::Prologue) if is_byacc && self.source[..span.start].ends_with('\\') => {
                    break span.start - 1..span.end;
                }
                (Mark::Semicolon, Delimiters::Statement) if depth == 0 => break span.end..span.end,
                (_, Delimiters::Prologue) | (Mark::Semicolon, _) => {}
                (Mark::Open, _) => depth += 1,
                (Mark::Close | Mark::PrologueEnd, _) if depth == 0 => break span.end - 1..span.end,
                (Mark::Close | Mark::PrologueEnd | Mark::DigraphClose, _) => depth = depth.saturating_sub(1),
                (Mark::Sigil, _) => {
                    if let Some(reference) = reference::at(self.source, span.start, self.dialect) {
                        lexer.bump(reference.span.end as usize - span.end);
                        references.push(reference);
                    }
                }
            }
        };
        let span = Span::from(self.opening.end as usize..closing.start);
        (Code { text: self.source[span.range()].to_owned(), span, references }, closing.end)
    }

    fn unclosed(&self) -> SyntaxError {
        match self.delimiters {
            Delimiters::Braces => SyntaxError::unclosed(self.opening, "block of code", "}"),
            Delimiters::Prologue => SyntaxError::unclosed(self.opening, "prologue", "%}"),
            Delimiters::Statement => SyntaxError::unclosed(self.opening, "action", ";"),
        }
    }
}

/// A comment or a raw string matters only if it lacks its `closer`.
fn unless_closed(is_closed: bool, what: &'static str, closer: &'static str) -> Filter<Mark> {
    if is_closed { Filter::Skip } else { Filter::Emit(Mark::Unclosed(what, closer)) }
}

/// Moves `lexer` past the next `closer`, or to the end of the text if there is none.
fn skip_past<'s, Piece: Logos<'s, Source = str>>(lexer: &mut logos::Lexer<'s, Piece>, closer: &str) -> bool {
    let rest = lexer.remainder();
    let found = rest.find(closer);
    lexer.bump(found.map_or(rest.len(), |offset| offset + closer.len()));
    found.is_some()
}

/// Steps over the rest of `R"delimiter( ... )delimiter"`, and says whether it was closed.
pub fn cxx_raw_string<'s, Piece: Logos<'s, Source = str>>(lexer: &mut logos::Lexer<'s, Piece>) -> bool {
    let delimiter = lexer.slice().split(['"', '(']).nth(1).unwrap_or_default();
    skip_past(lexer, &format!("){delimiter}\""))
}
