//! States as C code.
//!
//! A state is a store of its number and a jump to its row. States with equal rows share the code
//! that reads a token and switches on it. What is not code is left to the driver, whose `switch`
//! over actions leads back. Only the blocks that are jumped to are written.

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::FxHashSet;
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::{IdVec, NonterminalId, RuleId, StateId, TokenId};
use xyacc_generator::tables::Operation;

use super::budget::{Choice, Form, Goto, Row};
use super::rules::action_of;
use super::writer::put;
use super::{Emitter, Writer};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Label {
    /// The rule's action, and the rest of its reduction.
    Rule(RuleId),
    /// Computes `@$`, then reduces the rule.
    Locate(RuleId),
    /// Checks that the token fits, then reduces the rule.
    Check(RuleId),
    /// Ends a rule of this length that is not code.
    End(usize),
    /// Takes the goto on a nonterminal.
    After(NonterminalId),
    /// Enters a state by a goto.
    Enter(u32),
    /// Enters a state by a shift.
    Shift(u32),
    /// Ends a shift.
    Take(Row),
    /// Reads a token.
    Read(Row),
    /// Acts on the token.
    Switch(Row),
    /// Leaves the token to the driver.
    Slowly,
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Label::Take(row) => write!(f, "yytake_{}_{}", row.base, row.default),
            Label::Read(row) => write!(f, "yyread_{}_{}", row.base, row.default),
            Label::Switch(row) => write!(f, "yyswitch_{}_{}", row.base, row.default),
            Label::Rule(rule) => write!(f, "yyrule_{}", rule.0),
            Label::Locate(rule) => write!(f, "yylocate_{}", rule.0),
            Label::Check(rule) => write!(f, "yycheck_{}", rule.0),
            Label::End(length) => write!(f, "yyend_{length}"),
            Label::After(nonterminal) => write!(f, "yyafter_{}", nonterminal.0),
            Label::Enter(state) => write!(f, "yyenter_{state}"),
            Label::Shift(state) => write!(f, "yyshift_{state}"),
            Label::Slowly => f.write_str("yydecide_slowly"),
        }
    }
}

/// Up to this many cases are tested one by one.
const FEW_CASES: usize = 5;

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
    /// How many places call the scanner, beside the driver.
    pub fn reads(&self) -> usize {
        self.labels.iter().filter(|label| matches!(label, Label::Read(_))).count()
    }
}

struct Blocks<'a> {
    emitter: &'a Emitter<'a>,
    choice: &'a Choice,
    /// Whether the nonterminal may be reduced before the token that follows it is read.
    ends_unread: IdVec<NonterminalId, bool>,
    out: Writer<'a>,
    labels: FxHashSet<Label>,
    pending: Vec<Label>,
}

impl Emitter<'_> {
    pub(super) fn code(&self) -> &Code {
        self.code
            .get_or_init(|| self.plan.code.as_ref().map(|choice| Blocks::write_all(self, choice)).unwrap_or_default())
    }

    /// A guess, on which only speed depends.
    fn ends_unread(&self) -> IdVec<NonterminalId, bool> {
        let grammar = self.parser.grammar;
        let unread = self.parser.decisions.reachable().filter(|(_, row)| !row.reads_token());
        let rules: Vec<_> = unread.filter_map(|(_, row)| Some(&grammar.rules[row.default?])).collect();
        let mut ends_unread = IdVec::filled(grammar.nonterminals.len(), false);
        for rule in rules.iter().chain(rules.iter().rev()).cycle().take(rules.len() * 8) {
            ends_unread[rule.lhs] |= !matches!(rule.rhs.last(), Some(&Symbol::Nonterminal(last)) if !ends_unread[last]);
        }
        ends_unread
    }
}

impl Blocks<'_> {
    fn write_all(emitter: &Emitter, choice: &Choice) -> Code {
        let (out, ends_unread) = (Writer::new("", None), emitter.ends_unread());
        let mut blocks =
            Blocks { emitter, choice, ends_unread, out, labels: FxHashSet::default(), pending: Vec::new() };
        blocks.act_in(emitter.tables.codes.state(StateId::START));
        let start = blocks.take_text();
        blocks.write_shift_cases();
        let cases = blocks.take_text();
        for (rule, _) in choice.rules.enumerate().rev().filter(|&(_, &is_code)| is_code) {
            blocks.follow_rule(rule);
        }
        while let Some(label) = blocks.pending.pop() {
            blocks.write(label);
        }
        for (id, rule) in emitter.parser.grammar.rules.enumerate() {
            let is_code = choice.rules[id] || blocks.labels.contains(&Label::Rule(id));
            let end = Label::End(rule.rhs.len());
            if !is_code && !emitter.plan.shares_code[id] && action_of(rule).is_some() && blocks.labels.insert(end) {
                blocks.write(end);
            }
        }
        Code { start, cases, blocks: blocks.take_text(), labels: blocks.labels }
    }

    fn take_text(&mut self) -> String {
        std::mem::replace(&mut self.out, Writer::new("", None)).finish()
    }

    /// Notes where a rule's own case jumps.
    fn follow_rule(&mut self, rule: RuleId) {
        let grammar = self.emitter.parser.grammar;
        let lhs = grammar.rules[rule].lhs;
        if self.choice.gotos[lhs] != Goto::Table && !self.emitter.plan.shares_code[rule] && !grammar.accepts(rule) {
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

    fn goto(&mut self, label: Label) {
        self.note(label);
        put!(self.out, "  goto {label};");
    }

    fn write_shift_cases(&mut self) {
        let tables = self.emitter.tables;
        let mut targets: Vec<u32> =
            tables.actions.values.iter().copied().filter(|&action| action < tables.codes.first_reduce()).collect();
        targets.sort_unstable();
        targets.dedup();
        let mut by_row: BTreeMap<Row, Vec<u32>> = BTreeMap::new();
        for state in targets {
            if let Some(&Form::Switch(row)) = self.choice.forms.get(state as usize) {
                if self.choice.takes_shifts {
                    by_row.entry(row).or_default().push(state);
                }
            } else if self.unread_rule(state).is_some_and(|rule| self.choice.rules[rule]) {
                self.cases(&[state]);
                self.out.line("  YYLR_KEEP_APART();");
                self.goto(Label::Shift(state));
            }
        }
        for (row, states) in by_row {
            self.cases(&states);
            self.out.line("  *++yyssp = (yy_state_t)yyaction;");
            self.goto(Label::Take(row));
        }
    }

    fn write(&mut self, label: Label) {
        let (grammar, tables) = (self.emitter.parser.grammar, self.emitter.tables);
        put!(self.out, "{label}:");
        match label {
            Label::End(length) => put!(self.out, "  YYLR_END_ANY({length});"),
            Label::After(nonterminal) => {
                let (exceptions, line) = (&tables.goto_exceptions[nonterminal], nonterminal.0 as usize);
                let default = Label::Enter(tables.gotos.defaults[line]);
                put!(self.out, "  YYLR_MIND_TRACE({line});");
                if self.choice.gotos[nonterminal] == Goto::Probe {
                    put!(self.out, "  YYLR_MIND_EXCEPTIONS({});", tables.gotos.bases[line]);
                    return self.goto(default);
                }
                self.switch("*yyssp", exceptions.iter().map(|&(from, to)| (from, Label::Enter(to))).collect(), default);
            }
            Label::Enter(state) => {
                self.push(state);
                self.act_in(state);
            }
            Label::Shift(state) => self.shift(state),
            Label::Take(row) => {
                self.out.line("  YYLR_TAKE_TOKEN();");
                self.goto(Label::Read(row));
            }
            Label::Read(row) => {
                self.out.line("  YYLR_READ();");
                let actions = tables.actions.entries(row.base).map(|(_, action)| action);
                let reduces = |action| matches!(tables.codes.operation(action), Operation::Reduce(_));
                let is_tested = self.emitter.option("REPAIR") && actions.chain([row.default]).any(reduces);
                if is_tested || row.default != tables.codes.fail() {
                    self.out.line("  YYLR_MIND_ODD_CODES();");
                }
                if is_tested {
                    self.out.line("  YYLR_TEST_TOKEN();");
                }
                self.goto(Label::Switch(row));
            }
            Label::Switch(row) => {
                let entries = tables.actions.entries(row.base).filter(|&(token, _)| token != TokenId::ERROR.0);
                let label =
                    |token, action| if token == TokenId::UNDEFINED { Label::Slowly } else { self.label_of(action) };
                let case = |(token, action)| (grammar.tokens[TokenId(token)].code, label(TokenId(token), action));
                let cases = entries.map(case).collect();
                self.switch("yyknown", cases, self.label_of(row.default));
            }
            Label::Check(rule) => {
                put!(self.out, "  YYLR_CHECK_TOKEN({}, {});", grammar.rules[rule].rhs.len(), grammar.rules[rule].lhs.0);
                self.goto(self.reduce(rule));
            }
            Label::Locate(rule) => {
                put!(self.out, "  YYLR_LOCATE({});", grammar.rules[rule].rhs.len());
                self.goto(Label::Rule(rule));
            }
            Label::Rule(_) | Label::Slowly => unreachable!("the driver has these"),
        }
    }

    fn reduce(&self, rule: RuleId) -> Label {
        let grammar = self.emitter.parser.grammar;
        if grammar.has_locations && !grammar.accepts(rule) { Label::Locate(rule) } else { Label::Rule(rule) }
    }

    /// Where an action that a token chose is carried out.
    fn label_of(&self, action: u32) -> Label {
        let parse = &self.emitter.parser.options.parse;
        match self.emitter.tables.codes.operation(action) {
            Operation::Shift(_) | Operation::ShiftAndReduce(_) => Label::Shift(action),
            Operation::Reduce(rule) if parse.lac => Label::Check(rule),
            Operation::Reduce(rule) => self.reduce(rule),
            Operation::Fail | Operation::Look(_) => Label::Slowly,
        }
    }

    /// The rule that a state reduces without reading.
    fn unread_rule(&self, state: u32) -> Option<RuleId> {
        let tables = self.emitter.tables;
        match tables.codes.operation(tables.actions.defaults.get(state as usize).copied().unwrap_or(state)) {
            Operation::Reduce(rule) | Operation::ShiftAndReduce(rule) if state >= tables.codes.reading => Some(rule),
            _ => None,
        }
    }

    fn push(&mut self, state: u32) {
        match self.emitter.tables.codes.operation(state) {
            // Nothing reads the number of a state that is popped at once.
            Operation::ShiftAndReduce(rule) if !self.emitter.parser.grammar.accepts(rule) => {
                self.out.line("  ++yyssp;")
            }
            _ => put!(self.out, "  *++yyssp = {state};"),
        }
    }

    fn shift(&mut self, state: u32) {
        if let Some(&Form::Switch(row)) = self.choice.forms.get(state as usize) {
            self.push(state);
            self.goto(Label::Take(row));
        } else if self.unread_rule(state).is_some_and(|rule| self.choice.rules[rule]) {
            self.push(state);
            self.out.line("  YYLR_TAKE_TOKEN();\n  YYLR_FORGET_TOKEN();");
            self.act_in(state);
        } else {
            put!(self.out, "  yyaction = {state};\n  goto yyshift;");
        }
    }

    /// What a state does once it is on the stack.
    fn act_in(&mut self, state: u32) {
        match self.choice.forms.get(state as usize) {
            None => match self.unread_rule(state) {
                Some(rule) => self.goto(self.reduce(rule)),
                None => put!(self.out, "  yystate = {state};\n  goto yyact;"),
            },
            Some(Form::Table) => put!(self.out, "  yystate = {state};\n  goto yyneed;"),
            Some(&Form::Probe(row)) => {
                put!(self.out, "  YYLR_PROBE({});", row.base);
                self.goto(self.label_of(row.default));
            }
            Some(&Form::Switch(row)) => {
                let entered_by = self
                    .emitter
                    .parser
                    .automaton
                    .entered_by(self.emitter.parser.grammar, self.emitter.tables.codes.kept[state as usize]);
                if matches!(entered_by, Some(Symbol::Nonterminal(symbol)) if !self.ends_unread[symbol]) {
                    self.out.line("  YYLR_EXPECT_TOKEN();");
                } else {
                    let read = self.note(Label::Read(row));
                    put!(self.out, "  YYLR_NEED_TOKEN({read});");
                }
                self.goto(Label::Switch(row));
            }
        }
    }

    fn cases(&mut self, keys: &[u32]) {
        for line in keys.chunks(12) {
            self.out.start_line();
            self.out.text("   ");
            for &key in line {
                self.out.text(" case ");
                self.out.number(key);
                self.out.text(":");
            }
        }
    }

    fn switch(&mut self, subject: &str, cases: Vec<(u32, Label)>, default: Label) {
        let mut by_label: BTreeMap<Label, Vec<u32>> = BTreeMap::new();
        for (key, label) in cases.into_iter().filter(|&(_, label)| label != default) {
            by_label.entry(label).or_default().push(key);
        }
        if by_label.values().map(Vec::len).sum::<usize>() <= FEW_CASES {
            for (label, keys) in by_label {
                let tests = Vec::from_iter(keys.iter().map(|key| format!("{subject} == {key}")));
                self.note(label);
                put!(self.out, "  YYLR_JUMP_IF({}, {label});", tests.join(" || "));
            }
        } else {
            put!(self.out, "  switch ({subject}) {{");
            for (label, keys) in by_label {
                self.cases(&keys);
                self.goto(label);
            }
            self.out.line("    default: break;\n  }");
        }
        self.goto(default);
    }
}
