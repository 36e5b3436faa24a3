//! The user's C in a lex file: where a piece of it ends.

use std::ops::Range;

use logos::{Lexer, Logos};

use crate::syntax::SyntaxError;
use crate::text::is_in_word;

/// Whose rules say where code ends. `views` chooses between them.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum View {
    /// flex knows no `//`, raw string or digit separator.
    #[default]
    Flex,
    Compiler,
}

/// A literal that lacks its end stops with its line, as prose in a comment has apostrophes.
#[derive(Logos, Clone, Copy, PartialEq, Eq)]
enum Piece {
    #[token("{")]
    Open,
    #[token("}")]
    Close,
    #[token("%}")]
    BlockEnd,
    #[token("\n")]
    LineEnd,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
    #[token("/*")]
    UnclosedComment,
    #[token("//")]
    LineComment,
    #[regex(r#""([^"\\\n]|\\(?s:.))*"?|'([^'\\\n]|\\(?s:.))*'?"#)]
    Literal,
    UnclosedRawString,
    #[regex("[0-9A-Za-z_]+")]
    Word,
    Other,
}

/// C++ allows no longer delimiter in a raw string.
const MAX_DELIMITER: usize = 16;

/// Takes the rest of a piece that is longer to a compiler than to flex.
fn complete(piece: Piece, lexer: &mut Lexer<Piece>) -> Piece {
    let (start, rest) = (lexer.slice(), lexer.remainder());
    match piece {
        Piece::LineComment => lexer.bump(rest.find('\n').unwrap_or(rest.len())),
        Piece::Word if start.starts_with(|first: char| first.is_ascii_digit()) => {
            while let Some(digits) = lexer.remainder().strip_prefix('\'').filter(|it| it.starts_with(is_in_word)) {
                lexer.bump(1 + digits.len() - digits.trim_start_matches(is_in_word).len());
            }
        }
        Piece::Word if matches!(start, "R" | "LR" | "uR" | "UR" | "u8R") && rest.starts_with('"') => {
            let is_in_delimiter = |byte: &u8| byte.is_ascii_graphic() && !b"\"()\\".contains(byte);
            let length = rest[1..].bytes().take(MAX_DELIMITER).take_while(is_in_delimiter).count();
            if rest[1 + length..].starts_with('(') {
                let closer = format!("){}\"", &rest[1..=length]);
                let end = rest.find(&closer).map(|at| at + closer.len());
                lexer.bump(end.unwrap_or(rest.len()));
                return if end.is_some() { Piece::Literal } else { Piece::UnclosedRawString };
            }
        }
        _ => {}
    }
    piece
}

/// The pieces from `start` on, with their places in `source`.
fn pieces(source: &str, start: usize, view: View) -> impl Iterator<Item = (Piece, Range<usize>)> {
    let mut lexer = Piece::lexer(source);
    lexer.bump(start);
    let mut last = [Piece::Other; 2];
    std::iter::from_fn(move || {
        let at = lexer.span().end;
        let is_continued = last == [Piece::LineComment, Piece::LineEnd] && source[..at].ends_with("\\\n");
        let mut piece = if is_continued { Piece::LineComment } else { lexer.next()?.unwrap_or(Piece::Other) };
        if piece == Piece::UnclosedComment {
            lexer.bump(lexer.remainder().len());
        }
        if view == View::Compiler {
            piece = complete(piece, &mut lexer);
            last = [last[1], piece];
        }
        Some((piece, at..lexer.span().end))
    })
}

fn depth_change(piece: Piece) -> isize {
    isize::from(piece == Piece::Open) - isize::from(matches!(piece, Piece::Close | Piece::BlockEnd))
}

/// The code of the action at `start`: what lies in `%{ %}`, or else all up to the end of a line outside braces.
pub fn action(source: &str, start: usize, view: View) -> Result<Range<usize>, SyntaxError> {
    let unclosed = |at: usize, length, what, closer| SyntaxError::unclosed((at..at + length).into(), what, closer);
    if source[start..].starts_with("%{") {
        let closing = pieces(source, start + 2, view).find_map(|(piece, range)| {
            let text = &source[range.clone()];
            let is_prose = piece == Piece::Literal && !text.ends_with(['\'', '"']);
            Some(range.start + (piece == Piece::BlockEnd || is_prose).then(|| text.find("%}"))??)
        });
        return Ok(start + 2..closing.ok_or(unclosed(start, 2, "block", "%}"))?);
    }
    let (mut depth, mut opening) = (0, start);
    for (piece, Range { start: at, .. }) in pieces(source, start, view) {
        match piece {
            Piece::Open if depth == 0 => opening = at,
            Piece::LineEnd if depth <= 0 => return Ok(start..at),
            Piece::UnclosedComment => return Err(unclosed(at, 2, "comment", "*/")),
            Piece::UnclosedRawString => return Err(unclosed(at, 2, "raw string", ")\"")),
            _ => {}
        }
        depth += depth_change(piece);
    }
    if depth > 0 { Err(unclosed(opening, 1, "action", "}")) } else { Ok(start..source.len()) }
}

/// The place of the first `%}` from `start` on that starts a line. flex sees one even in a comment.
pub fn block_end(source: &str, start: usize, view: View) -> Option<usize> {
    let starts_line = |&at: &usize| source[..at].ends_with('\n');
    match view {
        View::Flex => source[start..].match_indices("%}").map(|(at, _)| start + at).find(starts_line),
        View::Compiler => pieces(source, start, view)
            .filter_map(|(piece, range)| (piece == Piece::BlockEnd).then_some(range.start))
            .find(starts_line),
    }
}

/// The place of the `}` of a `%top` whose code is at `start`. For flex every brace counts, even in a string.
pub fn top_end(source: &str, start: usize, view: View) -> Option<usize> {
    let mut depth = 1;
    let mut closes = |change, at| {
        depth += change;
        (depth == 0).then_some(at)
    };
    match view {
        View::Flex => source[start..]
            .match_indices(['{', '}'])
            .find_map(|(at, brace)| closes(if brace == "{" { 1 } else { -1 }, start + at)),
        View::Compiler => {
            pieces(source, start, view).find_map(|(piece, range)| closes(depth_change(piece), range.end - 1))
        }
    }
}

/// How many more braces the code opens than it closes. None if it ends in a comment or a raw string.
pub fn open_braces(code: &str) -> Option<isize> {
    let is_closed = |piece| !matches!(piece, Piece::UnclosedComment | Piece::UnclosedRawString);
    pieces(code, 0, View::Compiler).map(|(piece, _)| is_closed(piece).then(|| depth_change(piece))).sum()
}
