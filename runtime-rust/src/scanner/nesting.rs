//! `api.scanner.sources`: entering and leaving included texts.

use super::cursor::{Cursor, first_offset};
use super::sources::Sources;
use crate::tokens::{Cause, Span};
use crate::{Box, Content, String, Vec};

/// How deep texts may include each other.
const MAX_INCLUDES: usize = 200;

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

    pub fn is_included(&self) -> bool {
        !self.outer.is_empty()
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
