//! The names that a prefix changes.

use xyacc_generator::options::ApiOptions;

use super::features::Features;
use super::renames::Renames;

/// Renamed by either kind of prefix.
const EXPORTED: &[&str] = &["yyparse", "yylex", "yyerror", "yydebug"];
const EXPORTED_BY_IMPURE: &[&str] = &["yylval", "yychar", "yylloc"];
const EXPORTED_BY_BYACC: &[&str] = &["yyerrflag", "yyval", "yyloc"];
const EXPORTED_BY_PUSH: &[&str] = &["yypush_parse", "yypull_parse", "yypstate_new", "yypstate_delete"];
const EXPORTED_BY_SCANNER: &[&str] = &["yyin", "yylex_destroy", "yypush_text", "yyscanner", "yyscanner_delete"];
const SCANNER_CALLS: &[&str] =
    &["yyscanner_new", "yyscan_buffer", "yyscan_failure", "yyscan_file", "yyscan_span", "yyscan_text"];
const SOURCE_CALLS: &[&str] = &["yyscan_error", "yyscan_error_count", "yyscan_include", "yyscan_name", "yyscan_open"];

const TREE_NAMES: &[&str] = &[
    "yyfield_t",
    "yykind_name",
    "yykind_t",
    "yynode",
    "yynode_child",
    "yynode_field",
    "yynode_first",
    "yynode_is_missing",
    "yynode_is_token",
    "yynode_kind",
    "yynode_length",
    "yynode_name",
    "yynode_next",
    "yynode_next_in_field",
    "yynode_parent",
    "yynode_previous",
    "yynode_start",
    "yytree",
    "yytree_error",
    "yytree_expected",
    "yytree_free",
    "yytree_has_errors",
    "yytree_location",
    "yytree_node_at",
    "yytree_position",
    "yytree_print",
    "yytree_print_json",
    "yytree_root",
    "yytree_take",
    "yytree_text",
    "yywalk",
    "yywalk_from",
    "yywalk_next",
];

/// Renamed by `api.prefix` alone. Their plain names are the user's.
const MARKS: &[&str] = &["YYDEBUG", "YYTOKENTYPE", "YYERROR_IS_DECLARED", "YYLEX_IS_DECLARED"];
const TYPE_MARKS: &[&str] =
    &["YYSTYPE_IS_DECLARED", "YYSTYPE_IS_TRIVIAL", "YYLTYPE_IS_DECLARED", "YYLTYPE_IS_TRIVIAL", "YYLTYPE_HAS_LINES"];

/// The C parser's names, in C++. There programs define these for their own ends, as for flex.
const IN_CLASS: &[(&str, &str)] = &[
    ("YYSTYPE", "yylr_value"),
    ("YYLTYPE", "yylr_location"),
    ("yysymbol_kind_t", "yylr_kind"),
    ("YYINITDEPTH", "YYLR_FIRST_DEPTH"),
    ("YYMAXDEPTH", "YYLR_MAX_DEPTH"),
    ("YYFPRINTF", "yylr_printf"),
    ("YY_SYMBOL_PRINT", "YYLR_SYMBOL_PRINT"),
    ("yychar", "yychar_"),
    ("yylval", "yylval_"),
    ("yylloc", "yylloc_"),
    ("yyval", "yyval_"),
    ("yyloc", "yyloc_"),
    // Actions know these two by Bison's names.
    ("yynerrs", "yynerrs_"),
    ("yyrecovering_", "yyerrstatus_"),
];

/// More of the C parser's names, which `lalr1.cc` leaves to the user. There they are private.
const ONLY_IN_C: &str = "YYDPRINTF YYENOMEM YYMAXUTOK YYNNTS YYNRULES YYNSTATES YYPTRDIFF_MAXIMUM YYPTRDIFF_T YYSIZEOF \
    YYSIZE_MAXIMUM YYSIZE_T YYTRANSLATE yy_state_fast_t yy_state_t yy_symbol_print yydestruct yystpcpy yystrlen \
    yysymbol_name yytname yytnamerr yytype_int8 yytype_uint8 yytype_int16 yytype_uint16";

impl Renames {
    pub fn new(api: &ApiOptions, features: &Features) -> Renames {
        let type_prefix = api.prefix.as_deref().unwrap_or("yy");
        let (prefix, macro_prefix) =
            (api.name_prefix.as_deref().unwrap_or(type_prefix), type_prefix.to_ascii_uppercase());
        let by_macro: [(bool, &str, &[&str]); 13] = [
            (true, &macro_prefix, &["YYSTYPE"]),
            (features.locations, &macro_prefix, &["YYLTYPE"]),
            (true, prefix, EXPORTED),
            (!features.pure, prefix, EXPORTED_BY_IMPURE),
            (!features.pure && features.byacc, prefix, EXPORTED_BY_BYACC),
            (features.push, prefix, EXPORTED_BY_PUSH),
            (features.names_state, prefix, &["yypstate"]),
            (features.offers_fits, prefix, &["yyfits"]),
            // A pure push parser has it for a member.
            (!(features.pure && features.push), prefix, &["yynerrs"]),
            (features.scanner, prefix, EXPORTED_BY_SCANNER),
            (features.scanner, prefix, SCANNER_CALLS),
            (features.sources, prefix, SOURCE_CALLS),
            (features.tree, prefix, TREE_NAMES),
        ];
        let by_macro = by_macro.iter().filter(|list| list.0).flat_map(|&(_, prefix, names)| prefixed(prefix, names));
        let by_macro =
            by_macro.filter(|(name, _)| !features.cxx || *name == "yylex" || features.like_glr && *name == "yydebug");
        // Bison's push parser has this parameter, and its other parsers do not have the name.
        let by_macro = by_macro.chain(features.names_state.then(|| ("yyps_", "yyps".to_owned())));
        let in_class = IN_CLASS.iter().filter(|_| features.cxx).map(|&(name, renamed)| (name, renamed.to_owned()));
        let private = |name: &'static str| {
            (
                name,
                [if name.starts_with("yy") { "yylr_c_" } else { "YYLR_C_" }, name[2..].trim_start_matches('_')]
                    .concat(),
            )
        };
        let marks = prefixed(&macro_prefix, MARKS).chain(prefixed(&macro_prefix, TYPE_MARKS));
        let in_text = marks
            .chain(prefixed(type_prefix, &["yytokentype", "yytoken_kind_t"]).filter(|_| !features.cxx))
            .chain(in_class)
            .chain(ONLY_IN_C.split_whitespace().filter(|_| features.cxx && !features.like_glr).map(private))
            .collect();
        Renames { by_macro: by_macro.collect(), in_text, prefix: prefix.to_owned(), macro_prefix }
    }
}

fn prefixed<'a>(prefix: &'a str, names: &'a [&'static str]) -> impl Iterator<Item = (&'static str, String)> + 'a {
    names.iter().map(move |&name| (name, [prefix, &name[2..]].concat())).filter(|(name, renamed)| name != renamed)
}
