//! One diagnostic as text, with the source quoted.

use std::io::{self, Write};

use codespan_reporting::diagnostic::{self as codespan, LabelStyle};
use codespan_reporting::files::SimpleFiles;
use codespan_reporting::term::termcolor::{Buffer, WriteColor};
use codespan_reporting::term::{self, Config};
use xyacc_generator::diagnostic::{Diagnostic, Severity};

use super::CATEGORIES;
use super::view::{View, printable};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Error,
    Warning,
    Note,
}

impl Level {
    pub fn name(self) -> &'static str {
        match self {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Note => "note",
        }
    }
}

/// A diagnostic that is to be shown.
pub struct Finding<'a> {
    pub level: Level,
    pub diagnostic: Diagnostic,
    /// None if the fault lies in no file's text.
    pub view: Option<View<'a>>,
}

impl Finding<'_> {
    /// The name by which `-W` knows a warning.
    pub fn category(&self) -> Option<&'static str> {
        let Severity::Warning(category) = self.diagnostic.severity else { return None };
        Some(CATEGORIES.iter().find(|&&(_, it)| it == category).expect("every category is listed").0)
    }

    pub fn headline(&self) -> String {
        let message = &self.diagnostic.message;
        match self.category() {
            Some(name) if self.level == Level::Error => format!("{message} [-Werror={name}]"),
            Some(name) => format!("{message} [-W{name}]"),
            None => message.clone(),
        }
    }

    /// The name of the file that it is about: that of its first label, or else the first file.
    pub fn file(&self) -> Option<&str> {
        let (sources, first) = (self.view?.sources, self.diagnostic.labels.first());
        Some(&sources.files[first.map_or(0, |label| sources.file_of(label.span.start))].name)
    }

    pub fn place(&self) -> String {
        let file = self.file().unwrap_or("xyacc");
        let Some((View { sources, .. }, label)) = self.view.zip(self.diagnostic.labels.first()) else {
            return file.into();
        };
        let (line, column) = sources.position(sources.file_of(label.span.start), label.span.start);
        format!("{file}:{line}:{column}")
    }

    /// Off a terminal the place opens the first line, where editors and log matchers look for it.
    pub fn write(&self, on_terminal: bool, out: &mut Buffer) -> io::Result<()> {
        let quoted =
            self.view.filter(|view| self.diagnostic.labels.first().is_some_and(|label| view.can_quote(label.span)));
        if on_terminal && quoted.is_some() {
            return self.write_quoting(quoted, out);
        }
        write!(out, "{}: ", printable(&self.place()).replace('\n', " "))?;
        let mut whole = if out.supports_color() { Buffer::ansi() } else { Buffer::no_color() };
        self.write_quoting(quoted, &mut whole)?;
        let mut lines: Vec<_> = whole.as_slice().split_inclusive(|&byte| byte == b'\n').collect();
        if let Some(name) = quoted.and(self.file()) {
            // An editor would take `┌─ file:line:column` for a second place, in a file of another name.
            let locus = self.headline().split('\n').count();
            lines.drain(locus..locus + name.split('\n').count());
        }
        out.write_all(&lines.concat())
    }

    fn write_quoting(&self, view: Option<View>, out: &mut Buffer) -> io::Result<()> {
        let Diagnostic { labels, notes, help, .. } = &self.diagnostic;
        let severity = match self.level {
            Level::Error => codespan::Severity::Error,
            Level::Warning => codespan::Severity::Warning,
            Level::Note => codespan::Severity::Note,
        };
        let help = help.as_ref().map(|help| format!("help: {help}"));
        let shown = codespan::Diagnostic::new(severity)
            .with_message(printable(&self.headline()))
            .with_notes_iter(notes.iter().chain(&help).map(|note| printable(note)));
        let Some(view) = view else {
            return term::emit_to_write_style(out, &Config::default(), &SimpleFiles::<&str, &str>::new(), &shown)
                .map_err(io::Error::other);
        };
        let quoted = labels.iter().filter(|label| view.can_quote(label.span));
        let shown = shown.with_labels_iter(quoted.enumerate().map(|(index, label)| {
            let style = if index == 0 { LabelStyle::Primary } else { LabelStyle::Secondary };
            let (file, span) = view.locate(label.span);
            codespan::Label::new(style, file, span.range()).with_message(printable(&label.message))
        }));
        term::emit_to_write_style(out, &Config::default(), &view, &shown).map_err(io::Error::other)
    }
}
