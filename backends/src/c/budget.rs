//! Chooses what becomes code: the parts that a parse is likeliest to meet, for as long as the C
//! compiler's time allows.

use rustc_hash::FxHashMap;
use xyacc_generator::grammar::{Grammar, Rule, Symbol};
use xyacc_generator::ids::{IdVec, ItemId, NonterminalId, RuleId, TokenId};
use xyacc_generator::options::Style;
use xyacc_generator::tables::Tables;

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

/// What is code.
#[derive(Default)]
pub struct Choice {
    /// For each state that reads a token.
    pub forms: Vec<Form>,
    /// A rule that is code has a case of its own, as has the shift that ends it.
    pub rules: IdVec<RuleId, bool>,
    pub gotos: IdVec<NonterminalId, bool>,
    /// Whether enough rows are code that the driver should look for one after each shift.
    pub takes_shifts: bool,
}

#[derive(Clone, Copy)]
enum Part {
    Rule(RuleId),
    Goto(NonterminalId),
    Row(Row),
}

/// Whether a goto lists its exceptions, or else looks them up. A `switch` among many states that go
/// on to test the token is one more branch for the processor to guess wrong.
pub fn lists_exceptions(tables: &Tables, nonterminal: NonterminalId) -> bool {
    let exceptions = &tables.goto_exceptions[nonterminal];
    exceptions.len() <= 16 && exceptions.iter().filter(|&&(_, target)| target < tables.codes.reading).count() <= 6
}

/// From here on, a C compiler's time is mostly quadratic in the actions.
pub const MANY_ACTIONS: usize = 400;

pub fn actions(grammar: &Grammar) -> usize {
    grammar.rules.iter().filter(|rule| rule.action.is_some()).count()
}

/// The blocks that gcc -O2 compiles in under a second. Each costs more in a larger function, until
/// the time that `YYLR_FENCE` saves pays for them.
fn affordable_blocks(grammar: &Grammar) -> usize {
    // With locations, every step has a third stack to keep.
    let weight = if grammar.has_locations { 4 } else { 1 };
    match actions(grammar) {
        few if few < 2 * MANY_ACTIONS => (150_000 / (130 + few * weight)).min(620),
        _ if grammar.has_locations => 80,
        _ => 240,
    }
}

/// None if nothing is code.
pub fn choose(parser: &Parser, tables: &Tables) -> Option<Choice> {
    let grammar = parser.grammar;
    let mut left = match parser.options.parse.style {
        Style::Tables => return None,
        Style::Code => usize::MAX,
        Style::Auto => affordable_blocks(grammar),
    };
    let rule_weights = rule_weights(grammar);
    let rows = rows(tables);

    // Each part with how often it is used, and what it costs in blocks of C.
    let mut parts: Vec<(Part, f64, usize)> = Vec::new();
    for (id, rule) in grammar.rules.enumerate() {
        let ends_in_shift = matches!(rule.rhs.last(), Some(Symbol::Token(_)));
        parts.push((
            Part::Rule(id),
            rule_weights[id],
            usize::from(rule.action.is_none()) + 2 * usize::from(ends_in_shift),
        ));
    }
    for (id, nonterminal) in grammar.nonterminals.enumerate() {
        let weight: f64 = nonterminal.rules.iter().map(|&rule| rule_weights[rule]).sum();
        let listed = if lists_exceptions(tables, id) { tables.goto_exceptions[id].len() } else { 2 };
        parts.push((Part::Goto(id), weight, 3 + listed));
    }
    let mut row_weights: FxHashMap<Row, usize> = FxHashMap::default();
    for (row, weight) in rows.iter().zip(state_weights(parser, tables, &rule_weights)) {
        if let &Some(row) = row {
            let part = *row_weights.entry(row).or_insert_with(|| {
                parts.push((Part::Row(row), 0.0, 4 + tables.actions.entries(row.base).count()));
                parts.len() - 1
            });
            parts[part].1 += weight;
        }
    }
    let worth = |&(_, weight, cost): &(Part, f64, usize)| weight / (cost as f64 + 0.01);
    parts.sort_by(|one, other| worth(other).total_cmp(&worth(one)));

    let mut choice = Choice {
        rules: IdVec::filled(grammar.rules.len(), false),
        gotos: IdVec::filled(grammar.nonterminals.len(), false),
        ..Choice::default()
    };
    let mut switched = rustc_hash::FxHashSet::default();
    for (part, _, cost) in parts {
        let Some(rest) = left.checked_sub(cost) else { continue };
        left = rest;
        match part {
            Part::Rule(rule) => choice.rules[rule] = true,
            Part::Goto(nonterminal) => choice.gotos[nonterminal] = true,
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

/// The row of each state that reads a token, unless it has a parent.
fn rows(tables: &Tables) -> Vec<Option<Row>> {
    let actions = &tables.actions;
    let row = |state| {
        let has_parent = actions.parent_bases.get(state).is_some_and(|&base| base != actions.empty_base);
        (!has_parent).then(|| Row { base: actions.bases[state], default: actions.defaults[state] })
    };
    (0..tables.codes.reading as usize).map(row).collect()
}

/// How often each rule is used, if a nonterminal takes its rules alike, but for those that only pass
/// another on, which real input favours. Every level of a
/// derivation counts the same, so recursion cannot run away.
fn rule_weights(grammar: &Grammar) -> IdVec<RuleId, f64> {
    const LEVELS: usize = 64;
    let odds_of = |rule: &Rule| match rule.rhs[..] {
        _ if rule.rhs.contains(&Symbol::Token(TokenId::ERROR)) => 0.01,
        [Symbol::Nonterminal(_)] => 3.0,
        _ => 1.0,
    };
    let odds: IdVec<RuleId, f64> = grammar.rules.iter().map(odds_of).collect();
    let total_odds: IdVec<NonterminalId, f64> =
        grammar.nonterminals.iter().map(|nonterminal| nonterminal.rules.iter().map(|&rule| odds[rule]).sum()).collect();
    let mut weights = IdVec::filled(grammar.rules.len(), 0.0);
    let mut level = IdVec::filled(grammar.nonterminals.len(), 0.0);
    level[NonterminalId::ACCEPT] = 1.0;
    for _ in 0..LEVELS {
        let mut below: IdVec<NonterminalId, f64> = IdVec::filled(level.len(), 0.0);
        for (id, rule) in grammar.rules.enumerate() {
            if level[rule.lhs] == 0.0 {
                continue;
            }
            let share = level[rule.lhs] * odds[id] / total_odds[rule.lhs];
            weights[id] += share;
            for &symbol in &rule.rhs {
                if let Symbol::Nonterminal(used) = symbol {
                    below[used] += share;
                }
            }
        }
        let total = below.iter().sum::<f64>().max(1.0);
        level = below.iter().map(|weight| weight / total).collect();
    }
    weights
}

/// For each state that reads a token: a rule's weight goes in equal shares to the states of each item.
fn state_weights(parser: &Parser, tables: &Tables, rule_weights: &IdVec<RuleId, f64>) -> Vec<f64> {
    let (grammar, states) = (parser.grammar, &parser.automaton.states);
    let mut holders: IdVec<ItemId, f64> = IdVec::filled(grammar.items.len(), 0.0);
    states.iter().flat_map(|state| &state.kernel).for_each(|&item| holders[item] += 1.0);
    let share = |&item: &ItemId| rule_weights[grammar.items[item].rule] / holders[item];
    let reading = &tables.codes.kept[..tables.codes.reading as usize];
    reading.iter().map(|&state| states[state].kernel.iter().map(share).sum()).collect()
}
