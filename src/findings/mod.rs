//! Diagnostics as a person reads them, whether the command shows them or a build script does.

mod render;
pub mod view;

use codespan_reporting::term::termcolor::Buffer;
use xyacc_bootstrap::sources::{Place, Sources};
use xyacc_generator::diagnostic::Category::{self, *};
use xyacc_generator::diagnostic::{Diagnostic, Severity};
use xyacc_generator::options::Flags;

pub use render::{Finding, Level};
use view::{View, printable};

use crate::pipeline::{self, Analysis};
use crate::timings::Timings;

/// Of errors, and of warnings. A file that is no grammar at all would otherwise bury the terminal.
const MAX_SHOWN: usize = 1000;

pub const SHOWN_BY_DEFAULT: &[Category] = &[ConflictsSr, ConflictsRr, Deprecated, Other];

pub const CATEGORIES: [(&str, Category); 10] = [
    ("conflicts-sr", ConflictsSr),
    ("conflicts-rr", ConflictsRr),
    ("counterexamples", Counterexamples),
    ("dangling-alias", DanglingAlias),
    ("deprecated", Deprecated),
    ("empty-rule", EmptyRule),
    ("midrule-values", MidruleValues),
    ("precedence", Precedence),
    ("yacc", Yacc),
    ("other", Other),
];

/// Counts the diagnostics of one run, and places each in its source.
#[derive(Default)]
pub struct Findings {
    /// The sources' text as it is quoted, once a diagnostic has needed it.
    printable: String,
    errors: usize,
    others: usize,
}

impl Findings {
    pub fn has_error(&self) -> bool {
        self.errors > 0
    }

    /// What to show for a diagnostic whose spans index `sources`. `level_of` gives a warning its
    /// level, or None to hide it.
    pub fn add<'a>(
        &'a mut self,
        sources: Option<&'a Sources>,
        mut diagnostic: Diagnostic,
        level_of: impl Fn(Category) -> Option<Level>,
    ) -> Option<Finding<'a>> {
        let level = match diagnostic.severity {
            Severity::Warning(category) => level_of(category)?,
            Severity::Error => Level::Error,
            Severity::Note => Level::Note,
        };
        let count = if level == Level::Error { &mut self.errors } else { &mut self.others };
        *count += 1;
        if *count > MAX_SHOWN {
            let message = format!("only the first {MAX_SHOWN} {}s are shown", level.name());
            let diagnostic = Diagnostic::new(Severity::Note, message);
            return (*count == MAX_SHOWN + 1).then_some(Finding { level: Level::Note, diagnostic, view: None });
        }
        let Some(sources) = sources else { return Some(Finding { level, diagnostic, view: None }) };
        debug_assert!(diagnostic.labels.iter().all(|label| sources.text.get(label.span.range()).is_some()));
        if let Some(label) = diagnostic.labels.first().filter(|it| !sources.marks_before(it.span.start).is_empty()) {
            let Place { file, line, .. } = sources.at(label.span.start);
            diagnostic.notes.push(format!("`#line` says that this came from {file}:{line}"));
        }
        self.printable += &printable(&sources.text[self.printable.len()..]);
        Some(Finding { level, diagnostic, view: Some(View { sources, printable: &self.printable }) })
    }
}

/// Findings kept as text, for a caller with no terminal.
#[derive(Default)]
pub struct Transcript {
    pub findings: Findings,
    pub text: String,
}

impl Transcript {
    /// Runs the pipeline, and adds what it finds.
    pub fn analyse(&mut self, sources: &mut Sources, flags: Flags) -> Option<Analysis> {
        let mut found = Vec::new();
        let analysis = pipeline::analyse(sources, flags, |_, _| Ok(()), &mut found, &mut Timings::default());
        found.into_iter().for_each(|diagnostic| self.add(Some(sources), diagnostic));
        analysis
    }

    pub fn add(&mut self, sources: Option<&Sources>, diagnostic: Diagnostic) {
        let level_of = |category| SHOWN_BY_DEFAULT.contains(&category).then_some(Level::Warning);
        let mut out = Buffer::no_color();
        let finding = self.findings.add(sources, diagnostic, level_of);
        if finding.is_some_and(|finding| finding.write(false, &mut out).is_ok()) {
            self.text += &String::from_utf8_lossy(out.as_slice());
        }
    }
}
