//! `--run` and `--trace`: trying a grammar without generating its parser.

use std::fmt::{self, Display};
use std::io::{self, BufWriter, Write};
use std::ops::Range;
use std::path::Path;

use xyacc_backends::Parser;
use xyacc_bootstrap::text;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::diagnostic::{Diagnostic, Severity, Span};
use xyacc_generator::ids::TokenId;
use xyacc_generator::interpreter::{
    Actions, Ending, Fault, Interpreter, Obstacle, Parse, Scanned, Sentence, Snapshot, Trace, Tree, Vocabulary,
};
use xyacc_generator::options::{Depth, LrOptions, Splitting};
use xyacc_generator::repair::spoken_name;
use xyacc_generator::scanner::Scanner;

use super::args::Args;
use super::reporter::Reporter;
use crate::source;

/// More expected tokens than this go in a note, to keep the message short.
const MAX_EXPECTED: usize = 8;
/// Messages need several copies of the text, in which a byte that is not UTF-8 takes four.
const MAX_TEXT: usize = 96 << 20;
/// Standard output makes two system calls of each piece that has a line end, so a large tree goes in large pieces.
const TREE_BUFFER: usize = 1 << 17;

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
    let general = decisions.as_ref().map(|decisions| {
        let mut general = Interpreter::new(parser.grammar, parser.automaton, decisions, &options);
        general.actions = Actions::ignored(parser.scanner);
        general
    });
    let interpreter = &interpreter(parser, args);
    let mut runner = Runner { parser, interpreter, general, trace: args.trace, reporter, out };
    let text = &parser.places.text[..input.end as usize];
    if let Some(scanner) = parser.scanner {
        return runner.scan_and_parse(scanner, text, input);
    }
    let vocabulary = Vocabulary::new(parser.grammar);
    let mut start = input.start as usize;
    for line in text[start..].split_terminator('\n') {
        let end = start + line.len();
        match vocabulary.read(text, start..end) {
            Ok((sentence, spans)) => {
                runner.parse(&sentence, &Scanned::default(), None, &|at| spans.get(at).copied(), end)?
            }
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
    interpreter.has_lines = true;
    interpreter.add_lexicon(parser.options, parser.scanner);
    interpreter
}

fn too_large() -> Diagnostic {
    Diagnostic::error("the input is too large to run in 2 GB of memory")
        .help("try a part of it, or the generated parser")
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
fn misencoded(tokens: &[TokenId], scanned: &Scanned, span: impl Fn(usize) -> Span) -> Option<Diagnostic> {
    let error = (0..tokens.len()).filter(|&at| tokens[at] == TokenId::UNDEFINED).find_map(|at| {
        let Range { start, end } = scanned.spans[at].range();
        // The byte that has cut a token short comes just after it.
        let chunk = scanned.text[start..scanned.text.len().min(end + 4)].utf8_chunks().next()?;
        let byte = chunk.invalid().first().filter(|_| start + chunk.valid().len() <= end)?;
        Some(Diagnostic::error(format!("the input is not UTF-8, at the byte 0x{byte:02X}")).at(span(at)))
    });
    error.map(|error| error.help("save it as UTF-8"))
}

/// Turns the scanner's offsets into those of `text`, where a byte that is not UTF-8 takes four.
fn offsets_in(text: &str, input: Span) -> impl Fn(usize) -> usize {
    const EXCESS: usize = 3;
    let stand_ins = text[input.range()].char_indices().filter(|&(_, character)| text::raw_byte(character).is_some());
    let raw_bytes = Vec::from_iter(stand_ins.enumerate().map(|(count, (at, _))| (at - EXCESS * count) as u32));
    move |byte| {
        let offset = input.start as usize + byte + EXCESS * raw_bytes.partition_point(|&raw| (raw as usize) < byte);
        (offset..text.len()).find(|&offset| text.is_char_boundary(offset)).unwrap_or(text.len())
    }
}

/// Writes a line piece by piece, with the bytes that its text stands for.
fn print(out: &mut dyn Write, line: impl Display) -> io::Result<()> {
    struct Bytes<'a>(&'a mut dyn Write, io::Result<()>);
    impl fmt::Write for Bytes<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.1 = self.0.write_all(&text::to_bytes(piece));
            self.1.as_ref().map_or(Err(fmt::Error), |()| Ok(()))
        }
    }
    let mut bytes = Bytes(out, Ok(()));
    fmt::write(&mut bytes, format_args!("{line}\n")).or(bytes.1)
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
    fn scan_and_parse(&mut self, scanner: &Scanner, text: &str, input: Span) -> io::Result<()> {
        let bytes = text::to_bytes(&text[input.range()]);
        let is_plain = !self.trace && !self.parser.grammar.scanner_only;
        let is_unambiguous = |general: &Interpreter| general.tree_of_correct(&bytes).is_some();
        if is_plain
            && self.general.as_ref().is_none_or(is_unambiguous)
            && let Some(tree) = self.interpreter.tree_of_correct(&bytes)
        {
            let mut out = BufWriter::with_capacity(TREE_BUFFER, &mut *self.out);
            return writeln!(out, "{tree}").and_then(|()| out.flush());
        }
        if input.range().len() > MAX_TEXT {
            self.reporter.report_general(too_large());
            return Ok(());
        }
        let ((tokens, scanned, parse), offset) = (self.interpreter.scan(&bytes), offsets_in(text, input));
        let span = |at: usize| {
            let Range { start, end } = scanned.spans[at].range();
            Span::from(offset(scanned.opened.filter(|_| at + 1 == scanned.spans.len()).unwrap_or(start))..offset(end))
        };
        let known = &tokens[..tokens.len() - usize::from(scanned.obstacle.is_some())];
        if source::is_utf16(&bytes) && known.first() == Some(&TokenId::UNDEFINED) && scanned.spans[0].start == 0 {
            return self.report([Diagnostic::error("the input is UTF-16").at(span(0)).help("save it as UTF-8")]);
        }
        self.report(misencoded(known, &scanned, span).filter(|_| !scanner.bytes))?;
        if self.parser.grammar.scanner_only {
            self.list(known, &scanned, span)?;
            return self.report(scanned.obstacle.map(|obstacle| self.stop(obstacle, span(known.len()))));
        }
        self.parse(
            &Sentence { start: 0, tokens },
            &scanned,
            parse.filter(|_| !self.trace),
            &|at| (at < scanned.spans.len()).then(|| span(at)),
            text.len(),
        )
    }

    /// `parse` is the sentence's, if it has one already. `span_of` gives each token's. With no token, the input ends at `end`.
    fn parse(
        &mut self,
        sentence: &Sentence,
        scanned: &Scanned,
        parse: Option<Parse>,
        span_of: &dyn Fn(usize) -> Option<Span>,
        end: usize,
    ) -> io::Result<()> {
        let (interpreter, count) = (self.interpreter, sentence.tokens.len());
        let (mut trace, mut written) = (Trace::new(interpreter), Ok(()));
        let mut add_row = |step: Snapshot| {
            if trace.is_full() {
                let full = std::mem::replace(&mut trace, Trace::new(interpreter));
                written = print(self.out, full.show());
            }
            trace.add(&step);
        };
        let parse = parse.unwrap_or_else(|| {
            interpreter.parse_scanned(sentence, scanned, if self.trace { Some(&mut add_row) } else { None })
        });
        if self.trace {
            written.and_then(|()| print(self.out, trace.show()))?;
        }

        let end = span_of(count.wrapping_sub(1)).map_or(end, |last| last.end as usize);
        let span = |position: usize| span_of(position).unwrap_or((end..end).into());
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
            (Some(tree), _) => writeln!(self.out, "{tree}")?,
            (None, Ending::Accepted(Some(tree))) => print(self.out, tree.show(self.parser.grammar))?,
            (None, _) => {}
        }
        let last_word = match parse.ending {
            Ending::Accepted(tree) => {
                drop(tree);
                let general = self.general.as_ref().filter(|_| parse.faults.is_empty());
                let Some(Ending::Ambiguous(tokens, trees)) =
                    general.map(|it| it.parse_scanned(sentence, &Scanned::default(), None).ending)
                else {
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
            Ending::TooLarge(position) => too_large().at(span(position)),
            Ending::Aborted if parse.faults.is_empty() => {
                let position = sentence.tokens.iter().position(|&token| token == TokenId::ERROR);
                Diagnostic::error("no rule recovers from this error").at(span(position.unwrap_or(count)))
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
    fn list(&mut self, tokens: &[TokenId], scanned: &Scanned, span: impl Fn(usize) -> Span) -> io::Result<()> {
        tokens.iter().enumerate().try_for_each(|(at, &token)| match token {
            TokenId::UNDEFINED => self.report([Diagnostic::error("no pattern matches this text").at(span(at))]),
            token => {
                let name = &self.parser.grammar.tokens[token].info.name;
                print(self.out, format_args!("{name} {}", quoted(&scanned.text[scanned.spans[at].range()])))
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
