//! The syntax tree of a lex file: what was written, and where.

use std::ops::RangeInclusive;

use crate::syntax::{LineMark, Name, Span, Spanned, SyntaxError};

/// How deep groups, repetitions, definitions and scopes may lie within each other.
pub const MAX_NESTING: usize = 200;

/// The options that change what the text of a pattern means.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reading {
    pub ignores_case: bool,
    /// A count binds less tightly than a sequence.
    pub posix: bool,
    /// So it does here, and a definition gets no parentheses.
    pub lex_compat: bool,
}

impl Reading {
    /// Notes an option, if it is one of these.
    pub fn set(&mut self, name: &str, is_on: bool) {
        match name {
            "case-insensitive" | "caseless" => self.ignores_case = is_on,
            "case-sensitive" | "caseful" => self.ignores_case = !is_on,
            "posix" | "posix-compat" => self.posix = is_on,
            "lex-compat" => self.lex_compat = is_on,
            _ => {}
        }
    }
}

/// The user's C, as it stands in the file.
pub type Code = Spanned<String>;

#[derive(Debug, Default)]
pub struct File {
    /// `%top`
    pub top: Vec<Code>,
    pub prologue: Vec<Code>,
    pub settings: Vec<Setting>,
    pub conditions: Vec<Condition>,
    /// What stands before the first rule, and so runs at each call.
    pub entry: Vec<Code>,
    pub items: Vec<Item>,
    pub epilogue: Option<Code>,
    pub line_marks: Vec<LineMark>,
    /// What is allowed, but most likely not meant.
    pub warnings: Vec<SyntaxError>,
}

/// A word of an `%option`, or a flag.
#[derive(Clone, Debug)]
pub struct Setting {
    /// In lower case, and without its `no`.
    pub name: String,
    pub is_on: bool,
    pub value: Option<String>,
    /// None for a flag.
    pub span: Option<Span>,
}

impl Setting {
    pub fn new(word: &str, value: Option<String>, span: Option<Span>) -> Setting {
        let word = word.to_ascii_lowercase();
        let name = word.trim_start_matches("no");
        Setting { name: name.into(), is_on: (word.len() - name.len()).is_multiple_of(4), value, span }
    }
}

#[derive(Debug)]
pub struct Condition {
    pub name: Name,
    pub is_exclusive: bool,
}

#[derive(Debug)]
pub enum Item {
    Code(Code),
    Rule(Option<Conditions>, Trigger, Action),
    Scope(Conditions, Vec<Item>),
}

#[derive(Debug)]
pub enum Conditions {
    /// `<*>`
    All,
    Named(Vec<Name>),
}

#[derive(Debug)]
pub enum Trigger {
    /// `<<EOF>>`
    End,
    Text {
        starts_line: bool,
        head: Pattern,
        context: Option<Pattern>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    /// None for `|`.
    pub code: Option<Code>,
    /// That of its rule's pattern.
    pub pattern_span: Span,
}

/// With definitions expanded, and flags such as `(?i:` applied.
#[derive(Clone, Debug, PartialEq)]
pub enum Pattern {
    Byte(Bytes),
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat(Box<Pattern>, Count),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Count {
    pub least: u32,
    pub most: Option<u32>,
}

impl Pattern {
    pub(super) fn choice(mut ways: Vec<Vec<Pattern>>) -> Pattern {
        match ways.len() {
            1 => Pattern::Sequence(ways.remove(0)),
            _ => Pattern::Choice(ways.into_iter().map(Pattern::Sequence).collect()),
        }
    }

    pub(super) fn repeated(self, count: Count) -> Pattern {
        Pattern::Repeat(Box::new(self), count)
    }
}

/// A set of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bytes([u128; 2]);

impl Bytes {
    pub fn of(is_member: impl Fn(u8) -> bool) -> Bytes {
        let mut bytes = Bytes::default();
        (0..=u8::MAX).filter(|&byte| is_member(byte)).for_each(|byte| bytes.add(byte..=byte));
        bytes
    }

    pub fn one(byte: u8) -> Bytes {
        let mut bytes = Bytes::default();
        bytes.add(byte..=byte);
        bytes
    }

    pub fn add(&mut self, range: RangeInclusive<u8>) {
        range.for_each(|byte| self.0[usize::from(byte / 128)] |= 1 << (byte % 128));
    }

    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte / 128)] >> (byte % 128) & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(move |&byte| self.contains(byte))
    }

    pub fn union(self, other: Bytes) -> Bytes {
        Bytes([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    pub fn complement(self) -> Bytes {
        Bytes(self.0.map(|half| !half))
    }

    pub fn without(self, other: Bytes) -> Bytes {
        self.complement().union(other).complement()
    }
}
