//! All that the holes are filled from. It is decided once, before any file is written.

use std::collections::BTreeMap;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use xyacc_generator::grammar::{Call, Symbol};
use xyacc_generator::ids::{LookId, RuleId};
use xyacc_generator::options::ValueType;
use xyacc_generator::tables::Tables;

use super::budget::{self, Choice};
use super::features::{Features, stacks_locations};
use super::mentions::Mentions;
use super::renames::Renames;
use super::scanner::{Buffer, Edges, FastPath};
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

pub struct Emitter<'a> {
    pub parser: Parser<'a>,
    pub names: Names<'a>,
    pub tables: &'a Tables,
    pub features: Features,
    pub mentions: Mentions<'a>,
    pub renames: Renames,
    /// None if the parser is all tables.
    pub choice: Option<Choice>,
    pub code: Code,
    pub scanner_plan: Option<(Edges, FastPath)>,
    pub checkpoints: Vec<LookId>,
    /// Under `api.value.type union`, a symbol whose member has each type.
    pub first_of_type: FxHashMap<&'a str, Symbol>,
    pub variants: Option<Variants<'a>>,
    /// The types of lists that are arrays, each after that of its items.
    pub lists: IndexSet<&'a str, FxBuildHasher>,
    /// See [`Grammar::shared_actions`](xyacc_generator::grammar::Grammar::shared_actions).
    pub shared: BTreeMap<RuleId, Vec<Call<'a>>>,
}

impl<'a> Emitter<'a> {
    pub fn new(parser: Parser<'a>, tables: &'a Tables, names: Names<'a>) -> Self {
        let Parser { options, grammar, decisions, places, .. } = parser;
        let item_of = |tag: &&'a str| options.backend().containers.item_of(tag);
        let nested = |tag| Vec::from_iter(std::iter::successors(Some(tag), item_of)).into_iter().rev().skip(1);
        let lists = IndexSet::from_iter(grammar.tags().flat_map(nested));
        let mut first_of_type = FxHashMap::default();
        for symbol in grammar.symbols().filter(|_| options.api.value_type == ValueType::Union) {
            if let Some(tag) = grammar.info(symbol).tag.as_ref().filter(|tag| !lists.contains(tag.as_str())) {
                first_of_type.entry(tag.as_str()).or_insert(symbol);
            }
        }
        let (mentions, choice) = (Mentions::find(&places.text, options.language), budget::choose(&parser, tables));
        let code = choice.as_ref().map(|choice| Code::new(parser, tables, choice)).unwrap_or_default();
        let dfa = parser.scanner.map(|scanner| &scanner.dfa);
        let scanner_plan =
            dfa.map(|dfa| (Edges::new(dfa, false), FastPath::new(dfa, dfa.starts.len(), Buffer::Margin)));
        let checkpoints = decisions.lookahead.checkpoints();
        let features = Features {
            code_states: choice.is_some(),
            one_switch: choice.is_some() && !stacks_locations(&parser),
            shifts_to_code: choice.as_ref().is_some_and(|choice| choice.takes_shifts),
            location_file: names.location_include.is_some(),
            lists: !lists.is_empty(),
            checkpoints: !checkpoints.is_empty(),
            ..Features::new(&parser, tables, &mentions).with_scanner(&parser, scanner_plan.as_ref(), code.reads())
        };
        let guards_tokens = features.scanner || features.lists || features.splits && !features.like_glr;
        let features = Features { guards_tokens, ..features };
        let variants = features.variants.then(|| Variants::new(grammar));
        let renames = Renames::new(&options.api, &features);
        Emitter {
            parser,
            names,
            tables,
            features,
            mentions,
            renames,
            choice,
            code,
            scanner_plan,
            checkpoints,
            first_of_type,
            variants,
            lists,
            shared: grammar.shared_actions(),
        }
    }
}
