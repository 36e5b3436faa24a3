//! The scanner that a grammar declares: its checked patterns, and the automaton that matches them.
//!
//! A pattern means what it means to logos 0.16. The longest match wins, then the highest priority.

mod determinize;
mod dfa;
mod fast;
mod matcher;
mod minimize;
mod regex;
mod spec;

pub use dfa::{Accept, Dfa, State};
pub use fast::{Keyword, Letter};
pub use matcher::Lexeme;
use xyacc_bootstrap::syntax::Syntax;

use crate::diagnostic::{Diagnostic, Span};
use crate::grammar::{Grammar, Snippet};
use crate::ids::{IdVec, TokenId};
use crate::options::Options;

crate::ids! {
    pub PatternId;
    /// A set of patterns that are in force together.
    pub ModeId;
    /// A state of the scanner's automaton.
    pub ScanStateId;
}

impl ModeId {
    pub const INITIAL: ModeId = ModeId(0);
}

#[derive(Clone, Debug)]
pub struct Scanner {
    /// The input is any bytes. Otherwise it is UTF-8, and a leading byte-order mark is skipped.
    pub bytes: bool,
    /// Their names.
    pub modes: IdVec<ModeId, String>,
    /// Those written, in order, then the tokens that match their own text.
    pub patterns: IdVec<PatternId, Pattern>,
    pub dfa: Dfa,
}

#[derive(Clone, Debug)]
pub struct Pattern {
    /// None for `%skip`.
    pub token: Option<TokenId>,
    pub text: Text,
    /// The one given, or else the one that logos works out.
    pub priority: u32,
    /// Where it is in force, in rising order.
    pub modes: Vec<ModeId>,
    /// Made before the action runs.
    pub change: Option<ModeChange>,
    /// Refers to nothing but `Slot::Result`.
    pub action: Option<Snippet>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Text {
    /// Valid UTF-8, unless the scanner reads bytes.
    Literal(Vec<u8>),
    /// Stands alone: subpatterns are expanded, and `ignore(case)` and bytes mode are leading flags.
    Regex(String),
}

/// Input that ends in a pushed mode other than the initial one is an error, with an empty span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeChange {
    Push(ModeId),
    /// With nothing pushed, goes to the initial mode.
    Pop,
    Switch(ModeId),
}

impl Scanner {
    /// None after an error.
    pub fn build(
        syntax: &Syntax,
        grammar: &Grammar,
        options: &Options,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Scanner> {
        let bytes = options.api.scanner.is_some_and(|scanner| scanner.bytes);
        let spec = spec::check(syntax, grammar, options, bytes, diagnostics)?;
        let dfa = determinize::automaton(&spec, grammar, diagnostics)?;
        Some(Scanner { bytes, modes: spec.modes, patterns: spec.patterns, dfa })
    }
}
