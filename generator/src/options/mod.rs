//! Flags and directives, resolved once into one typed value. Old spellings end here.

mod capabilities;
mod class;
mod definition;
mod deprecations;
mod language;
mod params;
mod resolve;
mod spelling;
mod variables;

pub use capabilities::{Capabilities, Containers, Language, ParamSyntax};
pub use class::{ClassOptions, LocationFile};
pub use deprecations::old_spelling;
pub use language::{DEFAULT_C_SKELETON, skeleton, unsupported};
pub(crate) use spelling::{directive_name, is_identifier_part};
pub use variables::variable_names;
use xyacc_bootstrap::syntax::Spanned;

/// What the command line says about the parser.
#[derive(Clone, Debug, Default)]
pub struct Flags {
    /// `-D` and `-F`, in order.
    pub defines: Vec<FlagDefine>,
    pub name_prefix: Option<String>,
    pub language: Option<String>,
    pub skeleton: Option<String>,
    pub debug: bool,
    pub locations: bool,
    pub no_lines: bool,
    pub token_table: bool,
    pub yacc: bool,
    /// byacc's `-P`.
    pub reentrant: bool,
    /// byacc's `-s`.
    pub no_string_macros: bool,
    pub dialect: Dialect,
    /// Write POSIX's prototypes of `yylex` and `yyerror`.
    pub posix_prototypes: bool,
    /// The same, if the run is to act as POSIX's yacc.
    pub posixly_correct: bool,
}

#[derive(Clone, Debug)]
pub struct FlagDefine {
    /// `name` or `name=value`.
    pub text: String,
    /// Overrides the grammar's `%define`.
    pub forced: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub dialect: Dialect,
    /// Picks the back end. The generator itself asks only [`Options::backend`].
    pub language: Language,
    pub lr: LrOptions,
    pub api: ApiOptions,
    pub class: ClassOptions,
    pub parse: ParseOptions,
    pub files: FileOptions,
    /// `%expect`
    pub expect_shift_reduce: Option<Spanned<u32>>,
    /// `%expect-rr`
    pub expect_reduce_reduce: Option<Spanned<u32>>,
    /// `-y` or `%yacc`
    pub yacc: bool,
}

/// Which yacc to follow where they differ. The command's name chooses, or a flag.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    Bison,
    /// Bison's language, with the file names and token macros of POSIX.
    #[default]
    Yacc,
    Byacc,
}

impl Options {
    /// What the chosen back end can do.
    pub fn backend(&self) -> &'static Capabilities {
        self.language.capabilities(&self.api.value_type)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LrOptions {
    pub kind: LrType,
    /// Unless set, `Accepting` under canonical LR, and else `Byacc` in that dialect.
    pub default_reductions: DefaultReductions,
    pub keep_unreachable_states: bool,
    pub lookahead: Depth,
    pub method: Method,
    /// Graph-connect's h.
    pub connections: Option<u32>,
    /// The grammar says `%glr-parser`, so its conflicts are meant.
    pub is_generalized: bool,
    /// None if a conflict that is left takes yacc's default.
    pub splitting: Option<Splitting>,
}

/// At a conflict that is left, a recogniser follows every reading. The two differ at an ambiguity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Splitting {
    /// `lr.lookahead nested` takes yacc's default among the readings.
    Nested,
    /// `%dprec` picks one, `%merge` joins them, and any other ambiguity is an error.
    Glr,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LrType {
    Lr0,
    Slr,
    #[default]
    Lalr,
    Pager,
    Ielr,
    Canonical,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DefaultReductions {
    #[default]
    Most,
    Consistent,
    Accepting,
    /// As in byacc: only where precedence has left one reduction and no shift.
    Byacc,
}

/// How many tokens a parser may look at to decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Depth {
    Tokens(u32),
    Unbounded,
}

impl Default for Depth {
    fn default() -> Self {
        Depth::Tokens(1)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Auto,
    Xlr,
    GraphConnect,
}

#[derive(Clone, Debug, Default)]
pub struct ApiOptions {
    pub purity: Purity,
    pub interface: Interface,
    /// The interface is that of Bison's GLR skeletons, whether or not the parser splits.
    pub like_glr: bool,
    /// That skeleton is `glr2.cc`.
    pub like_glr2: bool,
    /// `api.prefix`: renames the types and macros too.
    pub prefix: Option<String>,
    /// `%name-prefix` or `-p`: renames only what the linker sees.
    pub name_prefix: Option<String>,
    pub token_prefix: String,
    pub symbol_prefix: Option<String>,
    pub raw_tokens: bool,
    /// Write a `#define` for each token, beside the enum.
    pub token_macros: bool,
    /// A string that could be a name gets a token macro, as in byacc.
    pub string_macros: bool,
    pub token_table: bool,
    /// With its quotes or angle brackets. Empty: include nothing.
    pub header_include: Option<String>,
    pub value_type: ValueType,
    /// No action changes or frees a value, so the readings of a GLR parser may share any.
    pub immutable_values: bool,
    pub union_name: Option<String>,
    /// `%locations`. An action's `@` turns them on too: see `Grammar::has_locations`.
    pub locations: bool,
    pub location_type: Option<String>,
    pub offsets: TextOffsets,
    /// `api.generics`: Rust's generic parameters, without their brackets.
    pub generics: String,
    pub parse_params: Vec<Param>,
    pub lex_params: Vec<Param>,
    pub posix_prototypes: bool,
    pub scanner: Option<ScannerOptions>,
    /// `api.scanner.ignore-case`
    pub keywords_ignore_case: bool,
    /// `api.scanner.sources`
    pub sources: bool,
    /// `api.tree`
    pub tree: bool,
    /// The grammar has `%contextual`.
    pub contextual: bool,
    /// `api.tree.completion`
    pub completion: bool,
}

/// Where the grammar file has the values that a parser copies. None for one that a flag gave.
#[derive(Clone, Copy, Debug, Default)]
pub struct TextOffsets {
    pub value_type: Option<u32>,
    pub union_name: Option<u32>,
    pub location_type: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Purity {
    #[default]
    Impure,
    /// `yyerror` gets the location only if there is a `%parse-param`.
    Pure,
    Full,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Interface {
    #[default]
    Pull,
    Push,
    Both,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum ValueType {
    /// `%union` if there is one, or else `int`. Tags name members.
    #[default]
    Declared,
    /// Tags are types, and the union is made of them.
    Union,
    /// Tags are C++ types, and a value is constructed as its symbol's.
    Variant,
    /// This type. Tags name its members.
    Named(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Param {
    /// On one line, without comments: `struct context *cx`.
    pub declaration: String,
    pub name: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ScannerOptions {
    /// Patterns match bytes, not UTF-8.
    pub bytes: bool,
}

#[derive(Clone, Debug, Default)]
pub struct ParseOptions {
    pub diagnostics: bool,
    pub error: ErrorMessages,
    pub lac: bool,
    pub trace: bool,
    pub style: Style,
    pub repair: Option<RepairOptions>,
    /// `parse.recover zeroed`: a zeroed value will do for every phrase that `%recover` skips.
    pub zeroed_recovery: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ErrorMessages {
    #[default]
    Simple,
    Verbose,
    Detailed,
    Custom,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    #[default]
    Auto,
    Tables,
    Code,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RepairOptions {
    /// A zeroed value will do for every inserted token.
    pub zeroed: bool,
    /// `parse.repair.lookahead`: the most tokens to read past an error.
    pub lookahead: Option<u32>,
}

/// What the grammar says about its outputs. The command weighs it against its flags.
#[derive(Clone, Debug, Default)]
pub struct FileOptions {
    pub output: Option<Spanned<String>>,
    pub file_prefix: Option<Spanned<String>>,
    pub wants_header: bool,
    pub header: Option<Spanned<String>>,
    pub wants_report: bool,
    /// `%language "c++"` has outputs end in `.cc`, whatever the skeleton.
    pub has_cxx_extension: bool,
    /// The highest `%require`.
    pub required_version: Vec<u32>,
    pub no_lines: bool,
}
