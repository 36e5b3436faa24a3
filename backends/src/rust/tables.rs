//! The runtime's tables, written as a constant.

use std::fmt::Display;

use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::RuleId;
use xyacc_generator::interpreter::runtime_tables;
use xyacc_generator::repair::{VerdictRow, VerdictTable};
use xyacc_runtime_rust::{Fork, Shapes, Sparse};

use super::{Module, in_utf8};

const WIDTH: usize = 112;

impl Module<'_> {
    pub(super) fn write_statics(&self, out: &mut String) {
        let crate::Parser { grammar, automaton, decisions, options, .. } = self.parser;
        let may_skip = |rule| !options.parse.trace && self.only_passes_on(rule);
        let (tables, codes) = runtime_tables(grammar, automaton, decisions, options, &may_skip);

        let mut fields = Fields { text: String::new(), largest: tables.fail as u32 };
        fields.add("start", tables.start);
        fields.add("reading", tables.reading);
        fields.add("first_fused", tables.first_fused);
        fields.add("first_reduce", tables.first_reduce);
        fields.add("fail", tables.fail);
        fields.add("tokens", "TOKENS");
        let rules = fields.pairs(&tables.rules);
        fields.add("rules", rules);
        fields.add_sparse("actions", &tables.actions);
        fields.add_sparse("gotos", &tables.gotos);
        if self.features.lookahead {
            let fork = |Fork { start, choices }: &Fork| format!("Fork {{ start: {start}, choices: &{choices:?} }}");
            fields.add("forks", slice(tables.forks.iter().map(fork)));
            fields.add_sparse("looks", &tables.looks);
        }
        fields.add("is_glr", tables.is_glr);
        if self.features.splits {
            fields.largest = fields.largest.max((tables.fail + tables.forks.len()) as u32);
            fields.add("first_split", tables.first_split);
            fields.add("weights", slice(tables.weights.iter().map(|weights| format!("{weights:?}"))));
        }
        if self.features.fallbacks {
            fields.add("fallbacks", slice(&tables.fallbacks));
        }
        if self.features.memo {
            let checkpoints = fields.cells(decisions.lookahead.checkpoints().iter().map(|state| state.0));
            fields.add("checkpoints", checkpoints);
        }
        if self.features.tests_tokens {
            fields.add("lac", tables.lac);
            fields.add_verdicts(VerdictTable::new(grammar, automaton, decisions, &codes));
        }
        if self.features.repair {
            fields.add("window", tables.window);
            fields.add("costs", slice(&tables.costs));
            fields.add("insertable", slice(&tables.insertable));
            fields.add("spellings", slice(tables.spellings.iter().map(|spelling| format!("{spelling:?}"))));
            fields.add("names", slice(tables.names.iter().map(|name| format!("{:?}", in_utf8(name)))));
            fields.add("is_fixed", slice(&tables.is_fixed));
            fields.add("closers", slice(&tables.closers));
        }
        if let Some(shapes) = tables.shapes.as_ref().filter(|_| self.features.tree) {
            fields.add("shapes", self.shapes(shapes));
        }
        let stack_of = |&state| automaton.entered_by(grammar, state).and_then(|symbol| self.stack(symbol));
        // Only a merge takes a symbol off the stack while its state is one that has no row.
        let states = if self.features.merges { codes.all_states(decisions) } else { codes.kept.clone() };
        let stacks = fields.cells(states.iter().map(|state| stack_of(state).unwrap_or(self.types.len()) as u32));

        let cell = match fields.largest {
            0..=0xFF => "u8",
            0x100..=0xFFFF => "u16",
            _ => "u32",
        };
        *out += &format!("type Cell = {cell};\nconst TABLES: Tables = Tables {{\n{}}};\n", fields.text);
        *out += &format!(
            "/// The stack of values that holds each state's symbol.\npub static STACK_OF: &[Cell] = {stacks};\n"
        );
        if self.features.trace {
            let texts = grammar.rules.ids().map(|rule| format!("{:?}", super::in_utf8(&grammar.show_written(rule))));
            *out += &format!("static RULE_TEXTS: &[&str] = {};\n", slice(texts));
        }
    }

    fn shapes(&self, Shapes { kinds, tokens, fields, rules, labels, roots }: &Shapes) -> String {
        let kinds = kinds.iter().zip(&self.tree.kinds).map(|((_, name, is_literal), kind)| {
            format!("(NodeKind::{kind}, {:?}, {is_literal})", super::in_utf8(name))
        });
        let fields =
            fields.iter().zip(&self.tree.fields).map(|((_, name), field)| format!("(Field::{field}, {name:?})"));
        let (kinds, fields, rules) = (slice(kinds), slice(fields), slice(rules.iter().map(|rule| format!("{rule:?}"))));
        let (labels, roots) = (slice(labels), slice(roots));
        format!(
            "Some(Shapes {{ kinds: {kinds}, tokens: {tokens}, fields: {fields}, rules: {rules}, labels: {labels}, roots: {roots} }})"
        )
    }

    /// Whether `rule` leaves every stack of values, and any tree, as it is.
    pub(super) fn only_passes_on(&self, rule: RuleId) -> bool {
        let rule = &self.parser.grammar.rules[rule];
        let stacks = rule.rhs.iter().filter_map(|&symbol| self.stack(symbol));
        rule.action.is_none() && rule.building().is_none() && stacks.eq(self.stack(Symbol::Nonterminal(rule.lhs)))
    }
}

/// The fields of `TABLES`, and the largest number that must fit a `Cell`.
struct Fields {
    text: String,
    largest: u32,
}

impl Fields {
    fn add(&mut self, name: &str, value: impl Display) {
        self.text += &format!("    {name}: {value},\n");
    }

    fn add_sparse(&mut self, name: &str, Sparse { bases, defaults, slots }: &Sparse) {
        let [bases, defaults] = [bases, defaults].map(|cells| self.cells(cells.iter().copied()));
        let slots = self.pairs(slots);
        self.add(name, format!("Sparse {{ bases: {bases}, defaults: {defaults}, slots: {slots} }}"));
    }

    fn add_verdicts(&mut self, VerdictTable { bases, of_goto, verdicts, offsets, bits }: VerdictTable) {
        self.largest = verdicts.iter().fold(self.largest, |largest, row| largest.max(row.leaving).max(row.otherwise));
        let verdict = |VerdictRow { leaving, depth, phrase, otherwise }| {
            format!("verdict({leaving}, {depth}, {phrase}, {otherwise})")
        };
        let (bases, of_goto, list) = (self.cells(bases), self.cells(of_goto), slice(verdicts.into_iter().map(verdict)));
        let sets = format!("offsets: {}, bits: {}", slice(offsets), slice(bits));
        self.add("verdicts", format!("Some(Verdicts {{ bases: {bases}, of_goto: {of_goto}, list: {list}, {sets} }})"));
    }

    fn cells(&mut self, cells: impl IntoIterator<Item = u32>) -> String {
        slice(cells.into_iter().inspect(|&cell| self.largest = self.largest.max(cell)))
    }

    fn pairs(&mut self, pairs: &[(u32, u32)]) -> String {
        self.largest = pairs.iter().fold(self.largest, |largest, &(first, second)| largest.max(first).max(second));
        slice(pairs.iter().map(|(first, second)| format!("({first},{second})")))
    }
}

/// `&[...]`, with its lines filled.
fn slice(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut text = String::from("&[");
    let mut room = 0;
    for item in items {
        let item = format!(" {item},");
        if item.len() > room {
            text += "\n       ";
            room = WIDTH;
        }
        room = room.saturating_sub(item.len());
        text += &item;
    }
    text + "\n    ]"
}
