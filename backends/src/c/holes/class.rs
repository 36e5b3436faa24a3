//! The holes of a C++ parser's class, and of its locations.

use xyacc_bootstrap::text::is_in_word;
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::TokenId;
use xyacc_generator::options::Param;

use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

impl Emitter<'_> {
    pub fn class(&self) -> &str {
        self.parser.options.class.name.as_deref().unwrap_or("parser")
    }

    pub(super) fn namespace(&self) -> &[String] {
        self.parser.options.class.namespace.as_deref().unwrap_or(std::slice::from_ref(&self.renames.prefix))
    }

    /// The name of something in the parser's namespace, from any scope.
    pub(super) fn qualified(&self, name: &str) -> String {
        format!("::{}::{name}", self.namespace().join("::"))
    }

    pub fn qualified_class(&self) -> String {
        self.qualified(self.class())
    }

    pub fn write_open_namespace(&self, out: &mut Writer) {
        out.line(&Vec::from_iter(self.namespace().iter().map(|name| format!("namespace {name} {{"))).join(" "));
    }

    pub fn write_close_namespace(&self, out: &mut Writer) {
        put!(out, "{} /* namespace {} */", "}".repeat(self.namespace().len()), self.namespace().join("::"));
    }

    /// A namespace has one such class, however many parsers share it.
    pub fn location_guard(&self) -> String {
        format!("YY_{}_LOCATION_INCLUDED", self.namespace().join("_"))
    }

    pub fn write_include_location(&self, out: &mut Writer) {
        self.names.location_include.iter().for_each(|name| put!(out, "#include {name}"));
    }

    pub fn write_filename_declaration(&self, out: &mut Writer) {
        let default = if self.features.sources { "const char" } else { "const std::string" };
        let kind = self.parser.options.class.filename_type.as_deref().unwrap_or(default);
        put!(out, "  typedef {kind} filename_type;");
    }

    /// Old grammars give the type of values by defining this.
    pub fn value_macro(&self) -> String {
        format!("{}STYPE", self.renames.macro_prefix)
    }

    pub fn token_count(&self) -> usize {
        self.parser.grammar.tokens.len()
    }

    pub fn empty_kind(&self) -> String {
        format!("{}YYEMPTY", self.symbol_prefix())
    }

    pub fn error_kind(&self) -> String {
        self.kind_name(Symbol::Token(TokenId::ERROR))
    }

    pub fn name_type(&self) -> &str {
        if self.features.plain_names || self.features.simple_errors { "const char *" } else { "std::string" }
    }

    /// A symbol that the program holds has no parser, and runs a variant's destructor all the same.
    pub fn destructor_storage(&self) -> &str {
        if self.features.variants { "static" } else { "" }
    }

    pub fn highest_code(&self) -> usize {
        self.tokens_by_code().len() - 1
    }

    pub fn write_translation_table(&self, out: &mut Writer) {
        out.array("yylr_kind_of", self.tokens_by_code());
    }

    pub fn write_members(&self, out: &mut Writer) {
        self.parser.options.api.parse_params.iter().for_each(|param| put!(out, "  {};", param.declaration));
    }

    pub fn constructor_formals(&self) -> String {
        Vec::from_iter(self.parser.options.api.parse_params.iter().map(as_argument)).join(", ")
    }

    pub fn more_initializers(&self) -> String {
        let params = &self.parser.options.api.parse_params;
        params.iter().map(|Param { name, .. }| format!(", {name}({name}{ARGUMENT_SUFFIX})")).collect()
    }
}

/// Keeps a constructor's argument from hiding its member.
const ARGUMENT_SUFFIX: &str = "_yyarg";

fn as_argument(Param { declaration, name }: &Param) -> String {
    let ends = declaration.rmatch_indices(name.as_str()).map(|(start, _)| (start, start + name.len()));
    let mut whole = ends.filter(|&(start, end)| {
        !declaration[..start].ends_with(is_in_word) && !declaration[end..].starts_with(is_in_word)
    });
    let (before, after) = declaration.split_at(whole.next().map_or(declaration.len(), |(_, end)| end));
    [before, ARGUMENT_SUFFIX, after].concat()
}
