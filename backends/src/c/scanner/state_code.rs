//! A state of a fast path as C: a run over the bytes on which it loops, then a `switch` on the next.

use std::collections::{BTreeMap, BTreeSet};

use xyacc_generator::scanner::{Dfa, PatternId, ScanStateId};

use super::bytes::{ByteSet, constant};
use crate::c::writer::{Writer, put};

pub struct StateCode {
    pub dfa: Dfa,
    /// The bytes on which states loop. `yyscan_sets` has a bit for each set.
    sets: Vec<ByteSet>,
    /// If not, it gives up there.
    backs_up: bool,
}

/// Where a byte leads.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    /// It is part of the token.
    Shift(ScanStateId),
    /// It comes after the token.
    Accept(PatternId),
    /// The token has ended earlier.
    BackUp,
    GiveUp,
}

impl StateCode {
    pub fn new(dfa: Dfa, backs_up: bool) -> Self {
        let mut code = StateCode { dfa, sets: Vec::new(), backs_up };
        code.sets = Vec::from_iter(code.states().filter_map(|state| code.run(state)).collect::<BTreeSet<_>>());
        code
    }

    pub fn states(&self) -> impl Iterator<Item = ScanStateId> {
        self.dfa.states.ids().filter(|&state| !self.gives_up(state))
    }

    pub fn gives_up(&self, state: ScanStateId) -> bool {
        self.dfa.accept(state, None) == Some(PatternId::GIVE_UP)
    }

    pub fn exit(&self, state: ScanStateId, byte: u8) -> Exit {
        let failure = if self.backs_up { Exit::BackUp } else { Exit::GiveUp };
        match self.dfa.next(state, byte) {
            Some(next) if self.gives_up(next) => Exit::GiveUp,
            Some(next) => Exit::Shift(next),
            None => self.dfa.accept(state, Some(byte)).map_or(failure, Exit::Accept),
        }
    }

    /// The ways out of `state` once its run is over, each with its bytes.
    pub fn exits(&self, state: ScanStateId) -> BTreeMap<Exit, Vec<u8>> {
        let run = self.run(state);
        let mut exits: BTreeMap<Exit, Vec<u8>> = BTreeMap::new();
        for byte in (0..=u8::MAX).filter(|&byte| !run.is_some_and(|set| set.contains(byte))) {
            exits.entry(self.exit(state, byte)).or_default().push(byte);
        }
        exits
    }

    pub fn all_exits(&self) -> BTreeSet<Exit> {
        self.states().flat_map(|state| self.exits(state).into_keys()).collect()
    }

    /// The patterns that some exit accepts.
    pub fn accepted(&self) -> BTreeSet<PatternId> {
        let exits = self.all_exits().into_iter();
        exits.filter_map(|exit| if let Exit::Accept(pattern) = exit { Some(pattern) } else { None }).collect()
    }

    /// The bytes that lead from `state` to itself, if some do and some do not.
    pub fn run(&self, state: ScanStateId) -> Option<ByteSet> {
        let set = ByteSet::of(|byte| self.dfa.next(state, byte) == Some(state));
        (1..256).contains(&set.iter().count()).then_some(set)
    }

    pub fn write_sets(&self, out: &mut Writer) {
        let sets = self.sets.chunks(8).flat_map(|sets| {
            (0..=u8::MAX).map(|byte| sets.iter().rfold(0, |bits, set| bits << 1 | u32::from(set.contains(byte))))
        });
        out.array("yyscan_sets", sets);
    }

    /// Says whether the state has one.
    pub fn write_run(&self, state: ScanStateId, out: &mut Writer) -> bool {
        let Some(set) = self.run(state) else { return false };
        let index = self.sets.partition_point(|other| *other < set);
        match set.lanes_outside() {
            Some(lanes) => put!(out, "  YYLONG_RUN({index}, {lanes})"),
            None => put!(out, "  YYRUN({index})"),
        }
        true
    }

    pub fn write_switch(&self, state: ScanStateId, jump: impl Fn(Exit) -> String, out: &mut Writer) {
        let mut exits = self.exits(state);
        let (&usual, _) = exits.iter().max_by_key(|(_, bytes)| bytes.len()).expect("every byte leads somewhere");
        exits.remove(&usual);
        Self::write_cases(exits, &jump(usual), jump, out);
    }

    /// `otherwise` is the jump for all other bytes.
    pub fn write_cases(
        exits: BTreeMap<Exit, Vec<u8>>,
        otherwise: &str,
        jump: impl Fn(Exit) -> String,
        out: &mut Writer,
    ) {
        if exits.is_empty() {
            return put!(out, "  {otherwise}");
        }
        out.line("  switch (*yyscan_at) {");
        for (exit, bytes) in exits {
            let cases: Vec<_> = bytes.into_iter().map(|byte| format!("case {}:", constant(byte))).collect();
            let lines: Vec<_> = cases.chunks(8).map(|cases| cases.join(" ")).collect();
            put!(out, "    {} {}", lines.join("\n    "), jump(exit));
        }
        put!(out, "    default: {otherwise}\n  }}");
    }
}
