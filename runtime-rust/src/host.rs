//! What a parser runs in: a generated module, or the interpreter.

use super::*;

pub trait Host: Sized {
    /// Whether a lexeme of the kind `ERROR` can come. It starts recovery at once, as `YYerror` does in C.
    const SENDS_ERROR: bool = false;

    // #if XY_MERGES
    /// Whether two readings of an ambiguous phrase are both reduced before it is refused.
    const SHOWS_AMBIGUITY: bool = false;

    // #endif
    /// A generated module gives a constant, so the compiler folds what does not depend on the input.
    fn tables(&self) -> &Tables;
    // #if XY_REPAIR

    fn source(&self, _: Span) -> InText<'_> {
        InText::default()
    }

    /// Whether indentation may speak against a closer.
    fn heeds_indentation(&self) -> bool {
        true
    }
    // #endif
    // #if XY_TREE

    /// Where a token with this span is in the text.
    #[inline(always)]
    fn bytes(&self, span: Span) -> Span {
        span
    }

    fn text_length(&self) -> usize;
    // #endif
    // #if XY_TRACE

    /// Hears of each move just before it is made.
    fn observe<T: Terminal>(driver: &mut Driver<Self, T>, event: Event<'_>);
    // #endif
}
// #if XY_TRACE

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
    // #if XY_SPLITS
    /// So has the recogniser.
    Split(usize),
    // #endif
    // #if XY_MERGES
    /// The top symbol leaves the stack until a reading needs it, and comes back.
    Hold(Slot),
    Restore(Slot),
    /// The top two symbols are readings of one phrase. This is heard after the fact.
    Ambiguity,
    // #endif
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
    // #if XY_REPAIR && XY_TREE
    /// So many tokens have gone back from the stack to the input. This is heard after the fact.
    Rewind(usize),
    // #endif
    Discard(usize),
    Pop,
    Abort,
}
// #endif
