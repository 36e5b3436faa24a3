//! Writes the scanner of a lex file in C or C++, by filling the holes of the files in `runtime-c/lex/`.

mod emitter;
mod features;
mod interface;
mod rules;
mod shared;
mod states;
mod tables;

use emitter::Emitter;
use xyacc_generator::lex::Lexer;

use super::writer::Writer;
use crate::Places;
use crate::template::expand;

/// The files' names, as `#line` gives them.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub source: &'a str,
    pub header: Option<&'a str>,
}

/// The source and the header. `macros` are those of `-D`, as `NAME` or `NAME=VALUE`.
pub fn emit(lexer: &Lexer, places: &Places, macros: &[String], names: Names) -> (String, Option<String>) {
    let emitter = Emitter::new(lexer, places, macros);
    let write = |name, write: fn(&Emitter, &mut Writer)| {
        let mut out = Writer::without_renames(name, lexer.options.lines.then_some(places));
        write(&emitter, &mut out);
        out.finish()
    };
    (
        write(names.source, |emitter, out| expand!("lex/scanner.c", emitter, out)),
        names.header.map(|name| write(name, |emitter, out| expand!("lex/header.h", emitter, out))),
    )
}
