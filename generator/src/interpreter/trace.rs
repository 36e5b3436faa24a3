//! A parse as a table of its moves, as in Aho and Johnson's figures.

use std::fmt::Write;

use xyacc_runtime_rust::{ERROR, Frame};

use super::parse::SNAPSHOT_TOKENS;
use super::{Event, Interpreter, Snapshot};
use crate::grammar::Symbol;
use crate::ids::{Id, RuleId, TokenId};

/// A row shows this much of the stack and of the input, so that a long parse stays readable.
const STATES_SHOWN: usize = 8;
/// A snapshot also has the token in conflict before a look ahead, and one to tell that more follow.
const TOKENS_SHOWN: usize = SNAPSHOT_TOKENS - 2;
const MAX_ROWS: usize = 10_000;

pub struct Trace<'a> {
    interpreter: &'a Interpreter<'a>,
    rows: Vec<[String; 3]>,
}

impl<'a> Trace<'a> {
    pub fn new(interpreter: &'a Interpreter<'a>) -> Self {
        Trace { interpreter, rows: vec![["Stack", "Input", "Action"].map(String::from)] }
    }

    pub fn add(&mut self, snapshot: &Snapshot) {
        if let Some(action) = self.action(snapshot) {
            self.rows.push([self.stack(snapshot.stack), self.tokens(snapshot.input), action]);
        }
    }

    /// A long trace is shown as several tables, so that it takes little memory.
    pub fn is_full(&self) -> bool {
        self.rows.len() > MAX_ROWS
    }

    pub fn show(&self) -> String {
        let [left, middle] = [0, 1].map(|column| self.rows.iter().map(|row| row[column].chars().count()).max());
        let (left, middle) = (left.unwrap_or(0).min(200), middle.unwrap_or(0).min(200));
        let lines = self.rows.iter().map(|[stack, input, action]| format!("{stack:left$}  {input:>middle$}  {action}"));
        lines.collect::<Vec<_>>().join("\n")
    }

    /// States go by their numbers in the report.
    fn number(&self, code: usize) -> u32 {
        let state = self.interpreter.states[code];
        self.interpreter.decisions.rows[state].number.unwrap_or(state.0)
    }

    fn stack(&self, stack: &[Frame]) -> String {
        let Interpreter { grammar, automaton, states, .. } = self.interpreter;
        let hidden = stack.len().saturating_sub(STATES_SHOWN);
        let mut text = String::from(if hidden > 0 { "…" } else { "" });
        for code in stack[hidden..].iter().map(|frame| frame.state as usize) {
            if let Some(symbol) = automaton.entered_by(grammar, states[code]) {
                _ = write!(text, " {} ", grammar.name(symbol));
            }
            _ = write!(text, "{}", self.number(code));
        }
        text
    }

    fn tokens(&self, tokens: &[u32]) -> String {
        let names = tokens.iter().map(|&token| self.interpreter.grammar.name(Symbol::Token(TokenId(token))));
        names.take(TOKENS_SHOWN).chain((tokens.len() > TOKENS_SHOWN).then_some("…")).collect::<Vec<_>>().join(" ")
    }

    fn action(&self, &Snapshot { event, input, .. }: &Snapshot) -> Option<String> {
        let grammar = self.interpreter.grammar;
        Some(match event {
            Event::Shift { token: ERROR, state, .. } => format!("shift error {}", self.number(state)),
            Event::Shift { state, .. } => format!("shift {}", self.number(state)),
            Event::Reduce(rule) if grammar.accepts(RuleId::new(rule)) => "accept".into(),
            Event::Reduce(rule) => format!("reduce {}", grammar.show_written(RuleId::new(rule))),
            Event::Look(count) => format!("look ahead at {}", self.tokens(&input[1..input.len().min(count + 1)])),
            Event::Split(count) => format!("split, and look at {}", self.tokens(&input[..input.len().min(count + 1)])),
            Event::Ambiguity => "ambiguity".into(),
            Event::Misfit | Event::Hold(_) | Event::Restore(_) => return None,
            Event::Error => "syntax error".into(),
            Event::Repair { cure, .. } => format!("repair: {cure}"),
            Event::Rewind(count) => format!("go back {count} tokens"),
            Event::Discard(token) => format!("discard {}", self.tokens(&[token as u32])),
            Event::Pop => "pop".into(),
            Event::Abort => "abort".into(),
        })
    }
}
