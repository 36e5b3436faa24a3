//! Writes the scanner of a lex file in C or C++, by filling the holes of the files in `runtime-c/lex/`.

mod backing;
mod features;
mod interface;
mod matches;
mod rules;
mod shared;
mod tables;

pub use backing::backing_report;
use features::Features;
use matches::Matches;
use xyacc_bootstrap::sources::Sources;
use xyacc_generator::lex::Lexer;

use super::scanner::{Buffer, Edges, FastPath};
use super::writer::Writer;
use crate::template::expand;

/// The files' names, as `#line` gives them.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub source: &'a str,
    pub header: Option<&'a str>,
}

/// All that the holes are filled from.
struct Emitter<'a> {
    lexer: &'a Lexer,
    places: &'a Sources,
    macros: &'a [String],
    features: Features,
    edges: Edges,
    fast_path: FastPath,
    matches: Matches,
}

/// The source and the header. `macros` are those of `-D`, as `NAME` or `NAME=VALUE`.
pub fn emit(lexer: &Lexer, places: &Sources, macros: &[String], names: Names) -> (String, Option<String>) {
    let fast_path = FastPath::new(&lexer.dfa, lexer.token_modes(), Buffer::Sentinel { batch: lexer.options.batch });
    let (edges, matches) = (Edges::new(&lexer.dfa, lexer.options.full), Matches::new(lexer, &fast_path));
    let features = Features::new(lexer, &edges, &fast_path, &matches);
    let emitter = Emitter { lexer, places, macros, features, edges, fast_path, matches };
    let write = |name, is_source, write: fn(&Emitter, &mut Writer)| {
        let mut out = Writer::without_renames(name, lexer.options.lines.then_some(places));
        write(&emitter, &mut out);
        out.finish(is_source)
    };
    (
        write(names.source, true, |emitter, out| expand!("lex/scanner.c", emitter, out)),
        names.header.map(|name| write(name, false, |emitter, out| expand!("lex/header.h", emitter, out))),
    )
}
