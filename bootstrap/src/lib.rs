//! Text to syntax tree. What a directive means is the generator's business.

mod code;
mod directive;
mod errors;
pub mod lex;
mod literal;
mod pasted;
mod reader;
pub mod syntax;
/// What xyacc generates from `grammar.y`.
#[rustfmt::skip]
mod table;
pub mod text;
mod tree;

pub use code::{has_keyword, is_whole_rust};
pub use directive::names as directive_names;
use reader::Reader;
use syntax::{Dialect, MAX_NESTING, Syntax, SyntaxError};
use tree::Tree;

/// Reads a grammar file whose code is in `dialect`, until a `%language` says otherwise.
pub fn parse(text: &str, dialect: Dialect) -> Result<Syntax, Vec<SyntaxError>> {
    let mut reader = Reader::new(text, dialect);
    let mut tree = Tree::new(text);
    let result = table::parse(text, &mut reader, &mut tree);
    let message = format!("phrases are nested more than {MAX_NESTING} deep");
    reader.errors.extend(tree.too_deep.map(|span| SyntaxError::new(span, message, "give a part a rule of its own")));
    match result {
        Ok(syntax) if reader.errors.is_empty() => {
            let Reader { line_marks, commas, hexadecimals, .. } = reader;
            Ok(Syntax { line_marks, commas, hexadecimals, ..syntax })
        }
        Ok(_) => Err(errors::merge(&reader, Vec::new())),
        Err(failure) => Err(errors::merge(&reader, failure.errors)),
    }
}
