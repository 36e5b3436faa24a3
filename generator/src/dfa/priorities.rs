//! The automaton of patterns among which the highest priority wins, with its ties found.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::contests::{self, Contest, Contests};
use super::subsets::{determinize, largest};
use super::{Accept, Dfa, Expression, PatternId, Spec, too_large};
use crate::diagnostic::{Diagnostic, warning};

/// The most states that the minimal automaton may have.
const MAX_STATES: usize = 20_000;

pub struct Prioritized {
    pub dfa: Dfa,
    /// By what a state accepts, less the number of patterns.
    pub contests: Vec<Contest>,
    pub overlaps: Vec<Overlap>,
}

/// Two patterns of one priority that both match `text`, with no unconditional one above them.
#[derive(Clone, Debug)]
pub struct Overlap {
    pub patterns: [PatternId; 2],
    pub text: Vec<u8>,
}

impl Dfa {
    /// None after an error: a tie of priorities between unconditional patterns, or too large an automaton.
    pub fn build(spec: &Spec, diagnostics: &mut Vec<Diagnostic>) -> Option<Prioritized> {
        let (mut tied, mut unguarded) = (FxHashMap::<_, Vec<_>>::default(), Contests::default());
        let is_conditional = |pattern: &PatternId| spec.patterns[*pattern].is_conditional;
        let mut winner = |state, matches: &[PatternId]| {
            let mut rivals = matches.to_vec();
            rivals.sort_by_key(|it| (Reverse(spec.patterns[*it].priority), !is_conditional(it)));
            for equals in rivals.chunk_by(|one, other| spec.patterns[*one].priority == spec.patterns[*other].priority) {
                let pairs = (1..equals.len()).flat_map(|at| equals[..at].iter().map(move |&first| [first, equals[at]]));
                pairs.for_each(|pair| tied.entry(state).or_default().push(pair));
                if !equals.iter().all(is_conditional) {
                    break;
                }
            }
            // The others have lost to this one, as a name has to a keyword, whatever beats it in turn.
            let unconditional = rivals.iter().copied().find(|it| !is_conditional(it));
            rivals.retain(|it| is_conditional(it) || Some(*it) == unconditional);
            if !rivals.iter().any(is_conditional) {
                return unconditional;
            }
            Some(contests::number(spec, &mut unguarded, Contest { rivals, guard: Vec::new() }))
        };
        let accept = |state, matches: &[Vec<_>]| Accept::new(matches.iter().map(|it| winner(state, it)).collect());
        let mut dfa = determinize(spec, accept).map_err(|error| diagnostics.push(error)).ok()?;
        let (mut overlaps, mut seen) = (Vec::new(), FxHashSet::default());
        if !tied.is_empty() {
            for (state, text) in dfa.shortest_texts(dfa.starts.as_slice(), |state| tied.contains_key(&state)) {
                let fresh = tied[&state].iter().filter(|&&patterns| seen.insert(patterns));
                overlaps.extend(fresh.map(|&patterns| Overlap { patterns, text: text.clone() }));
            }
        }
        let mut ties = overlaps.iter().filter(|it| !it.patterns.iter().any(is_conditional)).peekable();
        if ties.peek().is_some() {
            diagnostics.extend(ties.map(|it| it.error(it.patterns.map(|pattern| &spec.patterns[pattern]))));
            return None;
        }
        let contests = if unguarded.count() > 0 { dfa.add_guards(spec, &unguarded) } else { Vec::new() };
        let dfa = dfa.minimized();
        if dfa.states.len() > MAX_STATES {
            diagnostics.push(too_large(&format!("{MAX_STATES} states"), largest(spec)));
            return None;
        }
        diagnostics.extend(never_matched(spec, &dfa, &contests));
        Some(Prioritized { dfa, contests, overlaps })
    }
}

fn never_matched(spec: &Spec, dfa: &Dfa, contests: &[Contest]) -> impl Iterator<Item = Diagnostic> {
    let mut winners = dfa.winners();
    winners.extend(contests.iter().flat_map(|contest| &contest.rivals));
    spec.patterns.enumerate().filter(move |(id, _)| !winners.contains(id)).map(|(_, pattern)| {
        warning("this pattern never wins a match")
            .label(pattern.span, format!("its priority is {}", pattern.priority))
            .note("any text that it matches goes to a pattern of higher priority")
    })
}

impl Overlap {
    pub fn error(&self, [first, second]: [&Expression; 2]) -> Diagnostic {
        let text = match str::from_utf8(&self.text) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("\"{}\"", self.text.escape_ascii()),
        };
        let priority = first.priority;
        Diagnostic::error(format!("`{}` and `{}` both match {text}", first.name, second.name))
            .label(first.span, format!("priority {priority}"))
            .label(second.span, format!("also priority {priority}"))
            .help(format!("say which wins, as with `priority = {}`", priority.saturating_add(1)))
    }
}
