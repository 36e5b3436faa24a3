//! The automaton of patterns among which the highest priority wins, with its ties found.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::subsets::{determinize, largest};
use super::{Accept, Dfa, PatternId, ScanStateId, Spec, too_large};
use crate::diagnostic::{Diagnostic, warning};
use crate::ids::IdVec;

/// The most states that the minimal automaton may have.
const MAX_STATES: usize = 20_000;

impl Dfa {
    /// None after an error: a tie of priorities, or too large an automaton.
    pub fn build(spec: &Spec, diagnostics: &mut Vec<Diagnostic>) -> Option<Dfa> {
        let mut tied = FxHashMap::<_, Vec<_>>::default();
        let mut winner = |state, matches: &[PatternId]| {
            let priority = |pattern: &&PatternId| spec.patterns[**pattern].priority;
            let highest = matches.iter().map(|pattern| priority(&pattern)).max()?;
            let mut best = matches.iter().filter(|pattern| priority(pattern) == highest);
            let winner = *best.next()?;
            best.next().inspect(|&&rival| tied.entry(state).or_default().push([winner, rival]));
            Some(winner)
        };
        let accept = |state, matches: &[Vec<_>]| Accept::new(matches.iter().map(|it| winner(state, it)).collect());
        let dfa = determinize(spec, accept).map_err(|error| diagnostics.push(error)).ok()?;
        if !tied.is_empty() {
            diagnostics.extend(shortest_ties(&dfa, &tied).iter().map(|tie| tie.report(spec)));
            return None;
        }
        let dfa = dfa.minimized();
        if dfa.states.len() > MAX_STATES {
            diagnostics.push(too_large(&format!("{MAX_STATES} states"), largest(spec)));
            return None;
        }
        diagnostics.extend(never_matched(spec, &dfa));
        Some(dfa)
    }
}

fn never_matched(spec: &Spec, dfa: &Dfa) -> impl Iterator<Item = Diagnostic> {
    let winners = dfa.winners();
    spec.patterns.enumerate().filter(move |(id, _)| !winners.contains(id)).map(|(_, pattern)| {
        warning("this pattern never wins a match")
            .label(pattern.span, format!("its priority is {}", pattern.priority))
            .note("any text that it matches goes to a pattern of higher priority")
    })
}

/// Two patterns that both match `text`, with no other above them.
struct Tie {
    patterns: [PatternId; 2],
    text: Vec<u8>,
}

impl Tie {
    fn report(&self, spec: &Spec) -> Diagnostic {
        let text = match str::from_utf8(&self.text) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("\"{}\"", self.text.escape_ascii()),
        };
        let [first, second] = self.patterns.map(|pattern| &spec.patterns[pattern]);
        let priority = first.priority;
        Diagnostic::error(format!("`{}` and `{}` both match {text}", first.name, second.name))
            .label(first.span, format!("priority {priority}"))
            .label(second.span, format!("also priority {priority}"))
            .help(format!("say which wins, as with `priority = {}`", priority.saturating_add(1)))
    }
}

/// Searches breadth first, with the bytes in the order that makes the plainest examples.
fn shortest_ties(dfa: &Dfa, tied: &FxHashMap<ScanStateId, Vec<[PatternId; 2]>>) -> Vec<Tie> {
    let mut paths = IdVec::<ScanStateId, Option<(ScanStateId, u8)>>::filled(dfa.states.len(), None);
    let (mut seen, mut reported) = (FxHashSet::from_iter(dfa.starts.iter().copied()), FxHashSet::default());
    let (mut queue, mut ties) = (VecDeque::from_iter(dfa.starts.iter().copied()), Vec::new());
    while let Some(state) = queue.pop_front() {
        for &patterns in tied.get(&state).into_iter().flatten().filter(|&&patterns| reported.insert(patterns)) {
            let steps = std::iter::successors(paths[state], |&(before, _)| paths[before]);
            let mut text = Vec::from_iter(steps.map(|(_, byte)| byte));
            text.reverse();
            ties.push(Tie { patterns, text });
        }
        for byte in (b'a'..=b'z').chain(b'0'..=b'9').chain(b' '..=u8::MAX).chain(0..b' ') {
            if let Some(next) = dfa.next(state, byte).filter(|&next| seen.insert(next)) {
                paths[next] = Some((state, byte));
                queue.push_back(next);
            }
        }
    }
    ties
}
