//! Prints diagnostics in the format that was asked for.

use std::env;
use std::io::{self, IsTerminal, Write};

use clap::ValueEnum;
use codespan_reporting::term::termcolor::{Buffer, BufferWriter, ColorChoice};
use serde_json::{Value, json};
use xyacc_bootstrap::sources::Sources;
use xyacc_generator::diagnostic::{Diagnostic, Label};

use super::warnings::Warnings;
use crate::findings::view::{View, printable};
use crate::findings::{Finding, Findings};

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Human,
    Short,
    Json,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Color {
    #[value(alias = "tty", alias = "if-tty")]
    Auto,
    #[value(alias = "yes", alias = "force")]
    Always,
    #[value(alias = "no", alias = "none")]
    Never,
}

pub struct Reporter {
    pub findings: Findings,
    pub warnings: Warnings,
    format: Format,
    stderr: BufferWriter,
}

impl Reporter {
    pub fn new(format: Format, color: Color, warnings: Warnings) -> Self {
        let is_colored = color == Color::Always || color == Color::Auto && shows_color();
        let stderr = BufferWriter::stderr(if is_colored { ColorChoice::Always } else { ColorChoice::Never });
        Reporter { findings: Findings::default(), warnings, format, stderr }
    }

    pub fn failed(&self) -> bool {
        self.findings.has_error()
    }

    pub fn wants_progress(&self) -> bool {
        self.format == Format::Human && io::stderr().is_terminal()
    }

    /// Reports diagnostics whose spans index `sources`.
    pub fn report(&mut self, sources: &Sources, diagnostics: impl IntoIterator<Item = Diagnostic>) {
        diagnostics.into_iter().for_each(|diagnostic| self.show(Some(sources), diagnostic, None));
    }

    /// As [`Reporter::report`], with one more field in the JSON form.
    pub fn report_explained(&mut self, sources: &Sources, diagnostic: Diagnostic, explanation: impl FnOnce() -> Value) {
        self.show(Some(sources), diagnostic, matches!(self.format, Format::Json).then(explanation));
    }

    /// Reports a fault that lies in no file's text.
    pub fn report_general(&mut self, diagnostic: Diagnostic) {
        self.show(None, diagnostic, None);
    }

    fn show(&mut self, sources: Option<&Sources>, diagnostic: Diagnostic, explanation: Option<Value>) {
        let Some(finding) = self.findings.add(sources, diagnostic, |category| self.warnings.level(category)) else {
            return;
        };
        let mut out = self.stderr.buffer();
        // If standard error fails, there is nobody left to tell.
        let _ = write(&finding, self.format, explanation, &mut out).and_then(|()| self.stderr.print(&out));
    }
}

/// termcolor's `Auto` does not look for a terminal, and takes an empty `NO_COLOR` for a set one.
fn shows_color() -> bool {
    io::stderr().is_terminal()
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && env::var_os("TERM").map_or(cfg!(windows), |terminal| terminal != "dumb")
}

fn write(finding: &Finding, format: Format, explanation: Option<Value>, out: &mut Buffer) -> io::Result<()> {
    match format {
        Format::Human => finding.write(io::stderr().is_terminal(), out),
        Format::Short => {
            let line = format!("{}: {}: {}", finding.place(), finding.level.name(), finding.headline());
            writeln!(out, "{}", printable(&line).replace('\n', " "))
        }
        Format::Json => writeln!(out, "{}", to_json(finding, explanation)),
    }
}

fn to_json(finding: &Finding, explanation: Option<Value>) -> Value {
    let Diagnostic { message, labels, notes, help, .. } = &finding.diagnostic;
    let labels: Vec<Value> =
        labels.iter().filter_map(|label| Some(label_json(label, finding.view?, finding.file()))).collect();
    let mut json = json!({
        "severity": finding.level.name(),
        "category": finding.category(),
        "message": message,
        "file": finding.file(),
        "line": labels.first().map(|label| &label["line"]),
        "column": labels.first().map(|label| &label["column"]),
        "labels": labels,
        "notes": notes,
        "help": help,
    });
    // The note that too many were found stands in no file, and explains nothing.
    if let Some(explanation) = explanation.filter(|_| finding.view.is_some()) {
        json["explanation"] = explanation;
    }
    json
}

/// A label names its file only if that is not the diagnostic's.
fn label_json(label: &Label, view: View, first_file: Option<&str>) -> Value {
    let (file, span) = view.locate(label.span);
    let [(line, column), (end_line, end_column)] = [span.start, span.end].map(|at| view.sources.position(file, at));
    let mut json = json!({ "line": line, "column": column, "end_line": end_line, "end_column": end_column, "message": label.message });
    if Some(&*view.sources.files[file].name) != first_file {
        json["file"] = view.sources.files[file].name.clone().into();
    }
    json
}
