//! The `xyacc` command: all that knows of flags, terminals and the names of outputs.

mod args;
mod explain;
mod files;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod interface;
mod lex;
mod names;
mod outputs;
mod reporter;
mod run;
mod sentences;
mod setup;
mod signals;
mod skeleton;
mod warnings;
mod writing;

use std::cell::LazyCell;
use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::path::Path;
use std::process::ExitCode;

use xyacc_backends::Parser;
use xyacc_bootstrap::sources::Sources;
use xyacc_generator::diagnostic::{Category, Diagnostic};
use xyacc_generator::explain::Explanation;
use xyacc_generator::options::Dialect;

use args::Args;
use names::Names;
use reporter::Reporter;

use crate::pipeline;
use crate::source;
use crate::timings::Timings;

pub fn main() -> ExitCode {
    if let Some(words) = lex::words() {
        return lex::main(&words);
    }
    let args = match Args::from_environment() {
        Ok(args) => args,
        Err(error) if error.print().is_err() || error.use_stderr() => return ExitCode::FAILURE,
        Err(_) => return ExitCode::SUCCESS,
    };
    let reporter = Reporter::new(args.format(), args.color, args.warnings());
    let mut command = Command { args: &args, reporter, timings: Timings::default(), has_system_fault: false };
    if let Err(error) = command.run() {
        command.reporter.report_general(error);
    }
    if args.timings {
        let _ = io::stderr().write_all(command.timings.to_string().as_bytes());
    }
    match command.reporter.failed() {
        true if command.has_system_fault && args.dialect() == Dialect::Byacc => ExitCode::from(2),
        true => ExitCode::FAILURE,
        false => ExitCode::SUCCESS,
    }
}

/// Its methods report the faults of the grammar, and return those of the system.
struct Command<'a> {
    args: &'a Args,
    reporter: Reporter,
    timings: Timings,
    /// A file could not be read or written, for which byacc has a status of its own.
    has_system_fault: bool,
}

impl Command<'_> {
    fn run(&mut self) -> Result<(), Diagnostic> {
        let args = self.args;
        if let Some(refusal) = args.refusal() {
            Err(refusal)
        } else if args.version || args.own_version {
            print(|out| out.write_all(setup::version(args.stands_for_bison(), args.version).as_bytes()))
        } else if args.print_localedir {
            print(|out| writeln!(out, "{}", setup::LOCALE_FOLDER))
        } else if args.man {
            print(|out| out.write_all(setup::man_page().as_bytes()))
        } else if let Some(shell) = args.completions {
            print(|out| out.write_all(setup::completions(shell).as_bytes()))
        } else if let Some(prefix) = &args.setup {
            let summary = setup::install(prefix, false)?;
            print(|out| out.write_all(summary.as_bytes()))
        } else if let Some(file) = &args.file {
            self.process(file).inspect_err(|_| self.has_system_fault = true)
        } else {
            Err(Diagnostic::error("no grammar file was given").help("run `xyacc FILE.y`, or see `xyacc --help`"))
        }
    }

    fn process(&mut self, file: &Path) -> Result<(), Diagnostic> {
        let Command { args, reporter, timings, .. } = self;
        let mut sources = Sources::default();
        sources.add(timings.time("read", || source::read(file))?);
        sources.files[0].output_name = names::mapped(&sources.files[0].name, args);
        if let Some(warning) = args.deprecation() {
            reporter.report_general(warning);
        }
        let (mut found, unwrap) = (Vec::new(), |syntax: &_, flags: &mut _| skeleton::unwrap(file, syntax, flags));
        let analysis = pipeline::analyse(&mut sources, args.flags(), unwrap, &mut found, timings);
        reporter.report(&sources, found);
        let Some(analysis) = analysis else { return Ok(()) };
        // The process is about to end, and freeing a large automaton takes time.
        let analysis = ManuallyDrop::new(analysis);
        let has_scanner = analysis.parser(&sources).scanner.is_some();
        let input = args.run.as_ref().map(|path| run::read(path, has_scanner).map(|file| sources.add(file)));
        let parser = analysis.parser(&sources);
        let shows_progress = reporter.wants_progress();
        let explanations = LazyCell::new(|| explain::explain(&analysis.as_written(parser), shows_progress));
        if reporter.warnings.shows(Category::Counterexamples) {
            explain::report(timings.time("explain", || &*explanations), &parser, reporter);
        }

        if let Some(input) = input.transpose()? {
            print(|out| run::run(&parser, input, args, reporter, out))
        } else if let Some(count) = args.sentences {
            let written = print(|out| sentences::write(&parser, count, args, out))?;
            reporter.report(&sources, written.err());
            Ok(())
        } else if args.syntax_only() {
            Ok(())
        } else {
            self.write(file, &parser, || &explanations)
        }
    }

    fn write<'e>(
        &mut self,
        file: &Path,
        parser: &Parser,
        explain: impl FnOnce() -> &'e [Explanation],
    ) -> Result<(), Diagnostic> {
        let Command { args, reporter, timings, .. } = self;
        let mut found = Vec::new();
        let names = Names::choose(args, file, parser, &mut found);
        let usable = !found.iter().any(Diagnostic::is_error);
        reporter.report(parser.places, found);
        if !usable {
            return Ok(());
        }
        let explanations = if outputs::shows_explanations(&names, args) { explain() } else { &[] };
        // A report is wanted most when conflicts have failed the run.
        let mut outputs = timings.time("reports", || outputs::reports(parser, explanations, &names, args));
        if !reporter.failed() {
            outputs.extend(outputs::code(parser, &names, args, timings));
        }
        timings.time("write", || outputs::write(&outputs))
    }
}

fn print<T>(write: impl FnOnce(&mut dyn Write) -> io::Result<T>) -> Result<T, Diagnostic> {
    let mut out = BufWriter::new(io::stdout().lock());
    let written = write(&mut out).and_then(|result| out.flush().map(|()| result));
    written.map_err(|error| Diagnostic::error(format!("cannot write to standard output: {}", source::cause(&error))))
}
