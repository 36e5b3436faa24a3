//! Warnings of text that is left to the default rule, where the options say that none should be.

use rustc_hash::FxHashSet;
use xyacc_bootstrap::words;

use super::Lexer;
use crate::dfa::ModeId;
use crate::diagnostic::{Diagnostic, Span, warning};
use crate::ids::Id;

impl Lexer {
    pub(super) fn check_default_rule(&self) -> Option<Diagnostic> {
        if self.options.default_rule { self.uncounted_lines() } else { self.unmatched_byte() }
    }

    /// Whether the default rule takes `byte` at the start of a token, if no longer match follows.
    fn is_left_to_default(&self, mode: usize, byte: u8) -> bool {
        let next = self.dfa.next(self.dfa.starts[ModeId::new(mode)], byte);
        next.is_some_and(|state| self.dfa.accept(state, None) == Some(self.default))
    }

    fn unmatched_byte(&self) -> Option<Diagnostic> {
        let (mode, byte) = (0..self.token_modes())
            .flat_map(|mode| (1..=u8::MAX).chain([0]).map(move |byte| (mode, byte)))
            .find(|&(mode, byte)| self.is_left_to_default(mode, byte))?;
        let message = format!("no rule of `{}` matches \"{}\"", self.conditions[mode / 2], byte.escape_ascii());
        let warning = warning(message).label(self.options.default_rule_span, "so the scanner would stop there");
        Some(warning.help("end with a rule for any byte, such as `<*>.|\\n`"))
    }

    /// As in flex, the default rule counts no lines.
    fn uncounted_lines(&self) -> Option<Diagnostic> {
        if !self.options.counts_lines {
            return None;
        }
        let words = || {
            let pieces = self.code().chain(&self.epilogue);
            pieces.flat_map(|code| words::located(&code.value).map(|(at, word)| (code.span.start as usize + at, word)))
        };
        let place = self.options.counts_lines_span.or_else(|| {
            words().find(|&(_, word)| word == "yylineno").map(|(at, word)| Span::from(at..at + word.len()))
        });
        // `-l` counts lines unasked.
        if place.is_none() && self.options.lex_compat {
            return None;
        }
        // A condition that no code names is never entered.
        let named = FxHashSet::from_iter(words().map(|(_, word)| word).chain([&*self.conditions[0]]));
        let condition = (0..self.token_modes())
            .filter(|&mode| self.is_left_to_default(mode, b'\n'))
            .map(|mode| &*self.conditions[mode / 2])
            .find(|condition| named.contains(condition))?;
        let warning = warning(format!("`yylineno` misses the line ends that no rule of `{condition}` matches"));
        Some(warning.at(place).help(format!("the default rule counts no lines: add `<{condition}>\\n ECHO;`")))
    }
}
