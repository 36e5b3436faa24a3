//! Work on the automata of all conflicts at once: merging equal states, and cutting cycles.

use rustc_hash::FxHashMap;

use super::{LookState, Lookahead, Step};
use crate::bits::IdSet;
use crate::ids::{IdVec, LookId};

impl LookState {
    /// The same state, with each successor renamed.
    pub(super) fn renamed(&self, name: impl Fn(LookId) -> LookId) -> LookState {
        let edges = self.edges.iter().map(|&(token, step)| match step {
            Step::Next(next) => (token, Step::Next(name(next))),
            Step::Take(_) => (token, step),
        });
        LookState { edges: edges.collect(), otherwise: self.otherwise }
    }
}

impl Lookahead {
    /// Merges the states that no input tells apart, within a fork and between forks, by refining a
    /// partition until it holds (Moore 1956).
    pub(super) fn minimise(&mut self) {
        let mut classes = IdVec::filled(self.states.len(), LookId(0));
        loop {
            let mut merged = IdVec::new();
            let mut numbers = FxHashMap::default();
            let refined = self.states.iter().map(|state| {
                *numbers.entry(state.renamed(|id| classes[id])).or_insert_with_key(|state| merged.push(state.clone()))
            });
            let refined: IdVec<LookId, LookId> = refined.collect();
            if refined == classes {
                self.forks.iter_mut().for_each(|fork| fork.start = classes[fork.start]);
                self.states = merged;
                return;
            }
            classes = refined;
        }
    }

    /// A few states that every cycle passes through, sorted. A parser that remembers its verdict
    /// for each of these at each queued token never scans far twice, so its time stays linear.
    pub fn checkpoints(&self) -> Vec<LookId> {
        // Every cycle holds an edge back to a state on the path of a depth-first search.
        let mut checkpoints = IdSet::new(self.states.len());
        let (mut seen, mut on_path) = (checkpoints.clone(), checkpoints.clone());
        for root in self.states.ids() {
            let mut path = Vec::new();
            let mut entering = Some(root);
            while let Some(id) = entering {
                if seen.insert(id) {
                    on_path.insert(id);
                    path.push((id, self.states[id].next()));
                } else if on_path.contains(id) {
                    checkpoints.insert(id);
                }
                entering = None;
                while let (None, Some((id, rest))) = (entering, path.last_mut()) {
                    entering = rest.next();
                    if entering.is_none() {
                        on_path.remove(*id);
                        path.pop();
                    }
                }
            }
        }
        checkpoints.iter().collect()
    }
}
