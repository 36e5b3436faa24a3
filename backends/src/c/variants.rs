//! The types that a C++ variant holds.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use xyacc_generator::grammar::{Grammar, Piece, Slot, Symbol};

pub struct Variants<'a> {
    grammar: &'a Grammar,
    /// Each spelling, and where the grammar file first has it.
    types: IndexMap<&'a str, u32, FxBuildHasher>,
}

impl<'a> Variants<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut types = IndexMap::default();
        for symbol in grammar.symbols() {
            if let Some(tag) = tag_of(grammar, symbol) {
                types.entry(tag).or_insert(grammar.info(symbol).span.start);
            }
        }
        for local in grammar.rules.iter().flat_map(|rule| rule.locals()) {
            let written = grammar.expansion.as_ref().map(|it| &it.written.nonterminals[local.phrase].info);
            if let Some((tag, phrase)) = local.tag.as_deref().zip(written) {
                types.entry(tag).or_insert(phrase.span.start);
            }
        }
        Variants { grammar, types }
    }

    pub fn spellings(&self) -> impl Iterator<Item = (&'a str, u32)> {
        self.types.iter().map(|(&tag, &offset)| (tag, offset))
    }

    /// A name for the type that holds no comma, and that no variable of the author's hides.
    pub fn name(&self, tag: &str) -> String {
        self.types.get_index_of(tag).map_or_else(|| format!(" {tag} "), |index| format!("yylr_types::yytype{index}"))
    }

    pub fn type_of(&self, symbol: Symbol) -> Option<String> {
        tag_of(self.grammar, symbol).map(|tag| self.name(tag))
    }
}

/// A mid-rule action with no type has the one that it gives `$$`.
fn tag_of(grammar: &Grammar, symbol: Symbol) -> Option<&str> {
    grammar.info(symbol).tag.as_deref().or_else(|| {
        let nonterminal = &grammar.nonterminals[symbol.nonterminal()?];
        let rule = nonterminal.mid_rule.and(nonterminal.rules.first())?;
        grammar.rules[*rule].action.as_ref()?.pieces.iter().find_map(|piece| match piece {
            Piece::Value { slot: Slot::Result, tag, .. } => tag.as_deref(),
            _ => None,
        })
    })
}
