//! One regular expression: its subpatterns expanded, parsed, and checked as logos checks it.

use regex_syntax::hir::{Class, Hir, HirKind};
use xyacc_bootstrap::syntax::Name;
use xyacc_bootstrap::text::{is_in_word, raw_byte};

use super::lazy;
use crate::diagnostic::{Diagnostic, Span, did_you_mean};

/// Subpatterns can double a pattern's length at each level.
const MAX_LENGTH: usize = 1 << 16;

/// The most that all patterns may hold, by [`size`]. That is about 100 MB.
const MAX_SIZE: usize = 12_000_000;

/// Reads the regular expressions of one scanner.
pub struct Reader<'a> {
    pub bytes: bool,
    /// Each with its expansion, or None if it is at fault.
    subpatterns: Vec<(Name, Option<String>)>,
    /// Of the patterns read so far.
    size: usize,
    pub diagnostics: &'a mut Vec<Diagnostic>,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: bool, diagnostics: &'a mut Vec<Diagnostic>) -> Self {
        Reader { bytes, subpatterns: Vec::new(), size: 0, diagnostics }
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn define(&mut self, name: Name, regex: &Name) {
        if let Some((first, _)) = self.subpatterns.iter().find(|(other, _)| other.value == name.value) {
            let error = Diagnostic::error(format!("the subpattern `{}` is defined twice", name.value));
            return self.report(error.at(name.span).label(first.span, "first defined here"));
        }
        if !name.value.chars().all(is_in_word) {
            let error = Diagnostic::error("a subpattern's name may hold only letters, digits and `_`");
            return self.report(error.at(name.span));
        }
        let flags = if self.bytes { "-u" } else { "u" };
        let expansion = self.parse(regex, &format!("(?{flags}:"), ")").map(|(text, _)| text);
        self.subpatterns.push((name, expansion));
    }

    /// The text of a whole pattern, made to stand alone, and its meaning.
    pub fn read(&mut self, regex: &Name, ignore_case: bool) -> Option<(String, Hir)> {
        let flags = match (ignore_case, self.bytes) {
            (false, false) => "",
            (true, false) => "(?i)",
            (false, true) => "(?-u)",
            (true, true) => "(?i-u)",
        };
        (self.size <= MAX_SIZE).then_some(())?;
        let (text, hir) = self.parse(regex, flags, "")?;
        self.size += size(&hir) * if lazy::is_lazy(&hir) { lazy::MAX_GROWTH } else { 1 };
        if self.size > MAX_SIZE {
            let error = Diagnostic::error("with this pattern, the scanner's patterns are too large").at(regex.span);
            self.report(error.help(r"use fewer large classes; `\w` has hundreds of ranges, and `(?-u:\w)` has four"));
            return None;
        }
        let (text, hir) = match lazy::is_lazy(&hir).then(|| lazy::rewrite(&hir)) {
            None => (text, hir),
            Some(Ok(greedy)) => (greedy.to_string(), greedy),
            Some(Err(error)) => {
                self.report(error.at(regex.span));
                return None;
            }
        };
        self.is_scannable(&hir, regex.span).then_some((text, hir))
    }

    /// Whether a scanner can match `hir`. Says why not.
    pub fn is_scannable(&mut self, hir: &Hir, span: Span) -> bool {
        let properties = hir.properties();
        let error = if !self.bytes && !properties.is_utf8() {
            Diagnostic::error("this pattern can match text that is not UTF-8")
                .help("to scan bytes, write `%define api.scanner bytes`")
        } else if properties.minimum_len() == Some(0) {
            Diagnostic::error("this pattern matches the empty string")
                .help("make it match at least one character, as with `+` in place of `*`")
        } else if properties.look_set().contains_word_unicode() {
            Diagnostic::error("a scanner cannot test for a Unicode word boundary")
                .help(r"for an ASCII word boundary, write `(?-u:\b)`")
        } else if !properties.look_set_prefix_any().is_empty() {
            Diagnostic::error("a pattern cannot start with an assertion")
                .note("a scanner does not look at the text before a token")
        } else {
            return true;
        };
        self.report(error.at(span));
        false
    }

    fn parse(&mut self, regex: &Name, before: &str, after: &str) -> Option<(String, Hir)> {
        let expansion = self.expand(regex)?;
        let text = format!("{before}{expansion}{after}");
        let (cause, place) = match regex_syntax::ParserBuilder::new().utf8(false).build().parse(&text) {
            Ok(hir) => return Some((text, hir)),
            Err(regex_syntax::Error::Parse(error)) => (error.kind().to_string(), Some(*error.span())),
            Err(regex_syntax::Error::Translate(error)) => (error.kind().to_string(), Some(*error.span())),
            Err(error) => (error.to_string(), None),
        };
        let mut error = Diagnostic::error(format!("bad pattern: {cause}")).at(regex.span);
        let culprit = place.and_then(|place| text.get(place.start.offset..place.end.offset));
        if let Some(culprit) = culprit.filter(|culprit| (1..80).contains(&culprit.len()) && *culprit != before) {
            error = error.note(format!("the fault is at `{culprit}`"));
        }
        self.report(error);
        None
    }

    /// Replaces each `(?&name)`, and each byte that is not UTF-8 with its escape.
    fn expand(&mut self, regex: &Name) -> Option<String> {
        let mut expansion = String::new();
        let mut rest = regex.value.as_str();
        while let Some(character) = rest.chars().next() {
            if let Some((name, after)) = reference(rest) {
                expansion += self.subpattern(name, regex.span)?;
                rest = after;
            } else {
                match raw_byte(character) {
                    Some(byte) => expansion += &format!(r"(?-u:\x{byte:02X})"),
                    None => expansion.push(character),
                }
                rest = &rest[character.len_utf8()..];
            }
            if expansion.len() > MAX_LENGTH {
                let message = format!("this pattern is longer than {MAX_LENGTH} bytes, with its subpatterns expanded");
                self.report(Diagnostic::error(message).at(regex.span));
                return None;
            }
        }
        Some(expansion)
    }

    fn subpattern(&mut self, name: &str, span: Span) -> Option<&str> {
        if let Some(index) = self.subpatterns.iter().position(|(other, _)| other.value == name) {
            return self.subpatterns[index].1.as_deref();
        }
        let help = format!("define it with `%subpattern {name} r\"...\"`, before any subpattern that uses it");
        let help = did_you_mean(name, self.subpatterns.iter().map(|(name, _)| name.value.as_str()), &help);
        self.report(Diagnostic::error(format!("there is no subpattern `{name}`")).at(span).help(help));
        None
    }
}

/// The name in a leading `(?&name)`, and what follows it.
fn reference(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix("(?&")?;
    let (name, rest) = text.split_at(text.find(|character| !is_in_word(character))?);
    Some((name, rest.strip_prefix(')')?)).filter(|_| !name.is_empty())
}

/// The memory that a pattern takes, counted in the ranges of its classes.
fn size(hir: &Hir) -> usize {
    const NODE: usize = 16;
    let ranges = if let HirKind::Class(Class::Unicode(class)) = hir.kind() { class.ranges().len() } else { 0 };
    NODE + ranges + hir.kind().subs().iter().map(size).sum::<usize>()
}

/// Twice the characters in the shortest match, as logos has it.
pub fn default_priority(hir: &Hir) -> u32 {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => {
            2 * str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count()) as u32
        }
        HirKind::Class(_) => 2,
        HirKind::Repetition(repetition) => repetition.min.saturating_mul(default_priority(&repetition.sub)),
        HirKind::Capture(capture) => default_priority(&capture.sub),
        HirKind::Concat(parts) => parts.iter().map(default_priority).fold(0, u32::saturating_add),
        HirKind::Alternation(choices) => choices.iter().map(default_priority).min().unwrap_or(0),
    }
}
