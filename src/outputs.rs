//! Asks the back ends for the text of each file.

use std::path::PathBuf;

use xyacc_backends::{Parser, c, report, rust};
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::explain::Explanation;
use xyacc_generator::options::Language;

use crate::cli::{Args, Topic};
use crate::files::Target;
use crate::names::{self, Names};
use crate::source;
use crate::timings::Timings;

pub type Outputs = Vec<(PathBuf, String)>;

/// The header comes after the parser, since makefiles expect it to be no older.
pub fn code(parser: &Parser, names: &Names, args: &Args, timings: &mut Timings) -> Result<Outputs, Diagnostic> {
    if parser.options.language == Language::Rust {
        return Ok(vec![(names.parser.clone(), timings.time("code", || rust::emit(parser)))]);
    }
    let shown = |path: &PathBuf| names::mapped(&source::path_to_text(path), args);
    let (source, header) = (shown(&names.parser), names.header.as_ref().map(shown));
    // Automake's ylwrap renames `y.tab.h`, so the parser cannot include it.
    let included =
        names.header.as_ref().filter(|&path| path != "y.tab.h" && matches!(Target::of(path), Target::File(_)));
    let include = included.and_then(|path| path.file_name()).map(|name| source::path_to_text(name.as_ref()));
    let c_names = c::Names { source: &source, header: header.as_deref(), include: include.as_deref() };
    let tables = timings.time("tables", || c::pack(parser));
    let files = timings.time("code", || c::emit(parser, &tables, c_names));
    Ok([(names.parser.clone(), files.source)].into_iter().chain(names.header.clone().zip(files.header)).collect())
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
    [text, graph, page].into_iter().flatten().collect()
}
