//! `api.tree`: passes the moves of the driver on to the builder.

use super::Driver;
use super::host::Host;
use crate::Content;
use crate::tables::{Shapes, Tables};
use crate::tokens::{Lexeme, Origin, Span, Terminal};
use crate::tree::builder::Builder;
use crate::tree::nodes::Tree;

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Does something to the tree, if the parser makes one.
    #[inline(always)]
    pub(super) fn build(&mut self, work: impl FnOnce(&mut Builder, &Shapes)) {
        if let Some(shapes) = self.host.tables().shapes.as_ref().filter(|_| self.builds_tree()) {
            work(&mut self.tree, shapes);
        }
    }

    #[inline(always)]
    pub(super) fn builds_tree(&self) -> bool {
        !self.tree.is_given_up && self.host.tables().shapes.is_some()
    }

    /// None for a token that a repair has inserted.
    #[inline(always)]
    pub(super) fn bytes_of(&self, lexeme: &Lexeme<T>) -> Option<Span> {
        let has_several_starts = self.host.tables().shapes.as_ref().is_some_and(|shapes| shapes.roots.len() > 1);
        let is_selector = has_several_starts && self.tree.nodes.last() == 0;
        match lexeme.origin {
            Origin::Inserted => None,
            Origin::Unclosed => Some(Span::empty_at(self.host.source(lexeme.span).text.len())),
            _ => Some(if is_selector { Span::default() } else { self.host.source(lexeme.span).bytes }),
        }
    }

    /// The tree of `text`, once the parse from the `start`th start symbol has ended. None if it is too long.
    pub fn take_tree<'a>(
        &mut self,
        tables: &'a Tables,
        text: &'a Content,
        start: usize,
        is_accepted: bool,
    ) -> Option<Tree<'a>> {
        let shapes = tables.shapes.as_ref()?;
        if text.len().max(self.tree.nodes.last() + 1) >= u32::MAX as usize - 4 {
            self.exhaust(Span::default());
            return None;
        }
        let rest = self.input.next.as_ref().and_then(|next| self.bytes_of(next)).unwrap_or_default();
        Some(core::mem::take(&mut self.tree).finish(tables, shapes, text, start, (!is_accepted).then_some(rest)))
    }
}
