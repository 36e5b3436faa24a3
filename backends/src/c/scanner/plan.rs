//! Plans the fast path: the part of an automaton that is worth writing out as code.
//!
//! Keywords are matched as names and then looked up. Of the other states, the likeliest are kept. An edge to
//! one of the rest gives up, and the tables then scan the token afresh.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashSet;
use xyacc_generator::dfa::{Accept, Dfa, PatternId, ScanStateId, State};

use super::budget::{fallbacks, likeliest};
use super::giving_up::{GIVE_UP, give_up_beyond_ascii, giving_up};
use super::hash::PerfectHash;
use super::lookups::Lookups;

/// Enough for any character at all, and for a few small Unicode classes.
const MAX_STATES_IN_A_CHARACTER: usize = 16;

/// How the code knows that it is still within the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Buffer {
    /// It runs only while a margin of text is left. It never backs up, since the tables must see where a match
    /// fails to keep the time linear.
    Margin,
    /// A NUL follows the text. With `batch`, even a token that cannot grow must see what comes next.
    Sentinel { batch: bool },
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

pub struct FastPath {
    pub(super) dfa: Dfa,
    pub(super) buffer: Buffer,
    pub(super) lookups: Lookups,
    pub(super) hash: Option<PerfectHash>,
    /// Maps a start state to its fallback, which takes the bytes on which the two agree.
    pub(super) fallbacks: BTreeMap<ScanStateId, ScanStateId>,
    pub(super) exits: BTreeSet<Exit>,
}

impl FastPath {
    /// Tokens start in the first `modes` modes of `whole`.
    pub fn new(whole: &Dfa, modes: usize, buffer: Buffer) -> FastPath {
        let mut dfa = with_nul_and_ascii_apart(whole, modes);
        let give_up = dfa.states.push(giving_up(&dfa));
        for state in Vec::from_iter(dfa.states.ids().filter(|&state| has_large_class(&dfa, state))) {
            give_up_beyond_ascii(&mut dfa, state, give_up);
        }
        let (dfa, lookups) = Lookups::fold(dfa, give_up, |mut dfa| {
            if let Buffer::Sentinel { batch } = buffer {
                for state in dfa.states.ids().filter(|&state| state != give_up) {
                    let next = &mut dfa.states[state].next;
                    next[usize::from(dfa.classes[0])] = (batch || next.iter().any(Option::is_some)).then_some(give_up);
                }
            }
            likeliest(&dfa.minimized())
        });
        let hash = (!lookups.keywords.is_empty()).then(|| PerfectHash::new(&lookups.keywords));
        let mut path = FastPath { fallbacks: fallbacks(&dfa), dfa, buffer, lookups, hash, exits: BTreeSet::new() };
        let exits = path.states().flat_map(|state| (0..=u8::MAX).map(move |byte| (state, byte)));
        path.exits = exits.map(|(state, byte)| path.exit(state, byte)).collect();
        path
    }

    pub fn states(&self) -> impl Iterator<Item = ScanStateId> {
        self.dfa.states.ids().filter(|&state| !self.gives_up(state))
    }

    pub(super) fn gives_up(&self, state: ScanStateId) -> bool {
        self.dfa.accept(state, None) == Some(GIVE_UP)
    }

    pub(super) fn exit(&self, state: ScanStateId, byte: u8) -> Exit {
        let failure = if self.buffer == Buffer::Margin { Exit::GiveUp } else { Exit::BackUp };
        match self.dfa.next(state, byte) {
            Some(next) if self.gives_up(next) => Exit::GiveUp,
            Some(next) => Exit::Shift(next),
            None => self.dfa.accept(state, Some(byte)).map_or(failure, Exit::Accept),
        }
    }

    pub fn backs_up(&self) -> bool {
        self.exits.contains(&Exit::BackUp)
    }

    pub fn has_keywords(&self) -> bool {
        self.hash.is_some()
    }

    /// The patterns whose label, `yymatchN`, the code jumps to.
    pub fn matched(&self) -> BTreeSet<PatternId> {
        let accepted = self.exits.iter().filter_map(|exit| if let Exit::Accept(id) = exit { Some(*id) } else { None });
        accepted.filter(|pattern| !self.lookups.row_of.contains_key(pattern)).collect()
    }

    /// The patterns that a look-up can find. The code then jumps to `dispatch`.
    pub fn looked_up(&self) -> BTreeSet<PatternId> {
        self.lookups.rows.iter().flatten().copied().filter(|&pattern| pattern != GIVE_UP).collect()
    }
}

/// The same automaton with only its winners, in which a class is NUL, or all ASCII, or all beyond it.
fn with_nul_and_ascii_apart(dfa: &Dfa, modes: usize) -> Dfa {
    let keys: [_; 256] = std::array::from_fn(|byte| (usize::from(dfa.classes[byte]), byte == 0, byte < 0x80));
    let distinct = Vec::from_iter(BTreeSet::from(keys));
    let old_classes = || distinct.iter().map(|key| key.0);
    let states = dfa.states.iter().map(|State { next, accept }| State {
        next: old_classes().map(|class| next[class]).collect(),
        accept: Accept::new(old_classes().map(Some).chain([None]).map(|class| accept.before(class)).collect()),
    });
    Dfa {
        classes: keys.map(|key| distinct.partition_point(|&other| other < key) as u8),
        starts: dfa.starts.iter().copied().take(modes).collect(),
        states: states.collect(),
    }
}

/// Whether it takes many states to read the next UTF-8 character.
fn has_large_class(dfa: &Dfa, state: ScanStateId) -> bool {
    let mut inside = FxHashSet::default();
    let mut pending = Vec::from_iter((0xC0..=0xFF).filter_map(|lead| dfa.next(state, lead)));
    while let Some(state) = pending.pop().filter(|_| inside.len() <= MAX_STATES_IN_A_CHARACTER) {
        if inside.insert(state) {
            pending.extend((0x80..=0xBF).filter_map(|byte| dfa.next(state, byte)));
        }
    }
    inside.len() > MAX_STATES_IN_A_CHARACTER
}
