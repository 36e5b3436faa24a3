//! What `%merge` asks of a grammar.

use rustc_hash::FxHashMap;

use super::{Grammar, Symbol};
use crate::diagnostic::Diagnostic;
use crate::digraph::reachable;
use crate::ids::{IdVec, RuleId};

impl Grammar {
    /// A function has one type of result.
    pub(super) fn check_mergers(&self, diagnostics: &mut Vec<Diagnostic>) {
        let mut first_uses = FxHashMap::default();
        for rule in self.rules.iter() {
            let Some(merger) = &rule.merger else { continue };
            let tag = self.nonterminals[rule.lhs].info.tag.as_deref().unwrap_or_default();
            let (first_tag, first) = *first_uses.entry(&merger.value).or_insert((tag, merger.span));
            if first_tag != tag {
                let error = Diagnostic::error(format!("`{}` merges both `<{first_tag}>` and `<{tag}>`", merger.value));
                let error = error.at(merger.span).label(first, "its first use");
                diagnostics.push(error.help("write a function for each type"));
            }
        }
    }

    pub fn has_mergers(&self) -> bool {
        self.rules.iter().any(|rule| rule.merger.is_some())
    }

    /// Whether a rule has `%dprec` or `%merge`.
    pub fn weighs_rules(&self) -> bool {
        self.rules.iter().any(|rule| rule.dprec.is_some() || rule.merger.is_some())
    }

    /// For each rule, 0 or a number that stands for its function.
    pub fn merger_numbers(&self) -> IdVec<RuleId, u32> {
        let mut numbers = FxHashMap::default();
        let mut number = |name| {
            let next = numbers.len() as u32 + 1;
            *numbers.entry(name).or_insert(next)
        };
        self.rules.iter().map(|rule| rule.merger.as_ref().map_or(0, |merger| number(&merger.value))).collect()
    }

    /// The symbols that can stand within a merged phrase, whose values two readings may both need.
    pub fn shared_by_merges(&self) -> Vec<Symbol> {
        let merged = self.rules.iter().filter(|rule| rule.merger.is_some());
        let mut symbols = Vec::from_iter(merged.flat_map(|rule| &rule.rhs).copied());
        let roots = symbols.iter().filter_map(|symbol| symbol.nonterminal()).collect();
        reachable(self.nonterminals.len(), roots, |nonterminal, next| {
            let parts = self.nonterminals[nonterminal].rules.iter().flat_map(|&rule| &self.rules[rule].rhs);
            symbols.extend(parts.clone());
            next.extend(parts.filter_map(|symbol| symbol.nonterminal()));
        });
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }
}
