//! `api.tree` with `parse.repair`: no action has run, so the parser can go back and edit a token that it has shifted.
//!
//! Every `HISTORY` tokens it takes a snapshot of the top of its stack. To rewind is to restore one of the last two, cut
//! the tree back to what it was then, and put the tokens since back in the queue.
//!
//! The C runtime follows this step for step.

use super::host::{Event, Host};
use super::repair::RepairState;
use super::{Driver, STOPPED};
use crate::repair::Edit;
use crate::repair::advice::EarlierEdit;
use crate::repair::constants::{HISTORY, MAX_SAVED};
use crate::repair::history::{Bracket, LineCounter};
use crate::stack::Frame;
use crate::tokens::{Lexeme, Terminal};
use crate::tree::builder::Extent;
use crate::{Vec, vec};

/// The parser as it stood just after a shift.
#[derive(Default)]
struct Snapshot {
    /// How many tokens it had shifted. None if it is not to be used.
    serial: Option<usize>,
    /// The symbols above the first `kept`.
    kept: usize,
    frames: Vec<Frame>,
    marks: Vec<usize>,
    tree: Extent,
    open: Vec<Bracket>,
    lines: LineCounter,
}

#[derive(Default)]
pub struct Snapshots {
    last: [Snapshot; 2],
    /// The count of tokens at which to take another.
    pub(super) next: usize,
}

impl Snapshots {
    pub(super) fn forget(&mut self) {
        self.last.iter_mut().for_each(|snapshot| snapshot.serial = None);
    }
}

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Comes after each shift, which has given `code`.
    #[inline(always)]
    pub(super) fn snapshot_if_due(&mut self, code: usize) {
        if self.repairs.history.count == self.snapshots.next && code != STOPPED {
            self.take_snapshot();
        }
    }

    #[inline(never)]
    fn take_snapshot(&mut self) {
        if !self.builds_tree() {
            return;
        }
        let (history, snapshots) = (&self.repairs.history, &mut self.snapshots);
        snapshots.next += HISTORY;
        let snapshot = &mut snapshots.last[history.count / HISTORY % 2];
        let kept = self.tree.marks.len().saturating_sub(MAX_SAVED);
        (snapshot.serial, snapshot.kept, snapshot.tree) = (Some(history.count), kept, self.tree.extent());
        snapshot.frames.clear();
        snapshot.frames.extend_from_slice(&self.stack[kept + 1..]);
        snapshot.marks.clear();
        snapshot.marks.extend_from_slice(&self.tree.marks[kept..]);
        snapshot.open.clone_from(&history.open);
        snapshot.lines = history.lines;
    }

    /// Goes back far enough for `target`, if that makes the tokens parse as far as it says. Gives the edits from there on.
    pub(super) fn rewind(&mut self, target: EarlierEdit) -> Option<Vec<Edit>> {
        // The later one may lie past a split that the mistake has decided wrongly.
        let later = usize::from(self.snapshots.last[0].serial < self.snapshots.last[1].serial);
        self.rewind_to(later, target).or_else(|| self.rewind_to(1 - later, target))
    }

    fn rewind_to(&mut self, snapshot: usize, target: EarlierEdit) -> Option<Vec<Edit>> {
        let (RepairState { history, repairer, .. }, snapshot) = (&mut self.repairs, &self.snapshots.last[snapshot]);
        let (serial, kept) = (snapshot.serial.filter(|&serial| serial <= target.serial)?, snapshot.kept);
        // A reduction that has taken the last kept symbol has left either none above it, or one that starts later.
        let is_intact = kept == 0 || self.tree.marks.get(kept).is_some_and(|&mark| mark < snapshot.tree.last);
        if !is_intact || !self.tree.can_cut_to(snapshot.tree) {
            return None;
        }
        let past = Vec::from_iter((serial..history.count).map(|serial| history.at(serial)));
        let ahead = self.input.iter().map(|it| it.kind as u32);
        let tokens = Vec::from_iter(past.iter().map(|it| it.kind).chain(ahead).take(target.reach - serial));
        let mut edits = vec![Edit::Keep; target.serial - serial];
        edits.extend(target.change.edits(target.token));
        if !repairer.parses_after(self.host.tables(), &self.stack[..=kept], &snapshot.frames, &tokens, &edits) {
            return None;
        }

        self.stack.truncate(kept + 1);
        self.stack.extend(&snapshot.frames);
        self.tree.cut_to(snapshot.tree, kept, &snapshot.marks);
        (history.open, history.lines) = (snapshot.open.clone(), snapshot.lines);
        (history.count, history.edited) = (serial, target.serial);
        // #if XY_RESCANS
        if !past.is_empty() {
            self.rescans.rewind(serial);
        }
        // #endif
        for token in past.iter().rev() {
            self.input.queue.push_front(Lexeme { span: token.span, ..Lexeme::blank(token.kind as usize, 0) });
        }
        H::observe(self, Event::Rewind(past.len()));
        Some(edits)
    }
}
