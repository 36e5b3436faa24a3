//! Where tokens depend on their context, those that were read past an error are only a guess. So a trial scans the
//! text again, and tells how far it gets by the tokens of that guess that it has passed.
//!
//! The C runtime follows this step for step.

use core::cell::RefCell;

use super::Edit;
use super::constants::BYTES_PER_STEP;
use super::stacks::{StackId, Stacks};
use crate::Vec;
use crate::scanner::again::Outline;
use crate::scanner::automaton::Automaton;
use crate::scanner::context::{Context, SKIP};
use crate::scanner::matcher::{Found, Memo, Place};
use crate::tokens::{END, Span, UNDEFINED};

/// A token's kind, and its bytes unless it was inserted.
pub type Seen = (usize, Option<Span>);

pub struct Rescanner<'a> {
    pub automaton: &'a Automaton,
    /// As far as the tokens go, and whether the input ends there.
    text: &'a [u8],
    is_whole: bool,
    tokens: Vec<Seen>,
    /// Before the first token.
    outline: Outline,
    memo: RefCell<Memo>,
}

fn with_text(&(_, bytes): &Seen) -> Option<Span> {
    bytes.filter(|bytes| bytes.start < bytes.end)
}

/// Takes `outline` past `edits` of `tokens`. Gives how many of those they use up.
pub fn follow(
    context: &Context,
    outline: &mut Outline,
    tokens: &[Seen],
    edits: &[Edit],
    text: &[u8],
    memo: &mut Memo,
) -> usize {
    let mut used = 0;
    for &edit in edits {
        let (kind, bytes) = if let Edit::Insert(token) = edit { (token as usize, None) } else { tokens[used] };
        used += usize::from(!matches!(edit, Edit::Insert(_)));
        match edit {
            Edit::Delete => context.pass_token(outline, kind, bytes),
            _ => context.take_token(outline, kind, bytes, text, memo),
        }
    }
    used
}

impl<'a> Rescanner<'a> {
    /// None unless a token from the index `error` on has text, as only that shows that a repair gets anywhere.
    pub fn new(
        automaton: &'a Automaton,
        text: &'a [u8],
        tokens: Vec<Seen>,
        error: usize,
        outline: Outline,
        memo: &Memo,
    ) -> Option<Self> {
        let last = tokens.get(error..)?.iter().rfind(|it| it.0 == END || with_text(it).is_some())?;
        let (text, is_whole) = (&text[..with_text(last).map_or(text.len(), |bytes| bytes.end)], last.0 == END);
        Some(Rescanner { automaton, text, is_whole, tokens, outline, memo: RefCell::new(memo.without_dead_ends()) })
    }

    pub fn is_indent(&self, token: u32) -> bool {
        self.automaton.context.indents.as_ref().is_some_and(|it| it.indent == token as usize)
    }

    /// No one has typed a token that has no text, though a line may be indented by mistake.
    pub fn may_edit(&self, at: usize, is_deletion: bool) -> bool {
        with_text(&self.tokens[at]).is_some() || is_deletion && self.automaton.context.is_layout(self.tokens[at].0)
    }

    /// As [`Stacks::reach`], for the stack after the first `kept` tokens and then `edits`.
    pub fn reach(&self, stacks: &mut Stacks, mut stack: StackId, kept: usize, edits: &[Edit]) -> usize {
        let &Rescanner { automaton, text, is_whole, ref tokens, mut outline, .. } = self;
        let (context, memo, first) = (&automaton.context, &mut *self.memo.borrow_mut(), stacks.start_trial());
        tokens[..kept].iter().for_each(|&(kind, bytes)| context.take_token(&mut outline, kind, bytes, text, memo));
        let mut position = kept + follow(context, &mut outline, &tokens[kept..], edits, text, memo);
        let (mut offset, mut layout) = context.resume(&outline, tokens.get(position).and_then(|it| it.1), text, memo);
        let reach = loop {
            if !is_whole && offset >= text.len() {
                break tokens.len();
            }
            let start = offset;
            let (kind, bytes) = loop {
                let place = Place { text, offset, mode: 0, base: 0, is_included: false };
                let (found, bytes) =
                    automaton.find(place, &mut layout, memo, &mut |kind| stacks.takes(stack, kind as u32));
                offset = bytes.end;
                match found {
                    Found::Pattern(pattern) if context.kind(pattern + 1) == SKIP => {}
                    Found::Pattern(pattern) => break (context.kind(pattern + 1), bytes),
                    Found::Invalid => break (UNDEFINED, bytes),
                    Found::Due(kind, _) => break (kind, bytes),
                    Found::End => break (END, bytes),
                }
            };
            stacks.steps += (offset - start) / BYTES_PER_STEP;
            if !is_whole && bytes.start == text.len() {
                break tokens.len();
            }
            let Some(next) = stacks.feed(stack, kind as u32) else { break position };
            stack = next;
            if kind == END {
                break tokens.len();
            } else if bytes.start == bytes.end {
                continue;
            }
            context.note_token(&mut layout, kind, offset);
            let ends = (position..tokens.len()).filter_map(|at| Some((at, with_text(&tokens[at])?.end)));
            let Some((at, end)) = ends.take_while(|&(_, end)| end <= offset).last() else { continue };
            position = at + 1;
            if let Some(reach) = (end == offset).then(|| stacks.join(stack, position)).flatten() {
                break reach;
            }
        };
        stacks.stop_at(first, reach)
    }
}
