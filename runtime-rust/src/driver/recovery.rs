//! Syntax errors, and yacc's recovery through `error` rules.

use core::ops::Range;

use super::host::{Event, Host};
use super::{Driver, STOPPED, is_blank};
use crate::errors::{ParseError, ParseErrorKind};
use crate::stack::Values;
use crate::tokens::{Cause, END, ERROR, Lexeme, Span, Terminal, UNDEFINED};
use crate::{TokenKind, Vec};

/// After `error` is shifted, syntax errors go unreported until this many tokens are.
const QUIET_SHIFTS: u8 = 3;
/// Only a cyclic grammar makes this many moves that take no token and pop no deeper.
pub const MAX_IDLE_MOVES: usize = 100_000;
/// Past this many forks it is not known whether a token fits, as in C.
const MAX_TRIED_FORKS: usize = 64;

/// What actions may do.
impl<H: Host, T: Terminal> Driver<H, T> {
    /// Notes an error, and lets the action and the parse go on.
    pub fn report(&mut self, span: Range<usize>, error: impl Into<Cause>) {
        self.errors.push(ParseError::new(span, ParseErrorKind::Custom(error.into())));
    }

    /// Ends recovery, so that the very next syntax error is reported.
    pub fn errok(&mut self) {
        self.quiet = 0;
    }

    /// Drops the token that the parser has looked at, if there is one.
    pub fn clearin(&mut self) {
        // #if XY_MERGES
        // Other readings need the token.
        if self.split.open_merges.is_some() {
            return;
        }
        // #endif
        if let Some(Lexeme { kind, .. }) = self.input.next {
            H::observe(self, Event::Discard(kind));
        }
        if let Some(mut lexeme) = self.consume() {
            // #if XY_TREE
            let bytes = self.bytes_of(&lexeme);
            self.build(|tree, _| tree.discard(lexeme.kind, bytes));
            // #endif
            self.report_cause(&mut lexeme);
            // #if XY_SPLITS
            self.split.expected = None;
            // #endif
        }
    }

    /// Whether the parser is still recovering from an error.
    pub fn recovering(&self) -> bool {
        self.quiet > 0
    }

    /// Makes `error` end the parse, past any `error` rule: `return Err(yy.abort(error))`.
    #[must_use]
    pub fn abort(&mut self, error: impl Into<Cause>) -> Cause {
        self.code = STOPPED;
        error.into()
    }
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Handles a token that does not fit.
    #[cold]
    pub(super) fn fail(&mut self, values: &mut impl Values<T>) -> usize {
        H::observe(self, Event::Error);
        // A state in which `%nonassoc` has left no action fails without reading.
        let mut read = self.input.next.take();
        let (kind, span) = read.as_ref().map_or((UNDEFINED, self.covering(0)), |lexeme| (lexeme.kind, lexeme.span));
        if kind == ERROR {
            // The scanner has reported this one, and it stays as a token that fits nowhere.
            (read, self.quiet) = (Some(Lexeme { span, ..Lexeme::blank(UNDEFINED, 0) }), 0);
        } else if !read.as_mut().is_some_and(|lexeme| self.report_cause(lexeme)) && self.quiet == 0 {
            let kind =
                ParseErrorKind::Unexpected { found: self.host.tables().tokens[kind].0, expected: self.expected() };
            self.errors.push(ParseError::new(span.range(), kind));
        }
        let skips = read.is_some() && kind != END && self.quiet == QUIET_SHIFTS && self.host.tables().skips_in_place;
        self.input.next = read;
        if skips {
            return self.skip(span);
        }
        self.recover(span, values)
    }

    /// Reports the scanner's error if `lexeme` is one, and leaves an undefined token in its place.
    fn report_cause(&mut self, lexeme: &mut Lexeme<T>) -> bool {
        lexeme.token.take_cause().map(|cause| self.report(lexeme.span.range(), cause)).is_some()
    }

    /// Handles the error of an action, which has taken the values of its `length` symbols.
    #[cold]
    pub(super) fn reject(&mut self, length: usize, cause: Cause, values: &mut impl Values<T>) -> usize {
        let span = self.covering(length);
        self.report(span.range(), cause);
        self.stack.truncate(self.stack.len() - length);
        if self.code == STOPPED { STOPPED } else { self.recover(span, values) }
    }

    /// Pops to a state that shifts `error`, which then spans all from there to the end of `span`.
    fn recover(&mut self, mut span: Span, values: &mut impl Values<T>) -> usize {
        // #if XY_SPLITS
        self.end_replay();
        // #endif
        // If nothing was shifted since the last error, a token or a state must go, or this would loop.
        let mut must_pop = false;
        match (self.quiet, self.input.next.as_ref().map(|lexeme| lexeme.kind)) {
            (QUIET_SHIFTS, Some(END)) => return STOPPED,
            (QUIET_SHIFTS, Some(_)) => self.clearin(),
            (QUIET_SHIFTS, None) => must_pop = true,
            _ => {}
        }
        self.quiet = QUIET_SHIFTS;
        // #if XY_REPAIR && XY_TREE
        self.snapshots.forget();
        // #endif
        self.fits = None;
        loop {
            let state = self.host.tables().action(self.top(), ERROR);
            if !core::mem::take(&mut must_pop) && state < self.host.tables().first_reduce {
                H::observe(self, Event::Shift { token: ERROR, span, state });
                // #if XY_TREE
                let kept = self.stack.len() - 1;
                self.build(|tree, _| tree.recover(kept));
                // #endif
                return self.enter(state, span);
            } else if self.stack.len() == 1 {
                return STOPPED;
            }
            H::observe(self, Event::Pop);
            values.discard(self.top());
            if !is_blank(self.span(1), self.span(0)) {
                span.start = self.span(0).start;
            }
            self.stack.pop();
        }
    }

    /// Adds the next token to the top symbol, and goes on in the same state.
    fn skip(&mut self, span: Span) -> usize {
        // #if XY_SPLITS
        self.end_replay();
        // #endif
        let top = self.stack.len() - 1;
        self.stack[top].span.end = span.end;
        self.clearin();
        self.top()
    }

    #[cold]
    pub(super) fn exhaust(&mut self, span: Span) -> usize {
        self.errors.push(ParseError::new(span.range(), ParseErrorKind::Exhausted));
        STOPPED
    }

    /// The tokens that fit the stack, or none if they are not known.
    pub fn expected(&self) -> Vec<TokenKind> {
        let tables = self.host.tables();
        let verdicts: Option<Vec<bool>> = (0..tables.tokens.len()).map(|token| self.expects(token)).collect();
        let Some(fits) = verdicts else { return Vec::new() };
        let fitting = (0..fits.len()).filter(|&token| {
            let name = tables.taken_for(self.top(), token);
            fits[token] && (name == token || !fits[name])
        });
        fitting.map(|token| tables.tokens[token].0).collect()
    }

    fn expects(&self, token: usize) -> Option<bool> {
        // #if XY_SPLITS
        if let Some(tokens) = &self.split.expected {
            return Some(tokens.contains(&token));
        }
        // #endif
        if token == ERROR || token == UNDEFINED { Some(false) } else { self.can_shift(token) }
    }

    /// Whether `token` would be shifted, by any choice of the forks on the way, if that is known. Runs no action.
    pub(super) fn can_shift(&self, token: usize) -> Option<bool> {
        let tables = self.host.tables();
        // A path is a part of the stack, the states pushed on it, and its next action.
        let mut path = Some((&self.stack[..], Vec::new(), tables.action(self.top(), token)));
        let (mut others, mut forks, mut idle) = (Vec::new(), 0_usize, 0);
        while let Some((mut kept, mut pushed, action)) = path.take().or_else(|| others.pop()) {
            // #if XY_LOOKAHEAD
            if let Some(fork) = tables.fork(action) {
                forks += 1;
                if forks <= MAX_TRIED_FORKS {
                    others.extend(fork.choices.iter().rev().map(|&choice| (kept, pushed.clone(), choice as usize)));
                }
                continue;
            }
            // #endif
            if action == tables.fail {
                continue;
            }
            // A cycle is for the parse itself to find.
            if action < tables.first_reduce || tables.accepts(action) || idle == MAX_IDLE_MOVES {
                return Some(true);
            }
            let (length, lhs) = tables.shape(action - tables.first_reduce);
            idle = if length > pushed.len() { 0 } else { idle + 1 };
            kept = &kept[..kept.len() - length.saturating_sub(pushed.len())];
            pushed.truncate(pushed.len().saturating_sub(length));
            let state = tables.gotos.get(lhs, pushed.last().copied().unwrap_or(kept[kept.len() - 1].state as usize));
            pushed.push(state);
            path = Some((kept, pushed, tables.action(state, token)));
        }
        (forks <= MAX_TRIED_FORKS).then_some(false)
    }
}
