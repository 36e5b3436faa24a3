//! The subset construction for patterns with no assertions, among which the earlier wins.
//!
//! regex-automata's own takes one mode at a time. A lex file may have a hundred start conditions with most of
//! their rules in common, so here all modes share their states from the start.

use regex_automata::nfa::thompson::{self, NFA, State as Node, Transition, WhichCaptures};
use regex_automata::util::primitives::StateID;
use regex_syntax::hir::Hir;
use rustc_hash::FxHashMap;

use super::{Accept, Dfa, PatternId, ScanStateId, Spec, State, too_large};
use crate::diagnostic::Diagnostic;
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
    /// With `keeps_losers`, a state also has the patterns that match there and lose.
    pub fn of_ordered(spec: &Spec, keeps_losers: bool) -> Result<Dfa, Diagnostic> {
        let mut modes = IdVec::filled(spec.mode_count, Vec::new());
        for (id, pattern) in spec.patterns.enumerate() {
            pattern.modes.iter().for_each(|&mode| modes[mode].push(id));
        }
        let meanings = Vec::from_iter(spec.patterns.iter().map(|pattern| pattern.meaning));
        determinize(&meanings, modes.as_slice(), keeps_losers, 1).map(Dfa::minimized).map_err(|limit| {
            let (mut largest, mut tried) = (None, 0);
            for pattern in spec.patterns.iter() {
                let alone = determinize(&[pattern.meaning], &[vec![PatternId(0)]], false, TRIAL_SHARE);
                let size = alone.map_or(MAX_STATES, |dfa| dfa.states.len());
                (largest, tried) = (largest.max(Some((size, pattern.span))), tried + size);
                if tried >= MAX_STATES {
                    break;
                }
            }
            too_large(&limit, largest.map(|(_, span)| span))
        })
    }
}

/// Fails with the limit that it passed. It has one `share` of each.
fn determinize(meanings: &[&Hir], modes: &[Vec<PatternId>], keeps_losers: bool, share: usize) -> Result<Dfa, String> {
    let config = thompson::Config::new().utf8(false).which_captures(WhichCaptures::None);
    let config = config.nfa_size_limit(Some((MAX_PATTERN_MEBIBYTES << 20) / share));
    let nfa = thompson::Compiler::new().configure(config).build_many_from_hir(meanings);
    let nfa = nfa.map_err(|_| format!("{MAX_PATTERN_MEBIBYTES} MiB to hold its patterns"))?;
    let mut subsets = Subsets::new(&nfa);
    let first = |pattern: &PatternId| nfa.start_pattern(regex_automata::PatternID::new(pattern.index()).ok()?);
    let starts =
        modes.iter().map(|patterns| subsets.state_of(&Vec::from_iter(patterns.iter().filter_map(first)))).collect();
    let mut states = IdVec::new();
    while states.len() < subsets.sets.count() {
        let state = ScanStateId::new(states.len());
        states.push(State { accept: subsets.accept(state, keeps_losers), next: subsets.edges(state) });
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
    /// Each state's nodes that read a byte or match, in order.
    sets: Interner<ScanStateId, Vec<StateID>>,
    /// The states by the nodes that a byte led to, to spare most closures.
    known: FxHashMap<Vec<StateID>, ScanStateId>,
    /// For each node, the last closure that had it, by its count in `known`.
    visits: Vec<usize>,
    /// How many nodes the edges and the closures have met.
    members: usize,
    /// For each class, the nodes that it leads to from the state in hand.
    targets: Vec<Vec<StateID>>,
}

impl<'a> Subsets<'a> {
    fn new(nfa: &'a NFA) -> Self {
        // The last of regex-automata's classes is for the end of the input.
        let targets = vec![Vec::new(); nfa.byte_classes().alphabet_len() - 1];
        let visits = vec![0; nfa.states().len()];
        Subsets { nfa, sets: Interner::default(), known: FxHashMap::default(), visits, members: 0, targets }
    }

    fn state_of(&mut self, nodes: &[StateID]) -> ScanStateId {
        self.members += nodes.len();
        if let Some(&state) = self.known.get(nodes) {
            return state;
        }
        let (mut pending, mut set, visit) = (nodes.to_vec(), Vec::new(), self.known.len() + 1);
        while let Some(node) = pending.pop() {
            self.members += 1;
            if std::mem::replace(&mut self.visits[node.as_usize()], visit) == visit {
                continue;
            }
            match self.nfa.state(node) {
                Node::Union { alternates } => pending.extend(alternates),
                Node::BinaryUnion { alt1, alt2 } => pending.extend([alt1, alt2]),
                _ => set.push(node),
            }
        }
        set.sort_unstable();
        let state = self.sets.intern(set);
        self.known.insert(nodes.to_vec(), state);
        state
    }

    fn edges(&mut self, state: ScanStateId) -> Vec<Option<ScanStateId>> {
        let mut targets = std::mem::take(&mut self.targets);
        targets.iter_mut().for_each(Vec::clear);
        let class = |byte| usize::from(self.nfa.byte_classes().get(byte));
        for &node in &self.sets[state] {
            let transitions = match self.nfa.state(node) {
                Node::ByteRange { trans } => std::slice::from_ref(trans),
                Node::Sparse(sparse) => &sparse.transitions,
                _ => &[],
            };
            for &Transition { start, end, next } in transitions {
                targets[class(start)..=class(end)].iter_mut().for_each(|nodes| nodes.push(next));
            }
        }
        let edges = targets.iter().map(|nodes| (!nodes.is_empty()).then(|| self.state_of(nodes))).collect();
        self.targets = targets;
        edges
    }

    fn accept(&self, state: ScanStateId, keeps_losers: bool) -> Accept {
        let mut matches = Vec::from_iter(self.sets[state].iter().filter_map(|&node| match self.nfa.state(node) {
            Node::Match { pattern_id } => Some(Some(PatternId::new(pattern_id.as_usize()))),
            _ => None,
        }));
        matches.sort_unstable();
        if keeps_losers && matches.len() > 1 {
            Accept::Ranked(matches)
        } else {
            Accept::Always(matches.first().copied().flatten())
        }
    }
}
