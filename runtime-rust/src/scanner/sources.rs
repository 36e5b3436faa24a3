//! `api.scanner.sources`: texts that include each other.

use core::cell::OnceCell;
use core::ops::{Index, Range, RangeFrom};

use super::lines::Lines;
use super::report::{Characters, report_one}; // #if XY_PARSER
use crate::errors::ParseFailure; // #if XY_PARSER
use crate::tokens::{InText, Span};
use crate::{Box, Content, String};

/// A text, and those that a parse has included. Each has offsets of its own, so a span tells its text.
pub struct Sources {
    name: String,
    pub(super) text: Box<Content>,
    pub(super) start: usize,
    lines: Lines,
    // #if XY_PARSER
    characters: OnceCell<Characters>,
    // #endif
    pub(super) next: OnceCell<Box<Sources>>,
}

impl Sources {
    /// The outermost text, whose offsets start at 0.
    pub fn new(name: impl Into<String>, text: impl Into<Box<Content>>) -> Sources {
        let text = text.into();
        Sources {
            name: name.into(),
            lines: Lines::new(&*text),
            // #if XY_PARSER
            characters: OnceCell::new(),
            // #endif
            text,
            start: 0,
            next: OnceCell::new(),
        }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &Sources> {
        core::iter::successors(Some(self), |source| source.next.get().map(|next| &**next))
    }

    fn holder(&self, offset: usize) -> &Sources {
        self.all().take_while(|source| source.start <= offset).last().unwrap_or(self)
    }

    /// The name of the text that `offset` is in, and the line and the column in bytes there, both from 1.
    pub fn locate(&self, offset: usize) -> (&str, usize, usize) {
        let Sources { name, start, lines, .. } = self.holder(offset);
        let (line, column) = lines.at(offset - start);
        (name, line, column)
    }

    // #if XY_PARSER
    /// An error as a compiler shows it, with its place and its line.
    pub fn report(&self, span: Range<usize>, message: impl core::fmt::Display) -> String {
        let Sources { name, text, start, lines, characters, .. } = self.holder(span.start);
        let (text, at) = ((**text).as_ref(), span.start - start);
        report_one(
            name,
            text,
            (lines, characters.get_or_init(|| Characters::new(text))),
            at..at + self[span].len(),
            message,
        )
    }
    // #endif
}

impl<'a> InText<'a> {
    pub fn among(sources: &'a Sources, span: Span) -> Self {
        let Sources { text, start, .. } = sources.holder(span.start);
        let bytes = Span { start: span.start - start, end: span.start - start + sources[span.range()].len() };
        InText { text: (**text).as_ref(), bytes, base: *start }
    }
}

/// A span that ends in another text is cut at the end of its first.
impl Index<Range<usize>> for Sources {
    type Output = Content;

    fn index(&self, span: Range<usize>) -> &Content {
        let rest = &self[span.start..];
        span.end.checked_sub(span.start).and_then(|length| rest.get(..length)).unwrap_or(rest)
    }
}

/// Up to the end of the text that it starts in.
impl Index<RangeFrom<usize>> for Sources {
    type Output = Content;

    fn index(&self, span: RangeFrom<usize>) -> &Content {
        let Sources { text, start, .. } = self.holder(span.start);
        &text[span.start - start..]
    }
}

impl core::fmt::Debug for Sources {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.debug_map().entries(self.all().map(|source| (&source.name, source.start))).finish()
    }
}

impl Drop for Sources {
    /// A long chain must not take a call for each link.
    fn drop(&mut self) {
        while let Some(mut next) = self.next.take() {
            self.next = core::mem::take(&mut next.next);
        }
    }
}

// #if XY_PARSER
impl<T> ParseFailure<T> {
    /// Each error with its place in `sources`, and its line.
    pub fn report_in(&self, sources: &Sources) -> String {
        self.errors.iter().map(|error| sources.report(error.place.clone(), error)).collect()
    }
}
// #endif
