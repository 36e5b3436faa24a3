//! Chooses the states that become code: those that a scan is likeliest to meet, for as long as the C
//! compiler's time allows. The likelihood comes from the automaton's shape, not from a profile.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use rustc_hash::FxHashMap;
use xyacc_generator::dfa::{Dfa, ScanStateId, State};
use xyacc_generator::ids::IdVec;

use super::giving_up::giving_up;

/// Costs are in jumps. gcc and clang take about half a millisecond for each.
const BUDGET: usize = 1350;
const LOOP_COST: usize = 10;
/// That of the code which makes a rule's match the token.
const RULE_COST: usize = 4;
/// A start with fewer jumps than this is written in full.
const MIN_JUMPS_TO_SHARE: usize = 12;
/// What a loop matches is long, so it counts for this many times more.
const LOOP_WEIGHT: f64 = 4.0;
/// Added for the initial mode, and for the next, which in a lex file is the same at the start of a line.
const FIRST_MODE_WEIGHTS: [f64; 2] = [0.5, 0.1];
/// The share of the matches that go on past a state.
const GOING_ON: f64 = 0.7;

/// Where `state` leads on the bytes on which `fallback` leads elsewhere.
fn targets(dfa: &Dfa, state: ScanStateId, fallback: Option<ScanStateId>) -> BTreeSet<ScanStateId> {
    let own = dfa.states[state].next.iter().enumerate();
    own.filter(|&(class, next)| fallback.is_none_or(|fallback| dfa.states[fallback].next[class] != *next))
        .filter_map(|(_, next)| *next)
        .collect()
}

fn loops(dfa: &Dfa, state: ScanStateId) -> bool {
    dfa.states[state].next.contains(&Some(state))
}

/// Start conditions tend to share most rules. So a start may test the bytes on which it differs from an earlier
/// one, its fallback, and leave the rest to that.
pub fn fallbacks(dfa: &Dfa) -> BTreeMap<ScanStateId, ScanStateId> {
    let (mut fallbacks, mut whole, mut seen) = (BTreeMap::new(), Vec::new(), BTreeSet::new());
    for &start in dfa.starts.iter().filter(|&&start| seen.insert(start) && !loops(dfa, start)) {
        let jumps = targets(dfa, start, None).len();
        let nearest = whole.iter().map(|&fallback| (targets(dfa, start, Some(fallback)).len(), fallback)).min();
        match nearest {
            _ if jumps < MIN_JUMPS_TO_SHARE => {}
            Some((left, fallback)) if 2 * left < jumps => _ = fallbacks.insert(start, fallback),
            _ => whole.push(start),
        }
    }
    fallbacks
}

/// The automaton with the other states giving up.
pub fn likeliest(dfa: &Dfa) -> Dfa {
    let order = by_likelihood(dfa);
    let counts = Vec::from_iter(1..=order.len());
    let affordable = counts.partition_point(|&count| cost(&with_only(dfa, &order[..count])) <= BUDGET);
    with_only(dfa, &order[..affordable])
}

fn cost(dfa: &Dfa) -> usize {
    let fallbacks = fallbacks(dfa);
    let of_state = |state| {
        1 + targets(dfa, state, fallbacks.get(&state).copied()).len() + LOOP_COST * usize::from(loops(dfa, state))
    };
    dfa.states.ids().map(of_state).sum::<usize>() + RULE_COST * dfa.winners().len()
}

fn with_only(dfa: &Dfa, kept: &[ScanStateId]) -> Dfa {
    let mut part = Dfa { classes: dfa.classes, starts: IdVec::new(), states: IdVec::new() };
    let numbers = FxHashMap::from_iter(kept.iter().zip(1..).map(|(&state, number)| (state, ScanStateId(number))));
    let number = |state| numbers.get(&state).copied().unwrap_or(ScanStateId(0));
    part.states.push(giving_up(dfa));
    for State { next, accept } in kept.iter().map(|&state| &dfa.states[state]) {
        part.states.push(State { next: next.iter().map(|next| next.map(number)).collect(), accept: accept.clone() });
    }
    part.starts = dfa.starts.iter().map(|&start| number(start)).collect();
    part.minimized()
}

/// The likeliest states, each after one that leads to it, and no more than could be afforded.
fn by_likelihood(dfa: &Dfa) -> Vec<ScanStateId> {
    let mut weights = IdVec::filled(dfa.states.len(), 0.0);
    // A scan spends its time in the conditions that have many kinds of token.
    let kinds = BTreeMap::from_iter(dfa.starts.iter().map(|&start| (start, targets(dfa, start, None).len() as f64)));
    let all: f64 = kinds.values().sum();
    kinds.iter().for_each(|(&start, kinds)| weights[start] = kinds / all);
    dfa.starts.iter().zip(FIRST_MODE_WEIGHTS).for_each(|(&start, weight)| weights[start] += weight);

    // Positive numbers are in the order of their bits.
    let entry = |state, weight: f64| {
        ((if loops(dfa, state) { weight * LOOP_WEIGHT } else { weight }).to_bits(), Reverse(state))
    };
    let mut pending = BinaryHeap::from_iter(kinds.keys().map(|&start| entry(start, weights[start])));
    let (mut order, mut is_listed) = (Vec::new(), IdVec::filled(dfa.states.len(), false));
    while let Some((_, Reverse(state))) = pending.pop().filter(|_| order.len() < BUDGET) {
        if std::mem::replace(&mut is_listed[state], true) {
            continue;
        }
        order.push(state);
        let targets = targets(dfa, state, None);
        for &next in targets.iter().filter(|&&next| !is_listed[next]) {
            // Half goes to each edge alike, and half to each byte of text alike.
            let bytes = (b' '..=b'~').filter(|&byte| dfa.next(state, byte) == Some(next)).count();
            let share = (1.0 / targets.len() as f64 + bytes as f64 / f64::from(b'~' - b' ')) / 2.0;
            weights[next] += weights[state] * GOING_ON * share;
            pending.push(entry(next, weights[next]));
        }
    }
    order
}
