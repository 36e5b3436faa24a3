//! From patterns to one automaton, with its ties found.
//!
//! regex-automata does the subset construction, set up as logos sets it up. Its automata announce a
//! match one byte late, so that assertions can see that byte. Here the delay is taken out again.

use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::primitives::StateID;
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::Hir;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Accept, Dfa, ModeId, PatternId, ScanStateId, Spec, State};
use crate::diagnostic::{Diagnostic, warning};
use crate::ids::{Id, IdVec};

/// The most states that the minimal automaton may have.
const MAX_STATES: usize = 20_000;
/// The most memory that each step of the construction may take.
const MAX_MEBIBYTES: usize = 32;

type Delayed = dense::DFA<Vec<u32>>;

impl Dfa {
    /// None after an error: a tie of priorities, or too large an automaton.
    pub fn build(spec: &Spec, diagnostics: &mut Vec<Diagnostic>) -> Option<Dfa> {
        let mut modes = Vec::new();
        let mut room = MAX_MEBIBYTES << 20;
        for mode in (0..spec.mode_count).map(ModeId::new) {
            let patterns: Vec<_> = spec.patterns.ids().filter(|&id| spec.patterns[id].modes.contains(&mode)).collect();
            let Some(delayed) = subsets(spec, &patterns).filter(|delayed| delayed.memory_usage() <= room) else {
                diagnostics.push(too_large(spec, &patterns, &format!("{MAX_MEBIBYTES} MiB to build")));
                return None;
            };
            room -= delayed.memory_usage();
            modes.push((delayed, patterns));
        }
        let mut walk = Walk::new(spec, &modes);
        let starts = modes.iter().map(|(delayed, patterns)| walk.add_mode(delayed, patterns)).collect();
        if !walk.ties.is_empty() {
            diagnostics.extend(walk.ties.iter().map(|tie| tie.report(spec)));
            return None;
        }
        let dfa = Dfa { classes: walk.classes, starts, states: walk.states }.minimized();
        if dfa.states.len() > MAX_STATES {
            let patterns: Vec<_> = spec.patterns.ids().collect();
            diagnostics.push(too_large(spec, &patterns, &format!("{MAX_STATES} states")));
            return None;
        }
        diagnostics.extend(never_matched(spec, &dfa));
        Some(dfa)
    }
}

/// None if it takes too much memory.
fn subsets(spec: &Spec, patterns: &[PatternId]) -> Option<Delayed> {
    let limit = Some(MAX_MEBIBYTES << 20);
    let meanings: Vec<&Hir> = patterns.iter().map(|&pattern| spec.patterns[pattern].meaning).collect();
    let config = thompson::Config::new().utf8(!spec.bytes).which_captures(WhichCaptures::None).nfa_size_limit(limit);
    let nfa = thompson::Compiler::new().configure(config).build_many_from_hir(&meanings).ok()?;
    let config = dense::Config::new().match_kind(MatchKind::All).start_kind(StartKind::Anchored).accelerate(false);
    dense::Builder::new()
        .configure(config.dfa_size_limit(limit).determinize_size_limit(limit))
        .build_from_nfa(&nfa)
        .ok()
}

/// Blames the pattern that is largest on its own.
fn too_large(spec: &Spec, patterns: &[PatternId], limit: &str) -> Diagnostic {
    let mut largest = None;
    for &pattern in patterns {
        let size = subsets(spec, &[pattern]).map_or(usize::MAX, |delayed| delayed.memory_usage());
        largest = largest.max(Some((size, spec.patterns[pattern].span)));
        if size == usize::MAX {
            break;
        }
    }
    super::too_large(limit, largest.map(|(_, span)| span))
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
struct Tie {
    patterns: [PatternId; 2],
    text: Vec<u8>,
}

impl Tie {
    fn report(&self, spec: &Spec) -> Diagnostic {
        let text = match str::from_utf8(&self.text) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("\"{}\"", self.text.escape_ascii()),
        };
        let [first, second] = self.patterns.map(|pattern| &spec.patterns[pattern]);
        let priority = first.priority;
        Diagnostic::error(format!("`{}` and `{}` both match {text}", first.name, second.name))
            .label(first.span, format!("priority {priority}"))
            .label(second.span, format!("also priority {priority}"))
            .help(format!("say which wins, as with `priority = {}`", priority.saturating_add(1)))
    }
}

/// Copies the modes' automata into one, breadth first, so that a tie is met by its shortest text.
struct Walk<'a> {
    spec: &'a Spec<'a>,
    classes: [u8; 256],
    /// A byte of each class. The classes are in the order that makes the plainest examples.
    samples: Vec<u8>,
    states: IdVec<ScanStateId, State>,
    /// The state and the byte that first led to each state.
    paths: IdVec<ScanStateId, Option<(ScanStateId, u8)>>,
    ties: Vec<Tie>,
    tied: FxHashSet<[PatternId; 2]>,
}

impl<'a> Walk<'a> {
    fn new(spec: &'a Spec<'a>, modes: &[(Delayed, Vec<PatternId>)]) -> Self {
        let (mut classes, mut samples) = ([0; 256], Vec::new());
        let mut known = FxHashMap::default();
        for byte in (b'a'..=b'z').chain(b'0'..=b'9').chain(b' '..=u8::MAX).chain(0..b' ') {
            let in_modes: Vec<u8> = modes.iter().map(|(delayed, _)| delayed.byte_classes().get(byte)).collect();
            classes[usize::from(byte)] = *known.entry(in_modes).or_insert_with(|| {
                samples.push(byte);
                (samples.len() - 1) as u8
            });
        }
        Walk {
            spec,
            classes,
            samples,
            states: IdVec::new(),
            paths: IdVec::new(),
            ties: Vec::new(),
            tied: FxHashSet::default(),
        }
    }

    /// Returns the mode's start.
    fn add_mode(&mut self, delayed: &Delayed, patterns: &[PatternId]) -> ScanStateId {
        let root = delayed.start_state_forward(&Input::new("").anchored(Anchored::Yes)).expect("an anchored start");
        let start = self.paths.push(None);
        let mut ids = FxHashMap::from_iter([(root, start)]);
        let mut queue = vec![root];
        while let Some(&state) = queue.get(self.states.len() - start.index()) {
            let id = ids[&state];
            let mut targets: Vec<_> = self.samples.iter().map(|&byte| delayed.next_state(state, byte)).collect();
            let edges = targets.iter().zip(&self.samples).map(|(&target, &byte)| {
                (!delayed.is_dead_state(target)).then(|| {
                    *ids.entry(target).or_insert_with(|| {
                        queue.push(target);
                        self.paths.push(Some((id, byte)))
                    })
                })
            });
            let next = edges.collect();
            targets.push(delayed.next_eoi_state(state));
            let outcomes = targets.iter().map(|&target| self.winner(id, matches(delayed, target, patterns))).collect();
            self.states.push(State { next, accept: Accept::new(outcomes) });
        }
        start
    }

    fn winner(&mut self, state: ScanStateId, matches: impl Iterator<Item = PatternId> + Clone) -> Option<PatternId> {
        let priority = |pattern: &PatternId| self.spec.patterns[*pattern].priority;
        let highest = matches.clone().map(|pattern| priority(&pattern)).max()?;
        let best = matches.filter(|pattern| priority(pattern) == highest);
        let winner = best.clone().min()?;
        if let Some(rival) = best.filter(|&pattern| pattern != winner).min()
            && self.tied.insert([winner, rival])
        {
            let steps = std::iter::successors(self.paths[state], |&(before, _)| self.paths[before]);
            let mut text: Vec<u8> = steps.map(|(_, byte)| byte).collect();
            text.reverse();
            self.ties.push(Tie { patterns: [winner, rival], text });
        }
        Some(winner)
    }
}

/// The patterns that matched just before `state` was entered.
fn matches(delayed: &Delayed, state: StateID, patterns: &[PatternId]) -> impl Iterator<Item = PatternId> + Clone {
    let count = if delayed.is_match_state(state) { delayed.match_len(state) } else { 0 };
    (0..count).map(move |index| patterns[delayed.match_pattern(state, index).as_usize()])
}
