//! The replay: a walk through the winning reading, in the order of its moves, tells the driver what to
//! do at each fork. The driver makes all the other moves by itself, and runs the actions as usual.

use super::graph::{Edge, Graph, NONE, ROOT, Ref};
use crate::tables::Tables;
use crate::{Vec, vec};

/// An edge on the way of the walk: the reading that it is in, and that one's next link.
#[derive(Clone, Copy, Default)]
pub struct Visit {
    pub edge: Ref,
    pub reading: Ref,
    pub link: Ref,
    /// The depth of the stack below its symbol.
    pub base: usize,
    // #if XY_MERGES
    /// Whether the reading's move is made, and whether the value of the readings before it is held.
    pub is_made: bool,
    pub holds_earlier: bool,
    // #endif
}

#[derive(Default)]
pub struct Replay {
    pub visits: Vec<Visit>,
    /// The node that the walk has come to, and the depth of the stack there.
    pub at: Ref,
    pub height: usize,
    /// Its last node, and the move to make there.
    pub end: Option<(Ref, usize)>,
}

impl Replay {
    /// Starts a walk through the oldest of the stacks of `end`.
    pub fn start(&mut self, graph: &Graph, end: Ref, last_move: usize) {
        (self.at, self.height, self.end) = (ROOT, graph.nodes[ROOT].depth as usize, Some((end, last_move)));
        let mut node = end;
        while let Some(edge) = graph.edges_of(node).last().filter(|_| !graph.is_real(node)) {
            self.visits.push(Visit { edge, ..Visit::default() });
            node = graph.edges[edge].to;
        }
    }

    pub fn stop(&mut self) {
        self.visits.clear();
        self.end = None;
    }

    /// Picks the reading of a visit that has none.
    pub fn enter(&self, tables: &Tables, graph: &mut Graph, edge: Ref) -> Visit {
        let reading = graph.first_reading(tables, edge);
        let depth = graph.nodes[graph.edges[edge].to].depth as usize;
        let base = if depth > 0 { depth } else { self.height };
        Visit { edge, reading, link: graph.edges[reading].children, base, ..Visit::default() }
    }

    /// The node of the next fork, and the move to make there. Fails with an ambiguous phrase.
    pub fn next_choice(&mut self, tables: &Tables, graph: &mut Graph) -> Result<Option<(Ref, usize)>, Visit> {
        while let Some(mut visit) = self.visits.pop() {
            if visit.reading == NONE {
                visit = self.enter(tables, graph, visit.edge);
            }
            if graph.edges[visit.edge].is_ambiguous {
                return Err(visit);
            } else if visit.link != NONE {
                let (edge, link) = graph.links[visit.link];
                self.visits.push(Visit { link, ..visit });
                self.visits.extend((!graph.edges[edge].is_real).then_some(Visit { edge, ..Visit::default() }));
                continue;
            }
            let mover = core::mem::replace(&mut self.at, graph.edges[visit.edge].from);
            self.height = visit.base + 1;
            if graph.nodes[mover].action as usize > tables.fail {
                return Ok(Some((mover, graph.edges[visit.reading].action as usize)));
            }
        }
        Ok(self.end.take())
    }
}

impl Graph {
    /// In a GLR parser, leaves an edge only the readings with the highest `%dprec`, in the order in
    /// which they are merged. If they cannot be, it is ambiguous, and keeps two of them.
    pub fn first_reading(&mut self, tables: &Tables, edge: Ref) -> Ref {
        let Edge { first, other, from, .. } = self.edges[edge];
        if first != NONE || other == NONE || !tables.is_glr {
            return if first == NONE { edge } else { first };
        }
        let weights = |reading: Ref| tables.weight(self.edges[reading].action);
        let mut readings = Vec::from_iter(self.readings(edge));
        // As in Bison, the newest is merged first. That is the default reading if no token was shifted since the split.
        readings.rotate_left(usize::from(self.is_separate || self.nodes[from].level > 0));
        let best = readings.iter().map(|&reading| weights(reading).0).max().unwrap_or(0);
        readings.retain(|&reading| [0, best].contains(&weights(reading).0));
        let own = weights(readings[0]);
        let rival = readings[1..].iter().copied().find(|&reading| weights(reading) != own || own.1 == 0);
        if let Some(rival) = rival {
            readings = vec![readings[0], rival];
        }
        let first = readings.iter().rev().fold(NONE, |next, &reading| {
            self.edges[reading].other = next;
            reading
        });
        (self.edges[edge].first, self.edges[edge].is_ambiguous) = (first, rival.is_some());
        first
    }
}

impl Tables {
    /// The `%dprec` and the `%merge` of the rule that `action` reduces.
    pub fn weight(&self, action: u32) -> (u32, u32) {
        let rule = (action as usize).checked_sub(self.first_reduce);
        rule.and_then(|rule| self.weights.get(rule).copied()).unwrap_or_default()
    }
}
