//! The minimal automaton. Once the states that lead to no match are gone, a missing edge differs
//! from every other, as [`equivalence`] needs.

use super::{Accept, Dfa, ScanStateId, State};
use crate::digraph::reachable;
use crate::ids::{Id, IdVec};
use crate::interner::Interner;
use crate::partition::{equivalence, number};

/// The class and the source of each edge into each state.
type Incoming = IdVec<ScanStateId, Vec<(u32, ScanStateId)>>;

impl Dfa {
    pub fn minimized(mut self) -> Dfa {
        let mut incoming: Incoming = IdVec::filled(self.states.len(), Vec::new());
        for (source, state) in self.states.enumerate() {
            for (class, target) in state.next.iter().enumerate() {
                target.iter().for_each(|&target| incoming[target].push((class as u32, source)));
            }
        }
        self.cut_dead_ends(&mut incoming);
        let blocks = equivalence(self.states.iter().map(|state| &state.accept), &incoming, self.class_count());
        self.quotient(&blocks).with_fewest_classes()
    }

    fn cut_dead_ends(&mut self, incoming: &mut Incoming) {
        let accepting = self.states.ids().filter(|&state| self.states[state].accept != Accept::Always(None)).collect();
        let live =
            reachable(incoming.len(), accepting, |state, next| next.extend(incoming[state].iter().map(|edge| edge.1)));
        for state in incoming.ids().filter(|&state| !live.contains(state)) {
            for (class, source) in std::mem::take(&mut incoming[state]) {
                self.states[source].next[class as usize] = None;
            }
        }
    }

    /// Keeps a state for each block that can be reached.
    fn quotient(&self, blocks: &[usize]) -> Dfa {
        let mut members = vec![ScanStateId(0); blocks.len()];
        self.states.ids().for_each(|state| members[blocks[state.index()]] = state);
        let mut kept = Interner::default();
        let starts = self.starts.iter().map(|&start| kept.intern(blocks[start.index()])).collect();
        let mut states = IdVec::new();
        while let Some(&block) = kept.get(states.len()) {
            let State { next, accept } = &self.states[members[block]];
            let next = next.iter().map(|target| target.map(|target| kept.intern(blocks[target.index()]))).collect();
            states.push(State { next, accept: accept.clone() });
        }
        Dfa { classes: self.classes, starts, states }
    }

    fn with_fewest_classes(mut self) -> Dfa {
        let column = |class: usize| -> Vec<_> {
            self.states.iter().map(|state| (state.next[class], state.accept.before(Some(class)))).collect()
        };
        let merged = number((0..self.class_count()).map(column));
        let samples: Vec<usize> = (0..).map_while(|new| merged.iter().position(|&class| class == new)).collect();
        self.classes = self.classes.map(|class| merged[usize::from(class)] as u8);
        for state in self.states.iter_mut() {
            state.next = samples.iter().map(|&class| state.next[class]).collect();
            if let Accept::Before(outcomes) = &mut state.accept {
                *outcomes = samples.iter().chain([&merged.len()]).map(|&class| outcomes[class]).collect();
            }
        }
        self
    }
}
