//! Escapes, quoted strings and character classes in a pattern.

use std::collections::BTreeMap;

use super::pitfalls::{self, Place};
use super::splices::Splices;
use super::syntax::{Bytes, Pattern};
use crate::syntax::{Span, SyntaxError};

type Test = fn(&u8) -> bool;

const NAMED: [(&str, Test); 12] = [
    ("alnum", u8::is_ascii_alphanumeric),
    ("alpha", u8::is_ascii_alphabetic),
    ("blank", |byte| matches!(byte, b' ' | b'\t')),
    ("cntrl", u8::is_ascii_control),
    ("digit", u8::is_ascii_digit),
    ("graph", u8::is_ascii_graphic),
    ("lower", u8::is_ascii_lowercase),
    ("print", |byte| matches!(byte, b' '..=b'~')),
    ("punct", u8::is_ascii_punctuation),
    ("space", |byte| matches!(byte, b' ' | b'\t'..=b'\r')),
    ("upper", u8::is_ascii_uppercase),
    ("xdigit", u8::is_ascii_hexdigit),
];

/// Reads one byte, which may be an escape.
pub fn byte(text: &mut Splices, place: Place, warnings: &mut Vec<SyntaxError>) -> u8 {
    if text.peek(1) == b'\n' || text.peek(0) != b'\\' {
        return text.next();
    }
    warnings.extend(pitfalls::escape(text, place));
    text.next();
    // A number beyond a byte keeps its low bits.
    let number = |digits: String, radix| u32::from_str_radix(&digits, radix).unwrap_or(0) as u8;
    match text.peek(0) {
        b'0'..=b'7' => number(text.take_while(|digit| digit.is_digit(8), 3), 8),
        b'x' if text.peek(1).is_ascii_hexdigit() => {
            text.next();
            number(text.take_while(|digit| digit.is_ascii_hexdigit(), 2), 16)
        }
        _ => crate::literal::simple_escape(text.next()),
    }
}

pub fn either_case(byte: u8, ignores_case: bool) -> Bytes {
    let other = if ignores_case && byte.is_ascii_alphabetic() { byte ^ 32 } else { byte };
    Bytes::one(byte).union(Bytes::one(other))
}

/// Reads from after the `"` at `opening`.
pub fn quoted(
    text: &mut Splices,
    opening: Span,
    ignores_case: bool,
    warnings: &mut Vec<SyntaxError>,
) -> Result<Pattern, SyntaxError> {
    let mut bytes = Vec::new();
    while !text.eat("\"") {
        if text.peek(0) == b'\n' {
            return Err(SyntaxError::unclosed(opening, "string", "\""));
        }
        bytes.push(Pattern::Byte(either_case(byte(text, Place::Quoted, warnings), ignores_case)));
    }
    Ok(Pattern::Sequence(bytes))
}

pub struct Class<'a, 's> {
    pub text: &'a mut Splices<'s>,
    pub ignores_case: bool,
    pub definitions: &'a BTreeMap<&'s str, (Span, Span)>,
    pub warnings: &'a mut Vec<SyntaxError>,
}

impl Class<'_, '_> {
    /// Reads from after the `[` at `opening`.
    pub fn read(&mut self, opening: Span) -> Result<Bytes, SyntaxError> {
        let is_negated = self.text.eat("^");
        if let Some((name, _)) = NAMED.iter().find(|(name, _)| self.text.has_at(0, &format!(":{name}:]"))) {
            let message = format!("this class holds `:` and the letters of `{name}`");
            let help = format!("write `[{}[:{name}:]]`", if is_negated { "^" } else { "" });
            self.warnings.push(SyntaxError::new(self.text.ahead(name.len() + 2), message, help));
        }
        let mut members = Bytes::default();
        loop {
            if self.text.peek(0) == b'\n' {
                return Err(SyntaxError::unclosed(opening, "class", "]"));
            }
            members = members.union(if self.is_at_name() { self.named()? } else { self.range()? });
            if self.text.eat("]") {
                return Ok(if is_negated { members.complement() } else { members });
            }
        }
    }

    fn is_at_name(&mut self) -> bool {
        if self.text.peek(0) != b'[' || self.text.peek(1) != b':' {
            return false;
        }
        let start = 2 + usize::from(self.text.peek(2) == b'^');
        let end = (start..).find(|&at| !self.text.peek(at).is_ascii_alphabetic()).unwrap_or(start);
        start < end && self.text.peek(end) == b':' && self.text.peek(end + 1) == b']'
    }

    /// `[:alpha:]` or `[:^alpha:]`
    fn named(&mut self) -> Result<Bytes, SyntaxError> {
        let start = self.text.here();
        self.text.eat("[:");
        let is_negated = self.text.eat("^");
        let name = self.text.take_while(|letter| letter.is_ascii_alphabetic(), usize::MAX).to_ascii_lowercase();
        self.text.eat(":]");
        let span = self.text.since(start);
        let Some((_, test)) = NAMED.iter().find(|(known, _)| *known == name) else {
            let help = format!("use one of {}", NAMED.map(|(name, _)| name).join(", "));
            return Err(SyntaxError::new(span, format!("there is no class named `{name}`"), help));
        };
        if !self.ignores_case || !matches!(&*name, "lower" | "upper") {
            return Ok(Bytes::of(|byte| test(&byte) != is_negated));
        }
        if is_negated {
            let message = "where case is ignored, this class is left out";
            self.warnings.push(SyntaxError::new(span, message, "write `[:^alpha:]`"));
        }
        Ok(Bytes::of(|byte| byte.is_ascii_alphabetic() && !is_negated))
    }

    fn member(&mut self) -> u8 {
        self.warnings.extend(pitfalls::member(self.text, |name| self.definitions.contains_key(name)));
        let member = byte(self.text, Place::Class, self.warnings);
        self.warnings.extend(self.text.last_wide().map(pitfalls::wide_in_class));
        member
    }

    /// One byte, or a range.
    fn range(&mut self) -> Result<Bytes, SyntaxError> {
        let start = self.text.here();
        let first = self.member();
        if matches!(self.text.peek(1), b']' | b'\n') || !self.text.eat("-") {
            return Ok(either_case(first, self.ignores_case));
        }
        let last = self.member();
        let span = self.text.since(start);
        if last < first {
            let help = "swap its ends, or write `\\-` for a hyphen";
            return Err(SyntaxError::new(span, "this range runs backwards", help));
        }
        let mut members = Bytes::default();
        members.add(first..=last);
        let is_of_one_case = first.is_ascii_alphabetic() && last.is_ascii_alphabetic() && (first ^ last) & 32 == 0;
        if self.ignores_case && is_of_one_case {
            members.add(first ^ 32..=last ^ 32);
        } else if self.ignores_case && (b'a'..=b'z').any(|byte| members.contains(byte) != members.contains(byte ^ 32)) {
            let message = "case is ignored, but not in this range, whose ends are not letters of one case";
            self.warnings.push(SyntaxError::new(span, message, "give the letters a range of their own"));
        }
        Ok(members)
    }
}
