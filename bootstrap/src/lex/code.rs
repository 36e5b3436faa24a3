//! The user's C in a lex file: where an action ends, and which words some code has.

use std::ops::Range;

use logos::Logos;

use crate::syntax::SyntaxError;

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
    #[regex(r"[ \t\x0B\x0C;]+")]
    Blank,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
    #[token("/*")]
    UnclosedComment,
    #[token("//")]
    LineComment,
    #[regex(r#""([^"\\\n]|\\(?s:.))*"?|'([^'\\\n]|\\(?s:.))*'?"#)]
    Literal,
    #[regex("[0-9A-Za-z_]+")]
    Word,
}

/// The code of the action at `start`: what lies in `%{ %}`, or else all up to the end of a line outside braces.
/// flex knows no `//`, so a brace after one counts.
pub fn action(source: &str, start: usize) -> Result<Range<usize>, SyntaxError> {
    let unclosed = |at: usize, length, what, closer| SyntaxError::unclosed((at..at + length).into(), what, closer);
    if let Some(inside) = source[start..].strip_prefix("%{") {
        let closing = Piece::lexer(inside).spanned().find(|(piece, _)| *piece == Ok(Piece::BlockEnd));
        let length = closing.map(|(_, range)| range.start).ok_or(unclosed(start, 2, "block", "%}"))?;
        return Ok(start + 2..start + 2 + length);
    }
    let (mut depth, mut opening) = (0_isize, start);
    for (piece, range) in Piece::lexer(&source[start..]).spanned() {
        let at = start + range.start;
        match piece {
            Ok(Piece::Open) => (opening, depth) = (if depth == 0 { at } else { opening }, depth + 1),
            Ok(Piece::Close | Piece::BlockEnd) => depth -= 1,
            Ok(Piece::LineEnd) if depth <= 0 => return Ok(start..at),
            Ok(Piece::UnclosedComment) => return Err(unclosed(at, 2, "comment", "*/")),
            _ => {}
        }
    }
    if depth > 0 { Err(unclosed(opening, 1, "action", "}")) } else { Ok(start..source.len()) }
}

/// The pieces outside comments, with their text. None is any other character.
fn pieces(code: &str) -> impl Iterator<Item = (Option<Piece>, &str)> {
    let mut lexer = Piece::lexer(code);
    std::iter::from_fn(move || {
        loop {
            match lexer.next()?.ok() {
                Some(Piece::LineComment) => lexer.bump(lexer.remainder().find('\n').unwrap_or(lexer.remainder().len())),
                Some(Piece::UnclosedComment) => lexer.bump(lexer.remainder().len()),
                Some(Piece::Comment) => {}
                piece => return Some((piece, lexer.slice())),
            }
        }
    })
}

/// Whether the code does nothing.
pub fn is_blank(code: &str) -> bool {
    pieces(code).all(|(piece, _)| matches!(piece, Some(Piece::Open | Piece::Close | Piece::LineEnd | Piece::Blank)))
}

/// How many more `#if`s the code opens than it closes.
pub fn open_conditionals(code: &str) -> isize {
    let words = Vec::from_iter(pieces(code).filter(|&(piece, _)| piece != Some(Piece::Blank)).map(|(_, text)| text));
    let change = |pair: &[&str]| match pair {
        ["#", "if" | "ifdef" | "ifndef"] => 1,
        ["#", "endif"] => -1,
        _ => 0,
    };
    words.windows(2).map(change).sum()
}

/// Whether a name or a mark stands in the code, outside its comments and literals.
pub fn mentions(code: &str, word: &str) -> bool {
    code.contains(word) && pieces(code).any(|(_, text)| text == word)
}
