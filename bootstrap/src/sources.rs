//! The files of one run, end to end in a single range of offsets. So a [`Span`] alone gives its file, line and column.

use std::ops::Range;
use std::sync::OnceLock;

use crate::syntax::{LineMark, Span};

#[derive(Default)]
pub struct Sources {
    /// The text of every file. Bytes that are not UTF-8 ride in it: see [`crate::text`].
    pub text: String,
    pub files: Vec<SourceFile>,
    /// The `#line` directives of all files, in order.
    pub line_marks: Vec<LineMark>,
}

pub struct SourceFile {
    /// What messages call it.
    pub name: String,
    /// What generated code and reports call it.
    pub output_name: String,
    pub span: Span,
    /// Built on first use: most inputs of `--run` need none.
    line_starts: OnceLock<Vec<u32>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place<'a> {
    pub file: &'a str,
    /// From 1.
    pub line: u32,
    /// The bytes before it on its line.
    pub indent: u32,
}

impl Sources {
    /// Appends a file, and gives its span.
    pub fn add(&mut self, (name, text): (String, String)) -> Span {
        let span = Span::from(self.text.len()..self.text.len() + text.len());
        self.text += &text;
        self.files.push(SourceFile { output_name: name.clone(), name, span, line_starts: OnceLock::new() });
        span
    }

    /// The index of the file that holds `offset`. Where two files meet, that is the later.
    pub fn file_of(&self, offset: u32) -> usize {
        self.files.partition_point(|file| file.span.start <= offset) - 1
    }

    /// The line of `offset` in `file`, from 0.
    pub fn line_index(&self, file: usize, offset: u32) -> usize {
        self.line_starts(file).partition_point(|&start| start <= offset) - 1
    }

    /// The offsets of a line, with its line end.
    pub fn line_range(&self, file: usize, line: usize) -> Range<usize> {
        let start = |line| *self.line_starts(file).get(line).unwrap_or(&self.files[file].span.end) as usize;
        start(line)..start(line + 1)
    }

    /// The line and the column of `offset` in `file`, both from 1. A column counts characters.
    pub fn position(&self, file: usize, offset: u32) -> (usize, usize) {
        let line = self.line_index(file, offset);
        let before = self.text.get(self.line_range(file, line).start..offset as usize);
        (line + 1, before.map_or(1, |before| before.chars().count() + 1))
    }

    /// Where outputs say that `offset` lies: the `#line` directives of its file are obeyed.
    pub fn at(&self, offset: u32) -> Place<'_> {
        let (file, marks) = (self.file_of(offset), self.marks_before(offset));
        let line = self.line_index(file, offset);
        let (first, number) = marks.last().map_or((0, 1), |mark| (self.line_index(file, mark.offset), mark.line));
        Place {
            file: marks.iter().rev().find_map(|mark| mark.file.as_deref()).unwrap_or(&self.files[file].output_name),
            line: number.saturating_add((line - first) as u32),
            indent: offset - self.line_starts(file)[line],
        }
    }

    /// The `#line` directives that precede `offset` in its file.
    pub fn marks_before(&self, offset: u32) -> &[LineMark] {
        let count = |offset| self.line_marks.partition_point(|mark| mark.offset <= offset);
        &self.line_marks[count(self.files[self.file_of(offset)].span.start)..count(offset)]
    }

    fn line_starts(&self, file: usize) -> &[u32] {
        let SourceFile { span, line_starts, .. } = &self.files[file];
        let ends = self.text[span.range()].match_indices('\n').map(|(at, _)| span.start + at as u32 + 1);
        line_starts.get_or_init(|| [span.start].into_iter().chain(ends).collect())
    }
}
