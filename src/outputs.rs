//! Asks the back ends for the text of each file.

use std::path::PathBuf;

use xyacc_backends::{Parser, report};
use xyacc_generator::diagnostic::Diagnostic;

use crate::cli::{Args, Topic};
use crate::names::Names;

pub type Outputs = Vec<(PathBuf, String)>;

/// The header comes after the parser, since makefiles expect it to be no older.
pub fn code(_parser: &Parser, _names: &Names, _args: &Args) -> Result<Outputs, Diagnostic> {
    Err(Diagnostic::error("no back end can write this parser"))
}

pub fn reports(parser: &Parser, names: &Names, args: &Args) -> Outputs {
    let contents = report::Contents {
        itemsets: args.reports(Topic::Itemsets),
        lookaheads: args.reports(Topic::Lookaheads),
        solved: args.reports(Topic::Solved),
    };
    let text = names.report.clone().map(|name| (name, report::text(parser, contents)));
    let graph = names.graph.clone().map(|name| (name, report::dot(parser)));
    [text, graph].into_iter().flatten().collect()
}
