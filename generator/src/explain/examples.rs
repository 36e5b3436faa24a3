//! Finds the pair of trees that shows a conflict.

use super::derivation::{ambiguous_phrase, derive, phrase_around_dot, phrases_with_one_start};
use super::machine::Machine;
use super::search::{Failure, Goal, Query, Run, Search};
use super::shortest::Shortest;
use super::stacks::SYMBOL_COST;
use super::tree::Tree;
use super::{Contest, Subject};
use crate::decisions::Move;
use crate::grammar::Symbol;
use crate::ids::TokenId;
use crate::lookahead::{self, Step};

/// The steps for a search that only improves an example, or that seldom fails.
const SIDE_BUDGET: usize = 20_000;
/// How much longer an example may grow, to be one that the parser follows to its end.
const DETOUR: u32 = 4 * SYMBOL_COST;
/// The most tokens that the sides share, where the search must choose them.
const MAX_SHARED: usize = 6;
/// How far to follow an example in search of the token that decides.
const MAX_SPELLING: usize = 200;

pub struct Example {
    pub trees: [Tree; 2],
    pub deciders: [Option<TokenId>; 2],
    pub repeated: Vec<TokenId>,
}

impl From<[Tree; 2]> for Example {
    fn from(trees: [Tree; 2]) -> Self {
        Example { trees, deciders: [None; 2], repeated: Vec::new() }
    }
}

pub struct Examples<'a> {
    machine: Machine<'a>,
    shortest: Shortest<'a>,
    /// The steps of every search so far.
    pub spent: usize,
}

impl<'a> Examples<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        let machine = Machine::new(subject.grammar, subject.automaton);
        Examples { machine, shortest: Shortest::new(subject.grammar), spent: 0 }
    }

    /// One phrase with two derivations.
    pub fn ambiguity(&mut self, contest: &Contest, budget: usize) -> Result<Example, Failure> {
        let any = self.search(contest, contest.choices, Goal::Ambiguity, budget)?;
        let parsed =
            self.search(contest, contest.choices, Goal::ParsedAmbiguity(any.cost + DETOUR), budget.min(SIDE_BUDGET));
        Ok(ambiguous_phrase(self.machine.grammar, &self.wholes(&parsed.unwrap_or(any))).into())
    }

    /// A phrase for each move. They agree up to the token in conflict, unless no input allows both moves.
    pub fn divergence(&mut self, contest: &Contest) -> Example {
        match self.search(contest, contest.choices, Goal::Shift(&[None]), SIDE_BUDGET) {
            Ok(run) => phrases_with_one_start(&self.wholes(&run), [1; 2]).into(),
            Err(_) => contest.choices.map(|choice| self.alone(contest, choice)).into(),
        }
    }

    /// A phrase for each move, which agree for as long as they can and reach the token on which
    /// `scan` takes that move.
    pub fn decision(&mut self, contest: &Contest, scan: &lookahead::Example) -> Example {
        // The scan reads a superset of the real inputs, so its own example may not be one.
        let proposed: Vec<_> = scan.prefix.iter().chain(&scan.repeated).copied().map(Some).collect();
        let any = vec![None; proposed.len()];
        let mut scripts =
            [&proposed[..]].into_iter().chain((1..=any.len().min(MAX_SHARED)).rev().map(|count| &any[..count]));
        let found = scripts.find_map(|script| {
            Some((self.search(contest, contest.choices, Goal::Shift(script), SIDE_BUDGET).ok()?, script == proposed))
        });
        let Some((run, is_proposed)) = found else { return self.divergence(contest) };

        let mut wholes = self.wholes(&run);
        let decisions = [0, 1].map(|side| {
            let (reach, token, taken) = self.spell_until_decided(&mut wholes[side], scan)?;
            (contest.conflict.choices[taken] == contest.choices[side]).then_some((reach, token))
        });
        Example {
            trees: phrases_with_one_start(&wholes, decisions.map(|it| it.map_or(1, |(reach, _)| reach))),
            deciders: decisions.map(|it| it.map(|(_, token)| token)),
            repeated: if is_proposed { scan.repeated.clone() } else { Vec::new() },
        }
    }

    /// Expands the leaves after the dot until `scan` decides. Returns how many tokens it read, the
    /// last of them, and its choice.
    fn spell_until_decided(&self, whole: &mut Tree, scan: &lookahead::Example) -> Option<(usize, TokenId, usize)> {
        let dot = whole.leaves().position(|leaf| leaf.is_none())?;
        let (mut state, mut reach) = (scan.start, 2);
        for _ in 0..MAX_SPELLING {
            let leaf = whole.leaf_mut(dot + reach)?;
            match leaf.symbol(self.machine.grammar)? {
                Symbol::Nonterminal(nonterminal) => *leaf = self.shortest.expand(nonterminal),
                Symbol::Token(token) => match scan.states[state].step(token) {
                    Step::Next(next) => (state, reach) = (next, reach + 1),
                    Step::Take(taken) => return Some((reach, token, taken as usize)),
                },
            }
        }
        None
    }

    /// A phrase for one move, with the token in conflict if that can really follow.
    fn alone(&mut self, contest: &Contest, choice: Move) -> Tree {
        let mut shift = |script| self.search(contest, [choice; 2], Goal::Shift(script), SIDE_BUDGET).ok();
        let run = shift(&[None]).or_else(|| shift(&[])).expect("a move needs no search to be made");
        phrase_around_dot(&derive(&self.machine, &self.shortest, &run, 0))
    }

    fn search(&mut self, contest: &Contest, choices: [Move; 2], goal: Goal, budget: usize) -> Result<Run, Failure> {
        let query = Query { state: contest.conflict.state, token: contest.conflict.token, choices, goal, budget };
        Search::run(&self.machine, query, &mut self.spent)
    }

    fn wholes(&self, run: &Run) -> [Tree; 2] {
        [0, 1].map(|side| derive(&self.machine, &self.shortest, run, side))
    }
}
