//! `api.scanner.sources`: texts that include each other.

use core::cell::OnceCell;
use core::ops::{Index, Range, RangeFrom};

use super::*;

/// How deep texts may include each other.
const MAX_INCLUDES: usize = 200;

/// A text, and those that a parse has included. Each has offsets of its own, so a span tells its text.
pub struct Sources {
    name: String,
    text: Box<Content>,
    start: usize,
    lines: Lines,
    next: OnceCell<Box<Sources>>,
}

impl Sources {
    /// The outermost text, whose offsets start at 0.
    pub fn new(name: impl Into<String>, text: impl Into<Box<Content>>) -> Sources {
        let text = text.into();
        Sources { name: name.into(), lines: Lines::new(&*text), text, start: 0, next: OnceCell::new() }
    }

    fn all(&self) -> impl Iterator<Item = &Sources> {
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
        let Sources { name, text, start, lines, .. } = self.holder(span.start);
        let at = span.start - start;
        report::report_one(name, (**text).as_ref(), lines, at..at + self[span].len(), message)
    }
    // #endif
}

// #if XY_REPAIR
impl<'a> InText<'a> {
    pub fn among(sources: &'a Sources, span: Span) -> Self {
        let Sources { text, start, .. } = sources.holder(span.start);
        let bytes = Span { start: span.start - start, end: span.start - start + sources[span.range()].len() };
        InText { text: (**text).as_ref(), bytes, base: *start }
    }
}
// #endif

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

/// The texts that a scanner is inside of.
pub struct Nesting<'a> {
    current: &'a Sources,
    newest: &'a Sources,
    /// Each with the offset at which it goes on.
    outer: Vec<(&'a Sources, usize)>,
}

impl<'a> Nesting<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        Nesting { current: sources, newest: sources, outer: Vec::new() }
    }

    /// If the last action has included one text too many, gives the place and goes to the end of the input.
    /// To go on would come back here along every path through the texts.
    #[inline(always)]
    pub fn stop_if_too_deep(&mut self, cursor: &mut Cursor) -> Option<Span> {
        cursor.included.take_if(|_| self.outer.len() == MAX_INCLUDES)?;
        let (place, (outermost, _)) = (cursor.span_from(cursor.offset), self.outer[0]);
        self.outer.clear();
        self.go_to(outermost, outermost.text.len(), cursor);
        Some(place)
    }

    /// The text to scan, which is the one that the last action included, if any.
    pub fn text(&mut self, cursor: &mut Cursor) -> &'a Content {
        if let Some(mut included) = cursor.included.take() {
            let last = self.newest.all().last().unwrap_or(self.newest);
            included.start = last.start + last.text.len() + 1;
            self.newest = last.next.get_or_init(|| included);
            self.outer.push((self.current, cursor.offset));
            self.go_to(self.newest, first_offset(&self.newest.text), cursor);
        }
        &self.current.text
    }

    /// At the end of a text: whether there is another to go back to.
    pub fn leave(&mut self, cursor: &mut Cursor) -> bool {
        self.outer.pop().map(|(source, offset)| self.go_to(source, offset, cursor)).is_some()
    }

    fn go_to(&mut self, source: &'a Sources, offset: usize, cursor: &mut Cursor) {
        (self.current, cursor.base, cursor.offset) = (source, source.start, offset);
    }
}

impl Cursor {
    /// Reads on in `text` after this match, and at its end comes back.
    pub fn include(&mut self, name: impl Into<String>, text: impl Into<Box<Content>>) -> Result<(), Cause> {
        if self.included.is_some() {
            return Err("one match can include one text".into());
        }
        self.included = Some(Box::new(Sources::new(name, text)));
        Ok(())
    }
}
