//! The tokens of the second section, and the epilogue.

use std::ops::Range;

use super::reader::{BLANKS, Reader};
use super::syntax::{Action, Code, MAX_NESTING};
use super::table::Token;
use super::{code, patterns};
use crate::syntax::{Span, SyntaxError};

const SPACE: [char; 3] = [' ', '\t', '\n'];

/// Reading stops at this many, since each may cost a search of the whole file.
const MAX_FAULTS: usize = 100;

impl Reader<'_> {
    /// Reads from the first `%%` to the end.
    pub fn read_rules(&mut self) {
        if self.rest().is_empty() {
            return;
        }
        self.take(Token::SEPARATOR, 2);
        self.next_line();
        // Only before the first rule is an indented line code.
        while !self.is_full() {
            self.take_indented(Token::ENTRY);
            if self.rest().starts_with("%{") {
                let opening = self.ahead(2);
                self.at += 2;
                self.take_block(Token::ENTRY, opening);
            } else if self.rest().starts_with("//") {
                self.next_line();
            } else {
                break;
            }
        }
        let mut scopes = Vec::new();
        while !self.rest().is_empty() && !self.rest().starts_with("%%") {
            self.item(&mut scopes);
            if self.errors.len() >= MAX_FAULTS || self.is_full() {
                return;
            }
        }
        for opening in scopes {
            self.errors.push(SyntaxError::unclosed(opening, "scope", "}"));
            self.take(Token::RightBrace, 0);
        }
        if !self.rest().is_empty() {
            self.next_line();
            self.add_code(Token::EPILOGUE, self.at..self.source.len());
        }
    }

    /// `scopes` has the `{` of each that is open.
    fn item(&mut self, scopes: &mut Vec<Span>) {
        let is_indented = self.rest().starts_with(BLANKS);
        self.skip(&BLANKS);
        let line = self.line();
        if line.is_empty() || line.starts_with("//") {
            self.next_line();
        } else if line.starts_with("%{") || is_indented && line.starts_with("/*") {
            self.loose_code();
        } else if line.starts_with('}') && scopes.pop().is_some() {
            self.take(Token::RightBrace, 1);
            self.loose_code();
        } else if let Err(error) = self.rule_or_scope(scopes) {
            self.fault(error);
            self.pass_faulty_rule();
        }
    }

    fn rule_or_scope(&mut self, scopes: &mut Vec<Span>) -> Result<(), SyntaxError> {
        if self.rest().starts_with("/*") {
            return Err(SyntaxError::new(self.ahead(2), "a comment cannot stand where a pattern starts", "indent it"));
        }
        if self.rest().starts_with('<') && !self.rest().starts_with("<<") {
            self.conditions()?;
            self.skip(&SPACE);
            if self.rest().starts_with('{') && !patterns::starts_use(self.rest()) {
                if scopes.len() == MAX_NESTING {
                    let message = format!("scopes are nested more than {MAX_NESTING} deep");
                    return Err(SyntaxError::new(self.ahead(1), message, "list the conditions in one scope"));
                }
                scopes.push(self.ahead(1));
                self.take(Token::LeftBrace, 1);
                self.loose_code();
                return Ok(());
            }
        }
        let start = self.at;
        patterns::read(self)?;
        let pattern_span = Span::from(start..self.at);
        let end = self.at..self.at;
        self.skip(&BLANKS);
        let code = if self.rest().starts_with('|') {
            self.leave_out_after("|", "write a choice with no spaces around its `|`");
            None
        } else {
            Some(self.action()?)
        };
        self.tokens.push((Token::ACTION(Action { code, pattern_span }), end));
        Ok(())
    }

    fn conditions(&mut self) -> Result<(), SyntaxError> {
        let opening = self.ahead(1);
        self.take(Token::Less, 1);
        while !self.is_full() {
            self.skip(&SPACE);
            match (self.name(), self.rest().chars().next()) {
                (Some(name), _) => self.take_name(name),
                (_, Some(',')) => self.take(Token::Comma, 1),
                (_, Some('*')) => self.take(Token::Star, 1),
                (_, Some('>')) => break,
                _ => {
                    let help = "end it with `>`, or write `\"<\"` to match the character";
                    return Err(SyntaxError::new(opening, "this list of start conditions is never closed", help));
                }
            }
        }
        self.take(Token::Greater, usize::from(!self.is_full()));
        Ok(())
    }

    /// Reads the code that starts here, and passes the line on which it ends.
    fn action(&mut self) -> Result<Code, SyntaxError> {
        let range = self.action_at(self.at).inspect_err(|_| self.at = self.source.len())?;
        self.at = range.end;
        self.next_line();
        Ok(self.code(range))
    }

    fn action_at(&mut self, start: usize) -> Result<Range<usize>, SyntaxError> {
        let source = self.source;
        self.in_view(|view| code::action(source, start, view), |found| Some(found.as_ref().ok()?.end))
    }

    /// Code that belongs to no rule.
    fn loose_code(&mut self) {
        self.skip(&BLANKS);
        match self.action() {
            Ok(code) => self.add_code(Token::CODE, code.span.range()),
            Err(error) => self.errors.push(error),
        }
    }

    /// Passes what is most likely the rule's action, so that its lines are not taken for rules.
    fn pass_faulty_rule(&mut self) {
        let line = self.line();
        let opening = line.rfind([' ', '\t']).filter(|_| line.trim_end().ends_with('{'));
        let action = opening.and_then(|blank| self.action_at(self.at + blank).ok());
        self.at = action.map_or(self.at, |range| range.end);
        self.take(Token::ACTION(Action { code: None, pattern_span: Span::default() }), 0);
        self.next_line();
    }
}
