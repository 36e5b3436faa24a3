//! The tokens of the first section. Definitions are kept for the patterns, and make none.

use super::code;
use super::reader::{BLANKS, Reader, is_in_name};
use super::syntax::Setting;
use super::table::Token;
use crate::literal;
use crate::syntax::{Dialect, Name, Span, Spanned, SyntaxError};
use crate::words;

/// Any word that starts with `s` or `x` declares start conditions. These are no slip for `%s NAME` or `%x NAME`.
const CONDITION_WORDS: [&str; 10] =
    ["s", "start", "starts", "state", "states", "x", "xclusive", "xstart", "xstate", "xstates"];

impl Reader<'_> {
    /// Reads up to the `%%`.
    pub fn read_declarations(&mut self) {
        while !self.rest().is_empty() && !self.rest().starts_with("%%") && !self.is_full() {
            if self.rest().starts_with([' ', '\t', '\n']) {
                self.take_indented(Token::CODE);
            } else if self.rest().starts_with("/*") {
                self.comment();
            } else if self.rest().starts_with("//") {
                self.next_line();
            } else if self.rest().starts_with("%{") {
                self.prologue();
            } else if let Err(error) = self.declaration() {
                self.fault(error);
                self.end_line();
            }
        }
    }

    fn end_line(&mut self) {
        self.at += self.line().len();
        self.take(Token::LINE_END, 0);
        self.next_line();
    }

    fn comment(&mut self) {
        let start = self.at;
        match self.rest()[2..].find("*/") {
            Some(length) => {
                self.at += length + 4;
                self.add_code(Token::CODE, start..self.at);
                self.skip(&BLANKS);
            }
            None => self.give_up(SyntaxError::unclosed(self.ahead(2), "comment", "*/")),
        }
    }

    fn prologue(&mut self) {
        let opening = self.ahead(2);
        self.leave_out_after("%{", "move it to the next");
        self.take_block(Token::CODE, opening);
    }

    fn declaration(&mut self) -> Result<(), SyntaxError> {
        if let Some(name) = self.name() {
            return self.definition(name);
        }
        let line = self.line();
        if line.strip_prefix('#').is_some_and(|rest| rest.trim_start().starts_with("line ")) {
            let span = self.ahead(self.rest().len().min(line.len() + 1));
            self.line_marks.push(literal::line_mark(self.source, span, Dialect::C)?);
            self.next_line();
            return Ok(());
        }
        if line.starts_with('%') {
            return self.directive();
        }
        let help = match line.starts_with(['#', '/']) {
            true => "indent code, or put it between `%{` and `%}`",
            false => "the rules come after a line with `%%`",
        };
        Err(SyntaxError::new(self.next_character(), "this is neither a definition nor a directive", help))
    }

    fn definition(&mut self, name: Name) -> Result<(), SyntaxError> {
        self.at = name.span.end as usize;
        self.skip(&BLANKS);
        let text = self.ahead(self.line().trim_end_matches(BLANKS).len());
        if text.start == text.end {
            let message = format!("`{}` is given no pattern", name.value);
            return Err(SyntaxError::new(name.span, message, "write the pattern after the name, on its line"));
        }
        if self.definitions.insert(&self.source[name.span.range()], (name.span, text)).is_some() {
            let message = format!("`{}` is defined twice", name.value);
            return Err(SyntaxError::new(name.span, message, "drop one of the two"));
        }
        self.next_line();
        Ok(())
    }

    fn directive(&mut self) -> Result<(), SyntaxError> {
        let line = &self.line()[1..];
        let after = line.trim_start_matches(|character: char| character.is_ascii_alphabetic());
        let word = line[..line.len() - after.len()].to_ascii_lowercase();
        let (span, length) = (self.ahead(word.len() + 1), word.len() + 1);
        match &*word {
            "top" if after.trim_start_matches(BLANKS).starts_with('{') => return self.top(span),
            "option" => self.take(Token::OPTION, length),
            "array" | "pointer" => {
                self.take(Token::OPTION, 0);
                self.take(Token::NAME(Spanned { value: word, span }), length);
            }
            // The sizes of the first lex's tables, and its choice of C.
            "a" | "c" | "e" | "k" | "n" | "o" | "p" => {
                self.next_line();
                return Ok(());
            }
            _ if word.starts_with(['s', 'x']) => self.condition_word()?,
            _ => {
                let help = "a lex file has `%option`, `%s`, `%x`, `%array`, `%pointer`, `%top{` and `%{`";
                let directive = &self.source[span.range()];
                return Err(SyntaxError::new(span, format!("unknown directive `{directive}`"), help));
            }
        }
        self.words(matches!(self.tokens.last(), Some((Token::OPTION, _))))
    }

    /// As in flex, a name that is written against the `%s` or `%x` is part of that word.
    fn condition_word(&mut self) -> Result<(), SyntaxError> {
        let line = self.line();
        let after = line[2..].trim_start_matches(is_in_name);
        let (directive, name) = line[..line.len() - after.len()].split_at(2);
        let span = self.ahead(2 + name.len());
        let is_known = CONDITION_WORDS.iter().any(|word| word.eq_ignore_ascii_case(&self.source[span.range()][1..]));
        if !is_known || directive.ends_with(['s', 'x']) && name.starts_with(char::is_uppercase) {
            let message = format!("`{name}` is not declared, since it is part of the directive");
            let fault = SyntaxError::new(span, message, format!("write `{directive} {name}`"));
            if words::is_blank(after) {
                return Err(fault);
            }
            self.warnings.push(fault);
        }
        self.take(Token::CONDITIONS(directive.ends_with(['x', 'X'])), 2 + name.len());
        Ok(())
    }

    fn top(&mut self, opening: Span) -> Result<(), SyntaxError> {
        let start = self.at + self.line().find('{').unwrap_or(0) + 1;
        let source = self.source;
        let closing = self.in_view(|view| code::top_end(source, start, view), |&end| end);
        self.at = closing.map_or(source.len(), |at| at + 1);
        closing.ok_or(SyntaxError::unclosed(opening, "block", "}"))?;
        self.add_code(Token::TOP, start..self.at - 1);
        self.skip(&BLANKS);
        Ok(())
    }

    /// The rest of a directive's line.
    fn words(&mut self, are_options: bool) -> Result<(), SyntaxError> {
        let end = self.at + self.line().len();
        loop {
            self.skip(&BLANKS);
            let line = &self.source[self.at..end];
            let length = line.find([' ', '\t', '=', '"']).unwrap_or(line.len());
            if line.is_empty() || self.is_full() || line.starts_with('/') && words::is_blank(line) {
                self.end_line();
                return Ok(());
            } else if let Some(name) = self.name().filter(|_| !are_options) {
                self.take_name(name);
            } else if !are_options {
                let help = "part the names with spaces";
                return Err(SyntaxError::new(self.next_character(), "expected the name of a start condition", help));
            } else if line.starts_with('=') {
                self.take(Token::Equal, 1);
            } else if let Some(inside) = line.strip_prefix('"') {
                let (value, _) = inside.split_once('"').ok_or(SyntaxError::unclosed(self.ahead(1), "string", "\""))?;
                self.take(Token::STRING(value.into()), value.len() + 2);
            } else {
                let setting = Setting::new(&line[..length], None, None);
                self.reading.set(&setting.name, setting.is_on);
                self.take_name(Spanned { value: line[..length].into(), span: self.ahead(length) });
            }
        }
    }
}
