//! From the text of a grammar or a lex file to all that a back end reads.

use xyacc_backends::Parser;
#[cfg(feature = "cli")]
use xyacc_bootstrap::lex::syntax::{Reading, Setting};
use xyacc_bootstrap::sources::Sources;
use xyacc_bootstrap::syntax::{Dialect, Parsed, Syntax};
use xyacc_generator::automaton::Automaton;
use xyacc_generator::conflicts;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::diagnostic::{Diagnostic, Span};
use xyacc_generator::grammar::Grammar;
#[cfg(feature = "cli")]
use xyacc_generator::lex::Lexer;
use xyacc_generator::lookahead;
use xyacc_generator::options::{self, Flags, Options};
use xyacc_generator::repair;
use xyacc_generator::scanner::Scanner;
use xyacc_generator::ties;

use crate::timings::Timings;

pub struct Analysis {
    options: Options,
    grammar: Grammar,
    scanner: Option<Scanner>,
    automaton: Automaton,
    decisions: Decisions,
    /// The last three with the rules and states that `%recover` adds.
    recovering: Option<(Grammar, Automaton, Decisions)>,
}

/// `amend` is for flags that depend on files which the grammar names. A grammar whose conflicts are errors still has
/// an analysis, so that they can be explained: look at `found` before writing its parser.
pub fn analyse(
    sources: &mut Sources,
    mut flags: Flags,
    amend: impl FnOnce(&Syntax, &mut Flags) -> Result<(), Diagnostic>,
    found: &mut Vec<Diagnostic>,
    timings: &mut Timings,
) -> Option<Analysis> {
    let parsed = timings.time("parse", || xyacc_bootstrap::parse(&sources.text, dialect(&flags)));
    let syntax = without_errors(parsed, &sources.text, found)?;
    sources.line_marks.clone_from(&syntax.line_marks);
    or_record(amend(&syntax, &mut flags), found)?;
    run_passes(&syntax, &flags, found, timings)
}

/// How to read the grammar, unless it names its language itself.
fn dialect(flags: &Flags) -> Dialect {
    match &flags.language {
        Some(language) if language.eq_ignore_ascii_case("rust") => Dialect::Rust,
        _ if flags.dialect == options::Dialect::Byacc => Dialect::Byacc,
        _ => Dialect::C,
    }
}

fn run_passes(syntax: &Syntax, flags: &Flags, found: &mut Vec<Diagnostic>, timings: &mut Timings) -> Option<Analysis> {
    let options = Options::resolve(syntax, flags, found);
    let mut grammar = timings.time("grammar", || Grammar::check(syntax, &options, found))?;
    let scanner =
        options.api.scanner.and_then(|_| timings.time("scanner", || Scanner::build(syntax, &grammar, &options, found)));
    if found.iter().any(Diagnostic::is_error) {
        return None;
    }
    let (automaton, decisions) = loop {
        let automaton = timings.time("automaton", || Automaton::build(&grammar, options.lr.kind));
        let automaton = or_record(automaton, found)?;
        let decisions = timings.time("decisions", || Decisions::settle(&grammar, &automaton, &options.lr));
        let undecided = decisions.undecided(&options.lr);
        let further = grammar.expand_further(decisions.contested(), undecided, options.backend());
        match or_record(further, found)? {
            Some(further) => grammar = further,
            None => break (automaton, decisions),
        }
    };
    found.extend(timings.time("conflicts", || conflicts::check(&grammar, &decisions, &options)));
    found.extend(scanner.iter().flat_map(|scanner| ties::check(&grammar, &automaton, &decisions, scanner)));
    found.extend(lookahead::refuse_lost_tokens(&grammar, &automaton, &decisions, &options));
    found.extend(repair::check_recovery_points(&grammar, &options));
    let recovering = repair::with_recovery_points(&grammar, &automaton, &decisions);
    Some(Analysis { options, grammar, scanner, automaton, decisions, recovering })
}

/// The scanner of some lex files, which are read as one text, unless they have errors.
#[cfg(feature = "cli")]
pub fn analyse_lex(sources: &mut Sources, flags: &[Setting], found: &mut Vec<Diagnostic>) -> Option<Lexer> {
    let mut reading = Reading::default();
    flags.iter().for_each(|flag| reading.set(&flag.name, flag.is_on));
    let file = without_errors(xyacc_bootstrap::lex::parse(&sources.text, reading), &sources.text, found)?;
    sources.line_marks.clone_from(&file.line_marks);
    Lexer::build(file, flags, found)
}

/// A faulty file with NUL bytes is most likely UTF-16 with no mark, and then its other errors would only mislead.
fn without_errors<T>(parsed: Parsed<T>, text: &str, found: &mut Vec<Diagnostic>) -> Option<T> {
    let nul = |at| Diagnostic::error("unexpected NUL byte").at(Span::from(at..at + 1)).help("save the file as UTF-8");
    let record = |errors: Vec<_>| match text.find('\0') {
        Some(at) => found.push(nul(at)),
        None => found.extend(errors.into_iter().map(Diagnostic::from)),
    };
    parsed.into_result().map_err(record).ok()
}

fn or_record<T>(result: Result<T, Diagnostic>, found: &mut Vec<Diagnostic>) -> Option<T> {
    result.map_err(|error| found.push(error)).ok()
}

impl Analysis {
    pub fn parser<'a>(&'a self, places: &'a Sources) -> Parser<'a> {
        let Analysis { options, grammar, automaton, decisions, .. } = self;
        let parser = Parser { options, grammar, automaton, decisions, scanner: self.scanner.as_ref(), places };
        match &self.recovering {
            Some((grammar, automaton, decisions)) => Parser { grammar, automaton, decisions, ..parser },
            None => parser,
        }
    }

    /// `parser` without what `%recover` adds, which has no part in any conflict.
    #[cfg(feature = "cli")]
    pub fn as_written<'a>(&'a self, parser: Parser<'a>) -> Parser<'a> {
        Parser { grammar: &self.grammar, automaton: &self.automaton, decisions: &self.decisions, ..parser }
    }
}
