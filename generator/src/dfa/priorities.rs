//! The automaton of patterns among which the highest priority wins, with its ties found.

use rustc_hash::{FxHashMap, FxHashSet};

use super::subsets::{determinize, largest};
use super::{Accept, Dfa, PatternId, Spec, too_large};
use crate::diagnostic::{Diagnostic, warning};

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
            let mut reported = FxHashSet::default();
            for (state, text) in dfa.shortest_texts(dfa.starts.as_slice(), |state| tied.contains_key(&state)) {
                let fresh = tied[&state].iter().filter(|&&patterns| reported.insert(patterns));
                diagnostics.extend(fresh.map(|&patterns| tie(spec, patterns, &text)));
            }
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
fn tie(spec: &Spec, patterns: [PatternId; 2], text: &[u8]) -> Diagnostic {
    let text = match str::from_utf8(text) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("\"{}\"", text.escape_ascii()),
    };
    let [first, second] = patterns.map(|pattern| &spec.patterns[pattern]);
    let priority = first.priority;
    Diagnostic::error(format!("`{}` and `{}` both match {text}", first.name, second.name))
        .label(first.span, format!("priority {priority}"))
        .label(second.span, format!("also priority {priority}"))
        .help(format!("say which wins, as with `priority = {}`", priority.saturating_add(1)))
}
