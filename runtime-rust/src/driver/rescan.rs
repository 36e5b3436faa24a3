//! `parse.repair` with tokens that depend on their context: after an edit, the rest of the text is scanned again.

use super::Driver;
use super::host::Host;
use crate::Vec;
use crate::repair::Edit;
use crate::repair::constants::HISTORY;
use crate::repair::rescan::{Rescanner, Seen, follow};
use crate::scanner::again::{Outline, Restart};
use crate::scanner::context::MUST_FIT;
use crate::scanner::matcher::Memo;
use crate::tokens::input::Input;
use crate::tokens::{Lexeme, Origin, Span, Terminal};

#[derive(Default)]
pub struct RescanState {
    /// After the last token that was shifted, and in a ring, before each of the last.
    outline: Outline,
    outlines: [[Outline; HISTORY]; 2],
    memo: Memo,
    /// Where the text ends that has added to the budget.
    furthest: usize,
    restart: Option<Restart>,
}

fn seen<T>(host: &impl Host, lexeme: &Lexeme<T>) -> Seen {
    (lexeme.kind, (!matches!(lexeme.origin, Origin::Inserted)).then(|| host.source(lexeme.span).bytes))
}

impl RescanState {
    fn before(&mut self, serial: usize) -> &mut Outline {
        &mut self.outlines.as_flattened_mut()[serial % (2 * HISTORY)]
    }

    /// Comes before the shift of the token that `serial` others came before.
    #[inline(always)]
    pub(super) fn note<T>(&mut self, host: &impl Host, lexeme: &Lexeme<T>, serial: usize) {
        let Some(automaton) = host.automaton() else { return };
        *self.before(serial) = self.outline;
        let ((kind, bytes), text) = (seen(host, lexeme), host.source(lexeme.span).text);
        automaton.context.take_token(&mut self.outline, kind, bytes, text, &mut self.memo);
    }

    pub(super) fn rewind(&mut self, serial: usize) {
        self.outline = *self.before(serial);
    }

    /// Whether a token that was read ahead is there for the first time.
    pub(super) fn is_fresh(&mut self, host: &impl Host, span: Span) -> bool {
        let (furthest, end) = (self.furthest, host.source(span).bytes.end);
        self.furthest = furthest.max(end);
        end > furthest || host.automaton().is_none()
    }

    /// For the tokens `past`, which `first` others came before, and `count` ahead. The error is among the first `scanned`.
    pub(super) fn rescanner<'a, T>(
        &mut self,
        host: &'a impl Host,
        (first, past): (usize, impl Iterator<Item = (usize, Span)>),
        (input, count, scanned): (&Input<T>, usize, usize),
    ) -> Option<Rescanner<'a>> {
        let automaton = host.automaton()?;
        let mut tokens = Vec::from_iter(past.map(|(kind, span)| (kind, Some(host.source(span).bytes))));
        let (outline, error) =
            (if tokens.is_empty() { self.outline } else { *self.before(first) }, tokens.len() + scanned - 1);
        tokens.extend(input.iter().take(count).map(|lexeme| seen(host, lexeme)));
        Rescanner::new(automaton, host.source(Span::default()).text, tokens, error, outline, &self.memo)
    }
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Comes before `edits` are made in the queue. Gives how many tokens they will leave at its front.
    pub(super) fn plan_restart(&mut self, edits: &[Edit]) -> usize {
        let (own, text) = (&mut self.rescans, self.host.source(Span::default()).text);
        if let Some(automaton) = self.host.automaton() {
            let tokens = Vec::from_iter(self.input.iter().take(edits.len() + 1).map(|lexeme| seen(&self.host, lexeme)));
            let (context, mut outline) = (&automaton.context, own.outline);
            let next = tokens.get(follow(context, &mut outline, &tokens, edits, text, &mut own.memo));
            let (offset, layout) = context.resume(&outline, next.and_then(|next| next.1), text, &own.memo);
            (own.outline.end, own.restart) = (outline.end, Some(Restart { offset, layout, memo: own.memo.clone() }));
        }
        edits.iter().filter(|&&edit| edit != Edit::Delete).count()
    }

    // #if XY_TREE
    /// A contextual keyword in the wrong place is scanned as a name. A tree's token has no value, so the bad one and
    /// the next can be that keyword again.
    pub(super) fn restore_keywords(&mut self, bad: usize) {
        let tables = self.host.tables();
        let Some(automaton) = self.host.automaton().filter(|_| tables.shapes.is_some()) else { return };
        for lexeme in self.input.next.iter_mut().chain(&mut self.input.queue).skip(bad).take(2) {
            let word = seen(&self.host, lexeme).1.map_or(&[][..], |_| self.host.source(lexeme.span).word());
            let is_spelt = |&kind: &usize| {
                let is_keyword = tables.is_fixed[kind] && automaton.context.traits[kind] == MUST_FIT;
                is_keyword && !word.is_empty() && tables.spellings[kind].as_bytes() == word
            };
            lexeme.kind = (0..tables.tokens.len()).find(is_spelt).unwrap_or(lexeme.kind);
        }
    }

    // #endif
    /// Where the scanner must go back to, after a repair.
    pub fn take_restart(&mut self) -> Option<Restart> {
        self.rescans.restart.take()
    }
}
