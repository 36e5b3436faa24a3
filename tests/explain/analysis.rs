//! A grammar's text, taken through every pass.

use xyacc_bootstrap::syntax::{Dialect, Syntax};
use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::explain::{Explanation, explain};
use xyacc_generator::grammar::Grammar;
use xyacc_generator::options::{Flags, Options};

pub struct Analysis {
    pub text: String,
    pub syntax: Syntax,
    pub options: Options,
    pub grammar: Grammar,
    pub automaton: Automaton,
    pub decisions: Decisions,
}

impl Analysis {
    /// None if the grammar has an error.
    pub fn new(text: String) -> Option<Analysis> {
        let mut found = Vec::new();
        let syntax = xyacc_bootstrap::parse(&text, Dialect::C).into_result().ok()?;
        let options = Options::resolve(&syntax, &Flags::default(), &mut found);
        let grammar = Grammar::check(&syntax, &options, &mut found)?;
        let automaton = Automaton::build(&grammar, options.lr.kind).ok()?;
        let decisions = Decisions::settle(&grammar, &automaton, &options.lr);
        let is_valid = !found.iter().any(|diagnostic| diagnostic.is_error());
        is_valid.then_some(Analysis { text, syntax, options, grammar, automaton, decisions })
    }

    pub fn explain(&self) -> Vec<Explanation> {
        explain(&self.grammar, &self.automaton, &self.decisions, &self.options.lr, &mut |_| {})
    }
}
