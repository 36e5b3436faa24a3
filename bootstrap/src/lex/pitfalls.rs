//! Forms that mean one thing in other regular expressions, and another in lex. They keep lex's meaning, which a
//! working scanner may rely on, and get a warning.

use std::ops::Range;

use super::splices::Splices;
use super::syntax::{Bytes, Count, Pattern};
use super::table::Token;
use crate::syntax::{Span, SyntaxError};

/// Perl's classes, with what lex has for them.
const SHORTHANDS: [(u8, &str); 6] = [
    (b'd', "[0-9]"),
    (b'D', "[^0-9]"),
    (b's', "[[:space:]]"),
    (b'S', "[^[:space:]]"),
    (b'w', "[[:alnum:]_]"),
    (b'W', "[^[:alnum:]_]"),
];

/// How far to look ahead for the end of a name.
const MAX_NAME: usize = 64;

/// Where a byte of a pattern stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Bare,
    Quoted,
    Class,
}

/// At a backslash.
pub fn escape(text: &mut Splices, place: Place) -> Option<SyntaxError> {
    let letter = text.peek(1);
    let digits = text.count_from(2, 8, |byte| byte.is_ascii_hexdigit());
    let is_braced = text.peek(2) == b'{';
    let as_bytes = r"write the character in quotes, or its bytes, as in `\xC3\xA9` or `\xD0[\x90-\xBF]`";
    let (length, help) = match letter {
        b'u' if digits >= 4 => (6, as_bytes.into()),
        b'U' if digits == 8 => (10, as_bytes.into()),
        b'u' | b'x' if is_braced && text.peek(3).is_ascii_hexdigit() => (2, as_bytes.into()),
        b'x' if place == Place::Class && digits == 4 && text.has_at(6, r"-\x") => {
            return Some(SyntaxError::new(text.ahead(6), r"`\x` takes two digits at most", as_bytes));
        }
        b'4'..=b'7' if text.count_from(2, 2, |byte| matches!(byte, b'0'..=b'7')) == 2 => {
            return Some(SyntaxError::new(text.ahead(4), "this number is cut down to a byte", r"the last is `\377`"));
        }
        b'e' if text.has_at(2, if place == Place::Quoted { "[" } else { r"\[" }) => (2, r"write `\033`".into()),
        // In quotes, an escaped letter is more often a slip that does no harm.
        _ if place == Place::Quoted => return None,
        b'p' | b'P' if is_braced => (2, r"use a class such as `[[:alpha:]\x80-\xFF]`".into()),
        _ => {
            let (_, class) = SHORTHANDS.iter().find(|(known, _)| *known == letter)?;
            (2, format!("the class is `{class}`; for the letter, drop the backslash"))
        }
    };
    let letter = char::from(letter);
    Some(SyntaxError::new(text.ahead(length), format!("in a lex file, `\\{letter}` is the letter `{letter}`"), help))
}

/// At a member of a class. `is_defined` says whether a name is that of a definition.
pub fn member(text: &mut Splices, is_defined: impl Fn(&str) -> bool) -> Option<SyntaxError> {
    match (text.peek(0), text.peek(1)) {
        (b'[', mark @ (b'=' | b'.')) => {
            let length = text.count_from(2, MAX_NAME, is_in_name).max(1);
            let is_closed = text.peek(2 + length) == mark && text.peek(3 + length) == b']';
            let what = if mark == b'=' { "equivalence classes" } else { "collating symbols" };
            (is_closed && text.peek(2) != b']').then(|| {
                let message = format!("a lex file has no {what}, so this `]` ends the class");
                SyntaxError::new(text.ahead(4 + length), message, r"list the characters, as in `[a\-]`")
            })
        }
        (b'[', first) if first.is_ascii_alphanumeric() && text.peek(2) == b'-' => {
            let length = text.count_from(1, MAX_NAME, is_in_name);
            text.has_at(1 + length, "]]").then(|| {
                let message = "classes do not nest, so this one ends at the first `]`";
                SyntaxError::new(text.ahead(2 + length), message, "drop the inner brackets")
            })
        }
        (b'{', _) => {
            let length = text.count_from(1, MAX_NAME, is_in_name);
            let name = String::from_iter((1..=length).map(|at| char::from(text.peek(at))));
            (text.peek(1 + length) == b'}' && is_defined(&name)).then(|| {
                let help = format!("move it out, as in `({{{name}}}|[_])`");
                SyntaxError::new(text.ahead(2 + length), "a definition is not expanded in a class", help)
            })
        }
        _ => None,
    }
}

fn is_in_name(byte: u8) -> bool {
    super::reader::is_in_name(byte.into())
}

pub fn wide_in_class(span: Span) -> SyntaxError {
    let help = r"write a choice, as in `([a-z]|é|ü)`, or take all such characters with `\x80-\xFF`";
    SyntaxError::new(span, "this character is several bytes, and a class matches each one alone", help)
}

/// Text that is pasted from a page often has these.
pub fn no_break_space(span: Span) -> SyntaxError {
    SyntaxError::new(span, "a no-break space does not end a pattern", "write a plain space, or put it in quotes")
}

pub fn wide_repeated(span: Span) -> SyntaxError {
    SyntaxError::new(span, "this character is several bytes, and only the last is repeated", "put it in quotes")
}

/// `*?` and its like, among the tokens of a pattern. In lex, that is a repetition made optional.
pub fn lazy_repetitions(tokens: &[(Token, Range<usize>)]) -> impl Iterator<Item = SyntaxError> {
    (0..tokens.len()).filter_map(|at| {
        let [(unit, _), (Token::COUNT(count) | Token::LOOSE_COUNT(count), first), (mark, second), after @ ..] = &tokens[at..] else {
            return None;
        };
        let is_marked = matches!(mark, Token::COUNT(Count { least: 0, most: Some(1) })) && *second == (first.end..first.end + 1);
        // As in `[0-9]*?x`, there may be only one place to stop.
        let is_harmless = count.least == 0
            && matches!((unit, first_byte(after)), (Token::BYTE(these) | Token::CLASS(these), Some(those)) if these.without(those) == *these);
        (is_marked && count.most != Some(count.least) && !is_harmless).then(|| {
            let help = r#"say what may come before the end, as in `"<"[^>]*">"`; to make it optional, write `(a+)?`"#;
            SyntaxError::new((first.start..second.end).into(), "a lazy repetition still takes the longest match", help)
        })
    })
}

/// What a match of `tokens` starts with, if the first of them says.
fn first_byte(tokens: &[(Token, Range<usize>)]) -> Option<Bytes> {
    match tokens {
        [_, (Token::COUNT(Count { least: 0, .. }) | Token::LOOSE_COUNT(_) | Token::WITH, _), ..] => None,
        [(Token::BYTE(bytes) | Token::CLASS(bytes), _), ..] => Some(*bytes),
        [(Token::QUOTED(Pattern::Sequence(parts)), _), ..] => match parts.first()? {
            Pattern::Byte(bytes) => Some(*bytes),
            _ => None,
        },
        _ => None,
    }
}
