//! `api.tree`: a tree as an S-expression, and as JSON.

use core::fmt;
use core::ops::Range;

use super::nodes::{Node, Tree, Visit};
use super::printer::{Printer, print};
use crate::String;
use crate::swar::{equal, word_at};

/// Lines are indented no further than this, so that a deep tree takes linear space.
const MAX_INDENT: usize = 80;

/// The offset of the first newline in a part of `text`, or else its end.
fn line_end(text: &[u8], Range { mut start, end }: Range<usize>) -> usize {
    while word_at(&text[..end], start).is_some_and(|word| equal(word, b'\n') == 0) {
        start += 8;
    }
    (start..end).find(|&at| text[at] == b'\n').unwrap_or(end)
}

impl<'a> Node<'a> {
    fn input(self) -> &'a [u8] {
        AsRef::<[u8]>::as_ref(self.tree.text)
    }

    /// An object with `kind`, `field`, `start`, `end`, and then `children`, or a token's `text` and `missing`.
    pub fn json(self) -> String {
        let (mut json, mut is_first) = (String::new(), true);
        let written = print(&mut json, true, |out| {
            for visit in self.walk() {
                match visit {
                    Visit::Enter(node) => node.open_object(is_first, node != self, out),
                    Visit::Leave(node) if node.is_token() => out.put(b"}"),
                    Visit::Leave(_) => out.put(b"]}"),
                }
                is_first = matches!(visit, Visit::Enter(_));
            }
        });
        written.expect("a string takes any text");
        json
    }

    #[inline(always)]
    fn open_object(self, is_first: bool, shows_field: bool, out: &mut Printer<'_, '_>) {
        out.put_first(b",", usize::from(!is_first));
        out.put(b"{\"kind\":");
        out.quote(self.name().as_bytes(), 0..self.name().len());
        if let Some((_, field)) = self.named_field().filter(|_| shows_field) {
            out.put(b",\"field\":\"");
            out.put_str(field);
            out.put(b"\"");
        }
        out.put(b",\"start\":");
        out.put_number(self.span().start);
        out.put(b",\"end\":");
        out.put_number(self.span().end);
        if !self.is_token() {
            return out.put(b",\"children\":[");
        }
        out.put_first(b",\"missing\":true", if self.is_missing() { 15 } else { 0 });
        out.put(b",\"text\":");
        out.quote(self.input(), self.span());
    }

    #[inline(always)]
    fn open_expression(self, out: &mut Printer<'_, '_>) {
        let is_literal = self.tree.shapes.kinds[self.entry().kind as usize].2;
        if self.is_missing() {
            out.put(b"(MISSING ");
            if is_literal {
                out.quote(self.name().as_bytes(), 0..self.name().len())
            } else {
                out.put_str(self.name())
            }
            return out.put(b")");
        } else if !is_literal {
            out.put(b"(");
            out.put_str(self.name());
            if !self.is_token() {
                return;
            }
            out.put(b" ");
        }
        out.quote(self.input(), self.span());
        out.put_first(b")", usize::from(!is_literal));
    }

    /// A node that starts on a later line of the text starts a new line.
    #[inline(always)]
    fn put_expression(self, out: &mut Printer<'_, '_>) {
        let (mut node, mut depth, mut newline) = (self, 0, line_end(self.input(), self.span()));
        while !out.has_failed() {
            node.open_expression(out);
            if let Some(child) = node.first_child() {
                (node, depth) = (child, depth + 1);
            } else {
                out.put_first(b")", usize::from(!node.is_token()));
                node = loop {
                    match node.next_sibling() {
                        _ if depth == 0 => return,
                        Some(next) => break next,
                        None => (node, depth) = (node.after(), depth - 1),
                    }
                    out.put(b")");
                };
            }
            if newline < node.span().start {
                newline = line_end(self.input(), node.span().start..self.span().end);
                out.put(b"\n");
                (0..depth.min(MAX_INDENT / 2)).for_each(|_| out.put(b"  "));
            } else {
                out.put(b" ");
            }
            if let Some((_, field)) = node.named_field() {
                out.put_str(field);
                out.put(b": ");
            }
        }
    }
}

impl fmt::Display for Node<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        print(out, false, |out| self.put_expression(out))
    }
}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} at {:?}", self.name(), self.span())
    }
}

impl fmt::Display for Tree<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.root(), out)
    }
}

impl fmt::Debug for Tree<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
