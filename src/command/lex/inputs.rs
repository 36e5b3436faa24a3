//! Several lex files, which are read as one text and reported on apart.

use std::path::PathBuf;

use xyacc_bootstrap::syntax::LineMark;
use xyacc_generator::diagnostic::{Diagnostic, Span};

use crate::command::reporter::Reporter;
use crate::source::Source;

#[derive(Default)]
pub struct Inputs {
    pub text: String,
    /// At least one, each with its place in the text.
    files: Vec<(Span, Source)>,
}

impl Inputs {
    /// With no path, reads standard input.
    pub fn read(paths: &[PathBuf]) -> Result<Inputs, Diagnostic> {
        let (mut inputs, stdin) = (Inputs::default(), ["-".into()]);
        for path in if paths.is_empty() { &stdin } else { paths } {
            let (source, start) = (Source::read(path)?, inputs.text.len());
            inputs.text += &source.text;
            inputs.files.push(((start..inputs.text.len()).into(), source));
        }
        Ok(inputs)
    }

    pub fn first_name(&self) -> &str {
        &self.files[0].1.name
    }

    /// The text's own `#line` directives, and one for each file after the first.
    pub fn with_starts(&self, mut marks: Vec<LineMark>) -> Vec<LineMark> {
        let later = self.files[1..].iter();
        marks.extend(later.map(|(span, source)| LineMark {
            offset: span.start,
            line: 1,
            file: Some(source.name.clone()),
        }));
        marks.sort_by_key(|mark| mark.offset);
        marks
    }

    /// Shows each diagnostic in the file of its first label, without the labels that lie in others.
    pub fn report(&self, found: Vec<Diagnostic>, marks: &[LineMark], reporter: &mut Reporter) {
        reporter.findings.follow(&self.files[0].1, marks.to_vec());
        for mut diagnostic in found {
            let offset = diagnostic.labels.first().map_or(0, |label| label.span.start);
            let (file, source) = &self.files[self.files.partition_point(|(file, _)| file.start <= offset) - 1];
            diagnostic.labels.retain(|label| (file.start..=file.end).contains(&label.span.start));
            for Span { start, end } in diagnostic.labels.iter_mut().map(|label| &mut label.span) {
                (*start, *end) = (*start - file.start, file.end.min(*end) - file.start);
            }
            reporter.report(source, diagnostic);
        }
    }
}
