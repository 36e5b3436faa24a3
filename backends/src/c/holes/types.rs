//! The types of values and locations.

use xyacc_generator::options::ValueType;

use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

impl Emitter<'_> {
    pub fn write_value_declaration(&self, out: &mut Writer) {
        let api = &self.parser.options.api;
        let name = self.value_type_name();
        match &api.value_type {
            _ if self.features.tree => put!(out, "typedef struct {{ unsigned yystart_, yyend_; }} {name};"),
            _ if self.features.union => self.write_union(out),
            ValueType::Named(kind) => self.write_typedef(kind, api.offsets.value_type, name, out),
            _ => self.write_typedef("int", None, name, out),
        }
    }

    pub fn write_location_declaration(&self, out: &mut Writer) {
        let api = &self.parser.options.api;
        let kind = api.location_type.clone().unwrap_or_else(|| self.qualified("location"));
        let name = if self.features.cxx { "location_type" } else { self.renames.in_header("YYLTYPE") };
        self.write_typedef(&kind, api.offsets.location_type, name, out);
    }

    fn value_type_name(&self) -> &str {
        if self.features.cxx { "value_type" } else { self.renames.in_header("YYSTYPE") }
    }

    fn write_typedef(&self, kind: &str, offset: Option<u32>, name: &str, out: &mut Writer) {
        out.around_user_text(offset, "typedef ", kind, &format!(" {name};"));
    }

    fn write_union(&self, out: &mut Writer) {
        let (grammar, api) = (self.parser.grammar, &self.parser.options.api);
        let name = api.union_name.as_deref().unwrap_or(self.value_type_name());
        out.around_user_text(api.offsets.union_name, "union ", name, "");
        out.line("{");
        grammar.blocks.unions.iter().for_each(|members| self.write_block(members, out));
        if api.value_type == ValueType::Union {
            for (symbol, info) in grammar.symbols().map(|symbol| (symbol, grammar.info(symbol))) {
                if let Some(tag) = info.tag.as_ref().filter(|tag| !self.lists.contains(tag.as_str())) {
                    out.around_user_text(Some(info.span.start), "", tag, &format!(" {};", self.member_name(symbol)));
                }
            }
            if self.first_of_type.is_empty() {
                out.line("  char yynothing;");
            }
        }
        self.write_phrase_members(out);
        put!(out, "}};");
        if !self.features.cxx {
            self.write_typedef(&format!("union {name}"), api.offsets.union_name, self.value_type_name(), out);
        }
    }
}
