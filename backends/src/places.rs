//! Offsets in the grammar file as files, lines and columns.

use xyacc_bootstrap::syntax::LineMark;

pub struct Places<'a> {
    /// The grammar file's name, as outputs should give it.
    pub file: &'a str,
    pub text: &'a str,
    marks: &'a [LineMark],
    line_starts: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place<'a> {
    pub file: &'a str,
    /// From 1.
    pub line: u32,
    /// The bytes before it on its line.
    pub indent: u32,
}

impl<'a> Places<'a> {
    pub fn new(file: &'a str, text: &'a str, marks: &'a [LineMark]) -> Self {
        let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at as u32 + 1)).collect();
        Places { file, text, marks, line_starts }
    }

    /// Where `offset` lies, with the grammar's own `#line` directives obeyed.
    pub fn at(&self, offset: u32) -> Place<'a> {
        let line_of = |offset| self.line_starts.partition_point(|&start| start <= offset) as u32;
        let line = line_of(offset);
        let marks = &self.marks[..self.marks.partition_point(|mark| mark.offset <= offset)];
        Place {
            file: marks.iter().rev().find_map(|mark| mark.file.as_deref()).unwrap_or(self.file),
            line: marks.last().map_or(line, |mark| mark.line.saturating_add(line - line_of(mark.offset))),
            indent: offset - self.line_starts[line as usize - 1],
        }
    }
}
