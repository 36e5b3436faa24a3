//! The sources as diagnostics quote them: safe to print on a terminal.

use std::fmt::Write;
use std::ops::Range;

use codespan_reporting::files::{Error, Files};
use xyacc_bootstrap::sources::Sources;
use xyacc_bootstrap::syntax::Span;
use xyacc_bootstrap::text::raw_byte;

/// A longer line is not worth quoting.
const MAX_QUOTED_LINE: usize = 1000;

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub sources: &'a Sources,
    /// Their text, made [`printable`].
    pub printable: &'a str,
}

/// `text` with nothing that a terminal would obey. Every character keeps its offset: a byte that is
/// not UTF-8 takes four in a string, as `\xE9` does.
pub fn printable(text: &str) -> String {
    // With no early end, this test is vectorised.
    if text.bytes().fold(true, |is_plain, byte| is_plain & matches!(byte, b' '..=b'~' | b'\n' | b'\t')) {
        return text.to_owned();
    }
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        match (character, raw_byte(character)) {
            (_, Some(byte)) => write!(shown, "\\x{byte:02X}").expect("a string has room"),
            ('\x0B' | '\x0C', _) => shown.push(' '),
            ('\n' | '\t', _) => shown.push(character),
            _ if character.is_control() => shown.push_str(&"??"[..character.len_utf8()]),
            _ => shown.push(character),
        }
    }
    shown
}

impl View<'_> {
    /// The file in which `span` starts, and the part of it that lies there.
    pub fn locate(self, span: Span) -> (usize, Span) {
        let file = self.sources.file_of(span.start);
        (file, Span { end: span.end.min(self.sources.files[file].span.end), ..span })
    }

    pub fn can_quote(self, span: Span) -> bool {
        let (file, Span { start, end }) = self.locate(span);
        let mut lines = self.sources.line_index(file, start)..=self.sources.line_index(file, end);
        lines.all(|line| self.sources.line_range(file, line).len() <= MAX_QUOTED_LINE)
    }
}

impl<'a> Files<'a> for View<'_> {
    type FileId = usize;
    type Name = String;
    type Source = &'a str;

    fn name(&self, file: usize) -> Result<String, Error> {
        Ok(printable(&self.sources.files[file].name))
    }

    fn source(&'a self, _: usize) -> Result<&'a str, Error> {
        Ok(self.printable)
    }

    fn line_index(&self, file: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.sources.line_index(file, offset as u32))
    }

    fn column_number(&self, file: usize, _: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.sources.position(file, offset as u32).1)
    }

    fn line_range(&self, file: usize, line: usize) -> Result<Range<usize>, Error> {
        Ok(self.sources.line_range(file, line))
    }
}
