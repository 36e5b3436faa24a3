//! A repair in words, such as `missing ';' before "else"`.

use super::constants::MAX_LISTED;
use super::ranker::{Guess, is_in_word, text_of};
use super::{Change, Edit};
use crate::tables::Tables;
use crate::{String, Vec, format};

/// Puts edits into words.
pub struct Wording<'a> {
    pub tables: &'a Tables,
    /// The tokens around the error, and the text of each if it is known.
    pub tokens: &'a [u32],
    pub words: &'a [&'a [u8]],
    pub error: usize,
    pub has_lines: bool,
    /// A token that no one has typed, and so marks no place.
    pub implied: Option<usize>,
    /// The opener that the first token to be inserted closes, if that is on another line, and its line. If no lines are
    /// known, it has none.
    pub opener: Option<(u32, Option<usize>)>,
}

/// `line` is that of the edit, if it is not the bad token's.
pub fn on_line(words: String, line: Option<usize>) -> String {
    line.map_or(words.clone(), |line| format!("{words} at line {line}"))
}

impl Wording<'_> {
    pub fn name(&self, token: u32) -> String {
        self.tables.names[token as usize][..].into()
    }

    /// A name or a number is shown by its text.
    pub fn found(&self, at: usize) -> String {
        let (token, word) = (self.tokens[at], self.words[at]);
        let is_word = !word.is_empty() && word.iter().all(|&byte| is_in_word(byte));
        match is_word && !self.tables.is_fixed[token as usize] {
            true => format!("\"{}\"", word.escape_ascii()),
            false => self.name(token),
        }
    }

    fn text(&self, at: usize) -> &[u8] {
        text_of(self.tables, self.tokens[at], self.words[at])
    }

    /// Whether two guesses on one line would be told in the same words.
    pub fn is_same(&self, one: &Guess, other: &Guess) -> bool {
        let named = if matches!(one.change, Change::Insert | Change::Replace) { 1 } else { 2 };
        let text = |at: usize| self.tokens.get(at).map(|&token| (token, self.text(at)));
        (one.change, one.token) == (other.change, other.token)
            && (0..named).all(|it| text(self.typed_from(one.at + it)) == text(self.typed_from(other.at + it)))
    }

    /// The place of the first token from `at` on that is not implied.
    fn typed_from(&self, at: usize) -> usize {
        at + usize::from(self.tokens.get(at).is_some_and(|&token| Some(token as usize) == self.implied))
    }

    fn before(&self, at: usize) -> String {
        let at = self.typed_from(at);
        if at < self.tokens.len() { format!(" before {}", self.found(at)) } else { String::new() }
    }

    fn missing(&self, names: &str, at: usize, is_first: bool, line: Option<usize>) -> String {
        match self.opener.filter(|_| is_first) {
            Some((opener, None)) => format!("missing {names} to close {}", self.name(opener)),
            Some((opener, line)) => on_line(format!("missing {names} to close {}", self.name(opener)), line),
            None => on_line(format!("missing {names}{}", self.before(at)), line),
        }
    }

    /// Those that differ only in their token share a clause.
    pub fn guesses(&self, guesses: &[Guess], mut line_at: impl FnMut(usize) -> Option<usize>) -> String {
        let clause = |(index, alike): (usize, &[Guess])| {
            let Guess { change, at, .. } = alike[0];
            let names = Vec::from_iter(alike.iter().map(|guess| self.name(guess.token))).join(" or ");
            let words = match change {
                Change::Insert => return self.missing(&names, at, index == 0 && alike.len() == 1, line_at(at)),
                Change::Delete => format!("stray {}{}", self.found(at), self.before(at + 1)),
                Change::Replace => format!("expected {names} instead of {}", self.found(at)),
                Change::Join(count) => {
                    let text = Vec::from_iter((at..at + count).flat_map(|at| self.text(at)).copied());
                    format!("expected {names} instead of \"{}\"", String::from_utf8_lossy(&text))
                }
                Change::Swap => format!("{} and {} are in the wrong order", self.found(at), self.found(at + 1)),
            };
            on_line(words, line_at(at))
        };
        let groups = guesses.chunk_by(|one, other| (one.change, one.at) == (other.change, other.at));
        Vec::from_iter(groups.enumerate().map(clause)).join(", or ")
    }

    /// `edits` start at the bad token.
    pub fn edits(&self, edits: &[Edit]) -> String {
        let list = |mut names: Vec<String>| {
            if names.len() > MAX_LISTED {
                names.splice(MAX_LISTED - 2..names.len() - 1, ["...".into()]);
            }
            names.join(" ")
        };
        let (mut clauses, mut position) = (Vec::new(), self.error);
        for place in edits.split(|&edit| edit == Edit::Keep) {
            let inserted = |&edit| if let Edit::Insert(token) = edit { Some(self.name(token)) } else { None };
            let inserted = Vec::from_iter(place.iter().filter_map(inserted));
            let end = position + place.len() - inserted.len();
            let deleted = list((position..end).map(|at| self.found(at)).collect());
            match (position < end, inserted.len()) {
                (false, 0) => {}
                (false, count) => {
                    clauses.push(self.missing(&list(inserted), end, clauses.is_empty() && count == 1, None))
                }
                (true, 0) => clauses.push(format!("stray {deleted}{}", self.before(end))),
                (true, _) => clauses.push(format!("expected {} instead of {deleted}", list(inserted))),
            }
            position = end + 1;
        }
        clauses.join(", then ")
    }
}
