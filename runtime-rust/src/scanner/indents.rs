//! Indentation. A line that holds a token and starts outside brackets ends in NEWLINE. If it is indented further than
//! the open level, INDENT comes first. If less, a DEDENT comes for each level that it closes, and then an INDENT if it
//! lies between two, which no grammar takes.

use crate::tokens::{END, UNDEFINED};
use crate::{BTreeMap, Vec};

const TAB: usize = 8;

/// The tokens of `%indent`.
#[derive(Debug)]
pub struct Indents {
    pub newline: usize,
    pub indent: usize,
    pub dedent: usize,
}

/// An indentation in columns, if a tab goes on to a multiple of eight, and if it is one column. As in Python, two lines
/// must compare alike both ways.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Width {
    pub wide: usize,
    pub narrow: usize,
}

/// A level, and the number of the one around it.
type Level = (usize, Width);

/// The levels that have been open are a tree, whose root is 0. So a stack of them is one number, which stays valid.
#[derive(Clone, Default)]
pub struct Levels {
    all: Vec<Level>,
    numbers: BTreeMap<Level, usize>,
}

impl Levels {
    pub(super) fn get(&self, number: usize) -> Level {
        self.all.get(number.wrapping_sub(1)).copied().unwrap_or_default()
    }

    pub(super) fn number(&mut self, level: Level) -> usize {
        *self.numbers.entry(level).or_insert_with(|| {
            self.all.push(level);
            self.all.len()
        })
    }
}

/// The part of a layout that is about indentation.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct LineState {
    /// How many brackets are open.
    pub depth: isize,
    pub(super) level: usize,
    /// That of the line which the next token starts, until the levels agree with it.
    pub(super) width: Width,
    pub(super) starts_line: bool,
}

impl LineState {
    /// Measures the blanks at the end of a match.
    #[inline]
    pub(super) fn start(&mut self, text: &[u8]) {
        let narrow = text.iter().rev().take_while(|&&byte| byte == b' ' || byte == b'\t').count();
        let widen = |wide: usize, &byte: &u8| if byte == b'\t' { wide / TAB * TAB + TAB } else { wide + 1 };
        self.width = Width { wide: text[text.len() - narrow..].iter().fold(0, widen), narrow };
        self.starts_line = true;
    }

    fn is_in_line(&self, last: u32) -> bool {
        last != 0 && !self.starts_line
    }

    /// Whether a match of NEWLINE is a token.
    #[inline]
    pub(super) fn ends_line(&mut self, last: u32, text: &[u8]) -> bool {
        let is_token = self.depth <= 0 && self.is_in_line(last);
        if self.depth <= 0 {
            self.depth = 0;
            self.start(text);
        }
        is_token
    }

    /// The token that indentation puts before one of `kind`.
    #[inline(always)]
    pub(super) fn take_due(&mut self, tokens: &Indents, levels: &mut Levels, last: u32, kind: usize) -> Option<usize> {
        if kind == END {
            if self.depth > 0 {
                return None;
            }
            let ends_line = self.is_in_line(last);
            (self.width, self.starts_line) = (Width::default(), true);
            if ends_line {
                return Some(tokens.newline);
            }
        }
        let ((outer, open), width) = (self.starts_line.then(|| levels.get(self.level))?, self.width);
        if width.wide < open.wide {
            self.level = outer;
            return Some(tokens.dedent);
        }
        self.starts_line = kind == END;
        if width == open {
            return None;
        }
        // What the line means would depend on the width of a tab.
        if width.wide == open.wide || width.narrow <= open.narrow {
            return Some(UNDEFINED);
        }
        self.level = levels.number((self.level, width));
        Some(tokens.indent)
    }
}
