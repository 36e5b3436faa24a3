//! Chooses what becomes code: the parts that a parse is likeliest to meet, for as long as the C
//! compiler's time allows.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_generator::grammar::{Grammar, Rule, Snippet, Symbol};
use xyacc_generator::ids::{IdVec, NonterminalId, RuleId};
use xyacc_generator::options::Style;
use xyacc_generator::tables::Tables;

use super::driver::stacks_locations;
use super::weights::Weights;
use crate::Parser;

/// A line of the action table: what its states have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row {
    pub base: u32,
    pub default: u32,
}

/// How much of a state that reads a token is code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Table,
    /// Jumps to its default reduction, and looks up any other action.
    Probe(Row),
    Switch(Row),
}

/// How much of a nonterminal's goto is code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goto {
    Table,
    /// Jumps to its default state, and looks up any other.
    Probe,
    Switch,
}

/// What is code.
#[derive(Default)]
pub struct Choice {
    /// For each state that reads a token.
    pub forms: Vec<Form>,
    /// A rule that is code has its own pop and goto, and a case for the shift that ends it.
    pub rules: IdVec<RuleId, bool>,
    pub gotos: IdVec<NonterminalId, Goto>,
    /// Whether enough rows are code that the driver should look for one after each shift.
    pub takes_shifts: bool,
}

#[derive(Clone, Copy)]
enum Part {
    Rule(RuleId),
    Goto(NonterminalId, Goto),
    Row(Row),
}

struct Candidate {
    part: Part,
    /// What it costs, in blocks of C.
    blocks: usize,
}

/// The blocks that gcc and clang compile in under a second. Each costs more in a larger function.
fn affordable_blocks(parser: &Parser) -> usize {
    const MOST: usize = 1040;
    const LEAST: usize = 460;
    const PER_ACTION: usize = 2;
    let actions = parser.grammar.rules.iter().filter(|rule| acts(rule)).count();
    let blocks = MOST.saturating_sub(PER_ACTION * actions).max(LEAST);
    // With locations, every step has a third stack to keep.
    if stacks_locations(parser) { blocks * 9 / 16 } else { blocks }
}

/// None if nothing is code.
pub fn choose(parser: &Parser, tables: &Tables) -> Option<Choice> {
    let grammar = parser.grammar;
    let mut left = match parser.options.parse.style {
        Style::Tables => return None,
        Style::Code => usize::MAX,
        Style::Auto => affordable_blocks(parser),
    };
    let rows = rows(tables);
    let mut candidates = candidates(grammar, tables, &rows);
    let whole: usize = candidates.iter().map(|candidate| candidate.blocks).sum();
    if whole > left {
        // A row's code saves less than a rule's. Where most rows stay in the tables, a parse seldom comes to the rest.
        let row_share = if whole / 3 > left { 1.0 / 16.0 } else { 1.0 / 4.0 };
        rank(&mut candidates, parser, tables, &rows, row_share);
    }

    let mut choice = Choice {
        rules: IdVec::filled(grammar.rules.len(), false),
        gotos: IdVec::filled(grammar.nonterminals.len(), Goto::Table),
        ..Choice::default()
    };
    let mut switched = FxHashSet::default();
    for Candidate { part, blocks } in candidates {
        let Some(rest) = left.checked_sub(blocks) else { continue };
        left = rest;
        match part {
            Part::Rule(rule) => choice.rules[rule] = true,
            Part::Goto(nonterminal, form) => choice.gotos[nonterminal] = form,
            Part::Row(row) => _ = switched.insert(row),
        }
    }
    let form = |row: &Option<Row>| match *row {
        Some(row) if switched.contains(&row) => Form::Switch(row),
        Some(row) if row.default != tables.codes.fail() => Form::Probe(row),
        _ => Form::Table,
    };
    let forms: Vec<_> = rows.iter().map(form).collect();
    let takes_shifts = forms.iter().filter(|form| matches!(form, Form::Switch(_))).count() * 4 > forms.len();
    Some(Choice { forms, takes_shifts, ..choice })
}

fn candidates(grammar: &Grammar, tables: &Tables, rows: &[Option<Row>]) -> Vec<Candidate> {
    let rules = grammar.rules.enumerate().map(|(id, rule)| {
        let ends_in_shift = matches!(rule.rhs.last(), Some(Symbol::Token(_)));
        let blocks = 1 + usize::from(!acts(rule)) + usize::from(ends_in_shift);
        Candidate { part: Part::Rule(id), blocks }
    });
    let gotos = tables.goto_exceptions.enumerate().map(|(id, exceptions)| match leads_to_many_rows(exceptions, rows) {
        true => Candidate { part: Part::Goto(id, Goto::Probe), blocks: 5 },
        false => {
            let targets = FxHashSet::from_iter(exceptions.iter().map(|&(_, target)| target)).len();
            Candidate { part: Part::Goto(id, Goto::Switch), blocks: 2 + 2 * targets + exceptions.len() / 4 }
        }
    });
    // Many rows differ only in their defaults.
    let (mut seen, mut actions_at) = (FxHashSet::default(), FxHashMap::default());
    let rows = rows.iter().flatten().filter(|&&row| seen.insert(row)).map(|&row| {
        let actions = *actions_at.entry(row.base).or_insert_with(|| {
            let mut actions = Vec::from_iter(tables.actions.entries(row.base).map(|(_, action)| action));
            actions.sort_unstable();
            actions.dedup();
            actions.len()
        });
        Candidate { part: Part::Row(row), blocks: 4 + actions / 2 }
    });
    rules.chain(gotos).chain(rows).collect()
}

/// Puts first what is used most for its cost.
fn rank(candidates: &mut [Candidate], parser: &Parser, tables: &Tables, rows: &[Option<Row>], row_share: f64) {
    let Weights { rules: rule_weights, states } = Weights::estimate(parser, tables);
    let mut row_weights: FxHashMap<Row, f64> = FxHashMap::default();
    for (row, weight) in rows.iter().zip(states) {
        row.iter().for_each(|&row| *row_weights.entry(row).or_default() += weight * row_share);
    }
    candidates.sort_by_cached_key(|candidate| {
        let weight = match candidate.part {
            Part::Rule(rule) => rule_weights[rule],
            Part::Goto(id, _) => parser.grammar.nonterminals[id].rules.iter().map(|&rule| rule_weights[rule]).sum(),
            Part::Row(row) => row_weights[&row],
        };
        // Positive numbers are in the order of their bits.
        Reverse((weight / candidate.blocks as f64).abs().to_bits())
    });
}

/// A `switch` among many states that go on to test the token is one more branch for the processor
/// to guess wrong, so such a goto is better looked up.
fn leads_to_many_rows(exceptions: &[(u32, u32)], rows: &[Option<Row>]) -> bool {
    const MANY: usize = 5;
    let mut distinct = Vec::new();
    exceptions.iter().filter_map(|&(_, target)| rows.get(target as usize)).any(|row| {
        if row.is_none() || !distinct.contains(&row) {
            distinct.push(row);
        }
        distinct.len() == MANY
    })
}

/// The row of each state that reads a token, unless it has a parent.
fn rows(tables: &Tables) -> Vec<Option<Row>> {
    let actions = &tables.actions;
    let row = |state| {
        let has_parent = actions.parent_bases.get(state).is_some_and(|&base| base != actions.empty_base);
        (!has_parent).then(|| Row { base: actions.bases[state], default: actions.defaults[state] })
    };
    (0..tables.codes.reading as usize).map(row).collect()
}

/// Whether the rule has code of its own to run.
pub fn acts(rule: &Rule) -> bool {
    action_of(rule).is_some()
}

/// The rule's action, unless that is blank and has no steps before it.
pub fn action_of(rule: &Rule) -> Option<&Snippet> {
    rule.action.as_ref().filter(|action| !action.is_blank() || !rule.steps.is_empty())
}
