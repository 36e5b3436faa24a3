//! A scanner's position and modes.

use super::again::Restart; // #if XY_RESCANS
use super::automaton::Automaton; // #if XY_CONTEXT
use super::backing::{Backing, Rows}; // #if XY_BACKS_UP
use super::context::Layout; // #if XY_CONTEXT
use super::matcher::{Found, Memo, Place}; // #if XY_CONTEXT
use super::sources::Sources; // #if XY_SOURCES
use crate::tokens::{Fits, Span};
use crate::tree::skips::Skips; // #if XY_NAMED_SKIPS
use crate::{Box, Content, TokenKind, Vec, VecDeque};

/// Where a scanner stands. Its actions know this as `yy`.
#[derive(Default)]
pub struct Cursor {
    pub offset: usize,
    // #if XY_MODES
    pub mode: usize,
    /// The modes to go back to.
    pub pushed: Vec<usize>,
    /// The last match outside them, which has opened any that are.
    pub opened: Span,
    // #endif
    // #if XY_EMITS
    /// The tokens that an action has added.
    pub emitted: VecDeque<TokenKind>,
    // #endif
    pub has_met_end: bool,
    // #if XY_NAMED_SKIPS
    pub skips: Skips,
    // #endif
    // #if XY_BACKS_UP
    backing: Backing,
    // #endif
    // #if XY_CONTEXT
    pub layout: Layout,
    memo: Memo,
    // #endif
    // #if XY_SOURCES
    /// The span at which the text starts.
    pub base: usize,
    pub included: Option<Box<Sources>>,
    // #endif
}

impl Cursor {
    pub fn new(text: &Content) -> Cursor {
        Cursor { offset: first_offset(text), ..Cursor::default() }
    }

    /// Ends the token at another offset of the input than its pattern did. Scanning goes on from there.
    pub fn end_at(&mut self, offset: usize) {
        // #if XY_SOURCES
        let offset = offset - self.base;
        // #endif
        self.offset = offset;
    }

    /// From `start`, in the text that is being scanned, to the cursor.
    #[inline(always)]
    pub fn span_from(&self, start: usize) -> Span {
        let span = Span { start, end: self.offset };
        // #if XY_SOURCES
        let span = Span { start: self.base + span.start, end: self.base + span.end };
        // #endif
        span
    }
    // #if XY_CONTEXT

    /// Moves past what comes next in `text`. Gives that, and where it starts.
    #[inline(always)]
    pub fn find(&mut self, automaton: &Automaton, text: &[u8], is_included: bool, fits: Fits<'_>) -> (Found, usize) {
        let place = Place { text, offset: self.offset, mode: 0, base: self.span_from(0).start, is_included };
        // #if XY_MODES
        let place = Place { mode: self.mode, ..place };
        // #endif
        let (found, bytes) = automaton.find(place, &mut self.layout, &mut self.memo, fits);
        self.offset = bytes.end;
        (found, bytes.start)
    }
    // #endif
    // #if XY_RESCANS

    pub fn go_back(&mut self, Restart { offset, layout, memo }: Restart) {
        (self.offset, self.layout, self.memo) = (offset, layout, memo);
    }
    // #endif
    // #if XY_BACKS_UP

    /// The match at `start`, if the scanner has read past that before, and may back up again.
    #[inline(always)]
    pub fn match_again(&mut self, rows: Rows, text: &[u8], start: usize) -> Option<(usize, usize)> {
        let base = self.span_from(0).start;
        (base + start < self.backing.horizon).then(|| self.backing.match_rows(rows, (text, base), start))?
    }

    /// Learns how far logos has read past the match at `start`.
    pub fn note_backing(&mut self, rows: Rows, text: &[u8], start: usize) {
        self.backing.match_rows(rows, (text, self.span_from(0).start), start);
    }
    // #endif
    // #if XY_EMITS

    /// Gives a token that has no value, after the match's own.
    pub fn emit(&mut self, token: TokenKind) {
        self.emitted.push_back(token);
    }
    // #endif
    // #if XY_MODES

    pub fn push_mode(&mut self, mode: usize) {
        self.pushed.push(core::mem::replace(&mut self.mode, mode));
    }

    pub fn pop_mode(&mut self) {
        self.mode = self.pushed.pop().unwrap_or(0);
    }

    /// Whether the input must not end here. The modes in `must_close` need not be pushed for that.
    #[inline(always)]
    pub fn is_inside(&self, must_close: &[usize]) -> bool {
        self.mode != 0 && (!self.pushed.is_empty() || must_close.contains(&self.mode))
    }

    /// At the end of the input: whether a mode was left open. Says so only once.
    pub fn ends_early(&mut self, must_close: &[usize]) -> bool {
        let is_inside = self.is_inside(must_close);
        self.pushed.clear();
        self.mode = 0;
        is_inside
    }
    // #endif
}

/// Where scanning starts.
pub fn first_offset(text: &Content) -> usize {
    // #if !XY_BYTES
    if AsRef::<[u8]>::as_ref(text).starts_with(b"\xEF\xBB\xBF") {
        return 3;
    }
    // #endif
    0
}
