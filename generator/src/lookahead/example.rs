//! An example of the tokens that decide a settled conflict, for explanations.

use std::collections::VecDeque;

use super::Step;
use super::scan::Scan;
use crate::decisions::{Conflict, Move};
use crate::ids::{IdVec, LookId, TokenId};

/// As long a lookahead as the conflict needs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    /// Starts with the token in conflict, and decides nothing.
    pub prefix: Vec<TokenId>,
    /// May then come any number of times. Empty if the lookahead is bounded.
    pub repeated: Vec<TokenId>,
    /// What then picks each choice that is left.
    pub endings: Vec<(Move, Vec<TokenId>)>,
}

impl Example {
    /// `scan` must not be pruned yet. None if the token in conflict decides.
    pub(super) fn find(conflict: &Conflict, scan: &Scan) -> Option<Example> {
        let Step::Next(mut state) = scan.start else { return None };
        let heights = scan.heights();
        let mut prefix = vec![conflict.token];
        let mut visited_after = IdVec::filled(scan.states.len(), None);
        // Always on to the state that reads furthest, until there is none or it comes round again.
        let repeated = loop {
            if let Some(length) = visited_after[state].replace(prefix.len()) {
                prefix.truncate(length);
                break shortest(scan, state, Step::Next(state))?;
            }
            let onward = scan.states[state].edges.iter().rev().filter_map(|&(token, step)| match step {
                Step::Next(next) => Some((token, next)),
                Step::Take(_) => None,
            });
            let Some((token, next)) = onward.max_by_key(|&(token, next)| (heights[next], token != TokenId::ERROR))
            else {
                break Vec::new();
            };
            prefix.push(token);
            state = next;
        };
        let ending = |(index, &choice)| Some((choice, shortest(scan, state, Step::Take(index as u32))?));
        Some(Example { prefix, repeated, endings: conflict.choices.iter().enumerate().filter_map(ending).collect() })
    }
}

/// The fewest tokens that lead from `from` to the step `goal`.
fn shortest(scan: &Scan, from: LookId, goal: Step) -> Option<Vec<TokenId>> {
    let mut seen = IdVec::filled(scan.states.len(), false);
    let mut pending = VecDeque::from([(from, Vec::new())]);
    while let Some((state, path)) = pending.pop_front() {
        // `$end` and `error` sort first, and make the poorest examples.
        let edges = &scan.states[state].edges;
        let (special, plain) = edges.split_at(edges.partition_point(|&(token, _)| token <= TokenId::ERROR));
        for &(token, step) in plain.iter().chain(special) {
            let longer = || [&path[..], &[token]].concat();
            match step {
                _ if step == goal => return Some(longer()),
                Step::Next(next) if !std::mem::replace(&mut seen[next], true) => pending.push_back((next, longer())),
                _ => {}
            }
        }
    }
    None
}
