//! Runs a grammar on the Rust runtime, move for move as its generated parser would.

mod actions;
mod correct;
mod effects;
mod input;
mod parse;
mod sentences;
mod trace;
mod tree;
mod words;

pub use actions::{Actions, Obstacle};
pub use input::Scanned;
pub use parse::{Ending, Fault, Parse, Snapshot};
pub use sentences::Sentences;
pub use trace::Trace;
pub use tree::Tree;
pub use words::Vocabulary;
pub use xyacc_runtime_rust::Event;
pub use xyacc_runtime_rust::repair::{Change, Edit, advice::Advice};
pub use xyacc_runtime_rust::tree::nodes::Tree as SyntaxTree;

use crate::automaton::Automaton;
use crate::decisions::Decisions;
use crate::grammar::Grammar;
use crate::ids::{StateId, TokenId};
use crate::options::Options;
use crate::repair::can_rescan;
use crate::rust_tables::{add_lexicon, runtime_tables};
use crate::scanner::Scanner;

/// Past this many, the faults of one sentence are not kept. Fewer than that are ever shown.
const MAX_FAULTS: usize = 10_000;

pub struct Interpreter<'a> {
    pub grammar: &'a Grammar,
    /// The actions that may change a parse. None count until this is set.
    pub actions: Actions<'a>,
    /// Unless this is set, messages are those of a Rust parser with a scanner of the user's own.
    pub has_lines: bool,
    automaton: &'a Automaton,
    decisions: &'a Decisions,
    tables: xyacc_runtime_rust::Tables,
    /// The state that each code stands for.
    states: Vec<StateId>,
    /// Indentation can change a tree, so it counts for one only where the generated parser sees it.
    uses_indentation: bool,
    /// Whether a repair scans the text after an edit again.
    rescans: bool,
}

/// The tokens of one input, without its end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    /// An index into the grammar's start symbols.
    pub start: usize,
    pub tokens: Vec<TokenId>,
}

impl<'a> Interpreter<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton, decisions: &'a Decisions, options: &Options) -> Self {
        let (tables, codes) = runtime_tables(grammar, automaton, decisions, options, &|_| false);
        let uses_indentation = grammar.tree.is_none() || grammar.has_locations || options.backend().always_locates;
        let (actions, states) = (Actions::default(), codes.all_states(decisions));
        Interpreter {
            grammar,
            actions,
            has_lines: false,
            automaton,
            decisions,
            tables,
            states,
            uses_indentation,
            rescans: false,
        }
    }

    /// For repairs of the texts that `scanner` reads.
    pub fn add_lexicon(&mut self, options: &Options, scanner: Option<&Scanner>) {
        add_lexicon(&mut self.tables, self.grammar, options, scanner);
        self.rescans = options.parse.repair.is_some() && scanner.is_some_and(|it| can_rescan(self.grammar, it));
    }
}
