//! Turns a run of the search into trees: whole ones first, then cut down to what matters.

use super::graph::MoveGraph;
use super::search::{JointMove, Run};
use super::shortest::Shortest;
use super::stacks::{StackId, Stacks};
use super::tree::Tree;
use crate::grammar::{Grammar, Symbol};
use crate::ids::{RuleId, StateId};

/// With more symbols than this before the dot, an example leaves out those that can be empty.
const MAX_FULL_PREFIX: usize = 5;

/// A parser that builds trees.
struct Builder<'a> {
    graph: &'a MoveGraph<'a>,
    stacks: Stacks,
    stack: StackId,
    trees: Vec<Tree>,
    /// How many trees stand before the dot, until a reduction takes it in.
    dot: Option<usize>,
}

impl Builder<'_> {
    fn push(&mut self, tree: Tree) {
        if let Some((top, symbol)) = self.stacks.top(self.stack).zip(tree.symbol(self.graph.grammar)) {
            self.stack = self.stacks.push(self.stack, self.graph.successor(top, symbol));
        }
        self.trees.push(tree);
    }

    fn reduce(&mut self, id: RuleId) {
        let rule = &self.graph.grammar.rules[id];
        let start = self.trees.len() - rule.rhs.len();
        let mut children = self.trees.split_off(start);
        if let Some(dot) = self.dot.take_if(|dot| start <= *dot) {
            children.insert(dot - start, Tree::Dot);
        }
        self.trees.push(Tree::Node(id, children));
        self.stack = self.stacks.reduce(self.graph, self.stack, rule.rhs.len(), rule.lhs).unwrap_or(StackId::EMPTY);
    }

    /// Ends the input in the shortest way.
    fn finish(mut self, shortest: &Shortest) -> Tree {
        let grammar = self.graph.grammar;
        while self.stack != StackId::EMPTY {
            for item in self.stacks.cheapest_completion(self.graph, self.stack) {
                grammar.rest(item).iter().for_each(|&symbol| self.push(shortest.least(symbol)));
                self.reduce(grammar.items[item].rule);
            }
        }
        self.trees.swap_remove(0)
    }
}

/// Each side's derivation of a whole input.
pub fn derive(graph: &MoveGraph, shortest: &Shortest, run: &Run) -> [Tree; 2] {
    let mut prefix: Vec<Tree> = graph.path_to(run.bottom).into_iter().map(|symbol| shortest.least(symbol)).collect();
    let uncovered = uncovered(graph.grammar, run);
    let is_long = uncovered.len() > MAX_FULL_PREFIX;
    prefix
        .extend(uncovered.into_iter().map(|symbol| if is_long { shortest.least(symbol) } else { Tree::Leaf(symbol) }));
    [0, 1].map(|side| replay(graph, &prefix, run, side).finish(shortest))
}

fn replay<'a>(graph: &'a MoveGraph, prefix: &[Tree], run: &Run, side: usize) -> Builder<'a> {
    let mut stacks = Stacks::default();
    let stack = stacks.push(StackId::EMPTY, StateId::START);
    let mut builder = Builder { graph, stacks, stack, trees: Vec::new(), dot: None };
    prefix.iter().for_each(|tree| builder.push(tree.clone()));
    builder.dot = Some(builder.trees.len());
    for &step in &run.steps {
        match step {
            JointMove::Shift(symbol) => builder.push(Tree::Leaf(symbol)),
            JointMove::Reduce { side: reducer, rule } if reducer == side => builder.reduce(rule),
            JointMove::Reduce { .. } => {}
        }
    }
    builder
}

/// The symbols before the conflict that the run's reductions pop.
fn uncovered(grammar: &Grammar, run: &Run) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    let mut heights = [0_usize; 2];
    for &step in &run.steps {
        match step {
            JointMove::Shift(_) => heights = heights.map(|height| height + 1),
            JointMove::Reduce { side, rule } => {
                let rhs = &grammar.rules[rule].rhs;
                let missing = rhs.len().saturating_sub(heights[side]);
                symbols.splice(..0, rhs[..missing].iter().copied());
                heights = heights.map(|height| height + missing);
                heights[side] = heights[side] - rhs.len() + 1;
            }
        }
    }
    symbols
}

/// A subtree, and the leaves of the whole that it covers.
struct Phrase<'a> {
    tree: &'a Tree,
    leaves: std::ops::Range<usize>,
}

/// The subtrees that hold the dot and the `reach` leaves after it, from the smallest up to the whole.
fn enclosing(whole: &Tree, reach: usize) -> Vec<Phrase<'_>> {
    let mut phrases = Vec::new();
    collect_around_dot(whole, 0, &mut phrases);
    let last = phrases[0].leaves.start + reach;
    phrases.retain(|phrase| *phrase.tree != Tree::Dot && last < phrase.leaves.end);
    phrases
}

/// Adds the dot and the subtrees that hold it, innermost first. Returns where `tree` ends.
fn collect_around_dot<'a>(tree: &'a Tree, start: usize, phrases: &mut Vec<Phrase<'a>>) -> usize {
    let was_ahead = phrases.is_empty();
    let mut end = start + usize::from(!matches!(tree, Tree::Node(..)));
    for child in tree.children() {
        end = collect_around_dot(child, end, phrases);
    }
    if *tree == Tree::Dot || was_ahead && !phrases.is_empty() {
        phrases.push(Phrase { tree, leaves: start..end });
    }
    end
}

fn smallest_pair(wholes: &[Tree; 2], reach: [usize; 2], fit: impl Fn(&Phrase, &Phrase) -> bool) -> [Tree; 2] {
    let [firsts, seconds] = [0, 1].map(|side| enclosing(&wholes[side], reach[side]));
    let pair = firsts.iter().find_map(|first| Some([first, seconds.iter().find(|second| fit(first, second))?]));
    pair.map_or_else(|| wholes.clone(), |pair| pair.map(|phrase| phrase.tree.clone()))
}

/// The smallest phrase that two derivations of one input derive differently.
pub fn ambiguous_phrase(grammar: &Grammar, wholes: &[Tree; 2]) -> [Tree; 2] {
    smallest_pair(wholes, [0; 2], |a, b| a.leaves == b.leaves && a.tree.symbol(grammar) == b.tree.symbol(grammar))
}

/// The smallest phrases that start together, and go on for `reach` symbols past the dot.
pub fn phrases_with_one_start(wholes: &[Tree; 2], reach: [usize; 2]) -> [Tree; 2] {
    smallest_pair(wholes, reach, |a, b| a.leaves.start == b.leaves.start)
}

/// The smallest phrases that start together, go past the dot, and reach where the wholes differ, if they do.
pub fn phrases_that_part(wholes: &[Tree; 2]) -> [Tree; 2] {
    let parting = wholes[0].leaves().zip(wholes[1].leaves()).position(|(a, b)| a != b).unwrap_or(0);
    smallest_pair(wholes, [1; 2], |a, b| a.leaves.start == b.leaves.start && a.leaves.end.max(b.leaves.end) > parting)
}

/// The smallest phrase that holds the dot and `reach` symbols after it.
pub fn phrase_around_dot(whole: &Tree, reach: usize) -> Tree {
    enclosing(whole, reach)[0].tree.clone()
}
