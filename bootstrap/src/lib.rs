//! Text to syntax tree. What a directive means is the generator's business.

mod code;
mod directive;
mod errors;
pub mod lex;
pub mod limits;
mod literal;
mod pasted;
mod reader;
pub mod syntax;
/// What xyacc generates from `grammar.y`.
#[rustfmt::skip]
mod table;
pub mod text;
mod tree;
mod words;

pub use code::is_whole_rust;
pub use directive::names as directive_names;
use reader::Reader;
use syntax::{Dialect, MAX_NESTING, Syntax, SyntaxError};
use tree::Tree;
pub use words::{code_words, has_keyword};

/// Reads a grammar file whose code is in `dialect`, until a `%language` says otherwise.
pub fn parse(text: &str, dialect: Dialect) -> Result<Syntax, Vec<SyntaxError>> {
    let excess = limits::excess(text, dialect);
    let text = &text[..excess.unwrap_or(text.len())];
    let mut reader = Reader::new(text, dialect);
    let mut tree = Tree::new(text, dialect);
    let result = table::parse(text, &mut reader, &mut tree);
    if let Some(offset) = excess {
        let entries = result.map_or_else(|failure| failure.recovered, Some).map_or(tree.entries, |it| it.entries);
        return Err(vec![limits::refusal(&entries, &tree.elements, offset)]);
    }
    reader.errors.extend(tree.stray_tags.iter().map(|&span| errors::stray_tag(span)));
    reader.errors.sort_by_key(|error| error.span.start);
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
