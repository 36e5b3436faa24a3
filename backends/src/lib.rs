//! Tables to text: C, Rust and reports.

pub mod c;
mod names;
#[cfg(feature = "reports")]
pub mod report;
pub mod rust;
mod template;

use xyacc_bootstrap::sources::Sources;
use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::grammar::Grammar;
use xyacc_generator::options::Options;
use xyacc_generator::scanner::Scanner;

/// What every back end reads.
#[derive(Clone, Copy)]
pub struct Parser<'a> {
    pub options: &'a Options,
    pub grammar: &'a Grammar,
    pub automaton: &'a Automaton,
    pub decisions: &'a Decisions,
    pub scanner: Option<&'a Scanner>,
    pub places: &'a Sources,
}
