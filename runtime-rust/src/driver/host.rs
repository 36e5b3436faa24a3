//! What a parser runs in: a generated module, or the interpreter.

use super::Driver;
use crate::repair::{Edit, advice::Advice}; // #if XY_REPAIR
use crate::scanner::automaton::Automaton; // #if XY_RESCANS
use crate::stack::Slot;
use crate::tables::Tables;
use crate::tokens::{InText, Span, Terminal};

pub trait Host: Sized {
    /// Whether a lexeme of the kind `ERROR` can come. It starts recovery at once, as `YYerror` does in C.
    const SENDS_ERROR: bool = false;
    /// Whether two readings of an ambiguous phrase are both reduced before it is refused.
    const SHOWS_AMBIGUITY: bool = false;

    /// A generated module gives a constant, so the compiler folds what does not depend on the input.
    fn tables(&self) -> &Tables;

    /// Where a token with this span is in the text.
    fn source(&self, _: Span) -> InText<'_> {
        InText::default()
    }

    // #if XY_RESCANS
    /// The scanner's, if a repair may scan the text again.
    fn automaton(&self) -> Option<&Automaton> {
        None
    }

    // #endif
    /// Whether lines can be told from spans. They cannot with a scanner of the user's own.
    fn has_lines(&self) -> bool {
        true
    }

    /// Whether a repair may take indentation as evidence against a closer.
    fn uses_indentation(&self) -> bool {
        true
    }

    /// Is asked now and then in a first pass, of whose moves it is not told.
    #[inline(always)]
    fn may_go_on<T: Terminal>(_: &Driver<Self, T>) -> bool {
        true
    }

    /// Is told of each move just before it is made.
    #[inline(always)]
    fn observe<T: Terminal>(_: &mut Driver<Self, T>, _: Event<'_>) {}
}

/// A move of the parser.
#[derive(Clone, Copy)]
pub enum Event<'a> {
    /// The token, which may be `error`, has already left the input.
    Shift {
        token: usize,
        span: Span,
        state: usize,
    },
    Reduce(usize),
    /// A fork has read this many tokens past the one in conflict.
    Look(usize),
    /// So has the recogniser.
    Split(usize),
    /// The top symbol leaves the stack until a reading needs it, and comes back.
    Hold(Slot),
    Restore(Slot),
    /// The top two symbols are readings of one phrase. This comes after the fact.
    Ambiguity,
    /// The next token will fail, though default reductions may come first.
    Misfit,
    Error,
    /// A repair in words, and then as edits from the next token on.
    Repair {
        cure: &'a str,
        // #if XY_REPAIR
        edits: &'a [Edit],
        /// None if it follows from a mistake that was reported.
        advice: Option<&'a Advice>,
        // #endif
    },
    /// So many tokens have gone back from the stack to the input. This comes after the fact.
    Rewind(usize),
    Discard(usize),
    Pop,
    Abort,
}
