//! The fast path as C: a label for each state, and a `goto` for each edge.
//!
//! This code never backs up, refills or reports an error. For any of those it jumps to `yycareful`,
//! and the tables scan the token afresh. It needs no sentinel either: it runs only while a margin of
//! input is left, and checks that often enough never to pass the end.

use std::collections::{BTreeMap, BTreeSet};

use xyacc_generator::ids::IdVec;
use xyacc_generator::scanner::{Dfa, PatternId, ScanStateId, Scanner};

use super::bytes::{ByteSet, constant};
use super::hash::PerfectHash;
use crate::c::writer::{Writer, put};

/// How many bytes may be read after a check. A vector's length more makes `YYSCAN_MARGIN`.
const UNCHECKED_BYTES: u32 = 16;

pub struct FastPath {
    dfa: Dfa,
    /// The pattern whose matches may be keywords, and those keywords.
    pub keywords: Option<(PatternId, PerfectHash)>,
    /// The bytes on which states loop. `yyscan_sets` has a bit for each set.
    pub sets: Vec<ByteSet>,
}

/// Where a byte leads.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    /// It is part of the token.
    Shift(ScanStateId),
    /// It comes after the token.
    Accept(PatternId),
    GiveUp,
}

impl FastPath {
    pub fn new(scanner: &Scanner) -> Self {
        let keywords = scanner.keywords().map(|(identifier, words)| (identifier, PerfectHash::new(words)));
        let dfa = scanner.fast_path(keywords.as_ref().map(|(identifier, hash)| (*identifier, &hash.keywords[..])));
        let mut path = FastPath { dfa, keywords, sets: Vec::new() };
        path.sets = Vec::from_iter(path.states().filter_map(|state| path.run(state)).collect::<BTreeSet<_>>());
        let accepted = path.accepted();
        path.keywords.take_if(|(identifier, _)| !accepted.contains(identifier));
        path
    }

    pub fn state_count(&self) -> usize {
        self.dfa.states.len()
    }

    /// The patterns whose labels the code jumps to.
    pub fn accepted(&self) -> BTreeSet<PatternId> {
        let exits = self.states().flat_map(|state| self.exits(state).into_keys());
        exits.filter_map(|exit| if let Exit::Accept(pattern) = exit { Some(pattern) } else { None }).collect()
    }

    /// With `counts_inner_bytes`, `yyinner` counts the bytes that go on with a character.
    pub fn write(&self, counts_inner_bytes: bool, out: &mut Writer) {
        let starts = self.dfa.starts.as_slice();
        for (mode, start) in starts.iter().enumerate().skip(1) {
            put!(out, "  if (yyscan->yymode == {mode}) goto yybegin{};", start.0);
        }
        put!(out, "  goto yybegin{};", starts[0].0);
        let checked = self.checked_states();
        let exits: BTreeSet<Exit> = self.states().flat_map(|state| self.exits(state).into_keys()).collect();
        for state in self.states() {
            if exits.contains(&Exit::Shift(state)) {
                put!(out, "yyshift{}:\n  yyp++;", state.0);
            }
            if counts_inner_bytes && (0x80..0xC0).any(|byte| matches!(self.exit(state, byte), Exit::Shift(_))) {
                out.line("  yyinner++;");
            }
            if starts.contains(&state) {
                put!(out, "yybegin{}:", state.0);
            }
            self.write_state(state, checked[state], out);
        }
    }

    fn states(&self) -> impl Iterator<Item = ScanStateId> {
        self.dfa.states.ids().filter(|&state| !self.gives_up(state))
    }

    fn gives_up(&self, state: ScanStateId) -> bool {
        self.dfa.accept(state, None) == Some(PatternId::GIVE_UP)
    }

    fn exit(&self, state: ScanStateId, byte: u8) -> Exit {
        match self.dfa.next(state, byte) {
            Some(next) if self.gives_up(next) => Exit::GiveUp,
            Some(next) => Exit::Shift(next),
            None => self.dfa.accept(state, Some(byte)).map_or(Exit::GiveUp, Exit::Accept),
        }
    }

    /// The ways out of `state` once its run is over, each with its bytes.
    fn exits(&self, state: ScanStateId) -> BTreeMap<Exit, Vec<u8>> {
        let run = self.run(state);
        let mut exits: BTreeMap<Exit, Vec<u8>> = BTreeMap::new();
        for byte in (0..=u8::MAX).filter(|&byte| !run.is_some_and(|set| set.contains(byte))) {
            exits.entry(self.exit(state, byte)).or_default().push(byte);
        }
        exits
    }

    /// The bytes that lead from `state` to itself, if some do and some do not.
    fn run(&self, state: ScanStateId) -> Option<ByteSet> {
        let set = ByteSet::of(|byte| self.dfa.next(state, byte) == Some(state));
        (1..256).contains(&set.iter().count()).then_some(set)
    }

    fn jump(&self, exit: Exit) -> String {
        let identifier = self.keywords.as_ref().map(|(identifier, _)| *identifier);
        match exit {
            Exit::Shift(state) => format!("goto yyshift{};", state.0),
            Exit::Accept(pattern) if Some(pattern) == identifier => "goto yyidentifier;".into(),
            Exit::Accept(pattern) => format!("goto yymatch{};", pattern.0 + 1),
            Exit::GiveUp => "goto yycareful;".into(),
        }
    }

    fn write_state(&self, state: ScanStateId, is_checked: bool, out: &mut Writer) {
        if let Some(set) = self.run(state) {
            let index = self.sets.partition_point(|other| *other < set);
            match set.lanes_outside() {
                Some(lanes) => put!(out, "  YYLONG_RUN({index}, {lanes})"),
                None => put!(out, "  YYRUN({index})"),
            }
        } else if is_checked {
            out.line("  YYCHECK;");
        }
        let mut exits = self.exits(state);
        let (&usual, _) = exits.iter().max_by_key(|(_, bytes)| bytes.len()).expect("every byte leads somewhere");
        exits.remove(&usual);
        if exits.is_empty() {
            return put!(out, "  {}", self.jump(usual));
        }
        out.line("  switch (*yyp) {");
        for (exit, bytes) in exits {
            let cases: Vec<_> = bytes.into_iter().map(|byte| format!("case {}:", constant(byte))).collect();
            let lines: Vec<_> = cases.chunks(8).map(|cases| cases.join(" ")).collect();
            put!(out, "    {} {}", lines.join("\n    "), self.jump(exit));
        }
        put!(out, "    default: {}\n  }}", self.jump(usual));
    }

    /// The states that must check the margin, so that no path reads too much between two checks.
    fn checked_states(&self) -> IdVec<ScanStateId, bool> {
        let states = &self.dfa.states;
        let mut checked: IdVec<ScanStateId, bool> = states.ids().map(|state| self.run(state).is_some()).collect();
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
