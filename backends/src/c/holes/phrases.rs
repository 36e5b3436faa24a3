//! The types of options and lists.

use std::collections::BTreeSet;

use xyacc_generator::grammar::UNIT_MEMBER;
use xyacc_generator::options::ValueType;

use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

impl Emitter<'_> {
    pub(super) fn list_type(&self, tag: &str) -> Option<String> {
        self.lists.get_index_of(tag).map(|index| format!("yylr_list{index}"))
    }

    pub fn write_list_types(&self, out: &mut Writer) {
        let options = self.parser.options;
        for (index, tag) in self.lists.iter().enumerate() {
            let item = options.backend().containers.item_of(tag).expect("it is a list");
            let item = self.list_type(item).unwrap_or_else(|| match options.api.value_type {
                ValueType::Union => item.to_owned(),
                _ => format!("YYLR_MEMBER_TYPE({item})"),
            });
            put!(out, "typedef {item} yylr_item{index};\nYYLR_DEFINE_LIST(yylr_list{index}, yylr_item{index});");
        }
    }

    /// Those that the union of values gains.
    pub(super) fn write_phrase_members(&self, out: &mut Writer) {
        let grammar = self.parser.grammar;
        if !self.lists.is_empty() {
            out.line("  struct { void *yyitems; size_t yycount; } yylist;");
        }
        if self.parser.options.api.value_type == ValueType::Union {
            let is_new = |tag: &&str| !self.first_of_type.contains_key(tag) && !self.lists.contains(tag);
            let tags = BTreeSet::from_iter(grammar.tags().filter(is_new));
            tags.iter().for_each(|tag| put!(out, "  {tag} {};", self.phrase_member(tag).unwrap_or_default()));
        } else if grammar.expansion.is_some() && grammar.tags().any(|tag| tag.starts_with(UNIT_MEMBER)) {
            put!(out, "  int {UNIT_MEMBER};");
        }
    }

    /// Under `api.value.type union`, the member for a type that only a phrase has.
    pub(super) fn phrase_member(&self, tag: &str) -> Option<String> {
        self.parser.grammar.tags().position(|known| known == tag).map(|index| format!("yyphrase{index}"))
    }

    /// For each kind of list that merged readings may share: how deep its arrays nest, and the size of an item.
    pub fn write_list_shapes(&self, out: &mut Writer) {
        let (grammar, containers) = (self.parser.grammar, &self.parser.options.backend().containers);
        for symbol in grammar.shared_by_merges() {
            let tags = std::iter::successors(grammar.info(symbol).tag.as_deref(), |tag| containers.item_of(tag));
            let lists = Vec::from_iter(tags.filter_map(|tag| self.lists.get_index_of(tag)));
            if let Some(innermost) = lists.last() {
                let (kind, depth) = (grammar.kind(symbol), lists.len());
                put!(out, "    case {kind}: *yysize_ = sizeof(yylr_item{innermost}); return {depth};");
            }
        }
    }
}
