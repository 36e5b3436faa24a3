//! `parse.repair`: reads ahead at a syntax error, says what went wrong, and edits the queue.

use super::host::{Event, Host};
use super::{Driver, Request};
use crate::errors::{ParseEdit, ParseError, ParseErrorKind};
use crate::repair::Edit;
use crate::repair::advice::{Advice, advise, advise_closing, count_kept, find_unfinished};
use crate::repair::constants::HISTORY;
use crate::repair::history::{History, ShiftedToken};
use crate::repair::ranker::Context;
use crate::repair::search::{Diagnosis, Repairer};
use crate::repair::words::Wording;
use crate::tokens::input::Source;
use crate::tokens::{END, ERROR, Lexeme, Origin, Span, Terminal, UNDEFINED};
use crate::{Cell, TokenKind, Vec};

#[derive(Default)]
pub struct RepairState {
    pub(super) repairer: Repairer,
    pub(super) history: History,
    /// The tokens read for the repair that is under way.
    fresh: usize,
    /// The places in the input of the inserted tokens that still lack their value.
    inserted: Vec<usize>,
    /// How many of the next tokens a fork has tested against the stack.
    pub(super) forks_tested: usize,
    /// Until this many tokens are shifted, an error follows from a mistake that was reported.
    explained: usize,
    /// The lowest entry of a phrase that such a mistake has left the parser in.
    unclosed_depth: Option<(usize, Cell)>,
    /// How many errors were repaired with no message.
    pub(super) unreported: usize,
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Comes before each shift.
    #[inline(always)]
    pub(super) fn record_shift(&mut self, lexeme: &Lexeme<T>, state: usize) {
        let (closers, history) = (&self.host.tables().closers, &mut self.repairs.history);
        let token = ShiftedToken { kind: lexeme.kind as u32, depth: self.stack.len() as u32, span: lexeme.span };
        if closers.get(lexeme.kind).is_some_and(|&closer| closer != END as u32) {
            history.note_bracket(closers, &self.stack, token, state as Cell, self.host.source(lexeme.span));
        }
        // #if XY_RESCANS
        self.rescans.note(&self.host, lexeme, history.count);
        // #endif
        history.note(token, &self.stack);
    }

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
        let tables = self.host.tables();
        let tokens = (tables.window > 0 && self.quiet == 0).then(|| self.kinds_ahead(scanned))?;
        if self.repairs.repairer.fits(tables, &self.stack, &tokens, is_known) {
            return None;
        }
        let count = scanned - 1 + tables.window;
        while self.input.queue.len() + 1 < count && self.input.queue.back().or(self.input.next.as_ref())?.kind != END {
            let Some(lexeme) = self.read(read) else { return Some(Request::Wait) };
            self.repairs.fresh += 1;
            // #if XY_RESCANS
            self.repairs.fresh -= usize::from(!self.rescans.is_fresh(&self.host, lexeme.span));
            // #endif
            self.input.queue.push_back(lexeme);
        }
        // #if XY_RESCANS && XY_TREE
        self.restore_keywords(scanned - 1);
        // #endif
        let (diagnosis, advice) = self.diagnose(count, scanned)?;
        self.apply(&diagnosis, advice);
        Some(Request::Resume)
    }

    /// The repair, and what to say of it unless it follows from an earlier mistake.
    #[cold]
    fn diagnose(&mut self, count: usize, scanned: usize) -> Option<(Diagnosis, Option<Advice>)> {
        let (tables, mut ahead) = (self.host.tables(), self.kinds_ahead(count));
        // The scanner has reported an `error` token itself: nothing is tried past it.
        ahead.truncate(ahead.iter().position(|&token| token == ERROR as u32).unwrap_or(ahead.len()));
        let RepairState { repairer, history, fresh, explained, unclosed_depth, .. } = &mut self.repairs;
        let first = history.count.saturating_sub(HISTORY).max(history.unedited).min(history.count);
        let past = Vec::from_iter((first..history.count).map(|serial| history.at(serial)));
        let tokens = Vec::from_iter(past.iter().map(|it| it.kind).chain(ahead));
        let spans =
            Vec::from_iter(past.iter().map(|it| it.span).chain(self.input.iter().take(count).map(|it| it.span)));
        let word = |&span: &Span| self.host.source(span).word();
        let (words, depths) = (Vec::from_iter(spans.iter().map(word)), Vec::from_iter(past.iter().map(|it| it.depth)));
        history.surplus.take_if(|_| !self.host.uses_indentation());
        let surplus = history.surplus.and_then(|it| it.serial.checked_sub(first));
        unclosed_depth.take_if(|&mut (at, state)| self.stack.get(at).is_none_or(|it| it.state != state));
        let open_depth = unclosed_depth.map(|it| it.0);
        let since = history.checkpoint(&self.stack).map_or(first, |it| it.serial);
        let between = Vec::from_iter((since..first).map(|serial| history.at(serial).kind));
        let checkpoint = history.checkpoint(&self.stack).map(|it| (it, &between[..]));
        let context = Context {
            tokens: &tokens,
            depths: &depths,
            checkpoint,
            words: &words,
            surplus,
            unclosed_depth: open_depth,
            // #if XY_RESCANS
            rescanner: self.rescans.rescanner(
                &self.host,
                (first, past.iter().map(|it| (it.kind as usize, it.span))),
                (&self.input, tokens.len() - past.len(), scanned),
            ),
            // #endif
        };
        let (implied, has_lines) = (context.implied(), self.host.has_lines());
        let mut diagnosis = repairer.repair(tables, &self.stack, &context, scanned, core::mem::take(fresh))?;

        let (source, error) = (|span| self.host.source(span), diagnosis.error);
        let is_in_mode =
            self.input.iter().nth(error - past.len()).is_some_and(|it| matches!(it.origin, Origin::Unclosed));
        let unfinished = if is_in_mode {
            Some((error, "construct"))
        } else {
            find_unfinished(source, tables, (&tokens, &spans), error)
        };
        // What it was meant to hold has been taken for tokens.
        if unfinished.is_some_and(|(at, _)| tokens[at] != UNDEFINED as u32) {
            diagnosis.explained = tokens.len();
        }

        let should_report = !diagnosis.is_unclosed && first + diagnosis.error >= *explained;
        let deleted = diagnosis.edits.iter().filter(|&&edit| edit == Edit::Delete).count();
        let inserted = diagnosis.edits.iter().filter(|edit| matches!(edit, Edit::Insert(_))).count();
        *explained = ((first + diagnosis.explained).max(*explained) + inserted).saturating_sub(deleted);
        let entry = diagnosis.resync_depth.and_then(|below| Some((below + 1, self.stack.get(below + 1)?.state)));
        *unclosed_depth = unclosed_depth.or(entry).filter(|&(at, _)| diagnosis.lowest > at);
        let wording = Wording { tables, tokens: &tokens, words: &words, error, has_lines, implied, opener: None };
        let advice = should_report.then(|| match unfinished {
            Some((at, name)) => advise_closing(source, history, name, spans[at], spans[error]),
            None => advise(source, history, &self.stack, wording, &spans, first, &diagnosis),
        });
        Some((diagnosis, advice))
    }

    /// Reports a repair, and makes it in the queue.
    #[cold]
    fn apply(&mut self, diagnosis: &Diagnosis, advice: Option<Advice>) {
        let Diagnosis { edits, is_swap, .. } = diagnosis;
        let cure = advice.as_ref().map_or("", |it| &it.cure);
        H::observe(self, Event::Repair { cure, edits, advice: advice.as_ref() });
        self.input.queue.push_front(self.input.next.take().expect("a token was read to find the error"));
        let (mut edits, mut keeps_values) = (edits.clone(), *is_swap);
        let bad = &self.input.queue[count_kept(&edits)];
        let bad = (bad.kind, bad.span);
        // #if XY_TREE
        // A tree's leaves are in the order of the text.
        keeps_values &= self.host.tables().shapes.is_none();
        self.repairs.history.edited = 0;
        if let Some(from_earlier) = advice.as_ref().and_then(|it| self.rewind(it.earlier?)) {
            (edits, self.repairs.explained, self.repairs.unclosed_depth) = (from_earlier, 0, None);
        }
        // #endif
        match advice {
            Some(advice) => self.report_repair(bad, &edits, advice),
            None => self.repairs.unreported += 1,
        }
        let history = &mut self.repairs.history;
        history.unedited = history.count + edits.iter().filter(|&&edit| edit != Edit::Delete).count();
        // #if XY_TREE
        self.snapshots.next = history.unedited + 1;
        self.snapshots.forget();
        // #endif
        // #if XY_RESCANS
        // The tokens past the edits were scanned in another context.
        let edited = if diagnosis.rescans { self.plan_restart(&edits) } else { usize::MAX };
        // #endif
        self.edit_queue(&edits, keeps_values);
        // #if XY_RESCANS
        self.input.queue.truncate(edited);
        // #endif
        // #if XY_MEMO
        self.input.memo.clear();
        // #endif
        // #if XY_SPLITS
        self.end_replay();
        // #endif
        (self.fits, self.repairs.forks_tested) = (None, 0);
    }

    /// `edits` start at the front of the queue.
    fn report_repair(&mut self, (bad, span): (usize, Span), edits: &[Edit], advice: Advice) {
        let kind = |token: usize| self.host.tables().tokens[token].0;
        let kept = count_kept(edits);
        let mut ahead = self.input.queue.iter().skip(kept);
        let mut next = || kind(ahead.next().map_or(END, |it| it.kind));
        let told = edits[kept..].iter().map(|&edit| match edit {
            Edit::Keep => ParseEdit::Keep(next()),
            Edit::Delete => ParseEdit::Delete(next()),
            Edit::Insert(token) => ParseEdit::Insert(kind(token as usize)),
        });
        let opener = advice.opener.map(|it| (kind(it.kind as usize), it.span.range()));
        let kind = ParseErrorKind::Repaired { found: kind(bad), edits: told.collect(), cure: advice.cure };
        self.errors.push(ParseError { span: span.range(), kind, place: advice.place.range(), opener });
    }

    /// With `swaps`, the edits only swap two tokens, which keep their values.
    fn edit_queue(&mut self, edits: &[Edit], swaps: bool) {
        let (queue, mut place) = (&mut self.input.queue, count_kept(edits));
        let first = queue[place].span;
        if swaps {
            queue.swap(place, place + 1);
            (queue[place].span, queue[place + 1].span) = (first, queue[place].span);
            return;
        }
        for &edit in &edits[place..] {
            // #if XY_TREE
            if edit == Edit::Delete {
                let (kind, bytes) = (self.input.queue[place].kind, self.bytes_of(&self.input.queue[place]));
                self.build(|tree, _| bytes.into_iter().for_each(|bytes| tree.delete(kind, bytes)));
            }
            // #endif
            let queue = &mut self.input.queue;
            match edit {
                Edit::Keep => {}
                Edit::Delete => _ = queue.remove(place),
                Edit::Insert(token) => {
                    let at = queue.get(place).map_or(first.end, |next| next.span.start);
                    queue.insert(place, Lexeme { origin: Origin::Inserted, ..Lexeme::blank(token as usize, at) });
                    self.repairs.inserted.insert(0, place);
                }
            }
            place += usize::from(edit != Edit::Delete);
        }
    }

    /// The next inserted token that lacks its value.
    pub fn next_inserted(&mut self) -> Option<(TokenKind, Span, &mut T)> {
        let lexeme = &mut self.input.queue[self.repairs.inserted.pop()?];
        Some((self.host.tables().tokens[lexeme.kind].0, lexeme.span, &mut lexeme.token))
    }
}
