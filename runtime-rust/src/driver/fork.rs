//! Extended lookahead: a finite automaton reads on until one action of a conflict is left.

use super::host::{Event, Host};
use super::{Driver, Request};
use crate::tables::Tables;
use crate::tokens::input::{Input, Source};
use crate::tokens::{Span, Terminal};
use crate::{Cell, Vec, YYMAXLOOKAHEAD};

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Reads ahead until one choice is left of the fork that `action` stands for.
    pub(super) fn fork(&mut self, action: usize, read: &mut impl Source<T>) -> Result<usize, Request> {
        // #if XY_SPLITS
        if let Some(decided) = self.split(action, read) {
            return decided;
        }
        // #endif
        // #if XY_PROBES
        if self.paused.is_none() {
            self.probe.forget();
        }
        // #endif
        let start = self.host.tables().fork(action).expect("the forks come after `fail`").start;
        let (mut step, mut count) = self.paused.take().unwrap_or((start, 0));
        let choice_at = |tables: &Tables, step| tables.choice(tables.fork(action)?, step);
        let was_decided = choice_at(self.host.tables(), step).is_some();
        let choice = loop {
            if let Some(choice) = choice_at(self.host.tables(), step) {
                break choice;
            }
            if count + 1 >= YYMAXLOOKAHEAD {
                return Ok(self.exhaust(self.input.next.as_ref().map_or(Span::default(), |next| next.span)));
            }
            let Some(kind) = self.queued(count, read) else {
                self.paused = Some((step, count));
                return Err(Request::Wait);
            };
            let mut next = self.host.tables().looks.get(step, kind);
            // #if XY_MEMO
            next = self.input.recall(count, step).unwrap_or(next);
            // #endif
            (step, count) = (next, count + 1);
        };
        if !was_decided {
            H::observe(self, Event::Look(count));
        }
        // #if XY_REPAIR
        // A bad token among those must not choose the way for the good ones before it.
        if let Some(request) = self.test_scanned(count, read) {
            self.paused = matches!(request, Request::Wait).then_some((step, count));
            return Err(request);
        }
        // #endif
        // #if XY_MEMO
        self.input.remember(self.host.tables(), start, count, step);
        // #endif
        Ok(choice)
    }
}
// #if XY_MEMO

/// Scans that overlap would take quadratic time. So each notes its last step wherever it passes a
/// checkpoint, of which every loop has one, and a later scan stops when it joins that path.
impl<T> Input<T> {
    fn recall(&self, index: usize, state: usize) -> Option<usize> {
        let known = self.memo.get(index)?.iter().find(|&&(seen, _)| seen as usize == state);
        known.map(|&(_, last)| last as usize)
    }

    #[inline]
    fn remember(&mut self, tables: &Tables, mut state: usize, count: usize, last: usize) {
        // The last step needs no note: it reads one token, or was recalled.
        for index in 0..count - 1 {
            if tables.checkpoints.binary_search(&(state as Cell)).is_ok() {
                self.memo.resize_with(self.memo.len().max(index + 1), Vec::new);
                self.memo[index].push((state as Cell, last as Cell));
            }
            state = tables.looks.get(state, self.queue[index].kind);
        }
    }
}
// #endif
