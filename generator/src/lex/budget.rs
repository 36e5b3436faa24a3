//! Chooses the states that become code: those that a scan is likeliest to meet, for as long as the C
//! compiler's time allows. The likelihood comes from the automaton's shape, not from a profile.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use crate::dfa::{Dfa, ModeId, ScanStateId};
use crate::ids::IdVec;

/// Costs are in jumps. gcc and clang take about half a millisecond for each.
const BUDGET: usize = 1150;
const LOOP_COST: usize = 10;
/// That of the code which makes a rule's match the token.
const RULE_COST: usize = 4;
/// A start with fewer jumps than this is written in full.
const MIN_JUMPS_TO_SHARE: usize = 12;
/// What a loop matches is long, so it counts for this many times more.
const LOOP_WEIGHT: f64 = 8.0;
/// The share of the matches that go on past a state.
const GOING_ON: f64 = 0.7;

/// Where `state` leads on the bytes on which `model` leads elsewhere.
fn targets(dfa: &Dfa, state: ScanStateId, model: Option<ScanStateId>) -> BTreeSet<ScanStateId> {
    let own = dfa.states[state].next.iter().enumerate();
    own.filter(|&(class, next)| model.is_none_or(|model| dfa.states[model].next[class] != *next))
        .filter_map(|(_, next)| *next)
        .collect()
}

fn loops(dfa: &Dfa, state: ScanStateId) -> bool {
    dfa.states[state].next.contains(&Some(state))
}

/// Start conditions tend to share most rules. So a start may test the bytes on which it differs from an earlier
/// one, its model, and leave the rest to that.
pub fn models(dfa: &Dfa) -> BTreeMap<ScanStateId, ScanStateId> {
    let (mut models, mut whole, mut seen) = (BTreeMap::new(), Vec::new(), BTreeSet::new());
    for &start in dfa.starts.iter().filter(|&&start| seen.insert(start) && !loops(dfa, start)) {
        let jumps = targets(dfa, start, None).len();
        let nearest = whole.iter().map(|&model| (targets(dfa, start, Some(model)).len(), model)).min();
        match nearest {
            _ if jumps < MIN_JUMPS_TO_SHARE => {}
            Some((left, model)) if 2 * left < jumps => _ = models.insert(start, model),
            _ => whole.push(start),
        }
    }
    models
}

/// The automaton with the other states giving up.
pub fn likeliest(mut dfa: Dfa) -> Dfa {
    let give_up = dfa.add_giving_up();
    let models = models(&dfa);
    let starts = BTreeSet::from_iter(dfa.starts.iter().copied());
    let mut weights = IdVec::filled(dfa.states.len(), 0.0);
    starts.iter().for_each(|&start| weights[start] = 1.0 / starts.len() as f64);
    weights[dfa.starts[ModeId::INITIAL]] += 0.5;
    weights[dfa.starts[ModeId(1)]] += 0.1;

    let cost =
        |state| targets(&dfa, state, models.get(&state).copied()).len() + LOOP_COST * usize::from(loops(&dfa, state));
    // Positive numbers are in the order of their bits.
    let entry = |state, weight: f64| {
        let worth = if loops(&dfa, state) { weight * LOOP_WEIGHT } else { weight };
        ((worth / ((cost(state) + RULE_COST) as f64).sqrt()).to_bits(), Reverse(state))
    };
    let mut pending = BinaryHeap::from_iter(starts.iter().map(|&start| entry(start, weights[start])));
    let (mut is_kept, mut rules, mut left) = (IdVec::filled(dfa.states.len(), false), BTreeSet::new(), BUDGET);
    while let Some((_, Reverse(state))) = pending.pop() {
        let rule = dfa.accept(state, None).filter(|rule| !rules.contains(rule));
        let Some(rest) = left.checked_sub(cost(state) + RULE_COST * rule.iter().len()).filter(|_| !is_kept[state])
        else {
            continue;
        };
        (is_kept[state], left) = (true, rest);
        rules.extend(rule);
        let targets = targets(&dfa, state, None);
        let share = weights[state] * GOING_ON / targets.len() as f64;
        for &next in targets.iter().filter(|&&next| !is_kept[next]) {
            weights[next] += share;
            pending.push(entry(next, weights[next]));
        }
    }
    for state in dfa.states.iter_mut().flat_map(|state| &mut state.next).flatten().chain(dfa.starts.iter_mut()) {
        *state = if is_kept[*state] { *state } else { give_up };
    }
    dfa.minimized()
}
