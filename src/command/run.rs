//! `--run` and `--trace`: trying a grammar without generating its parser.

use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;

use xyacc_backends::Parser;
use xyacc_bootstrap::text;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::diagnostic::{Diagnostic, Severity, Span};
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{
    Actions, Ending, Fault, Interpreter, Obstacle, Scanned, Sentence, Trace, Tree, Vocabulary,
};
use xyacc_generator::options::{Depth, LrOptions, Splitting};
use xyacc_generator::repair::spoken_name;
use xyacc_generator::scanner::Lexeme;

use super::args::Args;
use super::reporter::Reporter;
use crate::source;

/// More expected tokens than this go in a note, to keep the message short.
const MAX_EXPECTED: usize = 8;

/// The name and the text of an input. A scanner must see its line ends and marks as they are.
pub fn read(path: &Path, has_scanner: bool) -> Result<(String, String), Diagnostic> {
    match has_scanner {
        true => source::read_bytes(path).map(|(name, bytes)| (name, text::from_bytes(&bytes))),
        false => source::read(path),
    }
}

/// Prints the tree of each sentence in the file at `input`, and reports its errors.
pub fn run(parser: &Parser, input: Span, args: &Args, reporter: &mut Reporter, out: &mut dyn Write) -> io::Result<()> {
    // `nested` passes over an ambiguity, which a GLR parser of the same grammar finds.
    let mut options = parser.options.clone();
    options.lr = LrOptions { splitting: Some(Splitting::Glr), lookahead: Depth::Tokens(1), ..options.lr };
    let may_hide =
        parser.options.lr.splitting == Some(Splitting::Nested) && parser.decisions.unsettled().next().is_some();
    let decisions = may_hide.then(|| Decisions::settle(parser.grammar, parser.automaton, &options.lr));
    let general =
        decisions.as_ref().map(|decisions| Interpreter::new(parser.grammar, parser.automaton, decisions, &options));
    let interpreter = &interpreter(parser, args);
    let mut runner = Runner { parser, interpreter, general, trace: args.trace, reporter, out };
    let text = &parser.places.text[..input.end as usize];
    if let Some(scanner) = parser.scanner {
        let bytes = text::to_bytes(&text[input.range()]);
        let (lexemes, obstacle) = interpreter.actions.scan(&bytes);
        let (tokens, in_bytes): (Vec<_>, Vec<_>) = lexemes.iter().map(|it| (it.token, it.span.clone())).unzip();
        let mut spans = spans_in(text, input.start, &in_bytes);
        if let Some((last, opened)) = spans.last_mut().zip(lexemes.last().and_then(|last| last.opened)) {
            last.start = spans_in(text, input.start, std::slice::from_ref(&(opened..opened)))[0].start;
        }
        let known = &lexemes[..lexemes.len() - usize::from(obstacle.is_some())];
        if source::is_utf16(&bytes)
            && known.first().is_some_and(|it| it.token == TokenId::UNDEFINED && it.span.start == 0)
        {
            return runner.report([Diagnostic::error("the input is UTF-16").at(spans[0]).help("save it as UTF-8")]);
        }
        runner.report(misencoded(&bytes, known, &spans).filter(|_| !scanner.bytes))?;
        if parser.grammar.scanner_only {
            runner.list(known, &bytes, &spans)?;
            return runner.report(obstacle.map(|obstacle| runner.stop(obstacle, spans[known.len()])));
        }
        let scanned = Scanned { text: &bytes, spans: &in_bytes, obstacle };
        return runner.parse(&Sentence { start: 0, tokens }, scanned, &spans, text.len());
    }
    let vocabulary = Vocabulary::new(parser.grammar);
    let mut start = input.start as usize;
    for line in text[start..].split_terminator('\n') {
        let end = start + line.len();
        match vocabulary.read(text, start..end) {
            Ok((sentence, spans)) => runner.parse(&sentence, Scanned::default(), &spans, end)?,
            Err(errors) => runner.report(errors)?,
        }
        start = end + 1;
    }
    Ok(())
}

pub fn interpreter<'a>(parser: &Parser<'a>, args: &Args) -> Interpreter<'a> {
    let mut interpreter = Interpreter::new(parser.grammar, parser.automaton, parser.decisions, parser.options);
    interpreter.actions = match args.ignore_actions {
        true => Actions::ignored(parser.scanner),
        false => Actions::new(parser.grammar, parser.scanner, parser.options),
    };
    interpreter
}

/// In quotes, with Rust's escapes, and `\xE9` for a byte that is not UTF-8.
fn quoted(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks().map(|chunk| {
        let valid = format!("{:?}", chunk.valid());
        valid[1..valid.len() - 1].to_owned()
            + &String::from_iter(chunk.invalid().iter().map(|it| format!("\\x{it:02X}")))
    });
    format!("\"{}\"", String::from_iter(chunks))
}

/// The error for the first text that nothing matches because it is not UTF-8.
fn misencoded(bytes: &[u8], lexemes: &[Lexeme], spans: &[Span]) -> Option<Diagnostic> {
    let mut unmatched = lexemes.iter().zip(spans).filter(|(lexeme, _)| lexeme.token == TokenId::UNDEFINED);
    let error = unmatched.find_map(|(lexeme, &span)| {
        let Range { start, end } = lexeme.span;
        // The byte that has cut a token short comes just after it.
        let chunk = bytes[start..bytes.len().min(end + 4)].utf8_chunks().next()?;
        let byte = chunk.invalid().first().filter(|_| start + chunk.valid().len() <= end)?;
        Some(Diagnostic::error(format!("the input is not UTF-8, at the byte 0x{byte:02X}")).at(span))
    });
    error.map(|error| error.help("save it as UTF-8"))
}

/// The scanner counts bytes, and a byte that is not UTF-8 takes more room in the text.
fn spans_in(text: &str, start: u32, in_bytes: &[Range<usize>]) -> Vec<Span> {
    let (mut characters, mut bytes_passed) = (text[start as usize..].chars(), 0);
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
    parser: &'a Parser<'a>,
    interpreter: &'a Interpreter<'a>,
    general: Option<Interpreter<'a>>,
    trace: bool,
    reporter: &'a mut Reporter,
    out: &'a mut dyn Write,
}

impl Runner<'_> {
    fn parse(&mut self, sentence: &Sentence, scanned: Scanned, spans: &[Span], end: usize) -> io::Result<()> {
        let mut trace = self.trace.then(|| Trace::new(self.interpreter));
        let parse =
            self.interpreter.parse_scanned(sentence, scanned, |step| trace.iter_mut().for_each(|it| it.add(&step)));
        if let Some(trace) = trace {
            print(self.out, trace.show())?;
        }

        let end = spans.last().map_or(end, |last| last.end as usize);
        let span = |position: usize| spans.get(position).copied().unwrap_or((end..end).into());
        let covering = |tokens: Range<usize>| Span { start: span(tokens.start).start, end: span(tokens.end).end };
        let hint = |error: Diagnostic| match self.parser.scanner.is_none() && sentence.tokens.is_empty() {
            true => error.help("a blank line is the empty sentence; remove it if that was not meant"),
            false => error,
        };
        // As in `parse.diagnostics`, a repair's message stands where its edit applies.
        let place = |fault: &Fault| match fault.repair.as_ref().filter(|_| self.parser.options.parse.diagnostics) {
            Some((_, advice)) if advice.follows_place => {
                Span { start: span(advice.place.start).end, ..span(advice.place.start) }
            }
            Some((_, advice)) => span(advice.place.start),
            None => span(fault.position),
        };
        self.report(Vec::from_iter(parse.faults.iter().map(|it| hint(self.syntax_error(it).at(place(it))))))?;
        match (parse.syntax_tree, &parse.ending) {
            (Some(tree), _) => print(self.out, tree)?,
            (None, Ending::Accepted(tree)) => print(self.out, tree.show(self.parser.grammar))?,
            (None, _) => {}
        }
        let last_word = match parse.ending {
            Ending::Accepted(_) => {
                let general = self.general.as_ref().filter(|_| parse.faults.is_empty());
                let Some(Ending::Ambiguous(tokens, trees)) = general.map(|it| it.parse(sentence, |_| {}).ending) else {
                    return Ok(());
                };
                let note = Diagnostic::new(Severity::Note, "this is ambiguous, and the parser takes yacc's default");
                self.with_trees(note.at(covering(tokens)), &trees)
            }
            Ending::Ambiguous(tokens, trees) => self
                .with_trees(Diagnostic::error("syntax is ambiguous").at(covering(tokens)), &trees)
                .help("use precedence, `%merge`, or where the rules differ `%dprec`"),
            Ending::Stopped(position, obstacle) => self.stop(&obstacle, span(position)),
            Ending::Exhausted(position) => Diagnostic::error("memory exhausted")
                .at(span(position))
                .note("the readings that part here are too many to follow"),
            Ending::Aborted if parse.faults.is_empty() => {
                let position = sentence.tokens.iter().position(|&token| token == TokenId::ERROR);
                Diagnostic::error("no rule recovers from this error").at(span(position.unwrap_or(spans.len())))
            }
            Ending::Aborted => return Ok(()),
            Ending::Looping(position) => Diagnostic::error("the parser reduces for ever here")
                .at(span(position))
                .help("a conflict was decided in favour of a cycle of rules: `--explain` shows it"),
        };
        self.report([last_word])
    }

    fn stop(&self, obstacle: &Obstacle, span: Span) -> Diagnostic {
        let place = self.parser.places.at(obstacle.span.start);
        obstacle.error("cannot go on").at(span).note(format!("that code is at {}:{}", place.file, place.line))
    }

    fn with_trees(&self, diagnostic: Diagnostic, trees: &[Tree; 2]) -> Diagnostic {
        let [first, second] = trees.each_ref().map(|tree| tree.show(self.parser.grammar));
        diagnostic.note(format!("one reading: {first}")).note(format!("another: {second}"))
    }

    /// With no rules to parse by, each token gets a line, with its text.
    fn list(&mut self, lexemes: &[Lexeme], bytes: &[u8], spans: &[Span]) -> io::Result<()> {
        lexemes.iter().zip(spans).try_for_each(|(lexeme, &span)| match lexeme.token {
            TokenId::UNDEFINED => self.report([Diagnostic::error("no pattern matches this text").at(span)]),
            token => {
                let name = &self.parser.grammar.tokens[token].info.name;
                print(self.out, format!("{name} {}", quoted(&bytes[lexeme.span.clone()])))
            }
        })
    }

    fn syntax_error(&self, fault: &Fault) -> Diagnostic {
        if let Some((_, advice)) = &fault.repair {
            return Diagnostic::error(format!("syntax error, {}", advice.cure));
        }
        let name = |&token| spoken_name(self.parser.grammar, token);
        let message = format!("syntax error, unexpected {}", name(&fault.token));
        let expected: Vec<&str> = fault.expected.iter().map(name).collect();
        match expected.len() {
            0 => Diagnostic::error(message),
            1..=MAX_EXPECTED => Diagnostic::error(format!("{message}, expecting {}", expected.join(" or "))),
            count => Diagnostic::error(message).note(format!("expecting one of {count}: {}", expected.join(" "))),
        }
    }

    fn report(&mut self, errors: impl IntoIterator<Item = Diagnostic>) -> io::Result<()> {
        for error in errors {
            // Keeps trees and errors in order where both go to one place.
            self.out.flush()?;
            self.reporter.report(self.parser.places, [error]);
        }
        Ok(())
    }
}
