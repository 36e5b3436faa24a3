//! The fast path as C: a label for each state, a run over the bytes on which it loops, and a `switch` on the next.
//!
//! The code is written in the macros of `scanner/fast.c`, which also lists the labels that it ends at.

use std::collections::{BTreeMap, BTreeSet};

use xyacc_bootstrap::lex::syntax::Bytes;
use xyacc_generator::dfa::{Accept, PatternId, ScanStateId};
use xyacc_generator::ids::IdVec;

use super::giving_up::GIVE_UP;
use super::plan::{Buffer, Exit, FastPath};
use super::vectors::{VECTOR_WIDTH, constant, lanes_outside};
use crate::c::writer::{Writer, put};

impl FastPath {
    /// The bytes that lead from `state` to itself, if some do and some do not.
    fn run(&self, state: ScanStateId) -> Option<Bytes> {
        let set = Bytes::of(|byte| self.dfa.next(state, byte) == Some(state));
        (1..256).contains(&set.iter().count()).then_some(set)
    }

    /// The distinct runs. `yyscan_sets` has a bit for each.
    pub(super) fn sets(&self) -> Vec<Bytes> {
        Vec::from_iter(BTreeSet::from_iter(self.states().filter_map(|state| self.run(state))))
    }

    /// With `counts_inner_bytes`, `inner` counts the bytes that go on with a character.
    /// `guard` gives the guard of what a state accepts, or 0.
    pub fn write_states(&self, counts_inner_bytes: bool, guard: &dyn Fn(PatternId) -> u32, out: &mut Writer) {
        self.write_starts(out);
        let (sets, checked) = (self.sets(), self.checked_states());
        for state in self.states() {
            let accept = self.dfa.accept(state, None);
            let lookup = accept.and_then(|pattern| self.row_in_c(pattern));
            if self.exits.contains(&Exit::Shift(state)) {
                put!(
                    out,
                    "yyshift{}:\n  {}yyscan_at++;",
                    state.0,
                    if lookup.is_some() { "yyscan_word = " } else { "" }
                );
            }
            if counts_inner_bytes && (0x80..0xC0).any(|byte| matches!(self.exit(state, byte), Exit::Shift(_))) {
                out.line("  yyinner_++;");
            }
            if self.dfa.starts.as_slice().contains(&state) {
                put!(out, "yybegin{}:", state.0);
            }
            match self.run(state).map(|set| (sets.partition_point(|&other| other < set), lanes_outside(set))) {
                Some((index, Some(lanes))) => put!(out, "  YYSCAN_LONG_RUN({index}, {lanes})"),
                Some((index, None)) => put!(out, "  YYSCAN_RUN({index})"),
                None if self.buffer == Buffer::Margin && checked[state] => out.line("  YYSCAN_CHECK;"),
                None => {}
            }
            let mut onward = self.dfa.states[state].next.iter().flatten();
            let may_back_up = self.backs_up() && onward.any(|&next| self.dfa.accept(next, None).is_none());
            match (&lookup, accept) {
                (Some(row), _) => put!(out, "  YYSCAN_LOOK_UP({row});"),
                (None, Some(pattern)) if may_back_up => put!(out, "  YYSCAN_RULE = {};", pattern.0 + 1),
                _ => {}
            }
            if accept.is_some() && may_back_up {
                out.line("  yyscan_matched = yyscan_at;");
            }
            self.write_switch(state, lookup.is_some(), guard, out);
        }
    }

    fn write_starts(&self, out: &mut Writer) {
        let mut modes: BTreeMap<ScanStateId, String> = BTreeMap::new();
        for (mode, &start) in self.dfa.starts.enumerate() {
            *modes.entry(start).or_default() += &format!("case {}: ", mode.0);
        }
        let jump = |start: ScanStateId| match self.gives_up(start) {
            true => "goto yyslow_path_;".to_owned(),
            false => format!("goto yybegin{};", start.0),
        };
        let first = jump(self.dfa.starts.as_slice()[0]);
        if modes.len() == 1 {
            return put!(out, "  {first}");
        }
        put!(out, "  if (YYSCAN_MODE == 0) {first}\n  switch (YYSCAN_MODE) {{");
        modes.into_iter().for_each(|(start, cases)| put!(out, "    {cases}{}", jump(start)));
        out.line("    default: goto yyslow_path_;\n  }");
    }

    /// An edge to a state with another guard tests that. If it fails, the token has ended, or the tables must tell.
    fn shift(&self, from: ScanStateId, to: ScanStateId, guard: &dyn Fn(PatternId) -> u32) -> String {
        let row = |pattern| Some(&self.lookups.rows[self.lookups.row_of.get(&pattern)?[0]]);
        let outcomes = [from, to].map(|state| self.dfa.accept(state, None));
        let [old, new] = outcomes
            .map(|it| it.map(|it| row(it).map_or(it, |row| row[0])).filter(|&it| it != GIVE_UP).map_or(0, guard));
        if new == 0 || new == old {
            return format!("goto yyshift{};", to.0);
        }
        let has_keywords = outcomes.iter().flatten().any(|&it| row(it).is_some());
        let otherwise = match self.dfa.states[from].accept {
            Accept::Always(Some(own)) if !has_keywords && self.exits.contains(&Exit::Accept(own)) => {
                format!("yymatch{}", own.0 + 1)
            }
            _ => "yyslow_path_".into(),
        };
        format!("if (yyscan_passes(yyscan, {new})) goto yyshift{};\n      goto {otherwise};", to.0)
    }

    fn write_switch(
        &self,
        state: ScanStateId,
        has_looked_up: bool,
        guard: &dyn Fn(PatternId) -> u32,
        out: &mut Writer,
    ) {
        let jump = |exit| match exit {
            Exit::Shift(next) => self.shift(state, next, guard),
            Exit::Accept(_) if has_looked_up => "goto yydispatch_;".into(),
            Exit::Accept(pattern) => format!("goto yymatch{};", pattern.0 + 1),
            Exit::BackUp => "goto yyback_;".into(),
            Exit::GiveUp => "goto yyslow_path_;".into(),
        };
        let (run, fallback) = (self.run(state).unwrap_or_default(), self.fallbacks.get(&state));
        let mut exits: BTreeMap<Exit, Vec<String>> = BTreeMap::new();
        for (byte, exit) in run.complement().iter().map(|byte| (byte, self.exit(state, byte))) {
            if fallback.is_none_or(|&fallback| self.exit(fallback, byte) != exit) {
                exits.entry(exit).or_default().push(format!("case {}:", constant(byte)));
            }
        }
        let otherwise = fallback.map(|fallback| format!("goto yybegin{};", fallback.0)).unwrap_or_else(|| {
            let (&usual, _) = exits.iter().max_by_key(|(_, cases)| cases.len()).expect("every byte leads somewhere");
            exits.remove(&usual);
            jump(usual)
        });
        if exits.is_empty() {
            return put!(out, "  {otherwise}");
        }
        out.line("  switch (*yyscan_at) {");
        for (exit, cases) in exits {
            put!(out, "    {} {}", Vec::from_iter(cases.chunks(8).map(|it| it.join(" "))).join("\n    "), jump(exit));
        }
        put!(out, "    default: {otherwise}\n  }}");
    }

    /// The states that check the margin, so that no path reads more than a vector's width between two checks.
    fn checked_states(&self) -> IdVec<ScanStateId, bool> {
        let states = &self.dfa.states;
        let mut checked = IdVec::from_iter(states.ids().map(|state| self.run(state).is_some()));
        let mut unchecked = IdVec::filled(states.len(), 0);
        let mut pending = Vec::from_iter(states.ids().rev());
        while let Some(state) = pending.pop() {
            let distance = unchecked[state] + 1;
            for &next in states[state].next.iter().flatten() {
                if !checked[next] && unchecked[next] < distance {
                    checked[next] = distance >= VECTOR_WIDTH;
                    unchecked[next] = distance % VECTOR_WIDTH;
                    pending.push(next);
                }
            }
        }
        checked
    }
}
