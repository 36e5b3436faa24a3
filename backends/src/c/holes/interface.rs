//! What the rest of a program sees: the header, and the functions for several start symbols.

use xyacc_bootstrap::text::is_in_word;
use xyacc_generator::grammar::Start;
use xyacc_generator::ids::TokenId;
use xyacc_generator::options::{Purity, ValueType};

use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};
use crate::template::expand;

impl Emitter<'_> {
    pub fn write_interface_kind(&self, out: &mut Writer) {
        let features = &self.features;
        let [pure, push, pull] = [features.pure, features.push, features.pull].map(u8::from);
        if !features.cxx || features.like_glr && !features.like_glr2 {
            put!(out, "#define YYPURE {}", pure + u8::from(self.parser.options.api.purity == Purity::Full));
        }
        if self.skeleton() == "yacc.c" && (!features.byacc || features.push) {
            put!(out, "#define YYPUSH {push}\n#define YYPULL {pull}");
        }
    }

    pub fn skeleton(&self) -> &str {
        match (self.features.like_glr, self.features.cxx) {
            (false, false) => "yacc.c",
            (false, true) => "lalr1.cc",
            (true, false) => "glr.c",
            (true, true) if self.features.like_glr2 => "glr2.cc",
            (true, true) => "glr.cc",
        }
    }

    pub fn prefix(&self) -> &str {
        &self.renames.prefix
    }

    pub fn write_renames(&self, out: &mut Writer) {
        self.renames.by_macro.iter().for_each(|(name, renamed)| put!(out, "#define {name} {renamed}"));
    }

    pub fn guard(&self) -> String {
        let header = self.names.header.unwrap_or_default().rsplit(['/', '\\']).next().unwrap_or_default();
        if self.features.cxx {
            return format!("YY_{}_{}_INCLUDED", self.namespace().join("_"), self.class());
        }
        let file = header.replace(|character| !is_in_word(character), "_");
        format!("YY_{}_{file}_INCLUDED", self.renames.prefix).to_ascii_uppercase()
    }

    fn own_token_names(&self) -> impl Iterator<Item = String> {
        let end = self.built_in_token("EOF");
        let tokens = self.named_tokens().filter(|(token, _)| ![TokenId::ERROR, TokenId::UNDEFINED].contains(token));
        tokens.map(|(_, name)| name).filter(move |name| *name != end)
    }

    pub fn write_save_token_names(&self, out: &mut Writer) {
        for name in self.own_token_names() {
            put!(out, "#pragma push_macro(\"{name}\")");
            if self.parser.options.api.token_macros || self.features.byacc {
                put!(out, "#undef {name}");
            }
        }
    }

    pub fn write_restore_token_names(&self, out: &mut Writer) {
        self.own_token_names().for_each(|name| put!(out, "#pragma pop_macro(\"{name}\")"));
    }

    /// The name that no prefix changes.
    pub fn plain_debug(&self) -> &str {
        "YYDEBUG"
    }

    pub fn trace_default(&self) -> u8 {
        self.parser.options.parse.trace.into()
    }

    pub fn write_header(&self, out: &mut Writer) {
        if self.features.cxx { expand!("cxx/class/header.hh", self, out) } else { expand!("header.h", self, out) }
    }

    pub fn write_interface(&self, out: &mut Writer) {
        let chosen = self.parser.options.api.header_include.clone();
        let include = chosen.or_else(|| self.names.include.map(|name| format!("\"{name}\"")));
        // `#include` has no escapes, so some names can only be stood in for by a copy.
        let can_include =
            |name: &String| name.len() > 2 && !name[1..name.len() - 1].contains(['"', '\n']) && !name.contains("??");
        match include.filter(|_| self.names.header.is_some()).filter(can_include) {
            Some(name) => put!(out, "#include {name}"),
            None if self.names.header.is_some() || self.features.cxx => self.write_header(out),
            None => expand!("interface/interface.h", self, out),
        }
    }

    fn start_function(&self, start: Start) -> String {
        let name = self.parser.grammar.start_name(start);
        format!("{}parse_{}", self.renames.prefix, name.replace(['.', '-'], "_"))
    }

    /// The type of a start symbol's value, and how to get it from a `YYSTYPE` named `yyvalue`.
    fn start_value(&self, start: Start) -> Option<(String, String)> {
        let tag = self.parser.grammar.info(start.symbol).tag.as_deref()?;
        Some(match self.parser.options.api.value_type {
            ValueType::Union if !self.lists.contains(tag) => (tag.to_owned(), self.member("yyvalue", Some(tag))),
            _ => (self.renames.in_header("YYSTYPE").to_owned(), "yyvalue".to_owned()),
        })
    }

    pub fn write_start_declarations(&self, out: &mut Writer) {
        for &start in &self.parser.grammar.starts {
            let function = self.start_function(start);
            out.line("typedef struct {");
            if let Some((kind, _)) = self.start_value(start) {
                put!(out, "  {kind} yyvalue;");
            }
            put!(out, "  int yystatus;\n  int yynerrs;\n}} {function}_t;");
            put!(out, "{function}_t {function}({});", self.formals());
        }
    }

    pub fn write_start_functions(&self, out: &mut Writer) {
        let grammar = self.parser.grammar;
        let (formals, arguments) = (self.formals(), self.more_arguments());
        let selector = |start: Start| start.selector.map_or(0, |token| grammar.tokens[token].code);
        put!(out, "int yyparse({formals}) {{\n  YYSTYPE yyvalue;\n  int yycount;");
        put!(out, "  return yylr_parse_from({}, &yyvalue, &yycount{arguments});\n}}", selector(grammar.starts[0]));
        for &start in &grammar.starts {
            let function = self.start_function(start);
            put!(out, "\n{function}_t {function}({formals}) {{\n  static {function}_t yyblank;");
            put!(out, "  {function}_t yyresult = yyblank;\n  YYSTYPE yyvalue;");
            put!(
                out,
                "  yyresult.yystatus = yylr_parse_from({}, &yyvalue, &yyresult.yynerrs{arguments});",
                selector(start)
            );
            if let Some((_, value)) = self.start_value(start) {
                put!(out, "  if (!yyresult.yystatus) yyresult.yyvalue = {value};");
            }
            out.line("  return yyresult;\n}");
        }
    }
}
