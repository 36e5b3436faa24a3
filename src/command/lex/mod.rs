//! xyacc as flex: `--lex`, or a link of that name.

mod args;
mod names;
mod notes;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use args::Args;
use names::Names;
use xyacc_backends::c;
use xyacc_bootstrap::sources::Sources;
use xyacc_generator::diagnostic::{Diagnostic, Severity};
use xyacc_generator::lex::Lexer;

use super::reporter::{Color, Reporter};
use super::warnings::Warnings;
use super::{outputs, print, setup};
use crate::pipeline;
use crate::source::{self, path_to_text};

/// Scripts cut the second word or the last from this line, or compare it whole.
const VERSION: &str = "flex 2.6.4\n";

/// The words of the command line, if it is one for flex.
pub fn words() -> Option<Vec<OsString>> {
    let mut words = std::env::args_os();
    let program = PathBuf::from(words.next()?).file_stem()?.to_string_lossy().to_lowercase();
    let words = Vec::from_iter(program.ends_with("lex++").then(|| "--c++".into()).into_iter().chain(words));
    let is_link = program.split(['-', '_', '+']).any(|part| part == "lex" || part == "flex");
    (is_link || words.iter().take_while(|&word| word != "--").any(|word| word == "--lex")).then_some(words)
}

pub fn main(words: &[OsString]) -> ExitCode {
    let mut args = Args::default();
    let read = args.read(words);
    let mut reporter = Reporter::new(args.format, args.color.unwrap_or(Color::Auto), Warnings::default());
    if let Err(error) = read.and_then(|()| run(&args, &mut reporter)) {
        reporter.report_general(error);
    }
    if reporter.failed() { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}

fn run(args: &Args, reporter: &mut Reporter) -> Result<(), Diagnostic> {
    let text = if args.help {
        include_str!("help.txt").into()
    } else if args.version {
        VERSION.into()
    } else if let Some(prefix) = &args.setup {
        setup::install(prefix, true)?
    } else {
        return generate(args, reporter);
    };
    print(|out| out.write_all(text.as_bytes()))
}

fn generate(args: &Args, reporter: &mut Reporter) -> Result<(), Diagnostic> {
    let (mut sources, stdin) = (Sources::default(), ["-".into()]);
    for path in if args.files.is_empty() { &stdin[..] } else { &args.files } {
        sources.add(source::read(path)?);
    }
    let mut found = Vec::new();
    let lexer = pipeline::analyse_lex(&mut sources, &args.settings, &mut found);
    let names = lexer.as_ref().map(|lexer| Names::choose(&lexer.options, args, &mut found));
    if let Some(lexer) = &lexer {
        found.retain(|diagnostic| lexer.options.warns || !matches!(diagnostic.severity, Severity::Warning(_)));
        found.extend(notes::asked_for(lexer));
    }
    reporter.report(&sources, found);
    match lexer.zip(names) {
        Some((lexer, names)) if !reporter.failed() => outputs::write(&texts(&lexer, &sources, args, names)),
        _ => Ok(()),
    }
}

fn texts(lexer: &Lexer, sources: &Sources, args: &Args, names: Names) -> outputs::Outputs {
    let header = names.header.as_deref().map(path_to_text);
    let (scanner, header) =
        c::lex::emit(lexer, sources, &args.macros, c::lex::Names { source: &names.shown, header: header.as_deref() });
    let backup = names.backup.map(|name| (name, c::lex::backing_report(lexer, sources)));
    [(names.scanner, scanner)].into_iter().chain(names.header.zip(header)).chain(backup).collect()
}
