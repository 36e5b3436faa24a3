//! What the passes of [`Grammar::check`](crate::grammar::Grammar::check) share.

use std::cell::Cell;

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::syntax::Spanned;

use super::drafts::{DraftId, DraftRule, Symbols};
use crate::diagnostic::{Diagnostic, nearest};
use crate::grammar::{Blocks, Snippet};
use crate::options::{Capabilities, Dialect, Options};

/// Each suggestion reads every name, so a flood of faults goes without.
const MOST_SUGGESTIONS: usize = 50;

pub(super) struct Checker<'a> {
    pub options: &'a Options,
    pub backend: &'static Capabilities,
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub symbols: Symbols<'a>,
    pub rules: Vec<DraftRule<'a>>,
    pub recovery_rules: Vec<DraftRule<'a>>,
    pub starts: Vec<Spanned<DraftId>>,
    pub blocks: Blocks,
    /// Values have types, so an action cannot use one that has none.
    pub is_typed: bool,
    /// A rule with no `%prec` takes the precedence of its last token.
    pub default_precedence: bool,
    /// The phrases that have a value, and an action of the author's.
    pub acting_phrases: FxHashSet<DraftId>,
    /// What `%destructor` says of each `<tag>`.
    pub type_destructors: FxHashMap<&'a str, Snippet>,
    suggestions: Cell<usize>,
}

impl<'a> Checker<'a> {
    pub fn new(options: &'a Options, symbols: Symbols<'a>, diagnostics: &'a mut Vec<Diagnostic>) -> Self {
        let backend = options.backend();
        let (rules, recovery_rules, starts, blocks, acting_phrases, type_destructors, suggestions) = Default::default();
        let (is_typed, default_precedence) = (backend.strict_types, true);
        Checker {
            options,
            backend,
            diagnostics,
            symbols,
            rules,
            recovery_rules,
            starts,
            blocks,
            is_typed,
            default_precedence,
            acting_phrases,
            type_destructors,
            suggestions,
        }
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        // Far more are kept than are shown. Past those, it matters only that there is an error.
        let is_first_error = || diagnostic.is_error() && !self.diagnostics.last().is_some_and(Diagnostic::is_error);
        if self.diagnostics.len() < crate::limits::FAULTS || is_first_error() {
            self.diagnostics.push(diagnostic);
        }
    }

    /// The candidate that `name` is most likely a misspelling of.
    pub fn suggest<'n>(&self, name: &str, candidates: impl IntoIterator<Item = &'n str>) -> Option<&'n str> {
        let made = self.suggestions.replace(self.suggestions.get() + 1);
        (made < MOST_SUGGESTIONS).then(|| nearest(name, candidates)).flatten()
    }

    pub fn is_byacc(&self) -> bool {
        self.options.dialect == Dialect::Byacc
    }

    pub fn spelling(&self, symbol: DraftId) -> String {
        self.symbols.drafts[symbol].spelling()
    }
}
