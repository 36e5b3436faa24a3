//! What each back end can do. No other file of the generator knows which languages there are.

use super::ValueType;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    C,
    Cxx,
    Rust,
}

impl Language {
    /// By its name in `%language` or `-L`.
    pub(super) fn named(name: &str) -> Option<Language> {
        let names = [("c", Language::C), ("c++", Language::Cxx), ("rust", Language::Rust)];
        names.into_iter().find(|(known, _)| name.eq_ignore_ascii_case(known)).map(|(_, language)| language)
    }

    pub(super) fn capabilities(self, values: &ValueType) -> &'static Capabilities {
        match self {
            Language::C => &C,
            Language::Cxx if *values == ValueType::Variant => &CXX_WITH_VARIANTS,
            Language::Cxx => &CXX,
            Language::Rust => &RUST,
        }
    }
}

#[derive(Debug)]
pub struct Capabilities {
    /// The language, as in the message "a Rust parser".
    pub name: &'static str,
    /// Each directive that it refuses, with the cure.
    pub refused_directives: &'static [(&'static str, &'static str)],
    /// The `%define` variables that it refuses, in groups, each with the cure.
    pub refused_variables: &'static [(&'static [&'static str], &'static str)],
    /// The definitions that say what it does anyway, and so pass even if the variable is refused.
    pub implied_values: &'static [(&'static str, &'static str)],
    /// Each variable with a value of it that is refused, and the cure.
    pub refused_values: &'static [(&'static str, &'static str, &'static str)],
    pub param_syntax: ParamSyntax,
    /// A value always has its symbol's declared type: there are no casts, a clash in the default
    /// action is an error, and an untyped or predefined symbol has no value.
    pub strict_types: bool,
    /// The parser makes a default for a value that no action sets, and drops one that none uses.
    pub manages_values: bool,
    /// In a rule that has an action, `$$` starts as `$1`.
    pub result_starts_as_first: bool,
    /// The code before and after `$$` that gives it the zero of its type.
    pub zeroing: [&'static str; 2],
    pub containers: Containers,
    /// Actions can read `$0`, `$-1` and so on.
    pub reads_below_rule: bool,
    /// `%initial-action` can set `$$` and `@$`.
    pub initial_value: bool,
    /// Rules can hold `%?{ }`.
    pub predicates: bool,
    /// Aliases can be written `_("text")`.
    pub translates_aliases: bool,
    /// The rules that call a `%rule %inline` can all jump to one copy of its action.
    pub shares_deferred_actions: bool,
    /// `return` in an action leaves the parser without destroying what it holds.
    pub return_leaks: bool,
    /// A parser can have several start symbols.
    pub several_starts: bool,
    /// So can a push parser.
    pub push_with_several_starts: bool,
    /// A push parser can have a built-in scanner.
    pub push_with_scanner: bool,
    /// Bison reads such grammars too, and its warning of a comma between symbols is kept.
    pub warns_of_commas: bool,
    /// Tokens have their places without `%locations`.
    pub always_locates: bool,
    /// Its source must be UTF-8.
    pub needs_utf8: bool,
}

/// The types of options and lists, and the code that fills them. In a type, `$` is that of an item. In
/// code, `$$` is the result, `$1` the list so far, `$2` the item, and `$!` destroys the result and the item.
#[derive(Debug)]
pub struct Containers {
    /// Its type and its code. None if an option is its item, or zero.
    pub option: Option<[&'static str; 2]>,
    pub list: &'static str,
    /// The type and the value of an item that has none of its own, and the same of an option of it.
    pub unit: [&'static str; 2],
    pub flag: [&'static str; 2],
    pub pass: &'static str,
    pub first: &'static str,
    pub append: &'static str,
    /// None if they own their items, and need no destructor.
    pub destruction: Option<Destruction>,
}

/// Code with `$!` for an item's destructor, and `#` for a number that tells nested lists apart.
#[derive(Debug)]
pub struct Destruction {
    pub option: &'static str,
    pub list: &'static str,
    pub item: &'static str,
}

/// Where the declaration of a parameter has its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParamSyntax {
    /// `int *count`
    Declarator,
    /// `count: &mut u32`
    NameFirst,
}

impl Containers {
    /// The type of an item, if `tag` is that of a list which needs a destructor.
    pub fn item_of<'a>(&self, tag: &'a str) -> Option<&'a str> {
        self.destruction.as_ref().and(tag.strip_suffix(self.list.trim_start_matches('$'))).map(str::trim_end)
    }
}

impl Capabilities {
    /// The cure, if the back end refuses `directive`.
    pub fn refusal_of(&self, directive: &str) -> Option<&'static str> {
        self.refused_directives.iter().find(|&&(name, _)| name == directive).map(|&(_, cure)| cure)
    }
}

const CLASS_VARIABLES: &[&str] = &[
    "api.filename.type",
    "api.location.file",
    "api.location.include",
    "api.namespace",
    "api.parser.class",
    "api.token.constructor",
    "api.value.automove",
    "define_location_comparison",
];

const ONLY_IN_RUST: (&[&str], &str) = (&["api.generics"], "add `%language \"rust\"`, or remove it");

const ARRAYS: Containers = Containers {
    option: None,
    list: "$[]",
    unit: ["int", "1"],
    flag: ["int", "$$ = 1;"],
    pass: "$$ = $2;",
    first: "YYLR_CLEAR_LIST($$); if (!YYLR_MAKE_ROOM($$)) { $! YYNOMEM; } $$.items[$$.count++] = $2;",
    append: "if (!YYLR_MAKE_ROOM($$)) { $! YYNOMEM; } $$.items[$$.count++] = $2;",
    destruction: Some(Destruction {
        option: "if (!yylr_is_zero(&$$, sizeof $$)) $!",
        list: "size_t yylr_at#; for (yylr_at# = 0; yylr_at# < $$.count; yylr_at#++) { $! } YYLR_FREE_LIST($$);",
        item: ".items[yylr_at#]",
    }),
};

const STANDARD_LIBRARY: Containers = Containers {
    option: Some(["std::optional< $ >", "$$.emplace(YY_MOVE($2));"]),
    list: "std::vector< $ >",
    unit: ["bool", "true"],
    flag: ["bool", "$$ = true;"],
    pass: "$$ = YY_MOVE($2);",
    first: "$$.push_back(YY_MOVE($2));",
    append: "$$ = YY_MOVE($1); $$.push_back(YY_MOVE($2));",
    destruction: None,
};

const ALLOC: Containers = Containers {
    option: Some(["yy::Option<$>", "yy::Some($2)"]),
    list: "yy::Vec<$>",
    unit: ["()", "()"],
    flag: ["yy::Option<()>", "yy::Some(())"],
    pass: "$2",
    first: "yy::vec![$2]",
    append: "$1.push($2); $1",
    destruction: None,
};

const C: Capabilities = Capabilities {
    name: "C",
    refused_directives: &[],
    refused_variables: &[(CLASS_VARIABLES, "add `%language \"c++\"`, or remove it"), ONLY_IN_RUST],
    implied_values: &[],
    refused_values: &[("api.value.type", "variant", "add `%language \"c++\"`, or write `union`")],
    param_syntax: ParamSyntax::Declarator,
    strict_types: false,
    manages_values: false,
    result_starts_as_first: true,
    zeroing: [" static YYSTYPE yyzero; ", " = yyzero; "],
    containers: ARRAYS,
    reads_below_rule: true,
    initial_value: true,
    predicates: true,
    translates_aliases: true,
    shares_deferred_actions: true,
    return_leaks: true,
    several_starts: true,
    push_with_several_starts: false,
    push_with_scanner: true,
    warns_of_commas: true,
    always_locates: false,
    needs_utf8: false,
};

const ALWAYS_PURE: &str = "remove it: a C++ parser is always reentrant";

const CXX: Capabilities = Capabilities {
    name: "C++",
    refused_directives: &[("pure-parser", ALWAYS_PURE)],
    refused_variables: &[
        ONLY_IN_RUST,
        (&["api.pure"], ALWAYS_PURE),
        (&["api.push-pull"], "remove it, or use the C parser, which can be pushed to and compiles as C++"),
        (&["api.value.union.name"], "remove the name: the union is the class's `value_type`"),
        (&["parse.lac.es-capacity-initial", "parse.lac.memory-trace"], "remove it"),
    ],
    refused_values: &[],
    zeroing: ["", " = value_type();"],
    several_starts: false,
    return_leaks: false,
    ..C
};

/// `$$` is constructed before each action.
const CXX_WITH_VARIANTS: Capabilities =
    Capabilities { result_starts_as_first: false, zeroing: ["YY_USE(", ");"], containers: STANDARD_LIBRARY, ..CXX };

const ERRORS_ARE_VALUES: &str = "remove it: errors are values, which you can word as you like";

const RUST: Capabilities = Capabilities {
    name: "Rust",
    refused_directives: &[
        ("union", "give each symbol its type, as in `%type <Vec<Item>> items`"),
        ("destructor", "implement `Drop` for the value's type"),
        ("printer", "remove it: traces show no values"),
        ("name-prefix", "remove it: the parser is one module"),
        ("header", "remove it: the parser is one module"),
    ],
    refused_variables: &[
        (&["api.header.include", "api.location.type", "api.prefix", "api.symbol.prefix"], "remove it"),
        (&["api.token.prefix", "api.token.raw", "api.value.type", "api.value.union.name"], "remove it"),
        (CLASS_VARIABLES, "remove it"),
        (&["parse.diagnostics"], "remove it, and call `ParseFailure::report`"),
    ],
    implied_values: &[("api.value.type", "union")],
    refused_values: &[
        ("parse.error", "simple", ERRORS_ARE_VALUES),
        ("parse.error", "custom", ERRORS_ARE_VALUES),
        ("parse.style", "code", "remove it: a Rust parser runs from tables"),
    ],
    param_syntax: ParamSyntax::NameFirst,
    strict_types: true,
    manages_values: true,
    result_starts_as_first: false,
    zeroing: ["", " = yy::Default::default();"],
    containers: ALLOC,
    reads_below_rule: false,
    initial_value: false,
    predicates: false,
    translates_aliases: false,
    shares_deferred_actions: false,
    return_leaks: false,
    several_starts: true,
    push_with_several_starts: true,
    push_with_scanner: false,
    warns_of_commas: false,
    always_locates: true,
    needs_utf8: true,
};
