//! A scanner: patterns with their tokens and actions, and the automaton that matches them.
//!
//! A pattern means what it means to logos 0.16, but for a [`lazy`] repetition. A [`Scanner`]
//! holds all that running it or writing it out needs.

mod declarations;
mod lazy;
mod matcher;
mod misuse;
mod modes;
mod regex;
mod spelling;

pub use matcher::Lexeme;
use regex_syntax::hir::Hir;
use rustc_hash::FxHashSet;
pub use spelling::Speller;

pub use crate::dfa::{Accept, Dfa, ModeId, PatternId, ScanStateId, State};
use crate::dfa::{Expression, Spec};
use crate::diagnostic::{Diagnostic, Span};
use crate::grammar::{Piece, Snippet};
use crate::ids::{IdVec, TokenId};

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
    pub dfa: Dfa,
    /// What `yylex` returns for text that nothing matches.
    pub undefined_code: u32,
    /// The code before the actions names `yytext`, so any action may use it through a macro.
    pub macros_use_text: bool,
    /// `%eof`
    pub at_end: Option<Snippet>,
    /// Those of the actions, and of the code before them.
    words: FxHashSet<String>,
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
    /// Whether it matches all of `text`.
    fn matches(&self, text: &[u8]) -> bool {
        let alone = IdVec::from(vec![Pattern { modes: vec![ModeId::INITIAL], ..self.clone() }]);
        automaton(&alone, 1, &mut Vec::new()).is_some_and(|dfa| {
            let end = text.iter().try_fold(dfa.starts[ModeId::INITIAL], |state, &byte| dfa.next(state, byte));
            end.is_some_and(|state| dfa.accept(state, None).is_some())
        })
    }
}

/// The automaton that matches `patterns`. None after an error.
pub fn automaton(
    patterns: &IdVec<PatternId, Pattern>,
    mode_count: usize,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Dfa> {
    let patterns = patterns.iter().map(|Pattern { meaning, priority, modes, token, span, .. }| {
        let name = token.as_ref().map_or("%skip", |token| &token.name);
        Expression { meaning, priority: *priority, modes, name, span: *span }
    });
    Dfa::build(&Spec { mode_count, patterns: patterns.collect() }, diagnostics)
}
