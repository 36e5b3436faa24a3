//! `--run`, `--trace` and `--sentences`: trying a grammar without generating its parser.

use std::io::{self, Write};
use std::ops::Range;

use xyacc_backends::Parser;
use xyacc_bootstrap::text;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::diagnostic::{Diagnostic, Severity, Span};
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{Ending, Fault, Interpreter, Scanned, Sentence, Sentences, Trace, Tree, Vocabulary};
use xyacc_generator::options::{Depth, LrOptions, Splitting};
use xyacc_generator::repair::spoken_name;
use xyacc_generator::scanner::Speller;

use super::reporter::Reporter;
use crate::source::Source;

/// More expected tokens than this go in a note, to keep the message short.
const MAX_EXPECTED: usize = 8;
/// How many times more sentences are drawn, to find enough that have a text.
const SPARE_ROUNDS: u64 = 32;

/// Prints the tree of each sentence in `source`, and reports its errors.
pub fn run(
    parser: &Parser,
    source: &Source,
    trace: bool,
    reporter: &mut Reporter,
    out: &mut dyn Write,
) -> io::Result<()> {
    // `nested` passes over an ambiguity, which a GLR parser of the same grammar finds.
    let mut options = parser.options.clone();
    options.lr = LrOptions { splitting: Some(Splitting::Glr), lookahead: Depth::Tokens(1), ..options.lr };
    let may_hide =
        parser.options.lr.splitting == Some(Splitting::Nested) && parser.decisions.unsettled().next().is_some();
    let decisions = may_hide.then(|| Decisions::settle(parser.grammar, parser.automaton, &options.lr));
    let general = decisions.as_ref().map(|decisions| interpreter(&Parser { decisions, options: &options, ..*parser }));
    let mut runner = Runner {
        interpreter: interpreter(parser),
        general,
        reads_lines: parser.scanner.is_none(),
        source,
        trace,
        reporter,
        out,
    };
    if let Some(scanner) = parser.scanner {
        let bytes = text::to_bytes(&source.text);
        let lexemes = Vec::from_iter(scanner.scan(&bytes));
        let (tokens, in_bytes): (Vec<_>, Vec<_>) = lexemes.iter().map(|it| (it.token, it.span.clone())).unzip();
        let mut spans = spans_in(&source.text, &in_bytes);
        if let Some((last, opened)) = spans.last_mut().zip(lexemes.last().and_then(|last| last.opened)) {
            last.start = spans_in(&source.text, std::slice::from_ref(&(opened..opened)))[0].start;
        }
        if parser.grammar.scanner_only {
            return runner.list(&tokens, &spans);
        }
        let scanned = Scanned { text: &bytes, spans: &in_bytes };
        return runner.parse(&Sentence { start: 0, tokens }, scanned, &spans, source.text.len());
    }
    let vocabulary = Vocabulary::new(parser.grammar);
    let mut start = 0;
    for line in source.text.split_terminator('\n') {
        let end = start + line.len();
        match vocabulary.read(&source.text, start..end) {
            Ok((sentence, spans)) => runner.parse(&sentence, Scanned::default(), &spans, end)?,
            Err(errors) => runner.report(errors)?,
        }
        start = end + 1;
    }
    Ok(())
}

pub fn sentences(parser: &Parser, count: usize, seed: u64, out: &mut dyn Write) -> io::Result<Result<(), Diagnostic>> {
    let (interpreter, vocabulary) = (interpreter(parser), Vocabulary::new(parser.grammar));
    let mut sentences = match Sentences::new(&interpreter, count, seed) {
        Ok(sentences) => sentences,
        Err(error) => return Ok(Err(error)),
    };
    let Some(scanner) = parser.scanner else {
        return sentences.try_for_each(|sentence| print(out, vocabulary.write(&sentence))).map(Ok);
    };
    // A sentence that has no text is made up for by another.
    let spares =
        (1..=SPARE_ROUNDS).filter_map(|round| Sentences::new(&interpreter, count, seed.wrapping_add(round)).ok());
    let (mut speller, mut written, mut culprit) = (Speller::new(scanner, seed), 0, TokenId::END);
    for sentence in sentences.chain(spares.flatten()).filter(|sentence| sentence.start == 0) {
        match speller.spell(&sentence.tokens) {
            Ok(text) => out.write_all(&[&text[..], b"\n"].concat()).map(|()| written += 1)?,
            Err(token) => culprit = token,
        }
        if written == count {
            break;
        }
    }
    let token = &parser.grammar.tokens[culprit].info;
    let error =
        Diagnostic::error(format!("only {written} sentences can be written, as no text gives `{}`", token.name));
    Ok(if written == count { Ok(()) } else { Err(error.at(token.span).note("the scanner's actions do not run here")) })
}

fn interpreter<'a>(parser: &Parser<'a>) -> Interpreter<'a> {
    Interpreter::new(parser.grammar, parser.automaton, parser.decisions, parser.options)
}

/// The scanner counts bytes, and a byte that is not UTF-8 takes more room in the text.
fn spans_in(text: &str, in_bytes: &[Range<usize>]) -> Vec<Span> {
    let (mut characters, mut bytes_passed) = (text.chars(), 0);
    let mut offset_of = |byte_offset| {
        while bytes_passed < byte_offset
            && let Some(character) = characters.next()
        {
            bytes_passed += text::raw_byte(character).map_or(character.len_utf8(), |_| 1);
        }
        text.len() - characters.as_str().len()
    };
    in_bytes.iter().map(|span| Span::from(offset_of(span.start)..offset_of(span.end))).collect()
}

fn print(out: &mut dyn Write, line: String) -> io::Result<()> {
    out.write_all(&text::to_bytes(&(line + "\n")))
}

struct Runner<'a> {
    interpreter: Interpreter<'a>,
    general: Option<Interpreter<'a>>,
    reads_lines: bool,
    source: &'a Source,
    trace: bool,
    reporter: &'a mut Reporter,
    out: &'a mut dyn Write,
}

impl Runner<'_> {
    fn parse(&mut self, sentence: &Sentence, scanned: Scanned, spans: &[Span], end: usize) -> io::Result<()> {
        let mut trace = self.trace.then(|| Trace::new(&self.interpreter));
        let parse = self
            .interpreter
            .parse_scanned(sentence, scanned, |step| trace.iter_mut().for_each(|trace| trace.add(&step)));
        if let Some(trace) = trace {
            print(self.out, trace.show())?;
        }

        let end = spans.last().map_or(end, |last| last.end as usize);
        let span = |position: usize| spans.get(position).copied().unwrap_or((end..end).into());
        let covering = |tokens: Range<usize>| Span { start: span(tokens.start).start, end: span(tokens.end).end };
        let hint = |error: Diagnostic| match self.reads_lines && sentence.tokens.is_empty() {
            true => error.help("a blank line is the empty sentence; remove it if that was not meant"),
            false => error,
        };
        self.report(
            parse.faults.iter().map(|fault| hint(self.syntax_error(fault).at(span(fault.position)))).collect(),
        )?;
        match (parse.syntax_tree, &parse.ending) {
            (Some(tree), _) => print(self.out, tree)?,
            (None, Ending::Accepted(tree)) => print(self.out, tree.show(self.interpreter.grammar))?,
            (None, _) => {}
        }
        match parse.ending {
            Ending::Accepted(_) => {
                let general = self.general.as_ref().filter(|_| parse.faults.is_empty());
                let Some(Ending::Ambiguous(tokens, trees)) = general.map(|it| it.parse(sentence, |_| {}).ending) else {
                    return Ok(());
                };
                let note = Diagnostic::new(Severity::Note, "this is ambiguous, and the parser takes yacc's default");
                self.report(vec![self.with_trees(note.at(covering(tokens)), &trees)])
            }
            Ending::Ambiguous(tokens, trees) => {
                let error = self.with_trees(Diagnostic::error("syntax is ambiguous").at(covering(tokens)), &trees);
                self.report(vec![error.help("use precedence, `%merge`, or where the rules differ `%dprec`")])
            }
            Ending::Exhausted(position) => self.report(vec![
                Diagnostic::error("memory exhausted")
                    .at(span(position))
                    .note("the readings that part here are too many to follow"),
            ]),
            Ending::Aborted if parse.faults.is_empty() => {
                let position = sentence.tokens.iter().position(|&token| token == TokenId::ERROR);
                self.report(vec![Diagnostic::error("no rule recovers from this error").at(position.map(span))])
            }
            Ending::Aborted => Ok(()),
            Ending::Looping(position) => self.report(vec![
                Diagnostic::error("the parser reduces for ever here")
                    .at(span(position))
                    .help("a conflict was decided in favour of a cycle of rules: `--explain` shows it"),
            ]),
        }
    }

    fn with_trees(&self, diagnostic: Diagnostic, trees: &[Tree; 2]) -> Diagnostic {
        let [first, second] = trees.each_ref().map(|tree| tree.show(self.interpreter.grammar));
        diagnostic.note(format!("one reading: {first}")).note(format!("another: {second}"))
    }

    /// With no rules to parse by, each token gets a line, with its text.
    fn list(&mut self, tokens: &[TokenId], spans: &[Span]) -> io::Result<()> {
        tokens.iter().zip(spans).try_for_each(|(&token, &span)| match token {
            TokenId::UNDEFINED => self.report(vec![Diagnostic::error("no pattern matches this text").at(span)]),
            _ => {
                let name = &self.interpreter.grammar.tokens[token].info.name;
                print(self.out, format!("{name} {:?}", &self.source.text[span.range()]))
            }
        })
    }

    fn syntax_error(&self, fault: &Fault) -> Diagnostic {
        if let Some((_, advice)) = &fault.repair {
            return Diagnostic::error(format!("syntax error, {}", advice.cure));
        }
        let name = |&token| spoken_name(self.interpreter.grammar, token);
        let message = format!("syntax error, unexpected {}", name(&fault.token));
        let expected: Vec<&str> = fault.expected.iter().map(name).collect();
        match expected.len() {
            0 => Diagnostic::error(message),
            1..=MAX_EXPECTED => Diagnostic::error(format!("{message}, expecting {}", expected.join(" or "))),
            count => Diagnostic::error(message).note(format!("expecting one of {count}: {}", expected.join(" "))),
        }
    }

    fn report(&mut self, errors: Vec<Diagnostic>) -> io::Result<()> {
        for error in errors {
            // Keeps trees and errors in order where both go to one place.
            self.out.flush()?;
            self.reporter.report(self.source, error);
        }
        Ok(())
    }
}
