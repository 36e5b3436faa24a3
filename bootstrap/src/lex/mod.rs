//! A lex file as a syntax tree. The reader cuts it into tokens, and `grammar.y` parses those.

mod classes;
mod code;
mod declarations;
mod errors;
mod patterns;
mod pitfalls;
mod reader;
mod rules;
mod splices;
pub mod syntax;
/// What xyacc generates from `grammar.y`.
#[rustfmt::skip]
mod table;
mod views;

use std::collections::BTreeSet;

use code::View;
use reader::Reader;
use syntax::{File, Reading};
use views::{Attempt, Dispute};

use crate::limits;
use crate::syntax::{Parsed, SyntaxError};

/// `reading` is how the flags say to read patterns. The file's own `%option`s come after it.
pub fn parse(text: &str, reading: Reading) -> Parsed<File> {
    let mut parsed = match attempt(text, reading, View::Flex) {
        (flex, None) => flex.parsed,
        (flex, Some(dispute)) => dispute.settle(text, flex, attempt(text, reading, View::Compiler).0),
    };
    thin_out(text, &mut parsed.tree.warnings);
    parsed
}

fn attempt(text: &str, reading: Reading, view: View) -> (Attempt, Option<Dispute>) {
    let mut reader = Reader::new(text, reading, view);
    reader.read_declarations();
    reader.read_rules();
    if reader.is_full() {
        let what = "parts (bytes of patterns, rules, start conditions, definitions and options)";
        let message = format!("the file has more than {} {what}", limits::PARTS);
        let at = reader.tokens.last().map_or(reader.at, |(_, span)| span.start);
        let error = SyntaxError::new((at..at).into(), message, "split it into several scanners");
        return (Attempt { parsed: Parsed { tree: File::default(), errors: vec![error] }, imbalance: 0 }, None);
    }
    let Reader { tokens, mut errors, warnings, line_marks, dispute, .. } = reader;
    let imbalance = if view == View::Compiler || dispute.is_some() { views::imbalance(&tokens) } else { 0 };
    let mut file = File { warnings, line_marks, ..File::default() };
    if let Err(failure) = table::parse(tokens, &mut file) {
        errors.extend(failure.errors.into_iter().filter_map(|error| errors::explain(text, error)));
    }
    errors.sort_by_key(|error| error.span.start);
    errors.dedup();
    (Attempt { parsed: Parsed { tree: file, errors }, imbalance }, dispute)
}

/// Keeps one warning of a kind on each line. A definition is read at each use, and a class may list many characters.
fn thin_out(text: &str, warnings: &mut Vec<SyntaxError>) {
    warnings.sort_by_key(|warning| warning.span.start);
    let (mut at, mut line, mut seen) = (0, 0, BTreeSet::new());
    warnings.retain(|warning| {
        let before = std::mem::replace(&mut at, warning.span.start as usize);
        line += text[before..at].matches('\n').count();
        seen.insert((line, warning.message.clone()))
    });
}
