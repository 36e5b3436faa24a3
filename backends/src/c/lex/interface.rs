//! The holes for what the rest of a program sees: prefixes, parameters, the scanner's fields and their accessors.

use super::Emitter;
use super::shared::write_renamed;
use crate::c::writer::{Writer, put};
use crate::template::expand;

/// What a prefix renames, beside the accessors.
const ALLOCATORS: &str = "yyalloc yyrealloc yyfree";
const FUNCTIONS: &str = "yy_create_buffer yy_delete_buffer yy_flush_buffer yy_init_buffer yy_load_buffer_state \
    yy_scan_buffer yy_scan_bytes yy_scan_string yy_switch_to_buffer yyensure_buffer_stack yylex yylex_destroy yylex_init \
    yylex_init_extra yypop_buffer_state yypush_buffer_state yyrestart yywrap";
const VARIABLES: &str = "yy_flex_debug yyin yyleng yylineno yyout yytext";

/// What every scanner in C keeps beside its public variables. Each but the `yylx_` ones means what it does to flex.
const FIELDS: [&str; 10] = [
    "char *yy_c_buf_p",
    "char yy_hold_char",
    "int yy_init",
    "int yy_start",
    "int yy_n_chars",
    "int yy_did_buffer_switch_on_eof",
    "YY_BUFFER_STATE *yy_buffer_stack",
    "size_t yy_buffer_stack_top",
    "size_t yy_buffer_stack_max",
    "int *yylx_path",
];

/// `yyget_NAME`, and `yyset_NAME` unless it can only be read.
struct Accessor {
    name: &'static str,
    kind: &'static str,
    variable: &'static str,
}

impl Accessor {
    fn functions(&self) -> [Option<String>; 2] {
        let is_writable = !matches!(self.name, "leng" | "text");
        [Some(format!("yyget_{}", self.name)), is_writable.then(|| format!("yyset_{}", self.name))]
    }
}

impl Emitter<'_> {
    fn prefix(&self) -> &str {
        self.lexer.options.prefix.as_deref().unwrap_or("yy")
    }

    fn accessors(&self) -> impl Iterator<Item = Accessor> {
        let features = &self.features;
        let all = [
            (true, "debug", "int ", "yy_flex_debug"),
            (true, "in", "FILE *", "yyin"),
            (true, "out", "FILE *", "yyout"),
            (true, "leng", "int ", "yyleng"),
            (true, "text", "char *", "yytext"),
            (true, "lineno", "int ", "yylineno"),
            (features.reentrant, "column", "int ", "yycolumn"),
            (features.reentrant, "extra", "YY_EXTRA_TYPE ", "yyextra"),
            (features.reentrant && features.bison_bridge, "lval", "YYSTYPE *", "yylval"),
            (features.reentrant && features.bison_locations, "lloc", "YYLTYPE *", "yylloc"),
        ];
        let is_in_c = !features.cxx;
        let offered = all.into_iter().filter(move |&(exists, ..)| exists && is_in_c);
        offered.map(|(_, name, kind, variable)| Accessor { name, kind, variable })
    }

    /// The getter and the setter, unless an option leaves them out.
    fn functions_of(&self, accessor: &Accessor) -> [Option<String>; 2] {
        accessor.functions().map(|function| function.filter(|function| self.lexer.options.has(function)))
    }

    fn exported(&self) -> Vec<String> {
        let lists = match (self.features.cxx, self.features.reentrant) {
            (true, _) => [ALLOCATORS, "yyFlexLexer", ""],
            (_, true) => [ALLOCATORS, FUNCTIONS, ""],
            _ => [ALLOCATORS, FUNCTIONS, VARIABLES],
        };
        let accessors = self.accessors().flat_map(|accessor| accessor.functions()).flatten();
        lists.into_iter().flat_map(str::split_whitespace).map(String::from).chain(accessors).collect()
    }

    pub fn write_renames(&self, out: &mut Writer) {
        let Some(prefix) = &self.lexer.options.prefix else { return };
        for name in self.exported() {
            put!(out, "#ifndef {name}\n#define {name} {prefix}{}\n#endif", &name[2..]);
        }
    }

    pub fn write_open_header(&self, out: &mut Writer) {
        put!(out, "#ifndef {0}HEADER_H\n#define {0}HEADER_H 1\n#define {0}IN_HEADER 1", self.prefix());
    }

    pub fn write_close_header(&self, out: &mut Writer) {
        put!(out, "#undef {}IN_HEADER\n#endif", self.prefix());
    }

    /// A header has no renaming macros, which would meet those of another scanner or of a parser.
    pub fn write_renamed_interface(&self, out: &mut Writer) {
        let exported = self.exported();
        let is_renamed = |word: &str| word != "yyFlexLexer" && exported.iter().any(|name| name == word);
        let rename = |word: &str| is_renamed(word).then(|| format!("{}{}", self.prefix(), &word[2..]));
        write_renamed(|out| expand!("lex/declarations.h", self, out), rename, out);
    }

    pub fn write_include_class(&self, out: &mut Writer) {
        if let Some(prefix) = &self.lexer.options.prefix {
            put!(out, "#ifndef yyFlexLexer\n#define yyFlexLexer {prefix}FlexLexer\n#endif");
        }
        out.line("#include <FlexLexer.h>");
    }

    pub fn write_no_wrap(&self, out: &mut Writer) {
        put!(out, "#undef {0}wrap\n#define {0}wrap({1}) 1", self.prefix(), self.own());
    }

    pub fn write_extra_type(&self, out: &mut Writer) {
        if let Some(kind) = &self.lexer.options.extra_type {
            put!(out, "#undef YY_EXTRA_TYPE\n#define YY_EXTRA_TYPE {kind}");
        }
    }

    pub fn write_fields(&self, out: &mut Writer) {
        FIELDS.iter().for_each(|field| put!(out, "  {field};"));
    }

    pub fn write_static_fields(&self, out: &mut Writer) {
        FIELDS.iter().for_each(|field| put!(out, "static {field};"));
    }

    pub fn write_accessor_declarations(&self, out: &mut Writer) {
        for accessor @ Accessor { kind, .. } in self.accessors() {
            let [getter, setter] = self.functions_of(&accessor);
            getter.iter().for_each(|getter| put!(out, "{kind}{getter}({});", self.own_formal()));
            setter.iter().for_each(|setter| put!(out, "void {setter}({}{});", kind.trim_end(), self.more_own_formal()));
        }
    }

    pub fn write_accessors(&self, out: &mut Writer) {
        for accessor @ Accessor { name, kind, variable } in self.accessors() {
            // Such a value waits in the scanner until there is a buffer.
            let is_in_buffer = self.features.reentrant && matches!(name, "lineno" | "column");
            let [getter, setter] = self.functions_of(&accessor);
            if let Some(getter) = getter {
                put!(out, "\n{kind}{getter}({}) {{", self.own_formal());
                self.write_guts(out);
                if is_in_buffer {
                    put!(out, "  if (!YY_CURRENT_BUFFER || yyg->yylx_has_{name}) return yyg->yylx_{name};");
                }
                put!(out, "  return {variable};\n}}");
            }
            if let Some(setter) = setter {
                put!(out, "\nvoid {setter}({kind}yyvalue_{}) {{", self.more_own_formal());
                self.write_guts(out);
                if is_in_buffer {
                    put!(out, "  yyg->yylx_has_{name} = !YY_CURRENT_BUFFER;");
                    put!(
                        out,
                        "  if (yyg->yylx_has_{name}) yyg->yylx_{name} = yyvalue_;\n  else {variable} = yyvalue_;\n}}"
                    );
                } else {
                    put!(out, "  {variable} = yyvalue_;\n}}");
                }
            }
        }
    }

    pub fn write_guts(&self, out: &mut Writer) {
        if self.features.reentrant {
            out.line("  YYLX_MAYBE_UNUSED struct yyguts_t *yyg = YYLX_CAST(struct yyguts_t *, yyscanner);");
        }
    }

    fn if_reentrant(&self, text: &'static str) -> &'static str {
        if self.features.reentrant { text } else { "" }
    }

    pub fn own(&self) -> &str {
        self.if_reentrant("yyscanner")
    }

    pub fn more_own(&self) -> &str {
        self.if_reentrant(", yyscanner")
    }

    pub fn own_formal(&self) -> &str {
        if self.features.reentrant || self.features.cxx { self.if_reentrant("yyscan_t yyscanner") } else { "void" }
    }

    pub fn more_own_formal(&self) -> &str {
        self.if_reentrant(", yyscan_t yyscanner")
    }

    pub fn lex_formals(&self) -> String {
        let features = &self.features;
        let formals = [
            (features.bison_bridge, "YYSTYPE *yylval_param"),
            (features.bison_locations, "YYLTYPE *yylloc_param"),
            (features.reentrant || !features.bison_bridge, self.own_formal()),
        ];
        Vec::from_iter(formals.into_iter().filter_map(|(exists, formal)| exists.then_some(formal))).join(", ")
    }

    /// What a helper's definition starts with.
    pub fn local(&self) -> &str {
        if self.features.cxx { "" } else { "YYLX_MAYBE_UNUSED static" }
    }

    pub fn member(&self) -> &str {
        if self.features.cxx { "yyFlexLexer::" } else { "" }
    }

    pub fn class(&self) -> &str {
        self.lexer.options.class.as_deref().unwrap_or("yyFlexLexer")
    }

    pub fn stream(&self) -> &str {
        if self.features.cxx { "std::istream &" } else { "FILE *" }
    }

    pub fn starts_debugging(&self) -> u8 {
        self.features.debug.into()
    }
}
