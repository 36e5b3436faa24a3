//! The whole generator in memory, for the targets in `fuzz/`.

use xyacc_backends::{c, report, rust};
use xyacc_bootstrap::sources::Sources;
use xyacc_generator::options::{Flags, Language};

use super::explain;
use crate::findings::Transcript;
use crate::source;

/// The parser of the grammar in `bytes`, or its errors. Every report is made too, and dropped.
pub fn exercise(bytes: &[u8]) -> Result<String, String> {
    let mut sources = Sources::default();
    sources.add(("fuzz.y".into(), source::decode("fuzz.y", bytes).map_err(|error| error.message)?));
    let mut transcript = Transcript::default();
    let Some(analysis) = transcript.analyse(&mut sources, Flags::default()) else { return Err(transcript.text) };
    let parser = analysis.parser(&sources);

    let explanations = explain::explain(&parser, false);
    for explanation in &explanations {
        transcript.add(Some(&sources), explanation.diagnostic(parser.grammar, parser.decisions));
        explain::to_json(explanation, &parser);
    }
    report::text(&parser, report::Contents { itemsets: true, lookaheads: true, solved: true }, &explanations);
    report::dot(&parser);
    report::xml(&parser);
    report::html(&parser, &explanations);
    if transcript.findings.has_error() {
        return Err(transcript.text);
    }
    let names = c::Names { source: "fuzz.c", header: Some("fuzz.h"), ..c::Names::default() };
    Ok(match parser.options.language {
        Language::C | Language::Cxx => c::emit(&parser, &c::pack(&parser), names).source,
        Language::Rust => rust::emit(&parser),
    })
}

#[cfg(test)]
mod tests {
    use super::exercise;

    #[test]
    fn a_damaged_grammar_gives_a_parser_or_an_error() {
        let grammar = include_bytes!("../../tests/builds/projects/sum/parse.y");
        let mut random = fastrand::Rng::with_seed(1);
        let (mut parsers, mut errors) = (0, 0);
        for _ in 0..200 {
            let [cut, copied] = [(); 2].map(|()| random.usize(..grammar.len() - 8));
            let patch = &grammar[copied..copied + random.usize(..8)];
            match exercise(&[&grammar[..cut], patch, &grammar[cut + random.usize(..8)..]].concat()) {
                Ok(parser) => parsers += usize::from(parser.contains("yyparse")),
                Err(messages) => errors += usize::from(messages.contains("error: ")),
            }
        }
        assert!(parsers + errors == 200 && parsers > 20 && errors > 20, "{parsers} parsers, {errors} errors");
    }
}
