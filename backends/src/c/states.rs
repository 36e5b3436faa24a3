//! States as C code.
//!
//! A state is a store of its number and a jump to its row. States with equal rows share the code
//! that reads a token and switches on it. A state that the plan leaves out is looked up in the
//! tables, and the `switch` over actions leads back. Only the blocks that are jumped to are written.

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::FxHashSet;
use xyacc_generator::ids::{NonterminalId, RuleId, TokenId};
use xyacc_generator::tables::Operation;

use super::plan::Row;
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
    /// Takes the goto on a nonterminal.
    After(NonterminalId),
    /// Enters a state by a goto.
    Enter(u32),
    /// Enters a state by a shift.
    Shift(u32),
    /// Ends a shift, and reads the next token.
    Take(Row),
    /// Reads a token unless there is one.
    Need(Row),
    /// Acts on the token.
    Switch(Row),
    /// Leaves the token to the driver.
    Slowly,
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Label::Take(row) => write!(f, "yytake_{row}"),
            Label::Need(row) => write!(f, "yyneed_{row}"),
            Label::Switch(row) => write!(f, "yyswitch_{row}"),
            Label::Rule(rule) => write!(f, "yyrule_{}", rule.0),
            Label::Locate(rule) => write!(f, "yylocate_{}", rule.0),
            Label::Check(rule) => write!(f, "yycheck_{}", rule.0),
            Label::After(nonterminal) => write!(f, "yyafter_{}", nonterminal.0),
            Label::Enter(state) => write!(f, "yyenter_{state}"),
            Label::Shift(state) => write!(f, "yyshift_{state}"),
            Label::Slowly => f.write_str("yydecide_slowly"),
        }
    }
}

#[derive(Default)]
pub struct Code {
    /// The shifts' cases in the `switch` over actions.
    pub cases: String,
    pub blocks: String,
    /// All that is jumped to.
    pub labels: FxHashSet<Label>,
}

impl Code {
    /// How many places call the scanner, beside the driver.
    pub fn reads(&self) -> usize {
        self.labels.iter().filter(|label| matches!(label, Label::Take(_) | Label::Need(_))).count()
    }
}

struct Blocks<'a> {
    emitter: &'a Emitter<'a>,
    out: Writer<'a>,
    labels: FxHashSet<Label>,
    pending: Vec<Label>,
}

impl Emitter<'_> {
    pub(super) fn code(&self) -> &Code {
        self.code.get_or_init(|| {
            if !self.plan.has_code {
                return Code::default();
            }
            let mut blocks =
                Blocks { emitter: self, out: Writer::new("", None), labels: FxHashSet::default(), pending: Vec::new() };
            blocks.write_shift_cases();
            let cases = std::mem::replace(&mut blocks.out, Writer::new("", None)).finish();
            for (id, rule) in self.parser.grammar.rules.enumerate().rev() {
                if self.plan.is_code_goto[rule.lhs] && !self.plan.shares_code[id] && !self.parser.grammar.accepts(id) {
                    blocks.jump(Label::After(rule.lhs));
                }
            }
            while let Some(label) = blocks.pending.pop() {
                blocks.write(label);
            }
            Code { cases, blocks: blocks.out.finish(), labels: blocks.labels }
        })
    }
}

impl Blocks<'_> {
    fn jump(&mut self, label: Label) {
        if self.labels.insert(label) && !matches!(label, Label::Rule(_) | Label::Slowly) {
            self.pending.push(label);
        }
    }

    fn goto(&mut self, label: Label) {
        self.jump(label);
        put!(self.out, "  goto {label};");
    }

    fn write_shift_cases(&mut self) {
        let (codes, plan) = (&self.emitter.tables.codes, &self.emitter.plan);
        let mut by_row: BTreeMap<Option<Row>, Vec<u32>> = BTreeMap::new();
        for state in (0..codes.first_reduce()).filter(|&state| plan.is_shifted_to[state as usize]) {
            if state < codes.reading {
                by_row.entry(plan.code_row[state as usize]).or_default().push(state);
            } else if self.unread_rule(state).is_some_and(|rule| plan.is_code_rule[rule]) {
                self.cases(&[state]);
                self.goto(Label::Shift(state));
            }
        }
        for (row, states) in by_row {
            self.cases(&states);
            self.out.line("  *++yyssp = (yy_state_t)(yystate = yyaction);");
            match row {
                Some(row) => self.goto(Label::Take(row)),
                None => self.out.line("  goto yytake_any;"),
            }
        }
    }

    fn write(&mut self, label: Label) {
        let (grammar, tables) = (self.emitter.parser.grammar, self.emitter.tables);
        put!(self.out, "{label}:");
        match label {
            Label::After(nonterminal) => {
                let (exceptions, line) = (&tables.goto_exceptions[nonterminal], nonterminal.0 as usize);
                let default = Label::Enter(tables.gotos.defaults[line]);
                put!(self.out, "  YYLR_MIND_TRACE({line});");
                if exceptions.len() > self.emitter.plan.widest_goto {
                    put!(self.out, "  YYLR_MIND_EXCEPTIONS({});", tables.gotos.bases[line]);
                    return self.goto(default);
                }
                self.switch("*yyssp", exceptions.iter().map(|&(from, to)| (from, Label::Enter(to))).collect(), default);
            }
            Label::Enter(state) => self.enter(state, false),
            Label::Shift(state) => self.enter(state, true),
            Label::Take(row) => {
                self.out.line("  YYLR_TAKE_TOKEN();\n  YYLR_READ();");
                self.goto(Label::Switch(row));
            }
            Label::Need(row) => {
                self.out.line("  YYLR_NEED_TOKEN();");
                self.goto(Label::Switch(row));
            }
            Label::Switch(row) => self.act(row),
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

    /// The rule that a state reduces without reading.
    fn unread_rule(&self, state: u32) -> Option<RuleId> {
        let tables = self.emitter.tables;
        match tables.codes.operation(tables.actions.defaults.get(state as usize).copied().unwrap_or(state)) {
            Operation::Reduce(rule) | Operation::ShiftAndReduce(rule) if state >= tables.codes.reading => Some(rule),
            _ => None,
        }
    }

    fn enter(&mut self, state: u32, by_shift: bool) {
        put!(self.out, "  *++yyssp = {state};");
        match self.emitter.plan.code_row.get(state as usize) {
            Some(&Some(row)) => self.goto(if by_shift { Label::Take(row) } else { Label::Need(row) }),
            Some(None) => {
                put!(self.out, "  yystate = {state};\n  goto {};", if by_shift { "yytake_any" } else { "yyneed_any" })
            }
            None => {
                if by_shift {
                    self.out.line("  YYLR_TAKE_TOKEN();");
                }
                match self.unread_rule(state) {
                    Some(rule) => self.goto(self.reduce(rule)),
                    None => put!(self.out, "  yystate = {state};\n  goto yyenter;"),
                }
            }
        }
    }

    fn act(&mut self, row: Row) {
        let (emitter, tables) = (self.emitter, self.emitter.tables);
        let parse = &emitter.parser.options.parse;
        let target = |action| match tables.codes.operation(action) {
            Operation::Shift(_) | Operation::ShiftAndReduce(_) => Label::Shift(action),
            Operation::Reduce(rule) if parse.lac || parse.repair.is_some() => Label::Check(rule),
            Operation::Reduce(rule) => self.reduce(rule),
            Operation::Fail | Operation::Look(_) => Label::Slowly,
        };
        let tokens = &emitter.parser.grammar.tokens;
        let cases = tables.actions.entries(row.base).filter(|&(token, _)| token != TokenId::ERROR.0);
        let cases = cases.map(|(token, action)| (tokens[TokenId(token)].code, target(action))).collect();
        self.switch("yychar", cases, target(row.default));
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
        if !by_label.is_empty() {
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
