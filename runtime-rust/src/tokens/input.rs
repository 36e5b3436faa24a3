//! The tokens that are read and not yet shifted.

use super::{Fits, Lexeme};
use crate::{Cell, Vec, VecDeque};

/// Gives the next token, or None if a push parser has yet to be given it.
pub trait Source<T>: FnMut(Fits<'_>) -> Option<Lexeme<T>> {}

impl<T, F: FnMut(Fits<'_>) -> Option<Lexeme<T>>> Source<T> for F {}

pub struct Input<T> {
    pub next: Option<Lexeme<T>>,
    // #if XY_QUEUE
    /// Those after `next`.
    pub queue: VecDeque<Lexeme<T>>,
    // #endif
    // #if XY_MEMO
    /// For each queued token, the lookahead states that have read it, and the choices that they came to.
    pub memo: VecDeque<Vec<(Cell, Cell)>>,
    // #endif
}

impl<T> Input<T> {
    pub fn new(next: Option<Lexeme<T>>) -> Self {
        Input {
            next,
            // #if XY_QUEUE
            queue: Default::default(),
            // #endif
            // #if XY_MEMO
            memo: Default::default(),
            // #endif
        }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        let is_empty = self.next.is_none();
        // #if XY_QUEUE
        let is_empty = is_empty && self.queue.is_empty();
        // #endif
        is_empty
    }

    #[inline(always)]
    pub fn take(&mut self) -> Option<Lexeme<T>> {
        // #if XY_QUEUE
        self.dequeue();
        // #endif
        self.next.take()
    }
    // #if XY_PROBES

    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<&Lexeme<T>> {
        let found = self.next.as_ref().filter(|_| index == 0);
        // #if XY_QUEUE
        let found = found.or_else(|| self.queue.get(index - usize::from(self.next.is_some())));
        // #endif
        found
    }
    // #endif
    // #if XY_QUEUE

    pub fn iter(&self) -> impl Iterator<Item = &Lexeme<T>> {
        self.next.iter().chain(&self.queue)
    }

    /// Makes the first token of the queue the next one, if there is none.
    #[inline(always)]
    pub fn dequeue(&mut self) {
        if self.next.is_none() && !self.queue.is_empty() {
            self.next = self.queue.pop_front();
            // #if XY_MEMO
            self.memo.pop_front();
            // #endif
        }
    }
    // #endif
}
