//! `api.tree`: a tree as an S-expression, and as JSON.

use core::fmt::{self, Write};

use super::nodes::{Node, Tree, Visit};
use crate::String;

/// Lines are indented no further than this, so that a deep tree takes linear space.
const MAX_INDENT: usize = 80;

impl<'a> Node<'a> {
    fn bytes(self, span: core::ops::Range<usize>) -> &'a [u8] {
        &AsRef::<[u8]>::as_ref(self.tree.text)[span]
    }

    /// An object with `kind`, `field`, `start`, `end`, and then `children`, or a token's `text` and `missing`.
    pub fn json(self) -> String {
        let (mut out, mut is_first) = (String::new(), true);
        for visit in self.walk() {
            let written = match visit {
                Visit::Enter(node) => node.open_object(if is_first { "" } else { "," }, node != self, &mut out),
                Visit::Leave(node) => out.write_str(if node.is_token() { "}" } else { "]}" }),
            };
            written.expect("a string takes any text");
            is_first = matches!(visit, Visit::Enter(_));
        }
        out
    }

    fn open_object(self, before: &str, shows_field: bool, out: &mut String) -> fmt::Result {
        write!(out, "{before}{{\"kind\":")?;
        quote(self.name().as_bytes(), true, out)?;
        if let Some((_, field)) = self.named_field().filter(|_| shows_field) {
            write!(out, ",\"field\":\"{field}\"")?;
        }
        write!(out, ",\"start\":{},\"end\":{},", self.span().start, self.span().end)?;
        if !self.is_token() {
            return out.write_str("\"children\":[");
        }
        out.write_str(if self.is_missing() { "\"missing\":true,\"text\":" } else { "\"text\":" })?;
        quote(self.bytes(self.span()), true, out)
    }

    fn open_expression(self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_literal = self.tree.shapes.kinds[self.entry().kind as usize].2;
        match (self.is_missing(), is_literal) {
            (true, true) => out.write_str("(MISSING ").and_then(|()| quote(self.name().as_bytes(), false, out))?,
            (true, false) => write!(out, "(MISSING {}", self.name())?,
            (false, true) => return quote(self.bytes(self.span()), false, out),
            (false, false) if !self.is_token() => return write!(out, "({}", self.name()),
            (false, false) => {
                write!(out, "({} ", self.name()).and_then(|()| quote(self.bytes(self.span()), false, out))?
            }
        }
        out.write_char(')')
    }
}

/// A node that starts on a later line of the text starts a new line.
impl fmt::Display for Node<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut depth, mut seen) = (0, self.span().start);
        for visit in self.walk() {
            let node = match visit {
                Visit::Enter(node) => node,
                Visit::Leave(node) => {
                    depth -= 1;
                    out.write_str(if node.is_token() { "" } else { ")" })?;
                    continue;
                }
            };
            let passed = self.bytes(seen..seen.max(node.span().start));
            match depth {
                0 => {}
                _ if passed.contains(&b'\n') => write!(out, "\n{:1$}", "", MAX_INDENT.min(2 * depth))?,
                _ => out.write_char(' ')?,
            }
            if let Some((_, field)) = node.named_field().filter(|_| depth > 0) {
                write!(out, "{field}: ")?;
            }
            (depth, seen) = (depth + 1, seen + passed.len());
            node.open_expression(out)?;
        }
        Ok(())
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

/// A byte that is not UTF-8 is shown as `\xE9`.
fn quote(bytes: &[u8], is_json: bool, out: &mut impl Write) -> fmt::Result {
    out.write_char('"')?;
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '"' | '\\' | '\n' | '\r' | '\t' => write!(out, "{}", character.escape_default())?,
                '\0'..='\x1F' | '\x7F' => {
                    write!(out, "\\{}{:02X}", if is_json { "u00" } else { "x" }, character as u8)?
                }
                _ => out.write_char(character)?,
            }
        }
        chunk
            .invalid()
            .iter()
            .try_for_each(|byte| write!(out, "{}x{byte:02X}", if is_json { "\\\\" } else { "\\" }))?;
    }
    out.write_char('"')
}
