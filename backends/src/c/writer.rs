//! C text in the making: `#line` directives, string literals and arrays.

use std::fmt::{self, Write};
use std::ops::Range;

use xyacc_bootstrap::sources::Sources;
use xyacc_bootstrap::text::{self, is_in_word};

use super::pruning;
use super::renames::Renames;
use crate::template::Output;

/// Writes a formatted line.
macro_rules! put {
    ($out:expr, $($format:tt)*) => { $out.formatted(format_args!($($format)*)) };
}
pub(super) use put;

/// The widest that a piece of the user's code is indented, or a grammar on one line would take quadratic space.
const MAX_INDENT: u32 = 120;

#[derive(Default)]
pub struct Writer<'a> {
    text: String,
    /// This file's name, as a literal.
    name: String,
    /// None if the output has no `#line`.
    places: Option<&'a Sources>,
    renames: Option<&'a Renames>,
    /// The last grammar file named, and its literal.
    quoted_file: (&'a str, String),
    /// The parts of the text that are the runtime's.
    copied: Vec<Range<usize>>,
    /// Where a `#line` is to lead back to this file.
    returns: Vec<usize>,
}

impl Output for Writer<'_> {
    fn buffer(&mut self) -> &mut String {
        &mut self.text
    }

    fn copy(&mut self, file: &str, text: &str) {
        let start = self.text.len();
        match self.renames.filter(|renames| renames.change(file)) {
            Some(renames) => {
                words(text).for_each(|(word, after)| self.text.extend([renames.in_file(file, word), after]))
            }
            None => self.text(text),
        }
        self.copied.push(start..self.text.len());
    }
}

impl<'a> Writer<'a> {
    pub fn for_file(name: &str, places: Option<&'a Sources>, renames: &'a Renames) -> Self {
        Writer { renames: Some(renames), ..Writer::without_renames(name, places) }
    }

    /// For a file in which macros do the renaming.
    pub fn without_renames(name: &str, places: Option<&'a Sources>) -> Self {
        Writer { name: literal(name), places, quoted_file: ("", literal("")), ..Writer::default() }
    }

    /// The text of a part of a file, which has no user's code.
    pub fn into_text(self) -> String {
        self.text
    }

    /// Another file may use the macros of a header, so only a source leaves any out.
    pub fn finish(self, is_source: bool) -> String {
        let mut edits = if is_source { pruning::unused(&self.text, &self.copied) } else { Vec::new() };
        edits.extend(self.returns.iter().map(|&at| at..at));
        edits.sort_by_key(|edit| (edit.start, edit.end));
        let (mut out, mut at, mut counted, mut lines) = (String::with_capacity(self.text.len()), 0, 0, 0);
        let mut add: fn(&mut String, &str) = String::push_str;
        for edit in edits {
            if at < edit.start {
                add(&mut out, &self.text[at..edit.start]);
            }
            add = if edit.is_empty() { String::push_str } else { pruning::append };
            if edit.is_empty() {
                (counted, lines) = (out.len(), lines + out[counted..].matches('\n').count());
                writeln!(out, "#line {} {}", lines + 2, self.name).expect("a string takes any text");
            }
            at = at.max(edit.end);
        }
        add(&mut out, &self.text[at..]);
        out
    }

    pub fn text(&mut self, text: &str) {
        self.text.push_str(text);
    }

    pub fn line(&mut self, text: &str) {
        self.text.extend([text, "\n"]);
    }

    pub fn formatted(&mut self, line: fmt::Arguments) {
        self.text.write_fmt(line).expect("a string takes any text");
        self.text.push('\n');
    }

    pub fn number(&mut self, number: u32) {
        self.text.push_str(itoa::Buffer::new().format(number));
    }

    /// Writes the number between two texts.
    pub fn numbered(&mut self, before: &str, number: u32, after: &str) {
        self.text(before);
        self.number(number);
        self.text(after);
    }

    /// Has compilers blame the grammar, from `offset` on, for what `write` writes. That stands in
    /// its own column too, given the `lead` bytes that come before it.
    pub fn user_code(&mut self, offset: u32, lead: u32, write: impl FnOnce(&mut Self)) {
        self.start_line();
        if let Some(place) = self.places.map(|places| places.at(offset)) {
            if self.quoted_file.0 != place.file {
                self.quoted_file = (place.file, literal(place.file));
            }
            self.text.push_str("#line ");
            self.number(place.line.max(1));
            self.text.extend([" ", &self.quoted_file.1, "\n"]);
            self.text.extend(std::iter::repeat_n(' ', place.indent.saturating_sub(lead).min(MAX_INDENT) as usize));
        }
        let (line_start, code_start) = (self.text.trim_end_matches(' ').len(), self.text.len());
        write(self);
        // `git diff --check` takes no blank at the end of a line, or before a tab.
        if self.text[code_start..].trim_start_matches(' ').starts_with(['\t', '\r', '\n']) {
            self.text.replace_range(line_start..code_start, "");
        }
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.start_line();
        // A last line that ends in a backslash must not swallow what follows.
        if self.text.ends_with("\\\n") {
            self.text.push('\n');
        }
        self.returns.extend(self.places.map(|_| self.text.len()));
    }

    /// Writes a line around a piece of the user's text, which stands at `offset` unless a flag gave it.
    pub fn around_user_text(&mut self, offset: Option<u32>, before: &str, text: &str, after: &str) {
        let write = |out: &mut Self| put!(out, "{before}{text}{after}");
        match offset {
            Some(offset) => self.user_code(offset, before.len() as u32, write),
            None => write(self),
        }
    }

    /// A constant array of the narrowest type that holds its values.
    pub fn array(&mut self, name: &str, values: impl IntoIterator<Item = u32>) {
        let values = Vec::from_iter(values);
        put!(self, "YYLR_MAYBE_UNUSED static const {} {name}[] = {{", element_type(&values));
        self.elements(&values);
        self.line("};");
    }

    /// Arrays as the members of one object, each with a macro of its name. Position-independent code
    /// then reaches them all from one register.
    pub fn arrays(&mut self, object: &str, arrays: &[(String, &[u32])]) {
        self.line("static const struct {");
        for (name, values) in arrays {
            put!(self, "  {} yy{name}[{}];", element_type(values), values.len().max(1));
        }
        put!(self, "}} {object} = {{");
        for (name, values) in arrays {
            put!(self, "  {{ /* {name} */");
            self.elements(values);
            self.line("  },");
        }
        self.line("};");
        arrays.iter().for_each(|(name, _)| put!(self, "#define yylr_{name} {object}.yy{name}"));
    }

    fn elements(&mut self, values: &[u32]) {
        // C has no empty array.
        for line in if values.is_empty() { &[0] } else { values }.chunks(24) {
            self.text.push_str("  ");
            for &value in line {
                self.number(value);
                self.text.push(',');
            }
            self.text.push('\n');
        }
    }
}

/// Each word of `text`, which may be empty, and the character after it.
pub fn words(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let pieces = text.split_inclusive(|character| !is_in_word(character));
    pieces.map(|piece| piece.split_at(piece.trim_end_matches(|character| !is_in_word(character)).len()))
}

fn element_type(values: &[u32]) -> &'static str {
    integer_type(values.iter().copied().max().unwrap_or(0))
}

pub fn integer_type(largest: u32) -> &'static str {
    match largest {
        0..=0xFF => "unsigned char",
        0x100..=0xFFFF => "unsigned short",
        _ => "unsigned int",
    }
}

/// A string literal for any text: all ASCII, with no trigraph.
pub fn literal(text: &str) -> String {
    let mut quoted = String::with_capacity(text.len() + 2);
    quoted.push('"');
    for &byte in text::to_bytes(text).iter() {
        match byte {
            b'"' | b'\\' => quoted.extend(['\\', char::from(byte)]),
            b'?' if quoted.ends_with('?') => quoted.push_str("\\?"),
            b' '..=b'~' => quoted.push(char::from(byte)),
            _ => write!(quoted, "\\{byte:03o}").expect("a string takes any text"),
        }
    }
    quoted + "\""
}

/// Any text, made safe to stand on one line of a comment.
pub fn comment(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~') && !matches!(byte, b'*' | b'?')) {
        return text.to_owned();
    }
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        let would_pair = match character {
            '/' => safe.ends_with('*'),
            '*' => safe.ends_with('/'),
            '?' => safe.ends_with('?'),
            _ => false,
        };
        safe.extend(would_pair.then_some(' '));
        safe.push(if matches!(character, ' '..='~') { character } else { '_' });
    }
    safe
}
