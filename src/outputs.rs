//! Asks the back ends for the text of each file.

use std::path::PathBuf;

use xyacc_backends::{Parser, report};
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::explain::Explanation;

use crate::cli::{Args, Topic};
use crate::names::Names;

pub type Outputs = Vec<(PathBuf, String)>;

/// The header comes after the parser, since makefiles expect it to be no older.
pub fn code(_parser: &Parser, _names: &Names, _args: &Args) -> Result<Outputs, Diagnostic> {
    Err(Diagnostic::error("no back end can write this parser"))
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
