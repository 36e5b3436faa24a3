//! Where a scanner can read without bound and then back up, as at an unclosed comment. Logos would read that text again
//! for each later token. So a module holds the states that lead there, for the runtime's `Backing` to walk.

use std::collections::BTreeSet;

use xyacc_generator::digraph::{Relation, reachable};
use xyacc_generator::ids::{Id, IdVec};
use xyacc_generator::scanner::{Accept, Dfa, ModeId, PatternId, ScanStateId};

/// The pattern of the one state that stands for all that are left to logos.
const ASK_LOGOS: u32 = u32::MAX;

pub struct Backing {
    /// The matches that the scanner may have backed up to from far, each with the byte after it.
    pub signs: BTreeSet<(PatternId, u8)>,
    /// The runtime's `Row`s. The mode's start is the first.
    pub rows: Vec<Vec<(u16, u32, u16)>>,
}

/// None if the mode backs up only a bounded way.
pub fn find(dfa: &Dfa, mode: ModeId) -> Option<Backing> {
    let (count, start) = (dfa.states.len(), dfa.starts[mode]);
    let successors = |state: ScanStateId| dfa.states[state].next.iter().flatten().copied();
    let may_fail = |&state: &ScanStateId| !matches!(dfa.states[state].accept, Accept::Always(Some(_)));
    let own = reachable(count, vec![start], |state, next| next.extend(successors(state)));
    let edges = Vec::from_iter(own.iter().flat_map(|from| BTreeSet::from_iter(successors(from).map(|to| (to, from)))));
    let failing = Vec::from_iter(edges.iter().copied().filter(|(to, from)| may_fail(to) && may_fail(from)));
    let (before, failing_before) = (Relation::new(count, &edges), Relation::new(count, &failing));

    let mut loops = Vec::new();
    failing_before.components(|members| {
        loops.extend(members.iter().filter(|&&it| members.len() > 1 || failing_before.successors(it).contains(&it)));
    });
    let reads_on = reachable(count, loops, |state, next| next.extend(failing_before.successors(state)));
    let mut exits = Vec::new();
    for (state, byte) in own.iter().flat_map(|state| (0..=u8::MAX).map(move |byte| (state, byte))) {
        let next = dfa.next(state, byte).filter(|&next| reads_on.contains(next));
        exits.extend(next.and_then(|next| Some((dfa.accept(state, Some(byte))?, byte, next))));
    }
    exits.first()?;

    let entered = exits.iter().map(|exit| exit.2).collect();
    let past_match = reachable(count, entered, |state, next| next.extend(successors(state).filter(may_fail)));
    let kept = reachable(count, past_match.iter().collect(), |state, next| next.extend(before.successors(state)));
    let order = Vec::from_iter([start].into_iter().chain(kept.iter().filter(|&state| state != start)));
    let mut numbers: IdVec<ScanStateId, u16> = IdVec::filled(count, order.len() as u16 + 1);
    (1..).zip(&order).for_each(|(number, &state)| numbers[state] = number);
    let row = |&state: &ScanStateId| {
        let step = |code: u16| {
            let byte = u8::try_from(code).ok();
            let next = byte.and_then(|byte| dfa.next(state, byte));
            (code, dfa.accept(state, byte).map_or(0, |it| it.index() as u32 + 1), next.map_or(0, |it| numbers[it]))
        };
        let steps = Vec::from_iter((0..=256).map(step));
        steps.chunk_by(|one, other| (one.1, one.2) == (other.1, other.2)).map(|run| run[run.len() - 1]).collect()
    };
    let rows = order.iter().map(row).chain([vec![(256, ASK_LOGOS, 0)]]).collect();
    Some(Backing { signs: exits.iter().map(|exit| (exit.0, exit.1)).collect(), rows })
}
