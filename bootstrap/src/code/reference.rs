//! `$$`, `$<tag>-1`, `$name`, `$[a.b]`, `@2`: how code names a value or a location.

use crate::literal::tag_length;
use crate::syntax::{Dialect, Reference, Target};
use logos::Logos;

#[derive(Logos)]
enum Form {
    #[token("$")]
    Result,
    #[regex("-?[0-9]+")]
    Position,
    #[regex("[A-Za-z_][0-9A-Za-z_]*")]
    #[regex(r"\.[.0-9A-Za-z_]*")]
    Name,
    #[regex(r"\[[.A-Za-z_][-.0-9A-Za-z_]*\]")]
    Bracketed,
}

/// The reference that the `$` or `@` at `start` begins. None where it is Rust's own `@`, or
/// where byacc takes it for part of a name.
pub fn at(source: &str, start: usize, dialect: Dialect) -> Option<Reference> {
    let is_location = source[start..].starts_with('@');
    let reference = well_formed(source, start, is_location);
    let follows_name = source[..start].ends_with(|last: char| last.is_alphanumeric() || last == '_');
    if is_location && dialect == Dialect::Rust {
        // `n @ 1..=9`, `n@1..=9` and `rest @..` are patterns.
        return reference.filter(|_| !follows_name && !source[start..].starts_with("@."));
    }
    if follows_name && !is_location && dialect == Dialect::Byacc {
        return None;
    }
    reference.or(Some(Reference { is_location, tag: None, target: Target::Stray, span: (start..start + 1).into() }))
}

fn well_formed(source: &str, start: usize, is_location: bool) -> Option<Reference> {
    let mut rest = &source[start + 1..];
    let mut tag = None;
    if !is_location && let Some(inside) = rest.strip_prefix('<') {
        // The search ends at the next `$`, so that many a stray `$<` cannot take quadratic time.
        let length = tag_length(inside.split('$').next()?).filter(|&length| length > 0)?;
        tag = Some(&inside[..length]);
        rest = &inside[length + 1..];
    }
    let mut lexer = Form::lexer(rest);
    let form = lexer.next()?.ok()?;
    let text = lexer.slice();
    let target = match form {
        Form::Result => Target::Result,
        // A number too large for any rule stays too large, for the checks to refuse.
        Form::Position => Target::Position(text.parse().unwrap_or(i32::MAX)),
        Form::Name => Target::Name { name: text.to_owned(), bracketed: false },
        Form::Bracketed => Target::Name { name: text[1..text.len() - 1].to_owned(), bracketed: true },
    };
    let end = source.len() - lexer.remainder().len();
    Some(Reference { is_location, tag: tag.map(str::to_owned), target, span: (start..end).into() })
}
