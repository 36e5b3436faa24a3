//! The moves by which [`Goal::Resemblance`] keeps the pairs few. Each forgets something, and so allows
//! all the runs that the parsers really have, and some more.

use std::rc::Rc;

use super::{Goal, Node, NodeId, Pair, Phase, Search};
use crate::bits::TokenSet;
use crate::explain::completions::SYMBOL_COST;
use crate::explain::distinct;
use crate::explain::enclosure::{Brackets, enclosure};
use crate::explain::stacks::StackId;

/// How many more symbols one side may pop than the other, before their contexts are untied.
const MAX_GAP: u32 = 2;

impl Search<'_, '_> {
    pub(super) fn seeks_resemblance(&self) -> bool {
        matches!(self.query.goal, Goal::Resemblance(_))
    }

    /// Lets each side go on with a context of its own, since one could pop without end while the other waits.
    pub(super) fn untie_if_distant(&mut self, pair: Pair) -> Pair {
        if !self.seeks_resemblance() || pair.floors.iter().all(|&floor| floor <= MAX_GAP) {
            return pair;
        }
        let [first, second] = pair.floors.map(|floor| self.contexts.at(pair.context, floor));
        Pair { context: first, untied: Some(second), floors: [0; 2], ..pair }
    }

    /// Takes both sides past the closer of the brackets that they have just opened. False if there are none.
    pub(super) fn skip_brackets(&mut self, from: NodeId) -> bool {
        let (graph, pair) = (self.graph, self.nodes[from].pair);
        if !self.seeks_resemblance() || pair.shifted == 0 {
            return false;
        }
        let tops = self.tops(pair);
        let find = || enclosure(graph, tops, &mut self.steps).map(Rc::new);
        let Some(enclosure) = self.enclosures.entry(tops).or_insert_with(find).clone() else { return false };
        self.brackets.get_or_insert(enclosure.brackets);
        let [firsts, seconds] = [0, 1].map(|side| {
            let ways = enclosure.ways[side].iter();
            distinct(ways.map(|way| self.stacks.shift_all(graph, pair.stacks[side], way)))
        });
        for &first in &firsts {
            seconds.iter().for_each(|&second| self.go_on_together(from, [first, second]));
        }
        true
    }

    /// Finishes a rule of one side, or takes it past the closer of `brackets` or the end of the input.
    pub(super) fn leave_brackets(&mut self, from: NodeId, side: usize, brackets: Brackets) {
        let (graph, grammar, node) = (self.graph, self.graph.grammar, self.nodes[from]);
        let next = self.token_sets.intern(TokenSet::of(grammar.tokens.len(), grammar.tokens.ids()));
        self.brackets.get_or_insert(brackets);
        for &item in graph.kernel(self.tops(node.pair)[side]) {
            let (rule, way_out) = (grammar.items[item].rule, brackets.way_out(grammar, item));
            let mut pair = Pair { next, ..node.pair };
            pair.stacks[side] = self.stacks.shift_all(graph, pair.stacks[side], way_out.unwrap_or(grammar.rest(item)));
            if way_out.is_none() && !grammar.accepts(rule) {
                self.reduce(from, pair, side, rule, false);
            } else if side == 0 {
                self.add(Node { pair: Pair { phase: Phase::SecondLeaves, ..pair }, ..node });
            } else {
                self.go_on_together(from, pair.stacks);
            }
        }
    }

    fn go_on_together(&mut self, from: NodeId, stacks: [StackId; 2]) {
        let node = self.nodes[from];
        let pair = Pair { stacks, phase: Phase::BothReduce, ..node.pair };
        let next = self.token_sets.intern(self.expected_by_both(self.tops(pair)));
        self.add(Node { pair: Pair { next, ..pair }, cost: node.cost + SYMBOL_COST, ..node });
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Ending, Query, Searcher};
    use super::*;
    use crate::automaton::Automaton;
    use crate::decisions::Decisions;
    use crate::explain::enclosure::commonest;
    use crate::explain::graph::MoveGraph;
    use crate::grammar::Grammar;

    const PIECES: [&str; 15] = [
        "s",
        "t",
        "u",
        "u",
        "'a'",
        "'a'",
        "'b'",
        "'c'",
        "'(' s ')'",
        "'(' t ')'",
        "'(' u ')'",
        "'(' u close",
        "'[' t ']'",
        "'[' u ')'",
        "')'",
    ];

    fn random_grammar(rng: &mut fastrand::Rng) -> String {
        // Its conflict is an ambiguity only if the two tails have a sentence in common.
        let tails = ["", "'a'", "')'", "'a' ')'", "u"];
        let [first, second] = [(); 2].map(|()| tails[rng.usize(..tails.len())]);
        let mut text = format!("%%\ntop : one '(' s ')' {first} | two '(' t ')' {second} ; one : 'k' ; two : 'k' ;\n");
        for lhs in ["s", "s", "s", "t", "t", "u", "u"] {
            let pieces: Vec<_> = (0..rng.usize(..=3)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
            text += &format!("{lhs} : {} ;\n", pieces.join(" "));
        }
        text + "close : ')' ;\n"
    }

    /// The search for an ambiguity forgets nothing, and what it finds is a real one.
    #[test]
    fn no_ambiguous_conflict_is_proved_free_of_resemblance() {
        let (mut skipped, mut left, mut ambiguous) = (0, 0, 0);
        for seed in 0..500 {
            let text = random_grammar(&mut fastrand::Rng::with_seed(seed));
            let Ok((options, grammar)) = Grammar::from_text(&text) else { continue };
            let automaton = Automaton::build(&grammar, options.lr.kind).unwrap();
            let searcher = Searcher::from(MoveGraph::new(&grammar, &automaton));
            for conflict in Decisions::on_one_token(&grammar, &automaton, &options.lr).conflicts {
                let (state, token, choices) = (conflict.state, conflict.token, [0, 1].map(|it| conflict.choices[it]));
                let search = |goal| searcher.search(Query::new(state, token, choices, goal, 1_000), &mut 0);
                let is_ambiguous = search(Goal::Ambiguity).run().is_some();
                ambiguous += usize::from(is_ambiguous);
                for around in commonest(&grammar).into_iter().map(Some).chain([None]) {
                    if let Ending::Exhausted(brackets) = search(Goal::Resemblance(around)) {
                        assert!(!is_ambiguous, "{conflict:?} in\n{text}");
                        *if around.is_some() { &mut left } else { &mut skipped } += usize::from(brackets.is_some());
                    }
                }
            }
        }
        assert!(skipped.min(left).min(ambiguous) >= 10, "each comes up: {skipped}, {left}, {ambiguous}");
    }
}
