//! The generated parser's errors in words.

use super::table::{ParseError, ParseErrorKind, TokenKind};
use crate::syntax::{Span, SyntaxError};

/// None if the reader has reported the fault.
pub fn explain(source: &str, error: ParseError) -> Option<SyntaxError> {
    let span = Span::from(error.span.clone());
    let ParseErrorKind::Unexpected { found, expected } = &error.kind else {
        return Some(SyntaxError { span, message: error.to_string(), help: None });
    };
    let text = &source[error.span.clone()];
    let quote = format!("write `\"{text}\"` to match it");
    let (message, help) = match found {
        TokenKind::FAULT => return None,
        TokenKind::YYEOF => ("the file has no rules".into(), "put a line with `%%` before them".into()),
        _ if expected.contains(&TokenKind::STRING) => ("expected a value".into(), "put it in double quotes".into()),
        _ if expected.contains(&TokenKind::NAME) && !expected.contains(&TokenKind::LINE_END) => (
            "expected the name of a start condition".into(),
            "declare with `%x A B`, and use as `<A,B>` or `<*>`".into(),
        ),
        _ if expected.contains(&TokenKind::Greater) => {
            (format!("expected `>` before `{text}`"), "part start conditions with commas".into())
        }
        TokenKind::Equal | TokenKind::STRING => {
            (format!("expected an option before `{text}`"), "write a value as `prefix=\"abc\"`".into())
        }
        _ if expected == &[TokenKind::CLASS] || matches!(found, TokenKind::WITH | TokenKind::WITHOUT) => {
            ("`{-}` and `{+}` stand between two classes".into(), "write them as in `[a-z]{-}[aeiou]`".into())
        }
        _ if expected == &[TokenKind::ACTION] && !matches!(found, TokenKind::Slash | TokenKind::Dollar) => {
            ("nothing may follow `<<EOF>>` in a pattern".into(), "put a space before the action".into())
        }
        TokenKind::COUNT | TokenKind::LOOSE_COUNT => (format!("`{text}` has nothing to repeat"), quote),
        TokenKind::Slash | TokenKind::Dollar if !expected.contains(&TokenKind::BYTE) => {
            ("a rule has one trailing context at most, outside all parentheses".into(), quote)
        }
        TokenKind::ACTION => ("the pattern ends too soon".into(), "put operators in quotes to match them".into()),
        _ => (format!("expected a pattern before `{text}`"), quote),
    };
    Some(SyntaxError::new(span, message, help))
}
