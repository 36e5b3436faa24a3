//! The subset construction, for `%regex` and lex files alike.
//!
//! regex-automata's own takes one mode at a time. A scanner may have a hundred modes with most of
//! their patterns in common, so here all modes share their states from the start.

use regex_automata::nfa::thompson::{self, NFA, State as Node, Transition, WhichCaptures};
use regex_automata::util::primitives::StateID;
use regex_syntax::hir::Hir;
use regex_syntax::is_word_byte;
use rustc_hash::FxHashMap;

use super::{Accept, Dfa, PatternId, ScanStateId, Spec, State, too_large};
use crate::diagnostic::{Diagnostic, Span};
use crate::ids::{Id, IdVec};
use crate::interner::Interner;

/// The most states before the automaton is made minimal.
const MAX_STATES: usize = 100_000;
/// The most nodes that may be met on the way, in millions. The largest real scanner takes 21.
const MAX_MEMBERS: usize = 100;
const MAX_PATTERN_MEBIBYTES: usize = 32;
/// A pattern is tried alone for this share of those limits, in search of the one to blame.
const TRIAL_SHARE: usize = 20;

impl Dfa {
    /// The earlier pattern wins, and none has an assertion. With `keeps_losers`, a state also has the patterns that
    /// match there and lose.
    pub fn of_ordered(spec: &Spec, keeps_losers: bool) -> Result<Dfa, Diagnostic> {
        let accept = |_, matches: &[Vec<PatternId>]| match &matches[0][..] {
            ranked @ [_, _, ..] if keeps_losers => Accept::Ranked(ranked.iter().copied().map(Some).collect()),
            ranked => Accept::Always(ranked.first().copied()),
        };
        determinize(spec, accept).map(Dfa::minimized)
    }
}

/// `accept` is given the patterns that match in a state, in order: one list, or where an assertion looks ahead, one
/// for each class and one for the end of the input.
pub fn determinize(
    spec: &Spec,
    accept: impl FnMut(ScanStateId, &[Vec<PatternId>]) -> Accept,
) -> Result<Dfa, Diagnostic> {
    let mut modes = IdVec::filled(spec.mode_count, Vec::new());
    for (id, pattern) in spec.patterns.enumerate() {
        pattern.modes.iter().for_each(|&mode| modes[mode].push(id));
    }
    let meanings = Vec::from_iter(spec.patterns.iter().map(|pattern| pattern.meaning));
    within_share(&meanings, modes.as_slice(), 1, accept).map_err(|limit| too_large(&limit, largest(spec)))
}

/// The pattern that is largest on its own.
pub fn largest(spec: &Spec) -> Option<Span> {
    let (mut largest, mut tried) = (None, 0);
    for pattern in spec.patterns.iter() {
        let alone = within_share(&[pattern.meaning], &[vec![PatternId(0)]], TRIAL_SHARE, |_, _| Accept::Always(None));
        let size = alone.map_or(MAX_STATES, |dfa| dfa.states.len());
        (largest, tried) = (largest.max(Some((size, pattern.span))), tried + size);
        if tried >= MAX_STATES {
            break;
        }
    }
    largest.map(|(_, span)| span)
}

/// Fails with the limit that it passed. It has one `share` of each.
fn within_share(
    meanings: &[&Hir],
    modes: &[Vec<PatternId>],
    share: usize,
    mut accept: impl FnMut(ScanStateId, &[Vec<PatternId>]) -> Accept,
) -> Result<Dfa, String> {
    let config = thompson::Config::new().utf8(false).which_captures(WhichCaptures::None);
    let config = config.nfa_size_limit(Some((MAX_PATTERN_MEBIBYTES << 20) / share));
    let nfa = thompson::Compiler::new().configure(config).build_many_from_hir(meanings);
    let nfa = nfa.map_err(|_| format!("{MAX_PATTERN_MEBIBYTES} MiB to hold its patterns"))?;
    let mut subsets = Subsets::new(&nfa);
    let first = |pattern: &PatternId| nfa.start_pattern(regex_automata::PatternID::new(pattern.index()).ok()?);
    let starts = modes.iter().map(|patterns| Vec::from_iter(patterns.iter().filter_map(first)));
    let starts = starts.map(|nodes| subsets.state_of(&nodes, None)).collect();
    let mut states = IdVec::new();
    while states.len() < subsets.sets.count() {
        let state = ScanStateId::new(states.len());
        let (next, matches) = subsets.expand(state);
        states.push(State { accept: accept(state, &matches), next });
        if subsets.sets.count() > MAX_STATES / share {
            return Err(format!("{MAX_STATES} states"));
        } else if subsets.members > MAX_MEMBERS * 1_000_000 / share {
            return Err(format!("{MAX_MEMBERS} million steps to build"));
        }
    }
    Ok(Dfa { classes: std::array::from_fn(|byte| nfa.byte_classes().get(byte as u8)), starts, states })
}

struct Subsets<'a> {
    nfa: &'a NFA,
    /// A byte of each class.
    samples: Vec<u8>,
    /// Each state's nodes that read a byte, assert or match, in order. If one asserts, the byte before too.
    sets: Interner<ScanStateId, (Vec<StateID>, Option<u8>)>,
    /// The states with no assertion, by the nodes that a byte led to, to spare most closures.
    known: FxHashMap<Vec<StateID>, ScanStateId>,
    /// For each node, the last closure that had it.
    visits: Vec<usize>,
    closures: usize,
    /// How many nodes the edges and the closures have met.
    members: usize,
    /// For each class, the nodes that it leads to from the state in hand.
    targets: Vec<Vec<StateID>>,
}

impl<'a> Subsets<'a> {
    fn new(nfa: &'a NFA) -> Self {
        let samples = Vec::from_iter(nfa.byte_classes().representatives(..).filter_map(|unit| unit.as_u8()));
        let (targets, visits) = (vec![Vec::new(); samples.len()], vec![0; nfa.states().len()]);
        let (sets, known) = Default::default();
        Subsets { nfa, samples, sets, known, visits, closures: 0, members: 0, targets }
    }

    /// The nodes that `nodes` lead to with no byte. Given the bytes before and after, it tries the assertions too.
    fn closure(&mut self, nodes: &[StateID], around: Option<[Option<u8>; 2]>) -> Vec<StateID> {
        let (mut pending, mut set) = (nodes.to_vec(), Vec::new());
        self.closures += 1;
        while let Some(node) = pending.pop() {
            self.members += 1;
            if std::mem::replace(&mut self.visits[node.as_usize()], self.closures) == self.closures {
                continue;
            }
            match (self.nfa.state(node), around) {
                (Node::Union { alternates }, _) => pending.extend(alternates),
                (Node::BinaryUnion { alt1, alt2 }, _) => pending.extend([alt1, alt2]),
                (&Node::Look { look, next }, Some(around)) => {
                    let (text, at) = (Vec::from_iter(around.into_iter().flatten()), usize::from(around[0].is_some()));
                    pending.extend(self.nfa.look_matcher().matches(look, &text, at).then_some(next));
                }
                _ => set.push(node),
            }
        }
        set.sort_unstable();
        set
    }

    fn asserts(&self, set: &[StateID]) -> bool {
        !self.nfa.look_set_any().is_empty() && set.iter().any(|&node| matches!(self.nfa.state(node), Node::Look { .. }))
    }

    fn state_of(&mut self, nodes: &[StateID], before: Option<u8>) -> ScanStateId {
        self.members += nodes.len();
        if let Some(&state) = self.known.get(nodes) {
            return state;
        }
        let set = self.closure(nodes, None);
        if self.asserts(&set) {
            // No assertion tells more bytes apart than these.
            let kind = |byte| match byte {
                b'\n' | b'\r' => byte,
                _ if is_word_byte(byte) => b'a',
                _ => b' ',
            };
            return self.sets.intern((set, before.map(kind)));
        }
        let state = self.sets.intern((set, None));
        self.known.insert(nodes.to_vec(), state);
        state
    }

    /// The state's edges, and what matches in it.
    fn expand(&mut self, state: ScanStateId) -> (Vec<Option<ScanStateId>>, Vec<Vec<PatternId>>) {
        let (nfa, mut targets) = (self.nfa, std::mem::take(&mut self.targets));
        targets.iter_mut().for_each(Vec::clear);
        let class = |byte| usize::from(nfa.byte_classes().get(byte));
        let (set, before) = self.sets[state].clone();
        let mut matches = Vec::new();
        if self.asserts(&set) {
            for after in self.samples.clone().into_iter().map(Some).chain([None]) {
                let set = self.closure(&set, Some([before, after]));
                matches.push(matching(nfa, &set));
                let Some(byte) = after else { break };
                targets[class(byte)]
                    .extend(transitions(nfa, &set).filter(|it| it.matches_byte(byte)).map(|it| it.next));
            }
        } else {
            matches.push(matching(nfa, &set));
            for &Transition { start, end, next } in transitions(nfa, &set) {
                targets[class(start)..=class(end)].iter_mut().for_each(|nodes| nodes.push(next));
            }
        }
        let edge = |(class, nodes): (usize, &Vec<_>)| {
            (!nodes.is_empty()).then(|| self.state_of(nodes, Some(self.samples[class])))
        };
        let edges = targets.iter().enumerate().map(edge).collect();
        self.targets = targets;
        (edges, matches)
    }
}

fn transitions<'a>(nfa: &'a NFA, set: &[StateID]) -> impl Iterator<Item = &'a Transition> {
    set.iter().flat_map(|&node| match nfa.state(node) {
        Node::ByteRange { trans } => std::slice::from_ref(trans),
        Node::Sparse(sparse) => &sparse.transitions,
        _ => &[],
    })
}

fn matching(nfa: &NFA, set: &[StateID]) -> Vec<PatternId> {
    let mut matches = Vec::from_iter(set.iter().filter_map(|&node| match nfa.state(node) {
        Node::Match { pattern_id } => Some(PatternId::new(pattern_id.as_usize())),
        _ => None,
    }));
    matches.sort_unstable();
    matches
}
