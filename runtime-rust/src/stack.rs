//! The parser's stack of states, and the values of its symbols. Each type of value has a stack of its own.

use core::mem::ManuallyDrop;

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

/// No call sees the value, nor has to drop it after a panic. So it goes from registers straight to the stack.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push<T>(stack: &mut Vec<T>, value: T) {
    #[cold]
    #[inline(never)]
    fn grow<T>(stack: &mut Vec<T>) {
        stack.reserve(1);
    }
    let value = ManuallyDrop::new(value);
    while stack.len() == stack.capacity() {
        grow(stack);
    }
    stack.push(ManuallyDrop::into_inner(value));
}

#[inline]
pub fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("every typed symbol has a value")
}

/// The last `N` values, for a mid-rule action.
pub fn top<T, const N: usize>(stack: &mut [T]) -> &mut [T; N] {
    stack.last_chunk_mut().expect("every typed symbol has a value")
}
