//! A pattern's action, in which `$$` and `@$` are the token's value and location.

use xyacc_bootstrap::syntax::{Code, Target};

use crate::diagnostic::Diagnostic;
use crate::grammar::{Piece, Slot, Snippet};

/// `tag` is the type of the pattern's token, and `needs_tag` says that values have types.
pub fn resolve(code: &Code, tag: Option<&str>, needs_tag: bool) -> Result<Snippet, Diagnostic> {
    let mut pieces = Vec::new();
    let mut copied = 0;
    for reference in code.references.iter().filter(|reference| reference.target != Target::Stray) {
        let span = reference.span;
        if reference.target != Target::Result {
            return Err(Diagnostic::error("a pattern's action can refer only to `$$` and `@$`")
                .at(span)
                .help("the text that matched is `yytext`"));
        }
        pieces.push(Piece::Text(code.text[copied..(span.start - code.span.start) as usize].into()));
        copied = (span.end - code.span.start) as usize;
        let tag = reference.tag.as_deref().or(tag).map(String::from);
        if reference.is_location {
            pieces.push(Piece::Location(Slot::Result));
        } else if tag.is_none() && needs_tag {
            return Err(Diagnostic::error("`$$` has no type here")
                .at(span)
                .help("give the token a type with `%token <type>`, or write `$<type>$`"));
        } else {
            pieces.push(Piece::Value { slot: Slot::Result, tag, tag_is_explicit: reference.tag.is_some(), span });
        }
    }
    pieces.push(Piece::Text(code.text[copied..].into()));
    Ok(Snippet { pieces, span: code.span })
}

/// The identifiers in a snippet, and the other words in its comments and strings.
pub fn words(snippet: &Snippet) -> impl Iterator<Item = &str> {
    let texts = snippet.pieces.iter().filter_map(|piece| match piece {
        Piece::Text(text) => Some(text),
        _ => None,
    });
    texts.flat_map(|text| text.split(|character: char| !character.is_alphanumeric() && character != '_'))
}
