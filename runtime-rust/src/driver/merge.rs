//! `%merge` needs the value of every reading, so here the walk makes all the moves, and the driver only
//! runs them. A value that several readings need is computed once, and cloned for all but the last.

use super::host::{Event, Host};
use super::{Driver, Request, STOPPED};
use crate::Vec;
use crate::glr::graph::{Edge, NONE, ROOT, Ref};
use crate::glr::replay::Visit;
use crate::stack::{Frame, Slot, Values};
use crate::tokens::Terminal;

impl<H: Host, T: Terminal> Driver<H, T> {
    /// Counts the uses of each edge of the replay, and says whether it has a merge.
    pub(super) fn plan_merges(&mut self) -> bool {
        let (graph, mut has_merge) = (&mut self.split.recogniser.graph, false);
        let (mut edges, mut children) = (Vec::from_iter(self.split.replay.visits.iter().map(|it| it.edge)), Vec::new());
        while let Some(edge) = edges.pop() {
            let first = graph.first_reading(self.host.tables(), edge);
            if graph.edges[edge].is_ambiguous && !H::SHOWS_AMBIGUITY {
                continue;
            }
            has_merge |= graph.edges[first].other != NONE;
            children.extend(graph.readings(first).flat_map(|reading| graph.children(reading)));
            for child in children.drain(..) {
                graph.edges[child].uses += 1;
                edges.extend((graph.edges[child].uses == 1).then_some(child));
            }
        }
        self.split.open_merges = has_merge.then_some(0);
        has_merge
    }

    /// Moves up to the next action or merge. None once the walk is over.
    pub(super) fn merge_on(&mut self, values: &mut impl Values<T>) -> Option<Request> {
        while let Some(mut visit) = self.split.replay.visits.pop().filter(|_| self.code != STOPPED) {
            if visit.reading == NONE {
                visit = self.enter_phrase(visit.edge, values)?;
            }
            let graph = &self.split.recogniser.graph;
            let Edge { action, other, .. } = graph.edges[visit.reading];
            let Edge { from, to, is_ambiguous, .. } = graph.edges[visit.edge];
            let (state, level) = (graph.nodes[from].state as usize, graph.nodes[to].level);
            let rule = (action as usize).checked_sub(self.host.tables().first_reduce);
            if visit.link != NONE {
                let (child, link) = graph.links[visit.link];
                self.split.replay.visits.push(Visit { link, ..visit });
                self.take_child(child, values);
            } else if !visit.is_made {
                self.split.replay.visits.push(Visit { is_made: true, ..visit });
                match rule {
                    Some(rule) => return Some(self.request_reduction(rule)),
                    None => self.take_token(state, level, values),
                }
            } else if visit.holds_earlier {
                self.split.replay.visits.push(Visit { holds_earlier: false, ..visit });
                self.restore(state, Slot::Phrase(visit.edge), false, values);
                if is_ambiguous {
                    self.code = self.refuse_ambiguity(self.span(0));
                    H::observe(self, Event::Ambiguity);
                    return None;
                }
                self.stack.pop();
                return rule.map(Request::Merge);
            } else if other != NONE {
                let link = graph.edges[other].children;
                let next = Visit { reading: other, link, is_made: false, holds_earlier: true, ..visit };
                self.split.replay.visits.push(next);
                self.hold(Slot::Phrase(visit.edge), values);
            } else {
                self.leave_phrase(visit, values);
            }
        }
        self.split.open_merges = None;
        self.split.kept_spans.clear();
        values.drop_kept();
        self.split.replay.height = self.stack.len();
        self.code = if self.code == STOPPED { STOPPED } else { self.top() };
        None
    }

    fn enter_phrase(&mut self, edge: Ref, values: &mut impl Values<T>) -> Option<Visit> {
        self.split.replay.height = self.stack.len();
        let visit = self.split.replay.enter(self.host.tables(), &mut self.split.recogniser.graph, edge);
        if self.split.recogniser.graph.edges[edge].is_ambiguous && !H::SHOWS_AMBIGUITY {
            self.code = self.refuse_ambiguity(self.span_of(visit));
            return None;
        }
        // The phrase may start on the real stack, whose values then wait for their readings like any other.
        let mut node = ROOT;
        while self.stack.len() > visit.base {
            let graph = &mut self.split.recogniser.graph;
            let real = graph.nodes[node].edges;
            (graph.edges[real].is_kept, node) = (true, graph.edges[real].to);
            self.hold(Slot::Phrase(real), values);
        }
        let is_merged = self.split.recogniser.graph.edges[visit.reading].other != NONE;
        self.split.open_merges = self.split.open_merges.map(|count| count + usize::from(is_merged));
        Some(visit)
    }

    /// An empty phrase is reduced anew for each reading, as its action may read the symbols before it.
    fn leave_phrase(&mut self, Visit { edge, reading, .. }: Visit, values: &mut impl Values<T>) {
        let graph = &mut self.split.recogniser.graph;
        let Edge { from, to, uses, first, action, .. } = graph.edges[edge];
        let was_merged = first != NONE && first != reading;
        self.split.open_merges = self.split.open_merges.map(|count| count - usize::from(was_merged));
        let is_empty = graph.nodes[from].level == graph.nodes[to].level && (to == ROOT || !graph.is_real(to));
        if uses > 1 && !is_empty && action as usize >= self.host.tables().first_reduce {
            graph.edges[edge].is_kept = true;
            self.hold(Slot::Phrase(edge), values);
            self.take_child(edge, values);
        }
    }

    fn take_child(&mut self, edge: Ref, values: &mut impl Values<T>) {
        let graph = &mut self.split.recogniser.graph;
        let Edge { from, uses, is_kept, .. } = graph.edges[edge];
        if !is_kept {
            return self.split.replay.visits.push(Visit { edge, ..Visit::default() });
        }
        graph.edges[edge].uses -= 1;
        let state = graph.nodes[from].state as usize;
        self.restore(state, Slot::Phrase(edge), uses > 1, values);
    }

    /// The first reading takes each token from the input.
    fn take_token(&mut self, state: usize, level: u32, values: &mut impl Values<T>) {
        if level as usize == self.split.taken {
            self.input.dequeue();
            self.code = self.take(state, values);
            if self.split.open_merges == Some(0) || self.code == STOPPED {
                return;
            }
            self.hold(Slot::Token(level), values);
        }
        self.restore(state, Slot::Token(level), true, values);
    }

    fn hold(&mut self, slot: Slot, values: &mut impl Values<T>) {
        H::observe(self, Event::Hold(slot));
        // #if XY_TREE
        self.tree.is_given_up = true;
        // #endif
        let Frame { state, span } = self.stack.pop().expect("a symbol is on the stack");
        self.split.kept_spans.insert(slot, span);
        values.hold(state as usize, slot);
    }

    fn restore(&mut self, state: usize, slot: Slot, keeps: bool, values: &mut impl Values<T>) {
        H::observe(self, Event::Restore(slot));
        values.restore(state, slot, keeps);
        self.code = self.enter(state, self.split.kept_spans[&slot]);
    }
}
