//! The user's code sees the same headers, macros and identifiers as in the parser of Bison or byacc.

use std::process::Command;

use xyacc_runtime_c::PUBLIC_NAMES;

use support::visible::{Difference, Kind, differences, seen};
use support::{Folder, xyacc_path};

/// The names of the other tool's tables, and of the workings of its driver.
const NEVER: &str = "YYLAST YYPACT_NINF YYTABLE_NINF YYTABLESIZE yypact_value_is_default yytable_value_is_error \
    YYCOPY YYCOPY_NEEDED YYSTACK_BYTES YYSTACK_GAP_MAXIMUM YY_LAC_DISCARD YY_LAC_ESTABLISH yyssa yyvsa yypstate_clear mypstate_clear \
    YYCHK YYCHK1 YYFILL YYHEADROOM YYJMP_BUF YYLONGJMP YYSETJMP YYMAXLEFT YYMAXRHS YYRELOC YYSTACKEXPANDABLE \
    YY_RESERVE_GLRSTACK yyfalse yytrue yydepth yyfreestack yylhs yylen";

/// The same in C++, where the workings are members or have plain names.
const NEVER_IN_CXX: &str = "by_state stack stack_symbol_type stack_type state_type union_type YY_SYMBOL_PRINT \
    create_state_set_index glr_stack_item glr_state glr_state_set glr_state_set_tag parser_type rule_num semantic_option \
    state_num state_set_index state_stack strong_index_alias contents YYASSERT YYDASSERT YYTERROR _Noreturn \
    YY_IGNORE_NULL_DEREFERENCE_BEGIN YY_IGNORE_NULL_DEREFERENCE_END";

/// Bison's C++ GLR parsers run actions outside the class, on a C parser. The manual lists what follows from that.
const GLR_IN_CLASS: &str = "basic_symbol by_kind by_type error parse parser semantic_type symbol_kind symbol_kind_type \
    symbol_type token token_kind_type token_type value_type yyla yylhs YYCDEBUG YYBACKUP YYINITDEPTH YYMAXDEPTH \
    YY_EXCEPTIONS yysymbol_kind_t YYEMPTY YYEOF YYerror YYSTYPE YYLTYPE yylloc yylval";

/// Offered to a grammar that names them.
const ON_MENTION: &str =
    "YYFINAL YY_ACCESSING_SYMBOL yystate yyss yyssp yyvs yyls yystacksize yytoken yyerrstatus yystos";

/// The manual's additions.
const OURS: &str = "YYXYACC YYMALLOC YYFREE YYNOMEM YYMAXLOOKAHEAD YYMAXSPLIT YYPARSE_PARAM_TYPE YYREJECT \
    YY_yy_parser_INCLUDED YY_yy_LOCATION_INCLUDED yylsp yypcontext_t yypcontext_expected_tokens";

/// Both parsers have these, each as another kind of name or in another scope.
const EITHER_KIND: &str = "yyvsp yynerrs mynerrs yyerrflag yystrlen YYNTOKENS symbol_name symbol";

const DECLARATIONS: &str =
    "#ifdef __cplusplus\nint yylex (...), yyerror (...);\n#else\nint yylex (), yyerror ();\n#endif\n";

fn lists(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|listed| listed == name)
}

fn is_private(name: &str) -> bool {
    let is_marked = name.to_lowercase().starts_with("yylr_") || name.starts_with("yy") && name.ends_with('_');
    is_marked || name.starts_with("__builtin_")
}

/// Writes the parsers `ours` and `theirs` of a grammar with `options`.
fn generate(folder: &Folder, peer: &str, options: &str) {
    let mark = |place| format!("\n#pragma seen {place}\n");
    let [prologue, code, action, epilogue] = ["prologue", "code", "action", "epilogue"].map(mark);
    let code = if peer == "bison" { format!("%code {{{code}}}") } else { String::new() };
    // clang cannot stop inside a function that is defined in its class, as this skeleton's actions are.
    let action = if options.contains("glr2.cc") { "" } else { &action };
    let rules = format!("s: a {{{action}}} | b; a: A; b: A | b B;");
    folder.write(
        "parser.y",
        format!("%{{{prologue}{DECLARATIONS}%}}\n{options}\n%token A B\n{code}\n%%\n{rules}\n%%{epilogue}"),
    );
    folder.run(Command::new(peer).args(["-o", "theirs.c", "parser.y"]), "").succeeded();
    folder.run(Command::new(xyacc_path()).arg(format!("--{peer}")).args(["-o", "ours.c", "parser.y"]), "").succeeded();
}

fn check(peer: &str, language: &str, each_options: &[&str]) {
    let mut faults = Vec::new();
    for options in each_options {
        let folder = Folder::new();
        generate(&folder, peer, options);
        // Bison's dialect is taken under every name and skeleton, so the names of its C parser may be there.
        let mut dialect = Default::default();
        if peer == "byacc" || options.contains("glr") {
            let arguments = ["-S", "yacc.c", "-t", "--locations", "-Dparse.error=verbose", "-o", "plain.c", "plain.y"];
            folder.write("plain.y", "%token A B\n%%\ns: a {\n#pragma seen action\n} | b; a: A; b: B;\n");
            folder.run(Command::new("bison").args(arguments), "").succeeded();
            dialect = seen(&folder, &[], "plain.c").remove("action").expect("the place");
        }
        let is_excused = |Difference { is_extra, kind, name, .. }: &Difference| match is_extra {
            _ if *kind == Kind::Header => false,
            _ if lists(EITHER_KIND, name) => true,
            _ if options.contains(".cc\" %glr")
                && (lists(GLR_IN_CLASS, name) || name.starts_with("S_") || name.is_empty()) =>
            {
                true
            }
            true if name.to_lowercase().starts_with("yy") && dialect.contains(&(*kind, name.clone())) => true,
            true => is_private(name) || lists(OURS, name),
            false
                if name.starts_with("__builtin_")
                    || [NEVER, NEVER_IN_CXX, ON_MENTION].iter().any(|it| lists(it, name)) =>
            {
                true
            }
            // Unlike a macro, a variable that is missing cannot go unnoticed.
            false => *kind != Kind::Macro && name.to_lowercase().starts_with("yy") && !lists(PUBLIC_NAMES, name),
        };
        let found = differences(&folder, &[language], "ours.c", "theirs.c");
        faults.extend(found.iter().filter(|it| !is_excused(it)).map(|it| format!("{options}: {it}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

const C_OPTIONS: &[&str] = &[
    "",
    "%locations %define parse.trace %define parse.error verbose %define parse.lac full %define parse.assert",
    "%define api.pure full %define api.push-pull both %define parse.error detailed %define api.prefix {my}",
    "%define parse.error custom %code top {\n#define YYMALLOC(size) 0\n#define YYFREE(block)\n}",
    "%glr-parser %locations %define parse.error verbose",
];

#[test]
#[ignore = "needs bison and clang"]
fn in_c() {
    check("bison", "-xc", C_OPTIONS);
}

#[test]
#[ignore = "needs bison and clang"]
fn in_c_that_is_compiled_as_cxx() {
    check("bison", "-xc++", &[C_OPTIONS[0], C_OPTIONS[3]]);
}

#[test]
#[ignore = "needs bison and clang"]
fn in_cxx() {
    let variants = "%language \"c++\" %define api.value.type variant %locations \
                    %define parse.trace %define parse.assert %define parse.error detailed";
    let skeletons = ["%skeleton \"lalr1.cc\"", "%skeleton \"glr.cc\" %glr-parser", "%skeleton \"glr2.cc\" %glr-parser"];
    check("bison", "-xc++", &[&[variants], &skeletons[..]].concat());
}

#[test]
#[ignore = "needs bison, byacc and clang"]
fn for_byacc() {
    check("byacc", "-xc", &["", "%pure-parser %locations %debug"]);
}
