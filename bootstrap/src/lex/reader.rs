//! What the readers of a lex file's sections share: the place in the text, and the tokens so far.
//!
//! A fault is noted and reading goes on at the next line, so that one run reports them all.

use std::collections::BTreeMap;
use std::ops::Range;

use super::syntax::{Code, Reading};
use super::table::Token;
use crate::syntax::{LineMark, Name, Span, Spanned, SyntaxError};
use crate::text::is_in_word;

pub const BLANKS: [char; 2] = [' ', '\t'];

#[derive(Default)]
pub struct Reader<'s> {
    pub source: &'s str,
    pub at: usize,
    pub reading: Reading,
    /// Each one's name, and its text.
    pub definitions: BTreeMap<&'s str, (Span, Span)>,
    /// How many bytes they have been expanded to.
    pub expanded: usize,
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
    pub fn new(source: &'s str, reading: Reading) -> Self {
        Reader { source, reading, ..Reader::default() }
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

    /// Takes the lines that are indented or empty.
    pub fn take_indented(&mut self, token: fn(Code) -> Token) {
        let start = self.at;
        while self.rest().starts_with([' ', '\t', '\n']) {
            self.next_line();
        }
        self.add_code(token, start..self.at);
    }

    /// At a `%{`, takes the code from `start` to the line that starts with `%}`, and passes that line.
    pub fn take_block(&mut self, token: fn(Code) -> Token, start: usize) {
        let opening = self.ahead(2);
        match self.rest().find("\n%}") {
            Some(length) => {
                self.at += length + 1;
                self.add_code(token, start.min(self.at)..self.at);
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
