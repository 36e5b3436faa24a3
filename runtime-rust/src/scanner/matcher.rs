//! Finds the next match from the tables. It changes only the layout that it is given, so a text can be scanned again.

use super::automaton::Automaton;
use super::backing::{Backing, LOST, STRIDE};
use super::context::{Gap, IS_SEEN, Layout, SKIP};
use super::indents::Levels;
use crate::swar::{below, equal, first_set, repeated, word_at};
use crate::tokens::{END, Fits, Span};

/// Where to scan.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub text: &'a [u8],
    pub offset: usize,
    pub mode: usize,
    /// The span at which the text starts.
    pub base: usize,
    /// Whether the input goes on after this text.
    pub is_included: bool,
}

/// What scans have learnt of the input. It holds under every layout and parser, so all scans can share it.
#[derive(Clone, Default)]
pub struct Memo {
    backing: Backing,
    pub(super) levels: Levels,
}
// #if XY_RESCANS

impl Memo {
    /// The same for a text that may end elsewhere.
    pub fn without_dead_ends(&self) -> Memo {
        Memo { backing: Backing::default(), levels: self.levels.clone() }
    }
}
// #endif

pub enum Found {
    /// A token's pattern, or that of a `%skip` for which something is to be done. They count from 0.
    Pattern(usize),
    /// Text that nothing matches.
    Invalid,
    /// A token with no text, and its span. The layout has noted it. The match after it will be scanned again.
    Due(usize, Span),
    End,
}

impl Automaton {
    /// What comes next, and its bytes in the text. The caller notes any token that it makes of a match.
    #[inline(always)]
    pub fn find(&self, mut place: Place<'_>, layout: &mut Layout, memo: &mut Memo, fits: Fits<'_>) -> (Found, Span) {
        let (context, text) = (&self.context, place.text);
        let (found, kind, end) = loop {
            // The first line's indentation is a whole match.
            if context.indents.is_none() || layout.last != 0 {
                self.skip_blanks(&mut place, layout);
            }
            if place.offset >= text.len() {
                break (Found::End, END, place.offset);
            }
            let is_fresh = place.base + place.offset >= memo.backing.horizon;
            let (mut pattern, mut end) = if is_fresh { self.match_quickly(place, layout, fits) } else { (0, 0) };
            if pattern == 0 {
                (pattern, end) = self.match_slowly(place, *layout, memo, fits);
            }
            let (kind, traits) = (context.kind(pattern), context.patterns[pattern].1);
            let own = |found| (found, Span { start: place.offset, end });
            if kind == SKIP {
                context.note_gap(layout, traits, &text[place.offset..end], self.is_utf8);
                if traits & IS_SEEN != 0 {
                    return own(Found::Pattern(pattern - 1));
                }
            } else if context.indents.as_ref().is_some_and(|it| it.newline == kind) {
                layout.gap = Gap::LineBreak;
                if layout.lines.ends_line(layout.last, &text[place.offset..end]) {
                    return own(Found::Pattern(pattern - 1));
                }
            } else {
                break (pattern.checked_sub(1).map_or(Found::Invalid, Found::Pattern), kind, end);
            }
            place.offset = end;
        };
        if context.may_be_due(layout, kind) && !(kind == END && place.is_included) {
            let due = context.take_due((kind, place.base + place.offset), layout, &mut memo.levels, fits);
            if let Some((due, span)) = due {
                return (Found::Due(due, span), Span::empty_at(place.offset));
            }
        }
        (found, Span { start: place.offset, end })
    }

    #[inline(always)]
    fn skip_blanks(&self, Place { text, offset, mode, .. }: &mut Place<'_>, layout: &mut Layout) {
        let blanks = &self.blanks[*mode];
        while let Some(gap) = text.get(*offset).map(|&byte| blanks[usize::from(byte)]).filter(|&it| it != Gap::Nothing)
        {
            if self.context.has_gaps {
                layout.gap = layout.gap.max(gap);
            }
            *offset += 1;
            if let Some(word) = word_at(text, *offset).filter(|_| blanks[usize::from(b' ')] != Gap::Nothing) {
                *offset += first_set(word ^ repeated(b' '));
            }
        }
    }

    /// Moves on until `text` ends, or else gives the next state, which is dead or not below `bound`.
    #[inline(always)]
    fn walk(&self, text: &[u8], at: &mut usize, state: &mut usize, bound: usize) -> Option<usize> {
        loop {
            let next = self.step(*state, *text.get(*at)?);
            if next.wrapping_sub(1) >= bound - 1 {
                return Some(next);
            }
            (*state, *at) = (next, *at + 1);
        }
    }

    /// The pattern that wins where the automaton stops, or else 0, and that offset.
    #[inline(always)]
    fn match_quickly(&self, place: Place<'_>, layout: &Layout, fits: Fits<'_>) -> (usize, usize) {
        let (context, text) = (&self.context, place.text);
        let (mut at, mut state) = (place.offset, usize::from(self.starts[place.mode]));
        while let Some(next @ 1..) = self.walk(text, &mut at, &mut state, self.first_run) {
            (state, at) = (next, at + 1);
            if let Some(&stops) = self.stops.get(state - self.first_run) {
                at = skip_run(text, at, stops);
                continue;
            }
            // The state has a guard. A short token is read sooner than that is tested.
            while self.walk(&text[..text.len().min(at + STRIDE)], &mut at, &mut state, self.outcomes.len()).is_none()
                && at < text.len()
            {
                if context.contest(self.outcome(state, None)).is_some_and(|it| !context.passes(it.1, layout, fits)) {
                    return (0, at);
                }
            }
            break;
        }
        let outcome = self.outcome(state, text.get(at));
        match context.contest(outcome) {
            Some((rivals, _)) => (context.decide(rivals, layout, fits), at),
            None => (outcome, at),
        }
    }

    /// The pattern of the longest match that competes, or else 0, and its end.
    #[inline(never)]
    fn match_slowly(&self, place: Place<'_>, layout: Layout, memo: &mut Memo, fits: Fits<'_>) -> (usize, usize) {
        let (mut pattern, mut end) = self.longest_match(place, &layout, &mut memo.backing, fits);
        // A pattern that does not fit may match, so that the error can name a token.
        if pattern.is_none() && !self.context.contests.is_empty() {
            (pattern, end) = self.longest_match(place, &layout, &mut memo.backing, &mut |_| true);
        }
        pattern.map_or_else(|| (0, self.error_end(place, end.max(place.offset + 1))), |pattern| (pattern, end))
    }

    fn longest_match(
        &self,
        Place { text, offset, mode, base, .. }: Place<'_>,
        layout: &Layout,
        backing: &mut Backing,
        fits: Fits<'_>,
    ) -> (Option<usize>, usize) {
        let (context, mut known) = (&self.context, (0, 0));
        let step = |state, byte: Option<u8>| {
            let mut outcome = self.outcome(state, byte.as_ref());
            if let Some((rivals, guard)) = context.contest(outcome) {
                if outcome != known.0 {
                    if !context.passes(guard, layout, fits) {
                        return (Some(LOST), None);
                    }
                    let winner = context.decide(rivals, layout, fits);
                    known = (outcome, if winner == 0 && rivals != 0 { LOST } else { winner });
                }
                outcome = known.1;
            }
            let next = byte.map_or(0, |byte| self.step(state, byte));
            ((outcome != 0).then_some(outcome), (next != 0).then_some(next))
        };
        backing.longest_match(step, usize::from(self.starts[mode]), (text, base), offset)
    }

    /// An error covers what could have begun a token, and never ends inside a character.
    fn error_end(&self, Place { text, offset, .. }: Place<'_>, end: usize) -> usize {
        let character_end = |start: usize| {
            let window = &text[start..text.len().min(start + 4)];
            Some(start + window.utf8_chunks().next()?.valid().chars().next()?.len_utf8())
        };
        (end.saturating_sub(3).max(offset)..end)
            .filter(|_| self.is_utf8)
            .filter_map(character_end)
            .fold(end, usize::max)
    }
}

/// The offset of the first byte from `at` on that is one of `stops` or is not printable ASCII, or is near the end.
#[inline(always)]
fn skip_run(text: &[u8], mut at: usize, stops: [u8; 2]) -> usize {
    while let Some(word) = word_at(text, at) {
        let is_high = (word | word.wrapping_add(repeated(1))) & repeated(0x80);
        let found = equal(word, stops[0]) | equal(word, stops[1]) | below(word, b' ') | is_high;
        if found != 0 {
            return at + first_set(found);
        }
        at += 8;
    }
    at
}
