//! Which view of a file's code to take, where flex and a compiler disagree on its end.
//!
//! flex counts a brace in a `//` comment. That breaks most files that have one, but some rely on it, as to make up
//! for a brace under `#else`. So the file is read both ways, and flex's view stands unless it makes no sense.

use std::ops::Range;

use super::code;
use super::reader::{BLANKS, starts_name};
use super::syntax::{Action, File};
use super::table::Token;
use crate::syntax::{Parsed, SyntaxError};
use crate::words;

/// The first piece of code on which the views disagree.
pub struct Dispute {
    pub start: usize,
    /// None if it is never closed.
    pub flex_end: Option<usize>,
    pub compiler_end: Option<usize>,
}

/// A file in one view.
pub struct Attempt {
    pub parsed: Parsed<File>,
    /// See [`imbalance`]. It is measured only where there is a dispute.
    pub imbalance: usize,
}

/// How many braces in the rules' code lack a partner. The most there is, if a comment or a raw string lacks its end.
pub fn imbalance(tokens: &[(Token, Range<usize>)]) -> usize {
    fn code_of((token, _): &(Token, Range<usize>)) -> Option<&str> {
        match token {
            Token::TOP(code) | Token::CODE(code) | Token::ENTRY(code) => Some(&code.value),
            Token::ACTION(Action { code, .. }) => Some(&code.as_ref()?.value),
            _ => None,
        }
    }
    let (declarations, rules) =
        tokens.split_at(tokens.iter().take_while(|(token, _)| !matches!(token, Token::SEPARATOR)).count());
    // A comment may span blocks of the prologue, and that may open a namespace for the epilogue to close.
    let prologue = code::open_braces(&Vec::from_iter(declarations.iter().filter_map(code_of)).join("\n"));
    let rules: Option<isize> = rules.iter().filter_map(code_of).map(code::open_braces).sum();
    prologue.and(rules).map_or(usize::MAX, isize::unsigned_abs)
}

impl Dispute {
    pub fn settle(&self, source: &str, mut flex: Attempt, compiler: Attempt) -> Parsed<File> {
        let [flex_error, compiler_error] =
            [&flex, &compiler].map(|it| it.parsed.errors.first().map(|it| it.span.start));
        let flex_wins = match (flex_error, compiler_error) {
            (None, None) => {
                flex.parsed.tree.warnings.extend(self.warning(source).filter(|_| compiler.imbalance == 0));
                flex.imbalance <= compiler.imbalance && !self.belies_flex(source)
            }
            // The view that gets further is more likely the author's.
            (Some(one), Some(other)) => one > other,
            _ => flex_error.is_none(),
        };
        if flex_wins { flex.parsed } else { compiler.parsed }
    }

    /// The lines that are part of an action in one view alone.
    fn lines(&self, source: &str) -> Option<Range<usize>> {
        let (one, other) = (self.flex_end?, self.compiler_end?);
        Some(one.min(other)..one.max(other)).filter(|lines| source[lines.clone()].starts_with('\n'))
    }

    /// Whether flex takes for code what is laid out as a rule, or for a rule what is laid out as code.
    fn belies_flex(&self, source: &str) -> bool {
        let Some(lines) = self.lines(source) else { return false };
        let (offsets, words): (Vec<_>, Vec<_>) = words::located(&source[lines.clone()]).take(3).unzip();
        let indentation = |at: usize| {
            let line = source[..at].rsplit('\n').next().unwrap_or_default();
            line.len() - line.trim_start_matches(BLANKS).len()
        };
        let is_deeper = offsets.first().is_some_and(|at| indentation(lines.start + at) > indentation(self.start));
        if self.flex_end < self.compiler_end { is_deeper } else { !is_deeper && starts_rule(&words) }
    }

    fn warning(&self, source: &str) -> Option<SyntaxError> {
        let end = self.lines(source)?.start;
        let line = source[self.start..end].rsplit('\n').next()?.trim_start();
        let effect = if self.flex_end < self.compiler_end { "ends here" } else { "goes on below" };
        Some(SyntaxError::new(
            (end - line.len()..end).into(),
            format!("this action {effect}, since lex knows no `//`, raw string or digit separator"),
            "write its comments as `/* */`, and put an action of several lines in braces",
        ))
    }
}

/// Whether these tokens start as a rule does, and as a statement does not.
fn starts_rule(words: &[&str]) -> bool {
    match words {
        [] | ["do" | "else" | "try" | "return" | "throw" | "delete", ..] => false,
        [first, ..] if !first.starts_with(starts_name) => first.starts_with(['"', '\\', '<', '.', '^', '[', '{']),
        [_, "{" | "|" | "return" | "ECHO" | "BEGIN", ..] => true,
        [_, called, "("] => called.starts_with(starts_name),
        _ => false,
    }
}
