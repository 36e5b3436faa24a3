//! Finds the pair of trees that shows a conflict.

use super::completions::SYMBOL_COST;
use super::derivation::{ambiguous_phrase, derive, phrase_around_dot, phrases_that_part, phrases_with_one_start};
use super::enclosure::{self, Brackets};
use super::graph::MoveGraph;
use super::search::{self, Ending, Goal, Query, Searcher};
use super::shortest::Shortest;
use super::tree::Tree;
use super::{OpenCase, Subject};
use crate::bits::IdSet;
use crate::decisions::{LookStep, Move};
use crate::grammar::{Grammar, Symbol};
use crate::ids::{RuleId, TokenId};
use crate::lookahead;

/// The steps for a search that only improves an example, or that seldom fails.
const SIDE_BUDGET: usize = 20_000;
/// However many conflicts there are, a search gets this many steps.
pub const LEAST_BUDGET: usize = 2_000;
/// The steps of all searches together, after which side searches get the least.
const TOTAL_BUDGET: usize = 10_000_000;
/// How much longer an example may grow, to be one that the parser follows to its end.
const DETOUR: u32 = 4 * SYMBOL_COST;
/// The most tokens that the sides share, where the search must choose them.
const MAX_SHARED: usize = 6;
/// The deepest tree to hand out, so that its readers may recurse.
const MAX_DEPTH: usize = 500;
/// How far to follow an example in search of the token that decides.
const MAX_SPELLING: usize = 200;

/// Where to look for an ambiguity.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// Only where a hasty search looks.
    Near,
    /// Also wherever a symbol takes the two parsers to different states.
    Apart,
    Anywhere,
    /// Only inside the rules of those already found. One cause often makes many conflicts.
    KnownCauses,
    /// Even among the trees that precedence rules out.
    BareRules,
}

pub struct Example {
    pub trees: [Tree; 2],
    pub deciders: [Option<TokenId>; 2],
    pub repeated: Vec<TokenId>,
    pub brackets: Option<Brackets>,
    pub defies_precedence: bool,
}

impl Example {
    fn is_too_deep(&self) -> bool {
        self.trees.iter().any(|tree| tree.depth() > MAX_DEPTH)
    }

    fn within_depth(self, grammar: &Grammar) -> Example {
        if self.is_too_deep() { self.trees.map(|tree| tree.stump(grammar)).into() } else { self }
    }
}

impl From<[Tree; 2]> for Example {
    fn from(trees: [Tree; 2]) -> Self {
        Example { trees, deciders: [None; 2], repeated: Vec::new(), brackets: None, defies_precedence: false }
    }
}

pub struct Examples<'a> {
    searcher: Searcher<'a>,
    /// None if precedence decides nothing.
    bare: Option<Searcher<'a>>,
    shortest: Shortest<'a>,
    /// The rules of the ambiguities found so far.
    suspects: IdSet<RuleId>,
    /// The commonest, once a proof has needed them.
    brackets: Option<Vec<Brackets>>,
    /// The steps of every search so far.
    pub spent: usize,
}

impl<'a> Examples<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        let Subject { grammar, automaton, decisions, .. } = subject;
        Examples {
            searcher: MoveGraph::new(grammar, automaton).into(),
            bare: (!decisions.resolved.is_empty()).then(|| MoveGraph::without_precedence(grammar, automaton).into()),
            shortest: Shortest::new(grammar),
            suspects: IdSet::new(grammar.rules.len()),
            brackets: None,
            spent: 0,
        }
    }

    /// One phrase with two derivations.
    pub fn ambiguity(&mut self, open_case: &OpenCase, scope: Scope, budget: usize) -> Option<Example> {
        let searcher = if scope == Scope::BareRules { self.bare.as_ref()? } else { &self.searcher };
        let suspects = (scope == Scope::KnownCauses).then_some(&self.suspects);
        let (is_hasty, keeps_apart) = (scope == Scope::Near, scope == Scope::Apart);
        let query = Query { suspects, is_hasty, keeps_apart, ..query(open_case, Goal::Ambiguity, budget) };
        let mut search = |goal, budget| searcher.search(Query { goal, budget, ..query }, &mut self.spent).run();
        let run = if query.is_hasty {
            // What it finds is short in any case.
            search(Goal::ParsedAmbiguity(u32::MAX), LEAST_BUDGET).or_else(|| search(Goal::Ambiguity, budget))?
        } else {
            let any = search(Goal::Ambiguity, budget)?;
            search(Goal::ParsedAmbiguity(any.cost + DETOUR), budget.min(SIDE_BUDGET)).unwrap_or(any)
        };
        for step in &run.steps {
            if let search::JointMove::Reduce { rule, .. } = *step {
                self.suspects.insert(rule);
            }
        }
        let trees = ambiguous_phrase(searcher.graph.grammar, &derive(&searcher.graph, &self.shortest, &run));
        Some(Example { defies_precedence: scope == Scope::BareRules, ..trees.into() }).filter(|it| !it.is_too_deep())
    }

    /// Brackets past which the two moves always part, if that can be proved. Then no input allows both.
    pub fn parting(&mut self, open_case: &OpenCase, budget: usize) -> Option<Brackets> {
        let searcher = self.bare.as_ref().unwrap_or(&self.searcher);
        let common = self.brackets.get_or_insert_with(|| enclosure::commonest(searcher.graph.grammar));
        let mut first_skipped = None;
        for variant in open_case.variants() {
            let skipped = [None].into_iter().chain(common.iter().copied().map(Some)).find_map(|around| {
                let ending = searcher.search(query(&variant, Goal::Resemblance(around), budget), &mut self.spent);
                if let Ending::Exhausted(skipped) = ending { Some(skipped) } else { None }
            })?;
            first_skipped = first_skipped.or(skipped);
        }
        first_skipped
    }

    /// A phrase for each move. They agree up to the token in conflict, unless no input allows both moves.
    pub fn divergence(&mut self, open_case: &OpenCase) -> Example {
        let trees = match self.shift(open_case, open_case.choices, &[None]) {
            Some(wholes) => phrases_that_part(&wholes),
            None => open_case.choices.map(|choice| self.alone(open_case, choice)),
        };
        Example::from(trees).within_depth(self.searcher.graph.grammar)
    }

    /// A phrase for each move, which agree for as long as they can and reach the token on which
    /// `lookahead` takes that move.
    pub fn decision(&mut self, open_case: &OpenCase, lookahead: &lookahead::Example) -> Example {
        // The lookahead automaton reads a superset of the real inputs, so its own example may not be one.
        let proposed: Vec<_> = lookahead.prefix.iter().chain(&lookahead.repeated).copied().map(Some).collect();
        let any = vec![None; proposed.len()];
        let mut scripts =
            [&proposed[..]].into_iter().chain((1..=any.len().min(MAX_SHARED)).rev().map(|count| &any[..count]));
        let found =
            scripts.find_map(|script| Some((self.shift(open_case, open_case.choices, script)?, script == proposed)));
        let Some((mut wholes, is_proposed)) = found else { return self.divergence(open_case) };

        let decisions = [0, 1].map(|side| {
            let (reach, token, taken) = self.spell_until_decided(&mut wholes[side], lookahead)?;
            (open_case.conflict.choices[taken] == open_case.choices[side]).then_some((reach, token))
        });
        let example = Example {
            trees: phrases_with_one_start(&wholes, decisions.map(|it| it.map_or(1, |(reach, _)| reach))),
            deciders: decisions.map(|it| it.map(|(_, token)| token)),
            repeated: if is_proposed { lookahead.repeated.clone() } else { Vec::new() },
            brackets: None,
            defies_precedence: false,
        };
        example.within_depth(self.searcher.graph.grammar)
    }

    /// Expands the leaves after the dot until `lookahead` decides. Returns how many tokens it read, the
    /// last of them, and its choice.
    fn spell_until_decided(&self, whole: &mut Tree, lookahead: &lookahead::Example) -> Option<(usize, TokenId, usize)> {
        let dot = whole.leaves().position(|leaf| leaf.is_none())?;
        let (mut state, mut reach) = (lookahead.start, 2);
        for _ in 0..MAX_SPELLING {
            let leaf = whole.leaf_mut(dot + reach)?;
            match leaf.symbol(self.searcher.graph.grammar)? {
                Symbol::Nonterminal(nonterminal) => *leaf = self.shortest.expand(nonterminal),
                Symbol::Token(token) => match lookahead.states[state].step(token) {
                    LookStep::Next(next) => (state, reach) = (next, reach + 1),
                    LookStep::Take(taken) => return Some((reach, token, taken as usize)),
                },
            }
        }
        None
    }

    /// A phrase for one move, with the token in conflict if that can really follow.
    fn alone(&mut self, open_case: &OpenCase, choice: Move) -> Tree {
        let mut scripts = [&[None][..], &[]].into_iter();
        let found = scripts.find_map(|script| {
            let [whole, _] = self.shift(open_case, [choice; 2], script)?;
            Some(phrase_around_dot(&whole, script.len()))
        });
        found.expect("a move needs no search to be made")
    }

    /// Two whole inputs in which `choices` go on to shift `tokens`, within precedence if they can.
    fn shift(&mut self, open_case: &OpenCase, choices: [Move; 2], tokens: &[Option<TokenId>]) -> Option<[Tree; 2]> {
        let budget = if self.spent < TOTAL_BUDGET { SIDE_BUDGET } else { LEAST_BUDGET };
        let query = Query { choices, ..query(open_case, Goal::Shift(tokens), budget) };
        let mut searchers = [&self.searcher].into_iter().chain(&self.bare);
        searchers.find_map(|searcher| {
            let run = [false, true]
                .into_iter()
                .find_map(|is_hasty| searcher.search(Query { is_hasty, ..query }, &mut self.spent).run());
            Some(derive(&searcher.graph, &self.shortest, &run?))
        })
    }
}

fn query<'a>(open_case: &OpenCase, goal: Goal<'a>, budget: usize) -> Query<'a> {
    let OpenCase { conflict, choices } = *open_case;
    Query::new(conflict.state, conflict.token, choices, goal, budget)
}
