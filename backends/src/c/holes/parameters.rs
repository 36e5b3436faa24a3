//! The parameters and arguments of `yyparse`, `yylex` and `yyerror`.

use xyacc_generator::options::{Param, Purity};

use super::snippets::Frame;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

impl Emitter<'_> {
    /// A pure parser's scanner goes before the user's parameters.
    fn with_scanner(&self, params: &[Param]) -> Vec<Param> {
        let scanner = || param(format!("{}scanner *yyscan", self.renames.prefix), "yyscan");
        (self.features.scanner && self.features.pure && !self.features.cxx)
            .then(scanner)
            .into_iter()
            .chain(params.to_vec())
            .collect()
    }

    /// In C++ the user's are members, which the runtime reaches through the state of the parse.
    fn parse_params(&self) -> Vec<Param> {
        match self.features.cxx {
            true => vec![param("yylr_parser *yyps_".into(), "yyps_")],
            false => self.with_scanner(&self.parser.options.api.parse_params),
        }
    }

    /// Where a pure parser's `yylex` stores a token's value and location, named as `yyparse` passes them.
    fn lex_outputs(&self) -> Vec<Param> {
        let Frame { value, location, .. } = self.lookahead_frame();
        let outputs = [("YYSTYPE", value), ("YYLTYPE", location)];
        let count = if self.features.pure && !self.features.token_constructor {
            1 + usize::from(self.features.locations)
        } else {
            0
        };
        let suffix = if self.features.byacc && !self.features.scanner { "" } else { "p" };
        let output =
            |&(kind, name)| param(format!("{} *{name}{suffix}", self.renames.in_header(kind)), &format!("&{name}"));
        outputs[..count].iter().map(output).collect()
    }

    fn lex_params(&self) -> Vec<Param> {
        [self.lex_outputs(), self.with_scanner(&self.parser.options.api.lex_params)].concat()
    }

    /// All of `yyerror`'s but the message.
    fn error_params(&self) -> Vec<Param> {
        let (api, features) = (&self.parser.options.api, &self.features);
        let has_location = features.byacc
            || api.purity == Purity::Full
            || features.pure && (api.like_glr || features.diagnostics || !api.parse_params.is_empty());
        let declarator = match (features.byacc, features.diagnostics) {
            (true, false) => "*loc",
            (true, true) => "*yyllocp",
            (false, _) => "const *yyllocp",
        };
        let location = param(format!("{} {declarator}", self.renames.in_header("YYLTYPE")), "&yylloc");
        (features.locations && has_location).then_some(location).into_iter().chain(self.parse_params()).collect()
    }

    pub fn formals(&self) -> String {
        formals(&self.parse_params())
    }

    pub fn old_formal(&self) -> &str {
        if self.features.byacc { "YYPARSE_PARAM_TYPE YYPARSE_PARAM" } else { "void *YYPARSE_PARAM" }
    }

    pub fn more_formals(&self) -> String {
        self.parse_params().iter().flat_map(|param| [", ", &param.declaration]).collect()
    }

    pub fn more_arguments(&self) -> String {
        self.parse_params().iter().flat_map(|param| [", ", &param.name]).collect()
    }

    /// A name for the type of each, and a macro that applies another to the number and the name of each.
    pub fn write_parameter_types(&self, out: &mut Writer) {
        let mut each = String::new();
        for (number, param) in self.parse_params().iter().enumerate() {
            put!(out, "typedef {};", param.declaring(&format!("yylr_type_{number}")));
            each += &format!(" yylr_apply({number}, {})", param.name);
        }
        put!(out, "#define YYLR_EACH_ARGUMENT(yylr_apply){each}");
    }

    pub fn write_use_params(&self, out: &mut Writer) {
        self.parse_params().iter().for_each(|param| put!(out, "  YY_USE({});", param.name));
    }

    pub fn more_pushed_formals(&self) -> String {
        let [value, location] = ["YYSTYPE", "YYLTYPE"].map(|kind| self.renames.in_header(kind));
        let location = if self.features.locations { format!(", {location} *yypushed_loc") } else { String::new() };
        if self.features.pure {
            format!(", int yypushed_char, {value} const *yypushed_val{location}")
        } else {
            String::new()
        }
    }

    pub fn lex_formals(&self) -> String {
        formals(&self.lex_params())
    }

    pub fn lex_arguments(&self) -> String {
        Vec::from_iter(self.lex_params().into_iter().map(|param| param.name)).join(", ")
    }

    pub fn lex_output_formals(&self) -> String {
        self.lex_outputs().iter().flat_map(|param| [&param.declaration, ", "]).collect()
    }

    pub fn lex_output_arguments(&self) -> String {
        self.lex_outputs().iter().flat_map(|param| [&param.name, ", "]).collect()
    }

    /// The parameters of the built-in scanner, by their names inside it.
    fn scanner_params(&self) -> Vec<String> {
        let inner = |param: Param| param.name.strip_prefix('&').map_or(param.name.clone(), |name| format!("{name}p"));
        self.lex_params().into_iter().map(inner).collect()
    }

    pub fn scan_arguments(&self) -> String {
        self.scanner_params().join(", ")
    }

    pub fn write_scan_use_params(&self, out: &mut Writer) {
        let names = if self.features.cxx { vec!["yyla".to_owned()] } else { self.scanner_params() };
        names.iter().for_each(|name| put!(out, "  YY_USE({name});"));
    }

    pub fn error_formals(&self) -> String {
        self.error_params().iter().flat_map(|param| [&param.declaration, ", "]).collect()
    }

    pub fn yyerror_arguments(&self) -> String {
        self.error_params().iter().flat_map(|param| [&param.name, ", "]).collect()
    }

    pub fn yyerror(&self) -> &str {
        match (self.features.cxx, self.features.byacc) {
            (true, _) => "error",
            (_, true) => "YYERROR_CALL",
            _ => "yyerror",
        }
    }

    /// Those that come before the message in a call of [`Self::yyerror`]. byacc's macro adds them itself.
    pub fn error_arguments(&self) -> String {
        match self.features.cxx {
            true if self.features.locations => "yyla.location, ".into(),
            false if !self.features.byacc => self.yyerror_arguments(),
            _ => String::new(),
        }
    }
}

fn param(declaration: String, name: &str) -> Param {
    Param { declaration, name: name.to_owned() }
}

fn formals(params: &[Param]) -> String {
    if params.is_empty() {
        "void".into()
    } else {
        Vec::from_iter(params.iter().map(|param| &*param.declaration)).join(", ")
    }
}
