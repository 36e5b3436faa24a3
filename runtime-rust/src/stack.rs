//! The parser's stack of states, and the values of its symbols. Each type of value has a stack of its own.

use crate::tokens::Span;
use crate::{Cell, Vec};

#[derive(Clone, Copy)]
pub struct Frame {
    pub state: Cell,
    pub span: Span,
}

/// Where a value waits off the stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slot {
    Token(u32),
    /// An edge's. Until its last reading is merged, that of the readings so far.
    Phrase(u32),
}

pub trait Values<T> {
    fn shift(&mut self, token: T);
    /// Drops the value of the symbol that led to `state`.
    fn discard(&mut self, state: usize);
    // #if XY_MERGES
    /// Moves that value to `slot`, and back. With `keeps`, a clone stays there.
    fn hold(&mut self, state: usize, slot: Slot);
    fn restore(&mut self, state: usize, slot: Slot, keeps: bool);
    fn drop_kept(&mut self);
    // #endif
}

/// With the growing out of line, a value need not pass through memory on its way to the stack.
#[inline]
pub fn push<T>(stack: &mut Vec<T>, value: T) {
    #[cold]
    #[inline(never)]
    fn grow<T>(stack: &mut Vec<T>, value: T) {
        stack.push(value);
    }
    if stack.len() < stack.capacity() { stack.push(value) } else { grow(stack, value) }
}

#[inline]
pub fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("every typed symbol has a value")
}

/// The last `N` values, for a mid-rule action.
pub fn top<T, const N: usize>(stack: &mut [T]) -> &mut [T; N] {
    stack.last_chunk_mut().expect("every typed symbol has a value")
}
