//! The tokens of a pattern.

use super::classes::{self, Class};
use super::pitfalls::{self, Place};
use super::reader::{Reader, is_in_name, starts_name};
use super::splices::Splices;
use super::syntax::{Bytes, Count, MAX_NESTING};
use super::table::Token;
use crate::limits;
use crate::syntax::{Span, SyntaxError};

/// The most that the definitions of a file may expand to.
const MAX_EXPANDED_MEBIBYTES: usize = 2;

/// What `(?isx:` sets.
#[derive(Clone, Copy, Default)]
struct Flags {
    ignores_case: bool,
    dot_is_all: bool,
    ignores_space: bool,
}

struct Patterns<'a, 's> {
    reader: &'a mut Reader<'s>,
    text: Splices<'s>,
    flags: Flags,
    /// Each `(` that is open, and the flags outside it.
    groups: Vec<(Span, Flags)>,
    /// How deep the pattern so far is nested, at the most, in each of those and outside them all.
    heights: Vec<usize>,
    /// That of the last unit.
    height: usize,
    /// The index of the pattern's first token.
    first: usize,
    is_in_context: bool,
    /// The first that stands outside quotes and classes.
    no_break_space: Option<Span>,
}

/// Whether `text` starts with a `{name}`.
pub fn starts_use(text: &str) -> bool {
    text[1..].starts_with(starts_name) && text[1..].trim_start_matches(is_in_name).starts_with('}')
}

/// Reads the pattern at the reader's place.
pub fn read(reader: &mut Reader) -> Result<(), SyntaxError> {
    let flags = Flags { ignores_case: reader.reading.ignores_case, ..Flags::default() };
    // A pattern is read no further than to one character past the limit.
    let (start, room) = (reader.at, limits::PARTS.saturating_sub(reader.pattern_bytes));
    let end = (start + room + 1..reader.source.len()).find(|&end| reader.source.is_char_boundary(end));
    let source = &reader.source[..end.unwrap_or(reader.source.len())];
    let (text, first) = (Splices::new(source, start), reader.tokens.len());
    let mut patterns = Patterns {
        reader,
        text,
        flags,
        groups: Vec::new(),
        heights: vec![0],
        height: 0,
        first,
        is_in_context: false,
        no_break_space: None,
    };
    let result = patterns.read();
    patterns.reader.at = patterns.text.offset();
    patterns.reader.pattern_bytes += patterns.reader.at - start;
    let pasted = patterns.no_break_space.map(pitfalls::no_break_space);
    reader.warnings.extend(pitfalls::lazy_repetitions(&reader.tokens[first..]).chain(pasted.clone()));
    result.map_err(|error| pasted.unwrap_or(error))
}

fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n')
}

impl Patterns<'_, '_> {
    fn read(&mut self) -> Result<(), SyntaxError> {
        // The character of several bytes that the last token is a part of.
        let mut wide = None;
        while !is_space(self.text.peek(0)) || self.flags.ignores_space && !self.text.is_at_end() {
            let start = self.text.here();
            if let Some(token) = self.token(start)? {
                self.measure(&token, start)?;
                let span = if matches!(token, Token::BYTE(_)) { start } else { self.text.since(start) };
                self.reader
                    .warnings
                    .extend(wide.filter(|_| matches!(token, Token::COUNT(_))).map(pitfalls::wide_repeated));
                wide = self.text.last_wide().filter(|_| matches!(token, Token::BYTE(_)));
                let is_blank = |span: &Span| &self.reader.source[span.range()] == "\u{A0}";
                self.no_break_space = self.no_break_space.or(wide.filter(is_blank));
                self.reader.tokens.push((token, span.range()));
            }
        }
        if self.text.is_in_definition() {
            let help = "put it in quotes; a comment here would be part of the definition";
            return Err(SyntaxError::new(self.text.here(), "a space ends the pattern inside this definition", help));
        }
        match self.groups.last() {
            Some(&(opening, _)) => {
                let help = "end it with `)`; a space ends a pattern unless it is in quotes";
                Err(SyntaxError::new(opening, "this group is never closed", help))
            }
            None => Ok(()),
        }
    }

    /// The passes after this one recurse.
    fn measure(&mut self, token: &Token, span: Span) -> Result<(), SyntaxError> {
        self.heights.resize(self.groups.len() + 2, 0);
        let level = self.groups.len();
        self.height = match token {
            Token::COUNT(_) => self.height + 1,
            Token::LOOSE_COUNT(_) => self.heights[level] + 1,
            Token::RightParen => std::mem::take(&mut self.heights[level + 1]) + 1,
            _ => 0,
        };
        self.heights[level] = self.heights[level].max(self.height);
        if self.height.max(level) <= MAX_NESTING {
            return Ok(());
        }
        let message = format!("this pattern is nested more than {MAX_NESTING} deep");
        Err(SyntaxError::new(span, message, "split it into rules"))
    }

    /// None for what only changes how the rest is read.
    fn token(&mut self, start: Span) -> Result<Option<Token>, SyntaxError> {
        let (text, flags) = (&mut self.text, self.flags);
        let is_first = self.reader.tokens.len() == self.first;
        let is_modern = !self.reader.reading.posix && !self.reader.reading.lex_compat;
        if flags.ignores_space && is_space(text.peek(0)) {
            text.next();
            return Ok(None);
        }
        for (is_allowed, opener, closer) in [(flags.ignores_space, "/*", "*/"), (is_modern, "(?#", ")")] {
            if is_allowed && text.eat(opener) {
                return if text.pass(closer) { Ok(None) } else { Err(SyntaxError::unclosed(start, "comment", closer)) };
            }
        }
        let repeat = |least, most| Token::COUNT(Count { least, most });
        Ok(Some(match text.peek(0) {
            b'<' if is_first && text.eat("<<EOF>>") => Token::END,
            b'^' if is_first => self.pass(Token::Caret),
            b'$' if is_space(text.peek(1)) && !flags.ignores_space => self.pass(Token::Dollar),
            b'|' => self.pass(Token::Bar),
            b'*' => self.pass(repeat(0, None)),
            b'+' => self.pass(repeat(1, None)),
            b'?' => self.pass(repeat(0, Some(1))),
            b'.' if flags.dot_is_all => self.pass(Token::BYTE(Bytes::default().complement())),
            b'.' => self.pass(Token::BYTE(Bytes::one(b'\n').complement())),
            b'/' => {
                self.is_in_context = true;
                self.pass(Token::Slash)
            }
            b'(' => {
                self.groups.push((start, flags));
                text.next();
                if is_modern && text.eat("?") {
                    self.read_flags()?;
                }
                Token::LeftParen
            }
            b')' => {
                let unopened = || SyntaxError::new(start, "this `)` closes no group", "write `\")\"` to match it");
                (_, self.flags) = self.groups.pop().ok_or_else(unopened)?;
                self.pass(Token::RightParen)
            }
            b'"' => {
                text.next();
                Token::QUOTED(classes::quoted(text, start, flags.ignores_case, &mut self.reader.warnings)?)
            }
            b'[' => {
                text.next();
                let Reader { definitions, warnings, .. } = self.reader;
                Token::CLASS(Class { text, ignores_case: flags.ignores_case, definitions, warnings }.read(start)?)
            }
            b'{' if text.eat("{-}") => Token::WITHOUT,
            b'{' if text.eat("{+}") => Token::WITH,
            b'{' if text.peek(1).is_ascii_digit() && is_modern => Token::COUNT(self.count(start)?),
            b'{' if text.peek(1).is_ascii_digit() => Token::LOOSE_COUNT(self.count(start)?),
            b'{' => return self.expand(start).map(|()| None),
            b'}' => return Err(SyntaxError::new(start, "this `}` closes nothing", "write `\"}\"` to match it")),
            _ => {
                let byte = classes::byte(text, Place::Bare, &mut self.reader.warnings);
                Token::BYTE(classes::either_case(byte, flags.ignores_case))
            }
        }))
    }

    fn pass(&mut self, token: Token) -> Token {
        self.text.next();
        token
    }

    /// Reads from after a `(?`.
    fn read_flags(&mut self) -> Result<(), SyntaxError> {
        let mut is_on = true;
        while !self.text.eat(":") {
            match self.text.peek(0).to_ascii_lowercase() {
                b'i' => self.flags.ignores_case = is_on,
                b's' => self.flags.dot_is_all = is_on,
                b'x' => self.flags.ignores_space = is_on,
                // `^` and `$` always mean the ends of a line.
                b'm' => {}
                b'-' => is_on = false,
                _ => {
                    let help = "write a group with flags as `(?i:…)` or `(?sx-i:…)`";
                    return Err(SyntaxError::new(self.text.here(), "expected a flag or `:`", help));
                }
            }
            self.text.next();
        }
        Ok(())
    }

    fn count(&mut self, start: Span) -> Result<Count, SyntaxError> {
        let number = |text: &mut Splices| {
            let digits = text.take_while(|digit| digit.is_ascii_digit(), usize::MAX);
            (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX))
        };
        self.text.next();
        let least = number(&mut self.text).unwrap_or(0);
        let most = if self.text.eat(",") { number(&mut self.text) } else { Some(least) };
        if !self.text.eat("}") {
            return Err(SyntaxError::new(start, "this count is never closed", "write `{2}`, `{2,}` or `{2,5}`"));
        }
        if most.is_some_and(|most| most < least.max(1)) {
            let span = self.text.since(start);
            return Err(SyntaxError::new(span, "this count allows no repetition", "raise its last number"));
        }
        Ok(Count { least, most })
    }

    /// Puts a definition in the place of its `{name}`.
    fn expand(&mut self, start: Span) -> Result<(), SyntaxError> {
        self.text.next();
        let name = self.text.take_while(is_in_name, usize::MAX);
        if !name.starts_with(starts_name) || !self.text.eat("}") {
            let help = "an action starts on its pattern's line, after a space; write `\"{\"` to match the character";
            return Err(SyntaxError::new(start, "this `{` starts neither a count nor the name of a definition", help));
        }
        let usage = self.text.since(start);
        let Some(&(place, text)) = self.reader.definitions.get(&*name) else {
            let nearest = crate::directive::nearest_among(&name, self.reader.definitions.keys().copied());
            let help =
                nearest.map_or("define it before the first `%%`".into(), |near| format!("did you mean `{near}`?"));
            return Err(SyntaxError::new(usage, format!("`{name}` is not defined"), help));
        };
        if self.text.depth() == MAX_NESTING {
            let message = format!("`{name}` is defined by way of itself, or more than {MAX_NESTING} deep");
            return Err(SyntaxError::new(place, message, "a pattern cannot be recursive: count in a start condition"));
        }
        self.reader.expanded += text.range().len() + 2;
        if self.reader.expanded > MAX_EXPANDED_MEBIBYTES << 20 {
            let message = format!("the definitions expand to more than {MAX_EXPANDED_MEBIBYTES} MiB");
            return Err(SyntaxError::new(usage, message, "repeat with `+` or `*`, and check the length in an action"));
        }
        // flex leaves out the parentheses where they would hide an anchor, and at the end of a trailing context.
        let spelling = &self.reader.source[text.range()];
        let ends_context = self.is_in_context && is_space(self.text.peek(0)) && !self.flags.ignores_space;
        let is_bare = self.reader.reading.lex_compat || spelling.starts_with('^') || spelling.ends_with('$');
        self.text.splice(text, usage, !is_bare && !ends_context);
        Ok(())
    }
}
