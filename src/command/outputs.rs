//! Asks the back ends for the text of each file, and has it written.

use std::path::{Path, PathBuf};

use xyacc_backends::{Parser, c, report, rust};
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::explain::Explanation;
use xyacc_generator::options::{Dialect, Language};

use super::args::{Args, Topic};
use super::files::Target;
use super::names::{self, Names};
use super::{interface, signals, writing};
use crate::source;
use crate::timings::Timings;

pub type Outputs = Vec<(PathBuf, String)>;

pub fn write(outputs: &[(PathBuf, String)]) -> Result<(), Diagnostic> {
    let files = writing::write_streams(outputs)?;
    signals::held_back(|| files.replace())
}

/// The header comes after the parser, since makefiles expect it to be no older.
pub fn code(parser: &Parser, names: &Names, args: &Args, timings: &mut Timings) -> Outputs {
    if parser.options.language == Language::Rust {
        return vec![(names.parser.clone(), timings.time("code", || rust::emit(parser)))];
    }
    let shown = |path: &PathBuf| names::mapped(&source::path_to_text(path), args);
    let (source, header) = (shown(&names.parser), names.header.as_ref().map(shown));
    let includable = names.header.as_deref().and_then(name_to_include);
    // Makefiles written for a yacc rename the header, and Automake's ylwrap renames even Bison's `y.tab.h`.
    let keeps_its_name = parser.options.dialect == Dialect::Bison && names.header != Some("y.tab.h".into());
    let include = includable.as_deref().filter(|_| keeps_its_name);

    let tables = timings.time("tables", || c::pack(parser));
    let location_include = names::location_file(parser, header.is_some())
        .map(|name| parser.options.class.location_include.clone().unwrap_or_else(|| format!("\"{name}\"")));
    let location_include = location_include.as_deref();
    let c_names = c::Names { source: &source, header: header.as_deref(), include, location_include };
    let files = timings.time("code", || c::emit(parser, &tables, c_names));
    let interface =
        names.interface.clone().map(|name| (name, interface::text(&parser.options.api, includable.as_deref())));
    let others = [
        (&names.header, files.header),
        (&names.location, files.location),
        (&names.position, files.position),
        (&names.stack, files.stack),
    ];
    let others = others.into_iter().filter_map(|(name, text)| name.clone().zip(text));
    [(names.parser.clone(), files.source)].into_iter().chain(others).chain(interface).collect()
}

fn name_to_include(header: &Path) -> Option<String> {
    let name = header.file_name().filter(|_| matches!(Target::of(header), Target::File(_)))?;
    Some(source::path_to_text(name.as_ref()))
}

/// Whether a report shows explanations of conflicts, which take time to find.
pub fn shows_explanations(names: &Names, args: &Args) -> bool {
    names.html.is_some() || args.reports(Topic::Counterexamples)
}

pub fn reports(parser: &Parser, explanations: &[Explanation], names: &Names, args: &Args) -> Outputs {
    let contents = report::Contents {
        itemsets: args.reports(Topic::Itemsets),
        lookaheads: args.reports(Topic::Lookaheads),
        solved: args.reports(Topic::Solved),
    };
    let examples = if args.reports(Topic::Counterexamples) { explanations } else { &[] };
    let text = names.report.clone().map(|name| (name, report::text(parser, contents, examples)));
    let graph = names.graph.clone().map(|name| (name, report::dot(parser)));
    let page = names.html.clone().map(|name| (name, report::html(parser, explanations)));
    let xml = names.xml.clone().map(|name| (name, report::xml(parser)));
    [text, graph, page, xml].into_iter().flatten().collect()
}
