//! The deterministic automaton of a scanner, over bytes. It knows patterns, their priorities and
//! their modes, and nothing of what a match means. The longest match wins, then the highest priority.

mod contests;
mod minimize;
mod priorities;
mod subsets;

pub use contests::Contest;
pub use priorities::{Overlap, Prioritized};
use regex_syntax::hir::Hir;
use rustc_hash::FxHashSet;

use crate::diagnostic::{Diagnostic, Span};
use crate::digraph::reachable;
use crate::ids::IdVec;

crate::ids! {
    pub PatternId;
    /// A set of patterns that are in force together.
    pub ModeId;
    /// A state of the scanner's automaton.
    pub ScanStateId;
}

impl ModeId {
    pub const INITIAL: ModeId = ModeId(0);
}

/// All that the automaton is made from.
pub struct Spec<'a> {
    pub mode_count: usize,
    pub patterns: IdVec<PatternId, Expression<'a>>,
}

pub struct Expression<'a> {
    pub meaning: &'a Hir,
    pub priority: u32,
    pub modes: &'a [ModeId],
    /// It competes only where the run finds that it may, and then it is no error for it to tie.
    pub is_conditional: bool,
    /// What messages call it, and where they point.
    pub name: &'a str,
    pub span: Span,
}

/// Minimal, and a match can be reached from every state but the start of a mode that has none.
#[derive(Clone, Debug)]
pub struct Dfa {
    /// Each byte's class. No state tells the bytes of one class apart.
    pub classes: [u8; 256],
    pub starts: IdVec<ModeId, ScanStateId>,
    /// In breadth-first order.
    pub states: IdVec<ScanStateId, State>,
}

#[derive(Clone, Debug)]
pub struct State {
    /// By class.
    pub next: Vec<Option<ScanStateId>>,
    pub accept: Accept,
}

/// The pattern that wins if the token ends in a state.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Accept {
    Always(Option<PatternId>),
    /// An assertion such as `$` looks ahead: by the class of the next byte, then for the end of the input.
    Before(Vec<Option<PatternId>>),
    /// More than one matches, and the first wins.
    Ranked(Vec<Option<PatternId>>),
}

impl Accept {
    /// Every answer that it can give.
    pub fn outcomes(&self) -> &[Option<PatternId>] {
        match self {
            Accept::Always(pattern) => std::slice::from_ref(pattern),
            Accept::Before(patterns) | Accept::Ranked(patterns) => patterns,
        }
    }

    /// The answer before a byte of `class`, or the end of the input.
    pub fn before(&self, class: Option<usize>) -> Option<PatternId> {
        match self {
            Accept::Always(pattern) => *pattern,
            Accept::Before(patterns) => patterns[class.unwrap_or(patterns.len() - 1)],
            Accept::Ranked(patterns) => patterns[0],
        }
    }

    /// Takes an answer for each class, then one for the end of the input.
    pub fn new(outcomes: Vec<Option<PatternId>>) -> Accept {
        if outcomes.iter().all(|&outcome| outcome == outcomes[0]) {
            Accept::Always(outcomes[0])
        } else {
            Accept::Before(outcomes)
        }
    }
}

impl Dfa {
    pub fn class_count(&self) -> usize {
        self.states[self.starts[ModeId::INITIAL]].next.len()
    }

    pub fn next(&self, state: ScanStateId, byte: u8) -> Option<ScanStateId> {
        self.states[state].next[usize::from(self.classes[usize::from(byte)])]
    }

    /// The pattern that wins if the token ends in `state`, before `next` or the end of the input.
    pub fn accept(&self, state: ScanStateId, next: Option<u8>) -> Option<PatternId> {
        self.states[state].accept.before(next.map(|byte| self.classes[usize::from(byte)].into()))
    }

    /// The patterns that can win, or with `keeps_losers` match.
    pub fn winners(&self) -> FxHashSet<PatternId> {
        self.states.iter().flat_map(|state| state.accept.outcomes()).flatten().copied().collect()
    }

    /// The states that `is_wanted`, nearest first, each with a shortest text that leads to it from one of `starts`.
    pub fn shortest_texts(
        &self,
        starts: &[ScanStateId],
        is_wanted: impl Fn(ScanStateId) -> bool,
    ) -> impl Iterator<Item = (ScanStateId, Vec<u8>)> {
        let mut queue = Vec::from_iter(starts.iter().map(|&start| (start, None)));
        let (mut seen, mut at) = (FxHashSet::default(), 0);
        while let Some(&(state, _)) = queue.get(at) {
            // This order makes the plainest examples.
            for byte in (b'a'..=b'z').chain(b'0'..=b'9').chain(b' '..=u8::MAX).chain(0..b' ') {
                queue.extend(self.next(state, byte).filter(|&it| seen.insert(it)).map(|it| (it, Some((at, byte)))));
            }
            at += 1;
        }
        (starts.len()..queue.len()).filter_map(move |at| {
            let (state, step) = Some(queue[at]).filter(|&(state, _)| is_wanted(state))?;
            let steps = Vec::from_iter(std::iter::successors(step, |&(before, _)| queue[before].1));
            Some((state, steps.iter().rev().map(|&(_, byte)| byte).collect()))
        })
    }

    /// The patterns that can win with a text that holds `byte`.
    pub fn patterns_that_match(&self, byte: u8) -> FxHashSet<PatternId> {
        let entered = self.states.ids().filter_map(|state| self.next(state, byte)).collect();
        let after =
            reachable(self.states.len(), entered, |id, next| next.extend(self.states[id].next.iter().flatten()));
        after.iter().flat_map(|state| self.states[state].accept.outcomes()).flatten().copied().collect()
    }
}

fn too_large(limit: &str, largest: Option<Span>) -> Diagnostic {
    Diagnostic::error(format!("the scanner's automaton is too large: it takes more than {limit}"))
        .label(largest, "the largest pattern")
        .help("counted repetitions multiply states: match with `+` or `*`, and check the length in an action")
}
