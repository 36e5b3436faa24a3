//! A parse as a table of its moves, as in Aho and Johnson's figures.

use std::fmt::Write;

use super::{Event, Interpreter, Step};
use crate::grammar::Symbol;
use crate::ids::{StateId, TokenId};

/// A row shows this much of the stack and of the input, so that a long parse stays readable.
const STATES_SHOWN: usize = 8;
const TOKENS_SHOWN: usize = 8;

pub struct Trace<'a> {
    interpreter: &'a Interpreter<'a>,
    rows: Vec<[String; 3]>,
}

impl<'a> Trace<'a> {
    pub fn new(interpreter: &'a Interpreter<'a>) -> Self {
        Trace { interpreter, rows: vec![["Stack", "Input", "Action"].map(String::from)] }
    }

    pub fn add(&mut self, step: &Step) {
        self.rows.push([self.stack(step.stack), self.tokens(step.input), self.action(&step.event)]);
    }

    pub fn show(&self) -> String {
        let [left, middle] = [0, 1].map(|column| self.rows.iter().map(|row| row[column].chars().count()).max());
        let (left, middle) = (left.unwrap_or(0).min(200), middle.unwrap_or(0).min(200));
        let lines = self.rows.iter().map(|[stack, input, action]| format!("{stack:left$}  {input:>middle$}  {action}"));
        lines.collect::<Vec<_>>().join("\n")
    }

    /// States go by their numbers in the report.
    fn number(&self, state: StateId) -> u32 {
        self.interpreter.decisions.rows[state].number.unwrap_or(state.0)
    }

    fn stack(&self, stack: &[u32]) -> String {
        let Interpreter { grammar, automaton, .. } = self.interpreter;
        let hidden = stack.len().saturating_sub(STATES_SHOWN);
        let mut text = String::from(if hidden > 0 { "…" } else { "" });
        for state in stack[hidden..].iter().copied().map(StateId) {
            if let Some(symbol) = automaton.entered_by(grammar, state) {
                _ = write!(text, " {} ", grammar.name(symbol));
            }
            _ = write!(text, "{}", self.number(state));
        }
        text
    }

    fn tokens(&self, tokens: &[u32]) -> String {
        let names = tokens.iter().map(|&token| self.interpreter.grammar.name(Symbol::Token(TokenId(token))));
        names.take(TOKENS_SHOWN).chain((tokens.len() > TOKENS_SHOWN).then_some("…")).collect::<Vec<_>>().join(" ")
    }

    fn action(&self, event: &Event) -> String {
        match *event {
            Event::Shift(target) => format!("shift {}", self.number(target)),
            Event::Reduce(rule) => format!("reduce {}", self.interpreter.grammar.show_rule(rule)),
            Event::Look(tokens) => format!("look ahead at {}", self.tokens(tokens)),
            Event::Error => "syntax error".into(),
            Event::Repair(cure) => format!("repair: {cure}"),
            Event::Discard(token) => format!("discard {}", self.tokens(&[token.0])),
            Event::Pop => "pop".into(),
            Event::ShiftError(target) => format!("shift error {}", self.number(target)),
            Event::Accept => "accept".into(),
            Event::Abort => "abort".into(),
        }
    }
}
