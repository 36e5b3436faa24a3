//! Scans a text again after a repair's edit. The layout there follows from the tokens that the parser has taken.
//!
//! The C runtime follows this step for step.

use super::context::{CLOSES, Context, Gap, Layout, OPENS};
use super::indents::{LineState, Width};
use super::matcher::Memo;
use crate::tokens::{Span, UNDEFINED};

/// The default is the start of the input.
#[derive(Clone, Copy, Default)]
pub struct Outline {
    /// The last token taken, and whether the text that is used up ends after the first token of a line.
    last: usize,
    is_in_line: bool,
    pub end: usize,
    depth: isize,
    level: usize,
}

/// Where a scanner is to go on.
pub struct Restart {
    pub offset: usize,
    pub layout: Layout,
    pub memo: Memo,
}

impl Context {
    pub fn is_layout(&self, kind: usize) -> bool {
        self.indents.as_ref().is_some_and(|it| [it.newline, it.indent, it.dedent].contains(&kind))
    }

    /// Uses up a token's text. One that was inserted has no `bytes`.
    #[inline]
    pub fn pass_token(&self, outline: &mut Outline, kind: usize, bytes: Option<Span>) {
        let Some(Span { start, end }) = bytes else { return };
        outline.is_in_line = !self.is_layout(kind) && (kind != UNDEFINED || start < end);
        if start < end {
            outline.end = outline.end.max(end);
        }
    }

    /// Notes a token that the parser takes.
    #[inline]
    pub fn take_token(&self, outline: &mut Outline, kind: usize, bytes: Option<Span>, text: &[u8], memo: &mut Memo) {
        self.pass_token(outline, kind, bytes);
        outline.last = kind;
        let Some(indents) = &self.indents else { return };
        outline.depth += isize::from(self.traits[kind] & OPENS != 0) - isize::from(self.traits[kind] & CLOSES != 0);
        if kind == indents.newline {
            outline.depth = outline.depth.max(0);
        } else if kind == indents.indent {
            // One that was inserted is the least that it can be.
            let Width { wide, narrow } = memo.levels.get(outline.level).1;
            let least = Width { wide: wide + 1, narrow: narrow + 1 };
            let width = bytes.map_or(least, |bytes| width_of_line(&text[..bytes.start]));
            outline.level = memo.levels.number((outline.level, width));
        } else if kind == indents.dedent {
            outline.level = memo.levels.get(outline.level).0;
        }
    }

    /// The offset and the layout after an outline. `next` is the token that came there before. At the start of a line,
    /// that one's indentation has been dealt with.
    pub fn resume(&self, outline: &Outline, next: Option<Span>, text: &[u8], memo: &Memo) -> (usize, Layout) {
        let &Outline { last, is_in_line, end, depth, level } = outline;
        let settled = next.filter(|next| !is_in_line && next.start < next.end);
        let starts_line = settled.is_none() && self.is_layout(last);
        let mut lines = LineState { depth, level, width: memo.levels.get(level).1, starts_line };
        if self.indents.is_some() && settled.is_none() && !is_in_line && end > 0 {
            lines.start(&text[..end]);
        }
        let gap = if lines.starts_line { Gap::LineBreak } else { Gap::Nothing };
        (settled.map_or(end, |next| next.start), Layout { last: last as u32, gap, end, lines })
    }
}

/// The indentation of the last line of `text`.
fn width_of_line(text: &[u8]) -> Width {
    let line = text.rsplit(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    let mut state = LineState::default();
    state.start(&line[..line.iter().take_while(|byte| b" \t\x0C".contains(byte)).count()]);
    state.width
}
