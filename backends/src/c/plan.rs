//! What is decided of a parser before any file is written.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use xyacc_generator::grammar::{Call, Symbol};
use xyacc_generator::ids::{LookId, RuleId};
use xyacc_generator::lookahead::stopping_rules;
use xyacc_generator::options::ValueType;
use xyacc_generator::tables::Tables;

use super::budget::{self, Choice};
use super::mentions::Mentions;
use super::scanner::{Buffer, Edges, FastPath};
use super::shapes::Shapes;
use super::states::Code;
use super::variants::Variants;
use crate::Parser;

/// The outputs' names, as `#line` should give them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Names<'a> {
    pub source: &'a str,
    pub header: Option<&'a str>,
    /// What the source includes in place of a copy of the header.
    pub include: Option<&'a str>,
    /// What follows `#include` for C++'s locations, if they have a file of their own.
    pub location_include: Option<&'a str>,
}

pub struct Plan<'a> {
    pub parser: Parser<'a>,
    pub names: Names<'a>,
    pub tables: &'a Tables,
    pub mentions: Mentions<'a>,
    /// None if the parser is all tables.
    pub choice: Option<Choice>,
    pub code: Code,
    pub scanner: Option<(Edges, FastPath)>,
    pub shapes: Shapes,
    pub checkpoints: Vec<LookId>,
    /// The rules that may end a parse early, if that can leave tokens which were read ahead.
    pub stopping_rules: BTreeSet<RuleId>,
    /// Under `api.value.type union`, a symbol whose member has each type.
    pub first_of_type: FxHashMap<&'a str, Symbol>,
    pub variants: Option<Variants<'a>>,
    /// The types of lists that are arrays, each after that of its items.
    pub lists: IndexSet<&'a str, FxBuildHasher>,
    /// See [`Grammar::shared_actions`](xyacc_generator::grammar::Grammar::shared_actions).
    pub shared: BTreeMap<RuleId, Vec<Call<'a>>>,
}

impl<'a> Plan<'a> {
    pub fn new(parser: Parser<'a>, tables: &'a Tables, names: Names<'a>) -> Self {
        let Parser { options, grammar, automaton, decisions, places, .. } = parser;
        let item_of = |tag: &&'a str| options.backend().containers.item_of(tag);
        let nested = |tag| Vec::from_iter(std::iter::successors(Some(tag), item_of)).into_iter().rev().skip(1);
        let lists = IndexSet::from_iter(grammar.tags().flat_map(nested));
        let mut first_of_type = FxHashMap::default();
        for symbol in grammar.symbols().filter(|_| options.api.value_type == ValueType::Union) {
            if let Some(tag) = grammar.info(symbol).tag.as_ref().filter(|tag| !lists.contains(tag.as_str())) {
                first_of_type.entry(tag.as_str()).or_insert(symbol);
            }
        }
        let choice = budget::choose(&parser, tables);
        let dfa = parser.scanner.map(|scanner| &scanner.dfa);
        let keeps_tokens = options.parse.repair.is_some() || dfa.is_some() && !decisions.lookahead.forks.is_empty();
        Plan {
            parser,
            names,
            tables,
            mentions: Mentions::find(&places.text, options.language),
            code: choice.as_ref().map(|choice| Code::new(parser, tables, choice)).unwrap_or_default(),
            choice,
            scanner: dfa.map(|dfa| (Edges::new(dfa, false), FastPath::new(dfa, dfa.starts.len(), Buffer::Margin))),
            shapes: Shapes::new(grammar),
            checkpoints: decisions.lookahead.checkpoints(),
            stopping_rules: if keeps_tokens { stopping_rules(grammar, automaton, decisions) } else { BTreeSet::new() },
            first_of_type,
            variants: (options.api.value_type == ValueType::Variant).then(|| Variants::new(grammar)),
            lists,
            shared: grammar.shared_actions(),
        }
    }
}
