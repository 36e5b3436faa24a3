//! The fast path as C: a label for each state, and a `goto` for each edge.
//!
//! This code never backs up, refills or reports an error. For any of those it jumps to `yyslow_path_`,
//! and the tables scan the token afresh. It needs no sentinel either: it runs only while a margin of
//! input is left, and checks that often enough never to pass the end.

use xyacc_generator::ids::IdVec;
use xyacc_generator::scanner::{PatternId, ScanStateId, Scanner};

use super::hash::PerfectHash;
use super::state_code::{Exit, StateCode};
use crate::c::writer::{Writer, put};

/// How many bytes may be read after a check. A vector's length more makes `YYSCAN_MARGIN`.
const UNCHECKED_BYTES: u32 = 16;

pub struct FastPath {
    pub code: StateCode,
    /// The pattern whose matches may be keywords, and those keywords.
    pub keywords: Option<(PatternId, PerfectHash)>,
}

impl FastPath {
    pub fn new(scanner: &Scanner) -> Self {
        let keywords = scanner.keywords().map(|(identifier, words)| (identifier, PerfectHash::new(words)));
        let dfa = scanner.fast_path(keywords.as_ref().map(|(identifier, hash)| (*identifier, &hash.keywords[..])));
        let mut path = FastPath { code: StateCode::new(dfa, false), keywords };
        let accepted = path.code.accepted();
        path.keywords.take_if(|(identifier, _)| !accepted.contains(identifier));
        path
    }

    pub fn state_count(&self) -> usize {
        self.code.dfa.states.len()
    }

    /// With `counts_inner_bytes`, `yyinner_` counts the bytes that go on with a character.
    pub fn write(&self, counts_inner_bytes: bool, out: &mut Writer) {
        let starts = self.code.dfa.starts.as_slice();
        for (mode, start) in starts.iter().enumerate().skip(1) {
            put!(out, "  if (yyscan->yymode_ == {mode}) goto yybegin{};", start.0);
        }
        put!(out, "  goto yybegin{};", starts[0].0);
        let checked = self.checked_states();
        let exits = self.code.all_exits();
        for state in self.code.states() {
            if exits.contains(&Exit::Shift(state)) {
                put!(out, "yyshift{}:\n  yyscan_at++;", state.0);
            }
            if counts_inner_bytes && (0x80..0xC0).any(|byte| matches!(self.code.exit(state, byte), Exit::Shift(_))) {
                out.line("  yyinner_++;");
            }
            if starts.contains(&state) {
                put!(out, "yybegin{}:", state.0);
            }
            if !self.code.write_run(state, out) && checked[state] {
                out.line("  YYCHECK;");
            }
            self.code.write_switch(state, |exit| self.jump(exit), out);
        }
    }

    fn jump(&self, exit: Exit) -> String {
        let identifier = self.keywords.as_ref().map(|(identifier, _)| *identifier);
        match exit {
            Exit::Shift(state) => format!("goto yyshift{};", state.0),
            Exit::Accept(pattern) if Some(pattern) == identifier => "goto yyidentifier_;".into(),
            Exit::Accept(pattern) => format!("goto yymatch{};", pattern.0 + 1),
            Exit::GiveUp | Exit::BackUp => "goto yyslow_path_;".into(),
        }
    }

    /// The states that must check the margin, so that no path reads too much between two checks.
    fn checked_states(&self) -> IdVec<ScanStateId, bool> {
        let states = &self.code.dfa.states;
        let mut checked: IdVec<ScanStateId, bool> = states.ids().map(|state| self.code.run(state).is_some()).collect();
        let mut unchecked = IdVec::filled(states.len(), 0);
        let mut pending: Vec<_> = states.ids().rev().collect();
        while let Some(state) = pending.pop() {
            let distance = unchecked[state] + 1;
            for &next in states[state].next.iter().flatten() {
                if !checked[next] && unchecked[next] < distance {
                    checked[next] = distance >= UNCHECKED_BYTES;
                    unchecked[next] = distance % UNCHECKED_BYTES;
                    pending.push(next);
                }
            }
        }
        checked
    }
}
