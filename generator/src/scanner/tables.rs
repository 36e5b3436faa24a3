//! A scanner in the form that the Rust runtime reads, for `--run` and for a module whose tokens depend on their context.

use rustc_hash::FxHashMap;
use xyacc_runtime_rust::Automaton;
use xyacc_runtime_rust::context::{self as runtime, Indents};

use super::{Accept, Gap, ModeId, PatternId, ScanStateId, Scanner};
use crate::digraph::reachable;
use crate::ids::{Id, IdVec, TokenId};

/// Patterns and contests count from 1.
fn number(outcome: Option<PatternId>) -> u32 {
    outcome.map_or(0, |it| it.0 + 1)
}

impl Scanner {
    /// Clones of the scanner share them.
    pub fn tables(&self) -> &Automaton {
        self.tables.get_or_init(|| self.build_tables())
    }

    fn build_tables(&self) -> Automaton {
        let Scanner { dfa, patterns, contests, .. } = self;
        let is_guarded = |&state: &ScanStateId| {
            dfa.accept(state, None).and_then(|it| self.contest(it)).is_some_and(|it| !it.guard.is_empty())
        };
        let (guarded, free): (Vec<_>, Vec<_>) = dfa.states.ids().partition(is_guarded);
        let (runs, plain): (Vec<_>, Vec<_>) = free.into_iter().partition(|&state| self.stops(state).is_some());
        let order = [&plain[..], &runs, &guarded].concat();
        let mut numbers = IdVec::filled(dfa.states.len(), 0);
        (1..).zip(&order).for_each(|(number, &state)| numbers[state] = number);

        let (width, first_assertion) = (dfa.class_count(), 1 + patterns.len() + contests.len());
        let (mut outcomes, mut before) = (vec![0], Vec::new());
        let mut next = Vec::new();
        for class in 0..width {
            next.push(0);
            next.extend(order.iter().map(|&state| dfa.states[state].next[class].map_or(0, |to| numbers[to])));
        }
        for state in order.iter().map(|&id| &dfa.states[id]) {
            if let Accept::Before(row) = &state.accept {
                outcomes.push((first_assertion + before.len()) as u32);
                before.extend(row.iter().copied().map(number));
            } else {
                outcomes.push(number(state.accept.before(None)));
            }
        }
        let gap = |mode, byte| match byte {
            _ if !self.is_blank(mode, byte) => runtime::Gap::Nothing,
            b'\n' | b'\r' => runtime::Gap::LineBreak,
            _ => runtime::Gap::WithinLine,
        };
        Automaton {
            columns: dfa.classes.map(|class| u32::from(class) * outcomes.len() as u32),
            next,
            outcomes,
            first_assertion,
            before,
            first_run: 1 + plain.len(),
            stops: runs.iter().filter_map(|&state| self.stops(state)).collect(),
            starts: dfa.starts.iter().map(|&state| numbers[state]).collect(),
            blanks: self.modes.ids().map(|mode| std::array::from_fn(|byte| gap(mode, byte as u8))).collect(),
            is_utf8: !self.bytes,
            context: self.context_tables(),
        }
    }

    /// The printable ASCII bytes on which `state` does not stay, if they are two at most.
    fn stops(&self, state: ScanStateId) -> Option<[u8; 2]> {
        let mut stops = (b' '..=b'~').filter(|&byte| self.dfa.next(state, byte) != Some(state));
        Some([stops.next().unwrap_or(0), stops.next().unwrap_or(0)]).filter(|_| stops.next().is_none())
    }

    /// Whether `byte` is skipped in `mode`, and whatever more that match takes would be skipped by itself too.
    pub fn is_blank(&self, mode: ModeId, byte: u8) -> bool {
        let (dfa, start) = (&self.dfa, self.dfa.starts[mode]);
        let Some(state) = dfa.next(start, byte).filter(|_| byte.is_ascii()) else { return false };
        let is_plain_skip = |&id: &PatternId| self.contest(id).is_none() && self.patterns[id].is_plain_skip();
        let only_skips = |state: ScanStateId| dfa.states[state].accept.outcomes().iter().flatten().all(is_plain_skip);
        let mut edges = dfa.states[state].next.iter().zip(&dfa.states[start].next);
        matches!(dfa.states[state].accept, Accept::Always(Some(_)))
            && only_skips(state)
            && edges.all(|(own, afresh)| own.is_none() || own == afresh)
            && reachable(dfa.states.len(), vec![state], |id, next| next.extend(dfa.states[id].next.iter().flatten()))
                .iter()
                .all(only_skips)
    }

    /// The C runtime reads the same.
    pub fn context_tables(&self) -> runtime::Context {
        let (context, flag) = (&self.context, |has: bool, bit: u8| if has { bit } else { 0 });
        // Unicode's line and paragraph separators start with the last.
        let breaks = Vec::from_iter(b"\n\r\xE2".iter().filter(|_| context.has_gaps()).map(|&it| self.matching(it)));
        let patterns = self.patterns.enumerate().map(|(id, pattern)| match &pattern.token {
            Some(token) => (token.id.0, 0),
            None => {
                let has_lines = flag(breaks.iter().any(|it| it.contains(&id)), runtime::HAS_LINES);
                (runtime::SKIP as u32, has_lines | flag(!pattern.is_plain_skip(), runtime::IS_SEEN))
            }
        });
        let brackets = context.indentation.iter().flat_map(|it| &it.brackets);
        let traits = context.conditions.enumerate().map(|(token, own)| {
            let implies = token == TokenId::END || context.implied.iter().any(|it| it.before.contains(&token));
            flag(own.must_fit, runtime::MUST_FIT)
                | flag(own.widest_gap == Gap::Nothing, runtime::ADJACENT)
                | flag(own.widest_gap == Gap::WithinLine, runtime::SAME_LINE)
                | flag(!own.after.is_empty(), runtime::AFTER)
                | flag(implies, runtime::IMPLIES)
                | flag(brackets.clone().any(|pair| pair[0] == token), runtime::OPENS)
                | flag(brackets.clone().any(|pair| pair[1] == token), runtime::CLOSES)
        });
        let (mut after_bits, set_size) = (Vec::new(), context.conditions.len().div_ceil(8));
        let after = Vec::from_iter(context.conditions.iter().map(|own| {
            let start = after_bits.len();
            after_bits.resize(start + if own.after.is_empty() { 0 } else { set_size }, 0);
            own.after.iter().for_each(|token| after_bits[start + token.index() / 8] |= 1 << (token.index() % 8));
            start as u32
        }));
        let (listed, contests) = self.contest_lists();
        runtime::Context {
            patterns: [(TokenId::UNDEFINED.0, 0)].into_iter().chain(patterns).collect(),
            traits: traits.collect(),
            after,
            after_bits,
            listed,
            contests,
            has_gaps: context.has_gaps(),
            implied: context.implied.as_ref().map(|it| it.token.index()),
            indents: context.indentation.as_ref().map(|it| Indents {
                newline: it.newline.index(),
                indent: it.indent.index(),
                dedent: it.dedent.index(),
            }),
        }
    }

    fn contest_lists(&self) -> (Vec<u32>, Vec<(u32, u32)>) {
        let (mut listed, mut starts) = (vec![0], FxHashMap::from_iter([(Vec::new(), 0)]));
        let mut start = |list: Vec<PatternId>| {
            *starts.entry(list).or_insert_with_key(|list| {
                listed.extend(list.iter().map(|&pattern| number(Some(pattern))).chain([0]));
                (listed.len() - list.len() - 1) as u32
            })
        };
        let token = |&pattern: &PatternId| self.patterns[pattern].token.as_ref().map(|token| token.id);
        let contests = Vec::from_iter(self.contests.iter().map(|contest| {
            // Conditions belong to tokens, so one pattern of each will do.
            let mut guard = contest.guard.clone();
            guard.sort_by_key(token);
            guard.dedup_by_key(|pattern| token(pattern));
            (start(contest.rivals.clone()), start(guard))
        }));
        (listed, contests)
    }
}
