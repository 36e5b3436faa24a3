//! What the readers of a lex file's sections share: the place in the text, and the tokens so far.
//!
//! A fault is noted and reading goes on at the next line, so that one run reports them all.

use std::collections::BTreeMap;
use std::ops::Range;

use super::code::{self, View};
use super::syntax::{Code, Reading};
use super::table::Token;
use super::views::Dispute;
use crate::syntax::{LineMark, Name, Span, Spanned, SyntaxError};
use crate::text::is_in_word;
use crate::{limits, words};

pub const BLANKS: [char; 2] = [' ', '\t'];

#[derive(Default)]
pub struct Reader<'s> {
    pub source: &'s str,
    pub at: usize,
    pub reading: Reading,
    view: View,
    pub dispute: Option<Dispute>,
    /// Each one's name, and its text.
    pub definitions: BTreeMap<&'s str, (Span, Span)>,
    /// How many bytes they have been expanded to.
    pub expanded: usize,
    /// How many bytes of patterns have been read.
    pub pattern_bytes: usize,
    pub tokens: Vec<(Token, Range<usize>)>,
    pub errors: Vec<SyntaxError>,
    pub warnings: Vec<SyntaxError>,
    pub line_marks: Vec<LineMark>,
}

pub fn starts_name(character: char) -> bool {
    character.is_ascii_alphabetic() || character == '_'
}

pub fn is_in_name(character: char) -> bool {
    is_in_word(character) || character == '-'
}

impl<'s> Reader<'s> {
    pub fn new(source: &'s str, reading: Reading, view: View) -> Self {
        Reader { source, reading, view, ..Reader::default() }
    }

    /// Whether the file has more parts than may be read. Every loop of the reader ends then.
    pub fn is_full(&self) -> bool {
        let others = self.errors.len() + self.definitions.len() + self.line_marks.len();
        self.pattern_bytes.max(self.tokens.len() + others) > limits::PARTS
    }

    pub fn rest(&self) -> &'s str {
        &self.source[self.at..]
    }

    /// The rest of the line, without its end.
    pub fn line(&self) -> &'s str {
        self.rest().split('\n').next().unwrap_or_default()
    }

    pub fn next_line(&mut self) {
        self.at = (self.at + self.line().len() + 1).min(self.source.len());
    }

    pub fn skip(&mut self, characters: &[char]) {
        self.at = self.source.len() - self.rest().trim_start_matches(characters).len();
    }

    /// The span of the next `length` bytes.
    pub fn ahead(&self, length: usize) -> Span {
        (self.at..self.at + length).into()
    }

    pub fn next_character(&self) -> Span {
        self.ahead(self.rest().chars().next().map_or(0, char::len_utf8))
    }

    /// Makes a token of the next `length` bytes.
    pub fn take(&mut self, token: Token, length: usize) {
        self.tokens.push((token, self.at..self.at + length));
        self.at += length;
    }

    pub fn name(&self) -> Option<Name> {
        let rest = Some(self.rest()).filter(|rest| rest.starts_with(starts_name))?;
        let name = &rest[..rest.len() - rest.trim_start_matches(is_in_name).len()];
        Some(Spanned { value: name.into(), span: self.ahead(name.len()) })
    }

    pub fn take_name(&mut self, name: Name) {
        let length = name.value.len();
        self.take(Token::NAME(name), length);
    }

    pub fn code(&self, range: Range<usize>) -> Code {
        Spanned { value: self.source[range.clone()].into(), span: range.into() }
    }

    pub fn add_code(&mut self, token: fn(Code) -> Token, range: Range<usize>) {
        if !self.source[range.clone()].trim().is_empty() {
            self.tokens.push((token(self.code(range.clone())), range));
        }
    }

    /// What `find` says of the code that starts here. Notes a dispute, if the `end` of that depends on the view.
    pub fn in_view<T>(&mut self, find: impl Fn(View) -> T, end: impl Fn(&T) -> Option<usize>) -> T {
        let found = find(self.view);
        if self.view == View::Flex && self.dispute.is_none() {
            let (flex_end, compiler_end) = (end(&found), end(&find(View::Compiler)));
            self.dispute = (flex_end != compiler_end).then_some(Dispute { start: self.at, flex_end, compiler_end });
        }
        found
    }

    /// Passes the rest of the line. Warns if there is a word or a literal on it, after the `mark` that is here.
    pub fn leave_out_after(&mut self, mark: &str, help: &str) {
        let line = self.line();
        if words::located(&line[mark.len()..]).any(|(_, text)| text.starts_with(is_in_word) || text.starts_with('"')) {
            let span = Span::from(self.at + mark.len()..self.at + line.len());
            self.warnings.push(SyntaxError::new(span, format!("text on the line of `{mark}` is left out"), help));
        }
        self.next_line();
    }

    /// Takes the lines that are indented or empty.
    pub fn take_indented(&mut self, token: fn(Code) -> Token) {
        let start = self.at;
        while self.rest().starts_with([' ', '\t', '\n']) {
            self.next_line();
        }
        self.add_code(token, start..self.at);
    }

    /// Takes the code up to the line that starts with `%}`, and passes that line. `opening` is its `%{`.
    pub fn take_block(&mut self, token: fn(Code) -> Token, opening: Span) {
        let (source, start) = (self.source, self.at);
        match self.in_view(|view| code::block_end(source, start, view), |&end| end) {
            Some(end) => {
                self.add_code(token, start..end);
                self.at = end;
                self.next_line();
            }
            None => self.give_up(SyntaxError::new(opening, "this block is never closed", "start a line with `%}`")),
        }
    }

    /// Notes a fault that has taken the rest of the file.
    pub fn give_up(&mut self, error: SyntaxError) {
        self.at = self.source.len();
        self.fault(error);
    }

    pub fn fault(&mut self, error: SyntaxError) {
        self.tokens.push((Token::FAULT, error.span.range()));
        self.errors.push(error);
    }
}
