//! States as C code.
//!
//! A state is a store of its number and a jump to its row. States with equal rows share the code
//! that reads a token and switches on it, which keeps the function small enough to compile quickly.
//! Only the blocks that something jumps to are written.

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::FxHashSet;
use xyacc_generator::ids::{NonterminalId, RuleId, TokenId};
use xyacc_generator::tables::Operation;

use super::writer::put;
use super::{Emitter, Writer};

/// A line of the action table: what its states have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Row {
    base: u32,
    parent: Option<u32>,
    default: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Label {
    /// Reduces the rule.
    Rule(RuleId),
    /// No label, but a `case` of the rule's own, through which the driver comes back to the code.
    Case(RuleId),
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
    /// Checks that the token fits, then reduces the rule.
    Check(RuleId),
    /// Leaves the token to the driver.
    Slowly,
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut of_row =
            |what, row: Row| write!(f, "yy{what}_{}_{}_{}", row.base, row.parent.map_or(0, |p| p + 1), row.default);
        match *self {
            Label::Take(row) => of_row("take", row),
            Label::Need(row) => of_row("need", row),
            Label::Switch(row) => of_row("switch", row),
            Label::Rule(rule) => write!(f, "yyrule_{}", rule.0),
            Label::Case(rule) => write!(f, "case {}", rule.0),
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
    pub text: String,
    /// All that the text and the rules jump to.
    pub labels: FxHashSet<Label>,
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
            let grammar = self.parser.grammar;
            let mut blocks =
                Blocks { emitter: self, out: Writer::new("", None), labels: FxHashSet::default(), pending: Vec::new() };
            // The driver enters the code through the rules that have cases of their own.
            let shares_code = self.rules_sharing_code();
            for (id, rule) in grammar.rules.enumerate().rev().filter(|_| self.plan.has_code) {
                if !grammar.accepts(id) && !shares_code[id] {
                    blocks.labels.insert(Label::Case(id));
                    blocks.jump(Label::After(rule.lhs));
                }
            }
            while let Some(label) = blocks.pending.pop() {
                blocks.write(label);
            }
            Code { text: blocks.out.finish(), labels: blocks.labels }
        })
    }
}

impl Blocks<'_> {
    fn jump(&mut self, label: Label) -> Label {
        if self.labels.insert(label) && !matches!(label, Label::Rule(_) | Label::Slowly) {
            self.pending.push(label);
        }
        label
    }

    fn goto(&mut self, label: Label) {
        self.jump(label);
        put!(self.out, "  goto {label};");
    }

    fn row(&self, state: u32) -> Row {
        let (actions, state) = (&self.emitter.tables.actions, state as usize);
        let parent = actions.parent_bases.get(state).copied().filter(|&base| actions.entries(base).next().is_some());
        Row { base: actions.bases[state], parent, default: actions.defaults[state] }
    }

    fn write(&mut self, label: Label) {
        let tables = self.emitter.tables;
        put!(self.out, "{label}:");
        match label {
            Label::After(nonterminal) => {
                put!(self.out, "  YYLR_MIND_TRACE({});", nonterminal.0);
                let cases = tables.goto_exceptions[nonterminal].iter().map(|&(from, to)| (from, Label::Enter(to)));
                self.switch("*yyssp", cases.collect(), Label::Enter(tables.gotos.defaults[nonterminal.0 as usize]));
            }
            Label::Enter(state) => self.enter(state, false),
            Label::Shift(state) => self.enter(state, true),
            Label::Take(row) => {
                self.out.line("  YYLR_TAKE_TOKEN();\n  YYLR_READ();");
                self.goto(Label::Switch(row));
            }
            Label::Need(row) => {
                self.out.line("  if (yychar == YYLR_EMPTY) YYLR_READ();");
                self.goto(Label::Switch(row));
            }
            Label::Switch(row) => self.act(row),
            Label::Check(rule) => {
                let checked = &self.emitter.parser.grammar.rules[rule];
                put!(self.out, "  YYLR_CHECK_TOKEN({}, {});", checked.rhs.len(), checked.lhs.0);
                self.goto(Label::Rule(rule));
            }
            Label::Rule(_) | Label::Case(_) | Label::Slowly => unreachable!("the driver has these"),
        }
    }

    fn enter(&mut self, state: u32, by_shift: bool) {
        let (codes, plan) = (&self.emitter.tables.codes, &self.emitter.plan);
        put!(self.out, "  *++yyssp = {state};");
        let is_code = plan.is_code.get(state as usize).copied().unwrap_or(true);
        if is_code && state < codes.reading {
            return self.goto(if by_shift { Label::Take(self.row(state)) } else { Label::Need(self.row(state)) });
        }
        if by_shift {
            self.out.line("  YYLR_TAKE_TOKEN();");
        }
        let default = self.emitter.tables.actions.defaults.get(state as usize).copied().unwrap_or(state);
        match codes.operation(default) {
            Operation::Reduce(rule) | Operation::ShiftAndReduce(rule) if state >= codes.reading => {
                self.goto(Label::Rule(rule))
            }
            _ => put!(self.out, "  yystate = {state};\n  goto yyenter;"),
        }
    }

    fn act(&mut self, row: Row) {
        let (emitter, tables) = (self.emitter, self.emitter.tables);
        let parse = &emitter.parser.options.parse;
        let target = |action| match tables.codes.operation(action) {
            Operation::Shift(_) | Operation::ShiftAndReduce(_) => Label::Shift(action),
            Operation::Reduce(rule) if parse.lac || parse.repair.is_some() && emitter.repair_must_check(rule) => {
                Label::Check(rule)
            }
            Operation::Reduce(rule) => Label::Rule(rule),
            Operation::Fail | Operation::Look(_) => Label::Slowly,
        };
        let default = match row.parent {
            Some(base) => Label::Switch(Row { base, parent: None, ..row }),
            None => target(row.default),
        };
        if row.parent.is_none() && default != Label::Slowly {
            self.out.line("  if (YYLR_UNUSUAL(yychar)) goto yydecide_slowly;");
        }
        let tokens = &emitter.parser.grammar.tokens;
        let cases = tables.actions.entries(row.base).filter(|&(token, _)| token != TokenId::ERROR.0);
        self.switch(
            "yychar",
            cases.map(|(token, action)| (tokens[TokenId(token)].code, target(action))).collect(),
            default,
        );
    }

    fn switch(&mut self, subject: &str, cases: Vec<(u32, Label)>, default: Label) {
        let mut by_label: BTreeMap<Label, Vec<u32>> = BTreeMap::new();
        for (key, label) in cases.into_iter().filter(|&(_, label)| label != default) {
            by_label.entry(label).or_default().push(key);
        }
        if !by_label.is_empty() {
            put!(self.out, "  switch ({subject}) {{");
            for (label, keys) in by_label {
                self.out.text("  ");
                for key in keys {
                    self.out.text("  case ");
                    self.out.number(key);
                    self.out.text(":");
                }
                self.goto(label);
            }
            self.out.line("    default: break;\n  }");
        }
        self.goto(default);
    }
}
