//! The rules of `docs/context.md`, as plainly as they can be put: every token is tried on every length of text.

use support::naive::{Chart, Tree};

use crate::languages::{BRACKETS, DEDENT, Family, IMPLIED, INDENT, Language, NEWLINE, SKIP_PRIORITY, Token, is_quoted};

pub const END: u8 = b'$';
pub const INVALID: u8 = b'?';
const SKIP: u8 = b'_';

pub struct Verdict {
    /// Each with the length of its text.
    pub tokens: Vec<(u8, usize)>,
    /// The trees, or else the token after those, which does not fit.
    pub result: Result<Vec<Tree>, u8>,
    /// How often a token would have been another, if all had fitted.
    pub decided_by_parser: usize,
}

struct Parser<'a> {
    language: &'a Language,
    chart: Chart<'a>,
    tokens: Vec<(u8, usize)>,
    /// The last token as it was scanned, and what was skipped since.
    last: u8,
    skipped: Vec<u8>,
    brackets: i32,
    /// The indentation of the open blocks, and of a line that has no token yet.
    blocks: Vec<[usize; 2]>,
    line: Option<[usize; 2]>,
    decided_by_parser: usize,
}

pub fn parse(language: &Language, text: &[u8]) -> Verdict {
    let (tokens, skipped, last, brackets, decided_by_parser) = Default::default();
    let (chart, blocks, line) = (Chart::new(&language.rules), vec![[0, 0]], Some([0, 0]));
    let mut parser = Parser { language, chart, tokens, last, skipped, brackets, blocks, line, decided_by_parser };
    let result = parser.run(text);
    Verdict { tokens: parser.tokens, result, decided_by_parser: parser.decided_by_parser }
}

/// In columns, if a tab is up to eight and if it is one.
fn width(blanks: &[u8]) -> [usize; 2] {
    [blanks.iter().fold(0, |at, &blank| if blank == b'\t' { at + 8 - at % 8 } else { at + 1 }), blanks.len()]
}

impl Parser<'_> {
    fn run(&mut self, text: &[u8]) -> Result<Vec<Tree>, u8> {
        let mut rest = text;
        loop {
            let (own, any) = (self.longest(rest, &|it| self.fits(it)), self.longest(rest, &|_| true));
            self.decided_by_parser += usize::from(own.is_some() && own != any);
            let (token, length) = own.or(any).unwrap_or((if rest.is_empty() { END } else { INVALID }, 0));
            let matched = &rest[..length];
            let is_in_line = self.line.is_none() && self.brackets <= 0;
            if token == NEWLINE && self.brackets <= 0 {
                (self.line, self.brackets) = (Some(width(&matched[1..])), 0);
            } else if token == SKIP && rest.len() == text.len() && b" \t".contains(&text[0]) {
                self.line = Some(width(matched));
                self.skipped.extend((self.language.family == Family::Indented).then_some(b'\n'));
            }
            if token == SKIP || token == NEWLINE && !is_in_line {
                self.skipped.extend(matched);
            } else if let Some(due) = self.due(token) {
                self.take(due, 0)?;
                continue;
            } else if token == END {
                return Some(self.chart.trees()).filter(|trees| !trees.is_empty()).ok_or(END);
            } else {
                self.take(token, length)?;
                self.skipped = Vec::from_iter((token == NEWLINE).then_some(b'\n'));
                self.brackets += i32::from(token == BRACKETS[0]) - i32::from(token == BRACKETS[1]);
            }
            rest = &rest[length..];
        }
    }

    /// What the parser can take `token` for.
    fn meaning(&self, token: u8) -> Option<u8> {
        let name = (self.language.family == Family::Fallback && token == b'b').then_some(b'a');
        [token].into_iter().chain(name).find(|&it| self.chart.can_take(it))
    }

    fn fits(&self, token: u8) -> bool {
        if token == END { !self.chart.trees().is_empty() } else { self.meaning(token).is_some() }
    }

    fn take(&mut self, token: u8, length: usize) -> Result<(), u8> {
        let meaning = self.meaning(token).ok_or(token)?;
        self.chart.take(meaning);
        self.tokens.push((meaning, length));
        self.last = token;
        Ok(())
    }

    /// The token with no text that comes before `next`.
    fn due(&mut self, next: u8) -> Option<u8> {
        if self.language.family == Family::Implied {
            let may_imply = self.skipped.contains(&b'\n') || next == END || self.language.implying.contains(&next);
            return (may_imply && self.last != IMPLIED && !self.fits(next) && self.fits(IMPLIED)).then_some(IMPLIED);
        } else if self.language.family != Family::Indented || next == NEWLINE || self.brackets > 0 {
            return None;
        } else if next == END && self.line.replace([0, 0]).is_none() {
            return Some(NEWLINE);
        }
        let (line, open) = (self.line?, self.blocks[self.blocks.len() - 1]);
        if line[0] < open[0] {
            self.blocks.pop();
            return Some(DEDENT);
        }
        self.line = None;
        if line[0].cmp(&open[0]) != line[1].cmp(&open[1]) {
            return Some(INVALID);
        }
        self.blocks.extend((line != open).then_some(line));
        (line != open).then_some(INDENT)
    }

    fn longest(&self, text: &[u8], fits: &dyn Fn(u8) -> bool) -> Option<(u8, usize)> {
        (1..=text.len()).rev().find_map(|length| Some((self.winner(&text[..length], fits)?, length)))
    }

    fn winner(&self, text: &[u8], fits: &dyn Fn(u8) -> bool) -> Option<u8> {
        let competes = |token: &&Token| {
            (token.pattern.matches)(text)
                && (!token.is_contextual || fits(token.name))
                && (token.after.is_empty() || token.after.contains(&self.last))
                && (!token.is_adjacent || self.skipped.is_empty())
                && (!token.is_on_same_line || !self.skipped.contains(&b'\n'))
        };
        let (mut rivals, plain): (Vec<&Token>, Vec<&Token>) =
            self.language.tokens.iter().filter(competes).partition(|it| it.is_contextual || it.depends_on_layout());
        let is_skip = text.iter().all(|it| b" \t".contains(it))
            || is_quoted(text, b'#')
            || text == b"\n" && self.language.family != Family::Indented;
        let plain = plain.into_iter().max_by_key(|it| it.priority);
        rivals.extend(plain.filter(|it| !is_skip || it.priority > SKIP_PRIORITY));
        if rivals.iter().any(|it| it.is_contextual) {
            rivals.retain(|it| fits(it.name));
        }
        rivals
            .iter()
            .rev()
            .max_by_key(|it| (it.priority, it.is_contextual))
            .map(|it| it.name)
            .or(is_skip.then_some(SKIP))
    }
}
