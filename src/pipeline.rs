//! From the text of a grammar or a lex file to all that a back end reads.

use xyacc_backends::{Parser, Places};
#[cfg(feature = "cli")]
use xyacc_bootstrap::lex::syntax::{Reading, Setting};
use xyacc_bootstrap::syntax::{Dialect, LineMark, Syntax, SyntaxError};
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

use crate::timings::Timings;

pub struct Analysis {
    syntax: Syntax,
    options: Options,
    grammar: Grammar,
    scanner: Option<Scanner>,
    automaton: Automaton,
    decisions: Decisions,
    /// The last three with the rules and states that `%recover` adds.
    recovering: Option<(Grammar, Automaton, Decisions)>,
}

pub struct Outcome {
    /// A grammar whose conflicts are errors still has one, so that they can be explained: look at
    /// the diagnostics before writing its parser.
    pub analysis: Option<Analysis>,
    pub diagnostics: Vec<Diagnostic>,
    /// The grammar's `#line` directives, which say where the text of a diagnostic came from.
    pub line_marks: Vec<LineMark>,
}

pub fn analyse(text: &str, flags: &Flags, timings: &mut Timings) -> Outcome {
    analyse_with(text, flags.clone(), |_, _| Ok(()), timings)
}

/// As [`analyse`], for a caller whose flags depend on files that the grammar names.
pub fn analyse_with(
    text: &str,
    mut flags: Flags,
    amend: impl FnOnce(&Syntax, &mut Flags) -> Result<(), Diagnostic>,
    timings: &mut Timings,
) -> Outcome {
    let mut diagnostics = Vec::new();
    let syntax = timings.time("parse", || xyacc_bootstrap::parse(text, dialect(&flags)));
    let syntax = or_record(syntax.map_err(|errors| blaming_nul(text, errors)), &mut diagnostics);
    let line_marks = syntax.as_ref().map(|syntax| syntax.line_marks.clone()).unwrap_or_default();
    let syntax = syntax.filter(|syntax| amend(syntax, &mut flags).map_err(|error| diagnostics.push(error)).is_ok());
    let analysis = syntax.and_then(|syntax| run_passes(syntax, &flags, &mut diagnostics, timings));
    Outcome { analysis, diagnostics, line_marks }
}

/// How to read the grammar, unless it names its language itself.
fn dialect(flags: &Flags) -> Dialect {
    match &flags.language {
        Some(language) if language.eq_ignore_ascii_case("rust") => Dialect::Rust,
        _ if flags.dialect == options::Dialect::Byacc => Dialect::Byacc,
        _ => Dialect::C,
    }
}

fn run_passes(syntax: Syntax, flags: &Flags, found: &mut Vec<Diagnostic>, timings: &mut Timings) -> Option<Analysis> {
    let options = Options::resolve(&syntax, flags, found);
    let mut grammar = timings.time("grammar", || Grammar::check(&syntax, &options, found))?;
    let scanner = options
        .api
        .scanner
        .and_then(|_| timings.time("scanner", || Scanner::build(&syntax, &grammar, &options, found)));
    if found.iter().any(Diagnostic::is_error) {
        return None;
    }
    let (automaton, decisions) = loop {
        let automaton = timings.time("automaton", || Automaton::build(&grammar, options.lr.kind));
        let automaton = or_record(automaton.map_err(|error| [error]), found)?;
        let decisions = timings.time("decisions", || Decisions::settle(&grammar, &automaton, &options.lr));
        let undecided = decisions.undecided(&options.lr);
        let further = grammar.expand_further(decisions.contested(), undecided, options.backend());
        match or_record(further.map_err(|error| [error]), found)? {
            Some(further) => grammar = further,
            None => break (automaton, decisions),
        }
    };
    found.extend(timings.time("conflicts", || conflicts::check(&grammar, &decisions, &options)));
    found.extend(lookahead::refuse_lost_tokens(&grammar, &automaton, &decisions, &options));
    found.extend(repair::check_recovery_points(&grammar, &options));
    let recovering = repair::with_recovery_points(&grammar, &automaton, &decisions);
    Some(Analysis { syntax, options, grammar, scanner, automaton, decisions, recovering })
}

/// The scanner of a lex file, unless it has errors, and its `#line` directives.
#[cfg(feature = "cli")]
pub fn analyse_lex(text: &str, flags: &[Setting], found: &mut Vec<Diagnostic>) -> (Option<Lexer>, Vec<LineMark>) {
    let mut reading = Reading::default();
    flags.iter().for_each(|flag| reading.set(&flag.name, flag.is_on));
    let file = xyacc_bootstrap::lex::parse(text, reading).map_err(|errors| blaming_nul(text, errors));
    let Some(file) = or_record(file, found) else { return Default::default() };
    let line_marks = file.line_marks.clone();
    (Lexer::build(file, flags, found), line_marks)
}

/// A faulty file with NUL bytes is most likely UTF-16 with no mark, and then its other errors would only mislead.
fn blaming_nul(text: &str, errors: Vec<SyntaxError>) -> Vec<Diagnostic> {
    match text.find('\0') {
        Some(at) => {
            vec![Diagnostic::error("unexpected NUL byte").at(Span::from(at..at + 1)).help("save the file as UTF-8")]
        }
        None => errors.into_iter().map(Into::into).collect(),
    }
}

fn or_record<T>(
    result: Result<T, impl IntoIterator<Item: Into<Diagnostic>>>,
    found: &mut Vec<Diagnostic>,
) -> Option<T> {
    result.map_err(|errors| found.extend(errors.into_iter().map(Into::into))).ok()
}

impl Analysis {
    /// `name` is what the outputs call the grammar file.
    pub fn places<'a>(&'a self, name: &'a str, text: &'a str) -> Places<'a> {
        Places::new(name, text, &self.syntax.line_marks)
    }

    pub fn parser<'a>(&'a self, places: &'a Places<'a>) -> Parser<'a> {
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
