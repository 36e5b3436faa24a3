//! The steps of a rule whose phrases are written out, and the types of lists.

use std::collections::BTreeSet;

use xyacc_generator::grammar::{Local, Piece, Rule, Slot, Snippet, Step, UNIT_MEMBER};
use xyacc_generator::ids::RuleId;
use xyacc_generator::options::ValueType;

use super::snippets::Frame;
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

    pub(super) fn write_with_steps(&self, id: RuleId, action: &Snippet, out: &mut Writer) {
        let rule = &self.parser.grammar.rules[id];
        let (frame, spans) = (self.rule_frame(rule), spans(rule));
        if rule.steps.is_empty() && spans.is_empty() {
            return self.write_action(action, frame, out);
        }
        out.line("      {");
        rule.steps.iter().flat_map(|step| &step.local).for_each(|local| self.declare_local(local, out));
        let location = self.renames.in_file("", "YYLTYPE");
        spans.iter().for_each(|(start, end)| put!(out, "      {location} yylr_span{start}_{end};"));
        if rule.steps.iter().any(|step| !step.cleanup.is_empty()) {
            out.line("      int yylr_exit = 0;");
        }
        for (start, end) in spans {
            let before = i64::from(start) - frame.top;
            put!(out, "      YYLR_SPAN(yylr_span{start}_{end}, (yylsp + {before}), {});", end - start);
        }
        for (index, step) in rule.steps.iter().enumerate() {
            self.write_step(step, &format!("yylr_left_{}_{index}", id.0), frame, out);
        }
        self.write_action(action, frame, out);
        out.line("      }");
    }

    fn declare_local(&self, Local { number, tag, .. }: &Local, out: &mut Writer) {
        match tag {
            _ if !self.features.variants => {
                put!(out, "      {} yylr_local{number};", self.renames.in_file("", "YYSTYPE"))
            }
            Some(tag) => {
                let kind = format!("yylr_types::yylr_same< {tag} >::type");
                put!(out, "      {kind} yylr_local{number} = {kind}();");
            }
            None => {}
        }
    }

    fn write_step(&self, Step { local, code, cleanup }: &Step, label: &str, frame: Frame, out: &mut Writer) {
        let name = local.as_ref().map(|local| format!("yylr_local{}", local.number));
        let own = name.as_deref().map_or(frame, |value| Frame { value, ..frame });
        match local {
            Some(Local { tag: Some(_), .. }) if self.features.variants => put!(out, "      YY_USE({});", own.value),
            Some(Local { start, .. }) if !self.features.variants => {
                match start {
                    Some(start) => put!(out, "      {} = {};", own.value, frame.value_at(*start)),
                    None => put!(out, "      YYLR_MAKE_BLANK(0, {});", own.value),
                }
                put!(out, "      YY_USE({});", own.value);
            }
            _ => {}
        }
        if !cleanup.is_empty() {
            put!(out, "#undef YYLR_LEAVE\n#define YYLR_LEAVE(yyhow) YYLR_LEAVE_BY(yyhow, {label})");
        }
        out.line("      do if (YYLR_TRUE)");
        self.write_action(code, own, out);
        out.line("      while (0);");
        if !cleanup.is_empty() {
            put!(out, "#undef YYLR_LEAVE\n#define YYLR_LEAVE YYLR_LEAVE_NOW");
            put!(out, "      if (YYLR_FALSE) goto {label};\n    {label}:\n      if (yylr_exit) {{");
            for code in cleanup {
                out.line("      do");
                self.write_action(code, frame, out);
                out.line("      while (0);");
            }
            out.line("      YYLR_LEAVE(yylr_exit);\n      }");
        }
    }
}

/// The stretches of its symbols whose locations the rule's code uses.
fn spans(rule: &Rule) -> BTreeSet<(u32, u32)> {
    let pieces = rule.code().chain(rule.steps.iter().flat_map(|step| &step.cleanup)).flat_map(|code| &code.pieces);
    let span =
        |piece: &Piece| if let Piece::Location(Slot::Between(start, end)) = *piece { Some((start, end)) } else { None };
    pieces.filter_map(span).collect()
}
