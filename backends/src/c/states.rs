//! States as C code.
//!
//! A state is a store of its number and a jump to its row. States with equal rows share the code
//! that reads a token and switches on it. What is not code is left to the driver, whose `switch`
//! over actions leads back. Only the blocks that are jumped to are written.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::{IdVec, NonterminalId, RuleId, StateId, TokenId};
use xyacc_generator::options::ValueType;
use xyacc_generator::tables::{Operation, Tables};

use super::budget::{Choice, Form, Goto, Row, acts};
use super::driver::{code_in_driver, stacks_locations};
use super::labels::Label;
use super::writer::{Writer, comment, put};
use crate::Parser;
use crate::template::Output;

/// Up to this many cases are tested one by one.
const FEW_CASES: usize = 5;
/// A comment names up to this many tokens or states.
const MOST_NAMED: usize = 8;

/// What a block chooses its way by.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Subject {
    Token,
    /// The one on top of the stack.
    State,
}

#[derive(Default)]
pub struct Code {
    /// The jump into the first state.
    pub start: String,
    /// The shifts' cases in the `switch` over actions.
    pub cases: String,
    pub blocks: String,
    /// All that is jumped to.
    pub labels: FxHashSet<Label>,
}

impl Code {
    pub fn new(parser: Parser, tables: &Tables, choice: &Choice) -> Code {
        Blocks::write_all(parser, tables, choice)
    }

    /// How many places call the scanner, beside the driver.
    pub fn reads(&self) -> usize {
        self.labels.iter().filter(|label| matches!(label, Label::Read(_))).count()
    }
}

struct Blocks<'a> {
    parser: Parser<'a>,
    tables: &'a Tables,
    choice: &'a Choice,
    /// Whether the nonterminal may be reduced before the token that follows it is read.
    ends_unread: IdVec<NonterminalId, bool>,
    stacks_locations: bool,
    /// By code.
    states: Vec<StateId>,
    states_by_row: FxHashMap<Row, Vec<u32>>,
    out: Writer<'a>,
    labels: FxHashSet<Label>,
    pending: Vec<Label>,
}

/// A guess, on which only speed depends.
fn ends_unread(parser: &Parser) -> IdVec<NonterminalId, bool> {
    let grammar = parser.grammar;
    let unread = parser.decisions.reachable().filter(|(_, row)| !row.reads_token());
    let rules: Vec<_> = unread.filter_map(|(_, row)| Some(&grammar.rules[row.default?])).collect();
    let mut ends_unread = IdVec::filled(grammar.nonterminals.len(), false);
    for rule in rules.iter().chain(rules.iter().rev()).cycle().take(rules.len() * 8) {
        ends_unread[rule.lhs] |= !matches!(rule.rhs.last(), Some(&Symbol::Nonterminal(last)) if !ends_unread[last]);
    }
    ends_unread
}

impl Blocks<'_> {
    fn write_all(parser: Parser, tables: &Tables, choice: &Choice) -> Code {
        let states = tables.codes.all_states(parser.decisions);
        let mut states_by_row: FxHashMap<Row, Vec<u32>> = FxHashMap::default();
        for (state, form) in (0..).zip(&choice.forms) {
            if let &Form::Switch(row) = form {
                states_by_row.entry(row).or_default().push(state);
            }
        }
        let mut blocks = Blocks {
            parser,
            tables,
            choice,
            ends_unread: ends_unread(&parser),
            stacks_locations: stacks_locations(&parser),
            states,
            states_by_row,
            out: Writer::default(),
            labels: FxHashSet::default(),
            pending: Vec::new(),
        };
        blocks.act_in(tables.codes.state(StateId::START));
        let start = blocks.take_text();
        blocks.write_shift_cases();
        let cases = blocks.take_text();
        for (rule, _) in choice.rules.enumerate().rev().filter(|&(_, &is_code)| is_code) {
            blocks.follow_rule(rule);
        }
        while let Some(label) = blocks.pending.pop() {
            blocks.write(label);
        }
        // With variants, each rule has an end of its own.
        let shares_ends = parser.options.api.value_type != ValueType::Variant;
        for (id, rule) in parser.grammar.rules.enumerate().filter(|_| shares_ends) {
            let is_code = choice.rules[id] || blocks.labels.contains(&Label::Rule(id));
            let end = Label::End(rule.rhs.len());
            if !is_code && acts(rule) && blocks.labels.insert(end) {
                blocks.write(end);
            }
        }
        Code { start, cases, blocks: blocks.take_text(), labels: blocks.labels }
    }

    fn take_text(&mut self) -> String {
        std::mem::take(&mut self.out).into_text()
    }

    /// Notes where a rule's own case jumps.
    fn follow_rule(&mut self, rule: RuleId) {
        let grammar = self.parser.grammar;
        let lhs = grammar.rules[rule].lhs;
        if self.choice.gotos[lhs] != Goto::Table && !grammar.accepts(rule) {
            self.note(Label::After(lhs));
        }
    }

    fn note(&mut self, label: Label) -> Label {
        match label {
            _ if !self.labels.insert(label) => {}
            Label::Slowly => {}
            Label::Rule(rule) => self.follow_rule(rule),
            _ => self.pending.push(label),
        }
        label
    }

    /// In C, a label has the number that the report gives its state.
    fn label(&mut self, before: &str, label: Label, after: &str) {
        self.out.label(before, label.with_state(|code| self.number_of(self.states[code as usize])), after);
    }

    fn first_of(&self, row: Row) -> u32 {
        self.states_by_row[&row][0]
    }

    fn row_of(&self, state: u32) -> Row {
        Row { base: self.tables.actions.bases[state as usize], default: self.tables.actions.defaults[state as usize] }
    }

    fn goto(&mut self, label: Label) {
        self.note(label);
        self.label("  goto ", label, ";\n");
    }

    fn write_shift_cases(&mut self) {
        let tables = self.tables;
        let mut is_target = vec![false; tables.codes.first_reduce() as usize];
        for &action in tables.actions.values.iter().filter(|&&action| action < tables.codes.first_reduce()) {
            is_target[action as usize] = true;
        }
        let targets = (0..).zip(is_target).filter_map(|(state, is_target)| is_target.then_some(state));
        let mut by_row: BTreeMap<Row, Vec<u32>> = BTreeMap::new();
        for state in targets {
            if let Some(&Form::Switch(row)) = self.choice.forms.get(state as usize) {
                if self.choice.takes_shifts {
                    by_row.entry(row).or_default().push(state);
                }
            } else if self.reduces_as_code(state) {
                self.cases([state]);
                self.out.line("  YYLR_KEEP_APART();");
                self.goto(Label::Shift(state));
            }
        }
        for (row, states) in by_row {
            self.cases(states);
            self.out.line("  YYLR_PUSH_STATE(YYLR_ACTION);");
            self.goto(Label::Take(self.first_of(row)));
        }
    }

    fn write(&mut self, label: Label) {
        let (grammar, tables) = (self.parser.grammar, self.tables);
        self.label("", label, ":");
        self.describe(label);
        match label {
            Label::End(length) => put!(self.out, "  YYLR_END_ANY({length});"),
            Label::After(nonterminal) => {
                let (exceptions, line) = (&tables.goto_exceptions[nonterminal], nonterminal.0 as usize);
                let default = Label::Enter(tables.gotos.defaults[line]);
                self.out.numbered("  YYLR_CHECK_TRACE(", nonterminal.0, ");\n");
                if self.choice.gotos[nonterminal] == Goto::Probe {
                    put!(self.out, "  YYLR_PROBE_GOTO({});", tables.gotos.bases[line]);
                    return self.goto(default);
                }
                let cases = exceptions.iter().map(|&(from, to)| (Label::Enter(to), from)).collect();
                self.switch(Subject::State, cases, default);
            }
            Label::Enter(state) => {
                self.push(state);
                self.act_in(state);
            }
            Label::Shift(state) => self.shift(state),
            Label::ShiftAny(from, to) => {
                let base = self.row_of(from).base;
                let Some(to) = to else { return put!(self.out, "  YYLR_SHIFT_BY_TABLE(YYLR_SHIFT_IN({base}));") };
                put!(self.out, "  YYLR_PUSH_STATE(YYLR_SHIFT_IN({base}));");
                self.goto(Label::Take(to));
            }
            Label::Take(state) => {
                self.out.line("  YYLR_TAKE_TOKEN();");
                self.goto(Label::Read(state));
            }
            Label::Read(state) => {
                self.out.line("  YYLR_READ();");
                if self.row_of(state).default != tables.codes.fail() {
                    self.out.line("  YYLR_CHECK_CODE();");
                }
                self.goto(Label::Switch(state));
            }
            Label::Switch(state) => {
                let row = self.row_of(state);
                let entries = tables.actions.entries(row.base).filter(|&(token, _)| token != TokenId::ERROR.0);
                let label =
                    |token, action| if token == TokenId::UNDEFINED { Label::Slowly } else { self.label_of(action) };
                let mut cases = Vec::from_iter(entries.map(|(token, action)| (label(TokenId(token), action), token)));
                self.join_shifts(state, &mut cases);
                self.switch(Subject::Token, cases, self.label_of(row.default));
            }
            Label::Check(rule) => {
                match self.parser.options.parse.lac {
                    true => self.out.line("  YYLR_CHECK_LAC();"),
                    false => self.out.numbered("  YYLR_CHECK_VERDICT(", rule.0, ");\n"),
                }
                self.goto(self.reduce(rule));
            }
            Label::Locate(rule) => {
                put!(self.out, "  YYLR_LOCATE({}, {});", rule.0, grammar.rules[rule].rhs.len());
                self.goto(Label::Rule(rule));
            }
            Label::Rule(_) | Label::Slowly => unreachable!("the driver has these"),
        }
    }

    /// Gives one block to the shifts that differ only in the state that they push, as those of binary operators do. Each
    /// block less is a jump that the processor need not guess.
    fn join_shifts(&self, from: u32, cases: &mut [(Label, u32)]) {
        let joined = |label| {
            let Label::Shift(state) = label else { return None };
            match self.choice.forms.get(state as usize) {
                Some(&Form::Switch(row)) => Some(Label::ShiftAny(from, Some(self.first_of(row)))),
                _ => (!self.reduces_as_code(state)).then_some(Label::ShiftAny(from, None)),
            }
        };
        let mut firsts = FxHashMap::default();
        let differs =
            |&(label, _): &(Label, u32)| joined(label).filter(|&it| *firsts.entry(it).or_insert(label) != label);
        let shared = FxHashSet::from_iter(cases.iter().filter_map(differs));
        for (label, _) in cases {
            *label = joined(*label).filter(|it| shared.contains(it)).unwrap_or(*label);
        }
    }

    fn reduce(&self, rule: RuleId) -> Label {
        if self.stacks_locations && !self.parser.grammar.accepts(rule) {
            Label::Locate(rule)
        } else {
            Label::Rule(rule)
        }
    }

    /// Where an action that a token chose is carried out.
    fn label_of(&self, action: u32) -> Label {
        let parse = &self.parser.options.parse;
        match self.tables.codes.operation(action) {
            Operation::Shift(_) | Operation::ShiftAndReduce(_) => Label::Shift(action),
            Operation::Reduce(rule) if parse.lac || parse.repair.is_some() => Label::Check(rule),
            Operation::Reduce(rule) => self.reduce(rule),
            Operation::Fail | Operation::Look(_) => Label::Slowly,
        }
    }

    /// The rule that a state reduces without reading.
    fn unread_rule(&self, state: u32) -> Option<RuleId> {
        let tables = self.tables;
        match tables.codes.operation(tables.actions.defaults.get(state as usize).copied().unwrap_or(state)) {
            Operation::Reduce(rule) | Operation::ShiftAndReduce(rule) if state >= tables.codes.reading => Some(rule),
            _ => None,
        }
    }

    fn reduces_as_code(&self, state: u32) -> bool {
        self.unread_rule(state).is_some_and(|rule| self.choice.rules[rule])
    }

    fn push(&mut self, state: u32) {
        self.out.numbered("  YYLR_PUSH_STATE(", state, ");\n");
    }

    fn shift(&mut self, state: u32) {
        if let Some(&Form::Switch(row)) = self.choice.forms.get(state as usize) {
            self.push(state);
            self.goto(Label::Take(self.first_of(row)));
        } else if self.reduces_as_code(state) {
            self.push(state);
            self.out.line("  YYLR_TAKE_TOKEN();\n  YYLR_FORGET_TOKEN();");
            self.act_in(state);
        } else {
            put!(self.out, "  YYLR_SHIFT_BY_TABLE({state});");
        }
    }

    /// What a state does once it is on the stack.
    fn act_in(&mut self, state: u32) {
        match self.choice.forms.get(state as usize) {
            None => match self.unread_rule(state) {
                Some(rule) => self.goto(self.reduce(rule)),
                None => put!(self.out, "  YYLR_ACT_BY_TABLE({state});"),
            },
            Some(Form::Table) => put!(self.out, "  YYLR_READ_BY_TABLE({state});"),
            Some(&Form::Probe(row)) => {
                put!(self.out, "  YYLR_PROBE_ACTION({});", row.base);
                // The driver has read this token, and so has given it its verdict.
                self.goto(match self.label_of(row.default) {
                    Label::Check(rule) if !self.parser.options.parse.lac => self.reduce(rule),
                    label => label,
                });
            }
            Some(&Form::Switch(row)) => {
                let entered_by =
                    self.parser.automaton.entered_by(self.parser.grammar, self.tables.codes.kept[state as usize]);
                if matches!(entered_by, Some(Symbol::Nonterminal(symbol)) if !self.ends_unread[symbol]) {
                    self.out.line("  YYLR_EXPECT_TOKEN();");
                } else {
                    let read = self.note(Label::Read(self.first_of(row)));
                    self.label("  YYLR_NEED_TOKEN(", read, ");\n");
                }
                self.goto(Label::Switch(self.first_of(row)));
            }
        }
    }

    /// Ends a label's line with what the block is for, in the words of the report.
    fn describe(&mut self, label: Label) {
        let grammar = self.parser.grammar;
        let text = match label {
            Label::After(nonterminal) => format!("goto on {}", grammar.name(Symbol::Nonterminal(nonterminal))),
            Label::Enter(state) | Label::Shift(state) => {
                let symbol = self.parser.automaton.entered_by(grammar, self.states[state as usize]);
                format!("after {}", symbol.map_or("nothing", |symbol| grammar.name(symbol)))
            }
            Label::Take(state) | Label::Read(state) | Label::Switch(state) => {
                self.names(Subject::State, &self.states_by_row[&self.row_of(state)])
            }
            _ => return self.out.text("\n"),
        };
        put!(self.out, " /* {} */", comment(&text));
    }

    fn number_of(&self, state: StateId) -> u32 {
        self.parser.decisions.rows[state].number.unwrap_or(0)
    }

    fn names(&self, subject: Subject, keys: &[u32]) -> String {
        let name = |&key: &u32| match subject {
            Subject::Token => self.parser.grammar.name(Symbol::Token(TokenId(key))).to_owned(),
            Subject::State => format!("State {}", self.number_of(self.states[key as usize])),
        };
        let named = Vec::from_iter(keys.iter().take(MOST_NAMED).map(name)).join(", ");
        if keys.len() > MOST_NAMED { format!("{named} and {} more", keys.len() - MOST_NAMED) } else { named }
    }

    fn cases(&mut self, keys: impl IntoIterator<Item = u32>) {
        for (position, key) in keys.into_iter().enumerate() {
            if position % 12 == 0 {
                self.out.start_line();
                self.out.text("   ");
            }
            self.out.numbered(" case ", key, ":");
        }
    }

    fn switch(&mut self, subject: Subject, mut cases: Vec<(Label, u32)>, default: Label) {
        cases.retain(|&(label, _)| label != default);
        cases.sort_unstable();
        let parser = self.parser;
        let operand = if subject == Subject::Token { "YYLR_CODE" } else { "YYLR_TOP" };
        let value = |&key: &u32| if subject == Subject::Token { code_in_driver(&parser, TokenId(key)) } else { key };
        let is_switch = cases.len() > FEW_CASES;
        if is_switch {
            put!(self.out, "  switch ({operand}) {{");
        }
        for group in cases.chunk_by(|one, other| one.0 == other.0) {
            let (label, keys) = (self.note(group[0].0), Vec::from_iter(group.iter().map(|&(_, key)| key)));
            if is_switch {
                self.cases(keys.iter().map(value));
                self.label(" goto ", label, ";");
            } else {
                let tests = Vec::from_iter(keys.iter().map(|key| format!("{operand} == {}", value(key))));
                self.label(&format!("  YYLR_JUMP_IF({}, ", tests.join(" || ")), label, ");");
            }
            let names = self.names(subject, &keys);
            put!(self.out, " /* {} */", comment(&names));
        }
        if is_switch {
            self.out.line("    default: break;\n  }");
        }
        self.goto(default);
    }
}
