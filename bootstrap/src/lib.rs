//! Text to syntax tree. What a directive means is the generator's business.

mod code;
mod directive;
mod errors;
pub mod lex;
pub mod limits;
mod literal;
mod pasted;
mod reader;
pub mod sources;
pub mod syntax;
/// What xyacc generates from `grammar.y`.
#[rustfmt::skip]
mod table;
pub mod text;
mod tree;
pub mod words;

pub use code::is_whole_rust;
pub use directive::names as directive_names;
use reader::Reader;
use syntax::{Dialect, MAX_NESTING, Parsed, Syntax, SyntaxError};
use tree::Tree;

/// Reads a grammar file whose code is in `dialect`, until a `%language` says otherwise.
pub fn parse(text: &str, dialect: Dialect) -> Parsed<Syntax> {
    let excess = limits::excess(text, dialect);
    let text = &text[..excess.unwrap_or(text.len())];
    let mut reader = Reader::new(text, dialect);
    let mut tree = Tree::new(text, dialect);
    let failure = table::parse(text, &mut reader, &mut tree).err();
    reader.errors.extend(tree.stray_tags.iter().map(|&span| errors::stray_tag(span)));
    reader.errors.sort_by_key(|error| error.span.start);
    let message = format!("phrases are nested more than {MAX_NESTING} deep");
    reader.errors.extend(tree.too_deep.map(|span| SyntaxError::new(span, message, "give a part a rule of its own")));
    let errors = match excess {
        Some(offset) => vec![limits::refusal(&tree.entries, &tree.elements, offset)],
        None => errors::merge(&reader, failure.map_or(Vec::new(), |failure| failure.errors)),
    };
    let Tree { entries, epilogue, end_of_declarations: end, .. } = tree;
    let Reader { separator, line_marks, commas, hexadecimals, .. } = reader;
    let separator = separator.unwrap_or((end..end).into());
    Parsed { tree: Syntax { entries, separator, epilogue, line_marks, commas, hexadecimals }, errors }
}
