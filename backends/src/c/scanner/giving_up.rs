//! The state in which the fast path leaves a token to the tables.

use xyacc_generator::dfa::{Accept, Dfa, PatternId, ScanStateId, State};

/// What the fast path accepts where only the tables can go on.
pub const GIVE_UP: PatternId = PatternId(u32::MAX);

pub fn giving_up(dfa: &Dfa) -> State {
    State { next: vec![None; dfa.class_count()], accept: Accept::Always(Some(GIVE_UP)) }
}

/// Keeps the edges on which `state` loops.
pub fn give_up_beyond_ascii(dfa: &mut Dfa, state: ScanStateId, give_up: ScanStateId) {
    for &class in &dfa.classes[0x80..] {
        let next = &mut dfa.states[state].next[usize::from(class)];
        *next = next.filter(|&next| next == state).or(Some(give_up));
    }
}
