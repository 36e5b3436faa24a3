//! `api.tree.completion`: the tokens that could stand at an offset. The leaves before it go through the tables again,
//! along every fork.

use super::nodes::{Node, Tree, Visit};
use crate::probe::Probe;
use crate::tokens::{ERROR, UNDEFINED};
use crate::{NodeKind, Vec, vec};

impl Tree<'_> {
    /// The kinds of token that could stand at `offset`. None if the text before it is too long to follow.
    pub fn expected(&self, offset: usize) -> Option<Vec<NodeKind>> {
        let (tables, past) = (self.tables, self.first_ending_after(offset));
        let leaves = |from: usize| (from..past).map(|index| self.root().at(index)).filter(|node| node.is_read());
        let last = leaves(1).rfind(|leaf| !leaf.span().is_empty());
        let (mut probe, mut fits) = (Probe::default(), vec![false; tables.tokens.len()]);
        if !self.feed_up_to(&mut probe, last, false) {
            self.feed_up_to(&mut probe, last, true);
        }
        // The tokens with no text after that one depend on what comes next, so the new token may go before or after each.
        let after = 1 + last.map_or(usize::from(self.selector().is_some()), |last| last.index);
        let mut empty = leaves(after).filter(|leaf| !leaf.is_missing());
        loop {
            for token in (0..fits.len()).filter(|&token| token != ERROR && token != UNDEFINED) {
                fits[token] |= probe.takes(tables, token);
            }
            if !empty.any(|leaf| probe.feed(tables, leaf.entry().kind.into())) {
                break;
            }
        }
        let kinds = self.shapes.kinds.iter().zip(fits).filter(|it| it.1).map(|(kind, _)| kind.0);
        (!probe.is_exhausted).then(|| kinds.collect())
    }

    /// Feeds the leaves up to `last`, either as they were written or as they were mended. Says whether all have fitted.
    fn feed_up_to(&self, probe: &mut Probe, last: Option<Node<'_>>, is_mended: bool) -> bool {
        let (tables, mut walk) = (self.tables, self.root().walk());
        probe.start(0, tables.start);
        if let Some(selector) = self.selector() {
            probe.feed(tables, selector.kind.into());
        }
        while let Some((visit, last)) = walk.next().zip(last).filter(|_| !probe.is_exhausted) {
            let Visit::Enter(node) = visit else { continue };
            if is_mended && node.is_error() && node.index < last.index {
                if !node.entry().is_stray() {
                    probe.feed(tables, ERROR);
                }
                walk.skip_children();
            } else if node.is_read() && (is_mended || !node.is_missing()) {
                if !probe.feed(tables, node.entry().kind.into()) && !is_mended {
                    return false;
                } else if node == last {
                    break;
                }
            }
        }
        true
    }
}

impl Node<'_> {
    /// Whether it is a token that the parser gets.
    fn is_read(self) -> bool {
        self.is_token() && !self.tree.shapes.skipped.contains(&self.entry().kind)
    }
}
