//! A lex file as a syntax tree. The reader cuts it into tokens, and `grammar.y` parses those.

mod classes;
mod code;
mod declarations;
mod errors;
mod patterns;
mod reader;
mod rules;
mod splices;
pub mod syntax;
/// What xyacc generates from `grammar.y`.
#[rustfmt::skip]
mod table;

pub use code::{is_blank, mentions, open_conditionals};
use reader::Reader;
use syntax::{File, Reading};

use crate::syntax::SyntaxError;

/// `reading` is how the flags say to read patterns. The file's own `%option`s come after it.
pub fn parse(text: &str, reading: Reading) -> Result<File, Vec<SyntaxError>> {
    let mut reader = Reader::new(text, reading);
    reader.read_declarations();
    reader.read_rules();
    let Reader { tokens, mut errors, warnings, line_marks, .. } = reader;
    let mut file = File { warnings, line_marks, ..File::default() };
    if let Err(failure) = table::parse(tokens, &mut file) {
        errors.extend(failure.errors.into_iter().filter_map(|error| errors::explain(text, error)));
    }
    errors.sort_by_key(|error| error.span.start);
    errors.dedup();
    if errors.is_empty() { Ok(file) } else { Err(errors) }
}
