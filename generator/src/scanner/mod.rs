//! A scanner: patterns with their tokens and actions, and the automaton that matches them.
//!
//! A pattern means what it means to logos 0.16, but for a [`lazy`] repetition. A [`Scanner`]
//! holds all that running it or writing it out needs.

mod context;
mod declarations;
mod lazy;
mod matcher;
mod misuse;
mod modes;
mod regex;
mod spelling;
mod tables;

use std::sync::{Arc, OnceLock};

pub use context::{Conditions, Context, Gap, Implied, Indentation};
pub use matcher::{Lexeme, Matcher};
use regex_syntax::hir::Hir;
use rustc_hash::FxHashSet;
pub use spelling::Speller;
use xyacc_runtime_rust::Automaton;

pub use crate::dfa::{Accept, Contest, Dfa, ModeId, PatternId, ScanStateId, State};
use crate::dfa::{Expression, Overlap, Prioritized, Spec};
use crate::diagnostic::{Diagnostic, Span};
use crate::grammar::{Piece, Snippet};
use crate::ids::{Id, IdVec, TokenId};

#[derive(Clone, Debug)]
pub struct Scanner {
    /// The input is any bytes. Otherwise it is UTF-8, and a leading byte-order mark is skipped.
    pub bytes: bool,
    /// Their names.
    pub modes: IdVec<ModeId, String>,
    /// The modes in which the input must not end, even if they were not pushed.
    pub must_close: IdVec<ModeId, bool>,
    /// Those written, in order, then the tokens that match their own text.
    pub patterns: IdVec<PatternId, Pattern>,
    /// A state may accept a number past those of the patterns: see [`Scanner::contest`].
    pub dfa: Dfa,
    pub contests: Vec<Contest>,
    pub context: Context,
    /// Each has a conditional pattern, and is a tie only if the parser can take both tokens at one point.
    pub(crate) overlaps: Vec<Overlap>,
    /// What `yylex` returns for text that nothing matches.
    pub undefined_code: u32,
    /// The code before the actions names `yytext`, so any action may use it through a macro.
    pub macros_use_text: bool,
    /// `%eof`
    pub at_end: Option<Snippet>,
    /// Those of the actions, and of the code before them.
    words: FxHashSet<String>,
    tables: Arc<OnceLock<Automaton>>,
}

impl Scanner {
    /// What has a cost is offered only to a scanner that mentions it.
    pub fn mentions(&self, word: &str) -> bool {
        self.words.contains(word)
    }

    /// Whether an action may set a token's value.
    pub fn names_values(&self) -> bool {
        let actions = self.patterns.iter().flat_map(|pattern| &pattern.action).chain(&self.at_end);
        let mut pieces = actions.flat_map(|action| &action.pieces);
        pieces.any(|piece| matches!(piece, Piece::Value { .. })) || self.mentions("yylval") || self.mentions("yylvalp")
    }

    /// What a state's outcome stands for, unless it is a pattern.
    pub fn contest(&self, outcome: PatternId) -> Option<&Contest> {
        self.contests.get(outcome.index().checked_sub(self.patterns.len())?)
    }

    /// The patterns that can win where a state accepts `outcome`.
    pub fn rivals<'a>(&'a self, outcome: &'a PatternId) -> &'a [PatternId] {
        self.contest(*outcome).map_or(std::slice::from_ref(outcome), |contest| &contest.rivals)
    }

    /// The patterns and the contests that can match a text that holds `byte`.
    pub fn matching(&self, byte: u8) -> FxHashSet<PatternId> {
        let outcomes = self.dfa.patterns_that_match(byte);
        outcomes.iter().flat_map(|outcome| self.rivals(outcome)).chain(&outcomes).copied().collect()
    }

    /// Whether a scan needs a stack of modes.
    pub fn has_modes(&self) -> bool {
        self.modes.len() > 1 || self.patterns.iter().any(|pattern| pattern.change.is_some())
    }
}

/// The token that a pattern gives.
#[derive(Clone, Debug)]
pub struct ScannedToken {
    pub id: TokenId,
    /// What `yylex` returns for it.
    pub code: u32,
    pub name: String,
    pub tag: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Pattern {
    /// None for `%skip`.
    pub token: Option<ScannedToken>,
    /// The name of a `%skip`, which gives a leaf of the tree.
    pub leaf: Option<TokenId>,
    pub text: Text,
    pub meaning: Hir,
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

/// Input that ends in a pushed mode other than the initial one, or in one that must close, is an error where that opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeChange {
    Push(ModeId),
    /// With nothing pushed, goes to the initial mode.
    Pop,
    Switch(ModeId),
}

impl Pattern {
    /// Whether nothing at all follows from its match.
    pub fn is_plain_skip(&self) -> bool {
        self.token.is_none() && self.leaf.is_none() && self.action.is_none() && self.change.is_none()
    }

    /// Whether it matches all of `text`.
    fn matches(&self, text: &[u8]) -> bool {
        let alone = IdVec::from(vec![Pattern { modes: vec![ModeId::INITIAL], ..self.clone() }]);
        automaton(&alone, 1, |_| false, &mut Vec::new()).is_some_and(|Prioritized { dfa, .. }| {
            let end = text.iter().try_fold(dfa.starts[ModeId::INITIAL], |state, &byte| dfa.next(state, byte));
            end.is_some_and(|state| dfa.accept(state, None).is_some())
        })
    }

    pub(crate) fn expression(&self, is_conditional: bool) -> Expression<'_> {
        let Pattern { meaning, priority, modes, token, span, .. } = self;
        let name = token.as_ref().map_or("%skip", |token| &token.name);
        Expression { meaning, priority: *priority, modes, is_conditional, name, span: *span }
    }
}

/// The automaton that matches `patterns`. None after an error.
pub fn automaton(
    patterns: &IdVec<PatternId, Pattern>,
    mode_count: usize,
    is_conditional: impl Fn(TokenId) -> bool,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Prioritized> {
    let patterns =
        patterns.iter().map(|it| it.expression(it.token.as_ref().is_some_and(|token| is_conditional(token.id))));
    Dfa::build(&Spec { mode_count, patterns: patterns.collect() }, diagnostics)
}
