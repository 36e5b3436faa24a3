//! The limits on splitting states, which can take time and room exponential in the grammar.

use super::Automaton;
use crate::diagnostic::Diagnostic;
use crate::grammar::Grammar;
use crate::ids::StateId;
use crate::options::LrType;

/// The states and the transitions that splitting may add to the LR(0) automaton.
const MAX_SPLIT_STATES: usize = 250_000;
const MAX_SPLIT_TRANSITIONS: usize = 20_000_000;
/// A step is about one operation on a set of tokens.
const MAX_SPLIT_STEPS: usize = 200_000_000;

#[derive(Default)]
pub struct Budget {
    steps: usize,
    states: usize,
    transitions: usize,
}

/// A limit was passed at this core.
pub struct Exhausted {
    core: StateId,
    limit: usize,
    unit: &'static str,
}

impl Budget {
    pub fn spend(&mut self, steps: usize) {
        self.steps = self.steps.saturating_add(steps);
    }

    pub fn add_state(&mut self, transitions: usize) {
        self.states += 1;
        self.transitions += transitions;
    }

    pub fn check(&self, core: StateId) -> Result<(), Exhausted> {
        let check = |used, limit, unit| if used > limit { Err(Exhausted { core, limit, unit }) } else { Ok(()) };
        check(self.states, MAX_SPLIT_STATES, "new states")?;
        check(self.transitions, MAX_SPLIT_TRANSITIONS, "new transitions")?;
        check(self.steps, MAX_SPLIT_STEPS, "steps")
    }
}

impl Exhausted {
    pub fn explain(self, grammar: &Grammar, cores: &Automaton, kind: LrType) -> Diagnostic {
        let to_ielr = "use `%define lr.type ielr`, which accepts the same grammars with far fewer states";
        let (name, help) = match kind {
            LrType::Canonical => ("canonical-lr", to_ielr),
            LrType::Pager => ("pager", to_ielr),
            _ => ("ielr", "use `%define lr.type lalr`, or remove some of the grammar's conflicts"),
        };
        let rule = grammar.items[cores.states[self.core].kernel[0]].rule;
        Diagnostic::error(format!("the grammar is too large for `{name}`, which stops at {} {}", self.limit, self.unit))
            .label(grammar.rules[rule].span, "the limit was passed in this rule")
            .help(help)
    }
}
