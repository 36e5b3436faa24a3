//! Which patterns compete here, and which token with no text is due. The C runtime follows this step for step.

pub use super::indents::Indents;
use super::indents::{Levels, LineState};
use crate::List;
use crate::tokens::{ERROR, Fits, Span, UNDEFINED};

/// The kind of a `%skip`.
pub const SKIP: usize = ERROR;

/// A token's traits. The first four are the conditions on which it competes.
pub const MUST_FIT: u8 = 1;
pub const ADJACENT: u8 = 2;
pub const SAME_LINE: u8 = 4;
pub const AFTER: u8 = 8;
/// A token may be implied before it, though no line break comes between.
pub const IMPLIES: u8 = 16;
pub const OPENS: u8 = 32;
pub const CLOSES: u8 = 64;

/// The traits of a `%skip`: something must be done for its match, and that may hold a line break.
pub const IS_SEEN: u8 = 1;
pub const HAS_LINES: u8 = 2;

/// What has been skipped since the last token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    #[default]
    Nothing,
    WithinLine,
    LineBreak,
}

/// All that a scanner knows of the tokens before. The default is the start of the input.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Layout {
    /// The last token's kind.
    pub last: u32,
    pub gap: Gap,
    /// Where the last token ended.
    pub end: usize,
    pub lines: LineState,
}

/// What the tokens depend on beside their text. Patterns count from 1 here, as outcomes do.
#[derive(Debug)]
pub struct Context {
    /// Each pattern's token or `SKIP`, and a skip's traits. The first stands for text that nothing matches.
    pub patterns: List<(u32, u8)>,
    /// By token.
    pub traits: List<u8>,
    /// By token: where the set of those that it may follow starts in `after_bits`.
    pub after: List<u32>,
    pub after_bits: List<u8>,
    /// Lists of patterns, each of which ends in 0. The first is empty.
    pub listed: List<u32>,
    /// For each contest, where its rivals and its guard are listed.
    pub contests: List<(u32, u32)>,
    /// Whether anything depends on the layout's `gap`.
    pub has_gaps: bool,
    pub implied: Option<usize>,
    pub indents: Option<Indents>,
}

impl Context {
    #[inline(always)]
    pub fn kind(&self, pattern: usize) -> usize {
        self.patterns[pattern].0 as usize
    }

    /// Where the rivals and the guard of `outcome` are listed, if it is a contest.
    #[inline(always)]
    pub(super) fn contest(&self, outcome: usize) -> Option<(usize, usize)> {
        let &(rivals, guard) = self.contests.get(outcome.wrapping_sub(self.patterns.len()))?;
        Some((rivals as usize, guard as usize))
    }

    #[inline(always)]
    fn list(&self, start: usize) -> impl Iterator<Item = usize> + '_ {
        self.listed[start..].iter().map(|&pattern| pattern as usize).take_while(|&pattern| pattern != 0)
    }

    #[inline(always)]
    fn competes(&self, kind: usize, layout: &Layout, fits: Fits<'_>) -> bool {
        let (traits, last) = (self.traits[kind], layout.last as usize);
        (traits & ADJACENT == 0 || layout.gap == Gap::Nothing)
            && (traits & SAME_LINE == 0 || layout.gap != Gap::LineBreak)
            && (traits & AFTER == 0 || self.after_bits[self.after[kind] as usize + last / 8] >> (last % 8) & 1 == 1)
            && (traits & MUST_FIT == 0 || fits(kind))
    }

    /// Whether a pattern that competes can still match, from a state with this guard on.
    #[inline(never)]
    pub(super) fn passes(&self, guard: usize, layout: &Layout, fits: Fits<'_>) -> bool {
        guard == 0 || self.list(guard).any(|pattern| self.competes(self.kind(pattern), layout, fits))
    }

    /// The winner among rivals, or 0. A conditional pattern that competes beats any `%skip`, and if it is contextual,
    /// any token that does not fit. Priorities decide the rest.
    #[inline(always)]
    pub(super) fn decide(&self, rivals: usize, layout: &Layout, fits: Fits<'_>) -> usize {
        let mut best = 0;
        for (place, pattern) in self.list(rivals).enumerate() {
            if !self.competes(self.kind(pattern), layout, fits) {
                continue;
            } else if self.traits[self.kind(pattern)] & MUST_FIT != 0 {
                let wins = |&other: &usize| {
                    let kind = self.kind(other);
                    kind != SKIP && self.traits[kind] & MUST_FIT == 0 && self.competes(kind, layout, fits) && fits(kind)
                };
                return self.list(rivals).take(if best == 0 { 0 } else { place }).find(wins).unwrap_or(pattern);
            } else if best == 0 || self.kind(best) == SKIP {
                best = pattern;
            }
        }
        best
    }

    /// Comes after each token that has text, and after the end of the input.
    #[inline(always)]
    pub fn note_token(&self, layout: &mut Layout, kind: usize, end: usize) {
        (layout.last, layout.gap, layout.end) = (kind as u32, Gap::Nothing, end);
        if let Some(indents) = &self.indents {
            let traits = self.traits[kind];
            layout.lines.depth += isize::from(traits & OPENS != 0) - isize::from(traits & CLOSES != 0);
            layout.gap = if kind == indents.newline { Gap::LineBreak } else { Gap::Nothing };
        }
    }

    /// Comes after each match of a `%skip`.
    #[inline(always)]
    pub(super) fn note_gap(&self, layout: &mut Layout, traits: u8, text: &[u8], is_utf8: bool) {
        // No line end comes before the first line.
        let is_first = self.indents.is_some() && layout.last == 0 && layout.gap == Gap::Nothing;
        if is_first && matches!(text, [b' ' | b'\t', ..]) {
            layout.lines.start(text);
            layout.gap = Gap::LineBreak;
        }
        let breaks = |at: usize| match text[at..] {
            [b'\n' | b'\r', ..] => true,
            // Unicode's line and paragraph separators.
            [0xE2, 0x80, 0xA8 | 0xA9, ..] => is_utf8,
            _ => false,
        };
        if self.has_gaps && layout.gap != Gap::LineBreak {
            let has_break = traits & HAS_LINES != 0 && (0..text.len()).any(breaks);
            layout.gap = if has_break { Gap::LineBreak } else { Gap::WithinLine };
        }
    }

    /// Whether a token with no text may be due before one of `kind`.
    #[inline(always)]
    pub(super) fn may_be_due(&self, layout: &Layout, kind: usize) -> bool {
        (self.implied.is_some() || self.indents.is_some())
            && (layout.gap == Gap::LineBreak || self.traits[kind] & IMPLIES != 0)
    }

    /// The token with no text that comes before the one of `kind` at `start`, and its place. It counts as given.
    #[inline(never)]
    pub(super) fn take_due(
        &self,
        (kind, start): (usize, usize),
        layout: &mut Layout,
        levels: &mut Levels,
        fits: Fits<'_>,
    ) -> Option<(usize, Span)> {
        let indentation = self.indents.as_ref().and_then(|it| layout.lines.take_due(it, levels, layout.last, kind));
        let due = indentation.or_else(|| {
            self.implied.filter(|&implied| layout.last as usize != implied && !fits(kind) && fits(implied))
        })?;
        layout.last = due as u32;
        let starts_line = due == UNDEFINED || self.indents.as_ref().is_some_and(|it| due == it.indent);
        Some((due, Span::empty_at(if starts_line { start } else { layout.end })))
    }
}
