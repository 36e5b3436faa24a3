//! Writes a parser in C or C++, by filling the holes of the files in `runtime-c/`.

mod budget;
mod driver;
mod emitter;
mod features;
mod holes;
mod labels;
pub mod lex;
mod mentions;
mod plan;
mod prefixes;
mod pruning;
mod renames;
mod scanner;
mod shapes;
mod states;
mod variants;
mod weights;
mod writer;

use xyacc_generator::grammar::Symbol;
use xyacc_generator::options::{Style, ValueType};
use xyacc_generator::tables::{Optimisations, Tables};

use crate::Parser;
use crate::template::expand;
use emitter::Emitter;
pub use plan::Names;
use plan::Plan;
use writer::Writer;

pub struct Files {
    pub source: String,
    pub header: Option<String>,
    /// The files beside a C++ parser. Which of them are wanted is the caller's to say.
    pub location: Option<String>,
    pub position: Option<String>,
    pub stack: Option<String>,
}

/// The tables that [`emit`] needs.
pub fn pack(parser: &Parser) -> Tables {
    let Parser { options, grammar, automaton, decisions, .. } = *parser;
    let stacks_locations = driver::stacks_locations(parser);
    // A trace would show the step, `YYLLOC_DEFAULT` may count it, and a full stack destroys the symbol.
    let may_skip = |rule| {
        let rule = &grammar.rules[rule];
        let destructor = |symbol| &grammar.info(symbol).destructor;
        let tag = |symbol| &grammar.info(symbol).tag;
        let lhs = Symbol::Nonterminal(rule.lhs);
        let keeps_value = match options.api.value_type {
            ValueType::Variant => rule.action.is_none() && tag(rule.rhs[0]) == tag(lhs) && destructor(lhs).is_none(),
            _ => !budget::acts(rule) && rule.building().is_none(),
        };
        keeps_value && !(options.parse.trace || stacks_locations) && destructor(rule.rhs[0]) == destructor(lhs)
    };
    // Parents cost every look-up a second probe, which only a large saving is worth.
    let parent_saving = if options.parse.style == Style::Tables { 8 } else { 150 };
    Tables::pack(grammar, automaton, decisions, Optimisations { may_skip: &may_skip, parent_saving })
}

pub fn emit(parser: &Parser, tables: &Tables, names: Names) -> Files {
    let emitter = Emitter::new(Plan::new(*parser, tables, names));
    let write = |name, is_source, write: fn(&Emitter, &mut Writer)| {
        let places = (!parser.options.files.no_lines).then_some(parser.places);
        let mut out = Writer::for_file(name, places, &emitter.renames);
        write(&emitter, &mut out);
        out.finish(is_source)
    };
    let beside = |fill| write("", false, fill);
    let is_cxx = emitter.features.cxx;
    let has_location = is_cxx && names.location_include.is_some();
    Files {
        location: has_location.then(|| beside(|emitter, out| expand!("cxx/class/location-file.hh", emitter, out))),
        position: has_location.then(|| beside(|emitter, out| expand!("cxx/class/position-file.hh", emitter, out))),
        stack: is_cxx.then(|| beside(|emitter, out| expand!("cxx/class/stack-file.hh", emitter, out))),
        source: write(names.source, true, |emitter, out| expand!("parser.c", emitter, out)),
        header: names.header.map(|name| write(name, false, |emitter, out| emitter.write_header(out))),
    }
}
