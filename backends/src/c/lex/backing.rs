//! The report of `-b`: the states from which a scanner may have to back up.

use std::fmt::Write;

use xyacc_bootstrap::sources::Sources;
use xyacc_generator::diagnostic::counted;
use xyacc_generator::digraph::reachable;
use xyacc_generator::ids::Id;
use xyacc_generator::lex::Lexer;

/// A larger report would take long to make, and nobody would read it.
const MAX_LISTED: usize = 1000;

/// Builds test for flex's one line that says that there are none.
pub fn backing_report(lexer: &Lexer, places: &Sources) -> String {
    let (dfa, starts) = (&lexer.dfa, &lexer.dfa.starts.as_slice()[..lexer.token_modes()]);
    let states = dfa.shortest_texts(starts, |state| dfa.accept(state, None).is_none());
    let states = Vec::from_iter(states.take(MAX_LISTED + 1));
    if states.is_empty() {
        return "No backing up.\n".into();
    }
    let lines = Vec::from_iter(lexer.texts().map(|(rule, _)| places.at(rule.span.start).line));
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
