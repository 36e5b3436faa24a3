//! `parse.repair`: reads ahead at a syntax error, and edits the queue as the search says.

use super::*;

/// A step of a repair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParseEdit {
    /// The next token stays.
    Keep(TokenKind),
    /// The next token goes.
    Delete(TokenKind),
    /// This comes before the next token.
    Insert(TokenKind),
}

#[derive(Default)]
pub struct RepairState {
    repairer: Repairer,
    /// The tokens read for the repair that is under way.
    fresh: usize,
    /// The places in the input of the inserted tokens that still lack their value.
    unmade: Vec<usize>,
    /// How many of the next tokens a fork has tested against the stack.
    pub(super) forks_tested: usize,
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// The first `count` tokens read, as far as the end. A scanner's error shows as `error`.
    fn kinds_ahead(&self, count: usize) -> Vec<u32> {
        let mut kinds = Vec::with_capacity(count);
        for lexeme in self.input.iter().take(count) {
            kinds.push(if lexeme.token.number() == ERROR { ERROR } else { lexeme.kind } as u32);
            if lexeme.kind == END {
                break;
            }
        }
        kinds
    }
    // #if XY_LOOKAHEAD

    /// Repairs an error among the token in conflict and the `count` that a fork read after it.
    pub(super) fn test_scanned(&mut self, count: usize, read: &mut impl Source<T>) -> Option<Request> {
        if self.repairs.forks_tested > 0 {
            return None;
        }
        let request = self.repair(count + 1, false, read);
        self.repairs.forks_tested = if request.is_none() { count } else { 0 };
        request
    }
    // #endif

    /// Repairs an error among the next `scanned` tokens. None if there is none, or it cannot.
    /// `is_known`: there is one, even if a split comes before it.
    pub(super) fn repair(&mut self, scanned: usize, is_known: bool, read: &mut impl Source<T>) -> Option<Request> {
        let (tables, tokens) = (self.host.tables(), self.kinds_ahead(scanned));
        if tables.window == 0 || self.quiet > 0 || self.repairs.repairer.fits(tables, &self.stack, &tokens, is_known) {
            return None;
        }
        let count = scanned - 1 + tables.window;
        while self.input.queue.len() + 1 < count && self.input.queue.back().or(self.input.next.as_ref())?.kind != END {
            let Some(lexeme) = read() else { return Some(Request::Wait) };
            self.input.queue.push_back(lexeme);
            self.repairs.fresh += 1;
        }
        let (ahead, fresh) = (self.kinds_ahead(count), core::mem::take(&mut self.repairs.fresh));
        let edits = self.repairs.repairer.repair(tables, &self.stack, &ahead, scanned, fresh)?;
        self.apply(&edits, describe(tables, &edits, &ahead));
        Some(Request::Resume)
    }

    /// Reports a repair, and makes it in the queue.
    #[cold]
    fn apply(&mut self, edits: &[Edit], cure: String) {
        // #if XY_TRACE
        H::observe(self, Event::Repair { cure: &cure, edits });
        // #endif
        let kind = |token: usize| self.host.tables().tokens[token].0;
        let queue = &mut self.input.queue;
        queue.push_front(self.input.next.take().expect("a token was read to find the error"));
        let mut place = edits.iter().take_while(|&&edit| edit == Edit::Keep).count();
        let (found, span) = (kind(queue[place].kind), queue[place].span.range());
        let mut told = Vec::new();
        for &edit in &edits[place..] {
            // #if XY_TREE
            if edit == Edit::Delete && !queue[place].is_inserted && self.host.tables().shapes.is_some() {
                self.tree.delete(queue[place].kind, self.host.bytes(queue[place].span));
            }
            // #endif
            told.push(match edit {
                Edit::Keep => ParseEdit::Keep(kind(queue[place].kind)),
                Edit::Delete => ParseEdit::Delete(kind(queue.remove(place).map_or(END, |old| old.kind))),
                Edit::Insert(token) => {
                    queue.insert(place, Lexeme::blank(token as usize, queue[place].span.start));
                    // #if XY_TREE
                    queue[place].is_inserted = true;
                    // #endif
                    self.repairs.unmade.insert(0, place);
                    ParseEdit::Insert(kind(token as usize))
                }
            });
            place += usize::from(edit != Edit::Delete);
        }
        self.errors.push(ParseError { span, kind: ParseErrorKind::Repaired { found, edits: told, cure } });
        // #if XY_MEMO
        self.input.memo.clear();
        // #endif
        // #if XY_SPLITS
        self.end_replay();
        // #endif
        (self.fits, self.repairs.forks_tested) = (None, 0);
    }

    /// The next inserted token that lacks its value.
    pub fn unmade(&mut self) -> Option<(TokenKind, Span, &mut T)> {
        let lexeme = &mut self.input.queue[self.repairs.unmade.pop()?];
        Some((self.host.tables().tokens[lexeme.kind].0, lexeme.span, &mut lexeme.token))
    }
}

/// The cure in words, such as `missing ';' before "else"`.
fn describe(tables: &Tables, edits: &[Edit], ahead: &[u32]) -> String {
    let name = |token: u32| &tables.tokens[token as usize].1[..];
    let list = |tokens: &[u32]| {
        let mut names: Vec<&str> = tokens.iter().map(|&token| name(token)).collect();
        if names.len() > MAX_LISTED {
            names.splice(MAX_LISTED - 2..names.len() - 1, ["..."]);
        }
        names.join(" ")
    };
    let mut clauses = Vec::new();
    let mut position = 0;
    for place in edits.split(|&edit| edit == Edit::Keep) {
        let inserted: Vec<u32> =
            place.iter().filter_map(|&edit| if let Edit::Insert(token) = edit { Some(token) } else { None }).collect();
        let end = position + place.len() - inserted.len();
        let before = ahead.get(end).map_or(String::new(), |&next| format!(" before {}", name(next)));
        match (&ahead[position..end], &inserted[..]) {
            ([], []) => {}
            ([], inserted) => clauses.push(format!("missing {}{before}", list(inserted))),
            (deleted, []) => clauses.push(format!("stray {}{before}", list(deleted))),
            (deleted, inserted) => clauses.push(format!("expected {} instead of {}", list(inserted), list(deleted))),
        }
        position = end + 1;
    }
    clauses.join(", then ")
}
