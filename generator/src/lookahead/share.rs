//! Work on the automata of all conflicts at once: merging equal states, and cutting cycles.

use crate::bits::IdSet;
use crate::decisions::{LookState, LookStep, Lookahead};
use crate::ids::{IdVec, LookId};
use crate::partition::equivalence;

impl LookState {
    /// The same state, with each successor renamed.
    pub(super) fn renamed(&self, name: impl Fn(LookId) -> LookId) -> LookState {
        let edges = self.edges.iter().map(|&(token, step)| match step {
            LookStep::Next(next) => (token, LookStep::Next(name(next))),
            LookStep::Take(_) => (token, step),
        });
        LookState { edges: edges.collect(), otherwise: self.otherwise }
    }
}

impl Lookahead {
    /// Merges the states that no input tells apart, within a fork and between forks.
    pub(super) fn minimise(&mut self, token_count: usize) {
        let mut incoming = IdVec::filled(self.states.len(), Vec::new());
        for (id, state) in self.states.enumerate() {
            state.onward().for_each(|(token, next)| incoming[next].push((token.0, id)));
        }
        let outputs = self.states.iter().map(|state| state.renamed(|_| LookId(0)));
        let (mut numbers, mut members) = (vec![None; self.states.len()], IdVec::<LookId, _>::new());
        let number = |(id, class): (LookId, usize)| *numbers[class].get_or_insert_with(|| members.push(id));
        let classes = equivalence(outputs, &incoming, token_count);
        let numbers: IdVec<LookId, LookId> = self.states.ids().zip(classes).map(number).collect();
        self.states = members.iter().map(|&id| self.states[id].renamed(|next| numbers[next])).collect();
        self.forks.iter_mut().for_each(|fork| fork.start = fork.start.map(|start| numbers[start]));
    }

    /// A few states that every cycle passes through, sorted. A parser that remembers its verdict
    /// for each of these at each queued token never scans far twice, so its time stays linear.
    pub fn checkpoints(&self) -> Vec<LookId> {
        // Every cycle holds an edge back to a state on the path of a depth-first search.
        let mut checkpoints = IdSet::new(self.states.len());
        let (mut seen, mut on_path) = (checkpoints.clone(), checkpoints.clone());
        for root in self.states.ids() {
            let mut path = Vec::from_iter(seen.insert(root).then(|| (root, self.states[root].onward())));
            while let Some((id, rest)) = path.last_mut() {
                on_path.insert(*id);
                match rest.next().map(|(_, next)| next) {
                    Some(next) if seen.insert(next) => path.push((next, self.states[next].onward())),
                    Some(next) if on_path.contains(next) => _ = checkpoints.insert(next),
                    Some(_) => {}
                    None => {
                        on_path.remove(*id);
                        path.pop();
                    }
                }
            }
        }
        checkpoints.iter().collect()
    }
}
