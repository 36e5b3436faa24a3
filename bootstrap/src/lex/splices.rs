//! The bytes of a pattern, with the text of each definition spliced in where it is used.

use std::collections::VecDeque;

use crate::syntax::Span;
use crate::text;

#[derive(Clone, Copy)]
struct Byte {
    value: u8,
    /// That of its character.
    span: Span,
    /// How many definitions it lies within.
    depth: usize,
}

pub struct Splices<'s> {
    source: &'s str,
    /// Where the source goes on after `ahead`.
    at: usize,
    ahead: VecDeque<Byte>,
    last: Byte,
}

fn bytes_of(source: &str, span: Span, depth: usize) -> impl DoubleEndedIterator<Item = Byte> {
    source[span.range()].char_indices().flat_map(move |(offset, character)| {
        let start = span.start as usize + offset;
        let span = Span::from(start..start + character.len_utf8());
        let values = text::to_bytes(&source[span.range()]).into_owned();
        values.into_iter().map(move |value| Byte { value, span, depth })
    })
}

impl<'s> Splices<'s> {
    pub fn new(source: &'s str, at: usize) -> Self {
        Splices { source, at, ahead: VecDeque::new(), last: Byte { value: 0, span: (at..at).into(), depth: 0 } }
    }

    /// The byte after `skipped` others. The end of the file reads as the end of a line.
    pub fn peek(&mut self, skipped: usize) -> u8 {
        while self.ahead.len() <= skipped {
            let length = self.source[self.at..].chars().next().map_or(0, char::len_utf8);
            let span = Span::from(self.at..self.at + length);
            self.ahead.extend(bytes_of(self.source, span, 0));
            self.ahead.extend((length == 0).then_some(Byte { value: b'\n', span, depth: 0 }));
            self.at += length;
        }
        self.ahead[skipped].value
    }

    pub fn next(&mut self) -> u8 {
        self.peek(0);
        self.last = self.ahead.pop_front().unwrap_or(self.last);
        self.last.value
    }

    /// Passes `text`, if that comes next.
    pub fn eat(&mut self, text: &str) -> bool {
        self.has_at(0, text) && text.bytes().all(|byte| self.next() == byte)
    }

    pub fn has_at(&mut self, skipped: usize, text: &str) -> bool {
        text.bytes().zip(skipped..).all(|(byte, at)| self.peek(at) == byte)
    }

    /// How many wanted bytes come after `skipped` others, up to `most`.
    pub fn count_from(&mut self, skipped: usize, most: usize, is_wanted: impl Fn(u8) -> bool) -> usize {
        (skipped..skipped + most).take_while(|&at| is_wanted(self.peek(at))).count()
    }

    pub fn take_while(&mut self, is_wanted: impl Fn(char) -> bool, most: usize) -> String {
        let mut text = String::new();
        while text.len() < most && is_wanted(self.peek(0).into()) {
            text.push(self.next().into());
        }
        text
    }

    /// Passes all up to `closer`, and that. False if the file ends first.
    pub fn pass(&mut self, closer: &str) -> bool {
        while !self.eat(closer) {
            if self.is_at_end() {
                return false;
            }
            self.next();
        }
        true
    }

    pub fn is_at_end(&mut self) -> bool {
        self.here().range().is_empty()
    }

    /// The span of the next byte, which may lie in a definition.
    pub fn here(&mut self) -> Span {
        self.peek(0);
        self.ahead[0].span
    }

    /// From `first` to the last byte that was passed, if those lie in one piece of text.
    pub fn since(&self, first: Span) -> Span {
        self.joined(first, self.last.span)
    }

    /// The span of the next `length` bytes, likewise.
    pub fn ahead(&mut self, length: usize) -> Span {
        self.peek(length - 1);
        self.joined(self.ahead[0].span, self.ahead[length - 1].span)
    }

    fn joined(&self, first: Span, last: Span) -> Span {
        let whole = first.to(last);
        let is_one_line = self.source.get(whole.range()).is_some_and(|text| !text.is_empty() && !text.contains('\n'));
        if is_one_line { whole } else { first }
    }

    /// The character of the last byte, if it has more bytes than one.
    pub fn last_wide(&self) -> Option<Span> {
        Some(self.last.span).filter(|span| text::to_bytes(&self.source[span.range()]).len() > 1)
    }

    /// How many definitions the last byte lay within.
    pub fn depth(&self) -> usize {
        self.last.depth
    }

    pub fn is_in_definition(&mut self) -> bool {
        self.peek(0);
        self.ahead[0].depth > 0
    }

    /// Where the rule's own text goes on.
    pub fn offset(&self) -> usize {
        self.ahead.iter().find(|byte| byte.depth == 0).map_or(self.at, |byte| byte.span.start as usize)
    }

    /// Makes the `text` of a definition come next. Its parentheses, if it gets any, have the span of its `usage`.
    pub fn splice(&mut self, text: Span, usage: Span, is_grouped: bool) {
        let depth = self.last.depth + 1;
        let bracket = |value| is_grouped.then_some(Byte { value, span: usage, depth });
        let bytes = bracket(b'(').into_iter().chain(bytes_of(self.source, text, depth)).chain(bracket(b')'));
        bytes.rev().for_each(|byte| self.ahead.push_front(byte));
    }
}
