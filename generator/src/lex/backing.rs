//! The report of `-b`: the states from which a scanner may have to back up.

use std::fmt::Write;

use super::Lexer;
use crate::dfa::ScanStateId;
use crate::diagnostic::{Span, counted};
use crate::digraph::reachable;
use crate::ids::{Id, IdVec};

/// A larger report would take long to make, and nobody would read it.
const MAX_LISTED: usize = 1000;

impl Lexer {
    /// The states that match nothing, each with a shortest text that leads to it.
    pub fn backing_states(&self) -> Vec<(ScanStateId, Vec<u8>)> {
        let dfa = &self.dfa;
        let mut is_seen = IdVec::filled(dfa.states.len(), false);
        let starts = &dfa.starts.as_slice()[..self.token_modes()];
        let mut queue = Vec::from_iter(starts.iter().map(|&start| (start, None)));
        let mut at = 0;
        while let Some(&(state, _)) = queue.get(at) {
            for byte in (b'!'..=u8::MAX).chain(0..b'!') {
                let fresh = dfa.next(state, byte).filter(|&next| !std::mem::replace(&mut is_seen[next], true));
                queue.extend(fresh.map(|next| (next, Some((at, byte)))));
            }
            at += 1;
        }
        let backing = queue.iter().filter(|&&(state, step)| step.is_some() && dfa.accept(state, None).is_none());
        let text = |step| {
            Vec::from_iter(
                std::iter::successors(step, |&(before, _): &(usize, u8)| queue[before].1).map(|(_, byte)| byte),
            )
        };
        backing.take(MAX_LISTED + 1).map(|&(state, step)| (state, text(step).into_iter().rev().collect())).collect()
    }
}

/// Builds test for flex's one line that says that there are none.
pub fn backing_report(lexer: &Lexer, line_of: impl Fn(Span) -> u32) -> String {
    let (dfa, states) = (&lexer.dfa, lexer.backing_states());
    if states.is_empty() {
        return "No backing up.\n".into();
    }
    let lines = Vec::from_iter(lexer.texts().map(|(rule, _)| line_of(rule.span)));
    let mut report = String::new();
    for (state, text) in states.iter().take(MAX_LISTED) {
        let nearest = reachable(dfa.states.len(), vec![*state], |id, next| {
            next.extend(dfa.states[id].next.iter().flatten().filter(|_| dfa.accept(id, None).is_none()));
        });
        let mut rules = Vec::from_iter(nearest.iter().filter_map(|id| lines.get(dfa.accept(id, None)?.index())));
        rules.sort_unstable();
        rules.dedup();
        let rules = Vec::from_iter(rules.into_iter().map(u32::to_string)).join(" ");
        let (number, text, onward) = (state.0 + 1, text.escape_ascii(), class(|byte| dfa.next(*state, byte).is_some()));
        let _ = writeln!(report, "State #{number} is non-accepting -\n after: \"{text}\"");
        let _ =
            writeln!(report, " on the way to the rules at lines: {rules}\n backs up unless next comes: [{onward}]\n");
    }
    match states.len() {
        ..=MAX_LISTED => report + &format!("The scanner backs up from {}.\n", counted(states.len(), "state")),
        _ => report + &format!("The scanner backs up from more than these {MAX_LISTED} states.\n"),
    }
}

fn class(is_member: impl Fn(u8) -> bool) -> String {
    let members = Vec::from_iter((0..=u8::MAX).filter(|&byte| is_member(byte)));
    let ranges = members.chunk_by(|&one, &next| one + 1 == next).map(|range| match range {
        [first, _, .., last] => format!("{}-{}", first.escape_ascii(), last.escape_ascii()),
        _ => range.escape_ascii().to_string(),
    });
    ranges.collect()
}
