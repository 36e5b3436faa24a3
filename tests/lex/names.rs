//! A lex file's code sees the headers, macros and identifiers that it sees under flex, and no more.

use std::process::Command;

use support::visible::{Difference, Kind, differences};
use support::{Folder, xyacc_path};

/// Options, and clang's flags.
const CASES: [(&str, &str); 12] = [
    ("", "-std=gnu17"),
    ("nounistd noyywrap stack yylineno", "-std=c89"),
    ("never-interactive array prefix=\"my\" yymore reject", "-std=c99"),
    (
        "noinput nounput noyyalloc noyyrealloc noyyfree noyy_scan_buffer noyy_scan_bytes noyy_scan_string \
      noyyget_in noyyset_in noyyget_text noyyget_lineno noyyset_lineno noyyget_debug bison-locations debug prefix=\"my\"",
        "-std=c11",
    ),
    ("lex-compat read stack noyy_top_state noyy_pop_state noyy_push_state always-interactive", "-std=gnu89"),
    ("reentrant", "-std=c11"),
    ("reentrant stack yylineno bison-locations prefix=\"my\" extra-type=\"int\" noyywrap reject", "-std=gnu17"),
    (
        "reentrant array yymore bison-bridge nounistd never-interactive noyyget_extra noyyset_column noyyget_lval",
        "-std=c89",
    ),
    ("yylineno main yymore", "-xc++ -std=c++98"),
    ("reentrant stack prefix=\"my\"", "-xc++ -std=c++17"),
    ("c++", "-xc++ -std=c++98"),
    ("c++ prefix=\"my\" batch stack yylineno noyywrap nounistd reject yymore debug", "-xc++ -std=c++98"),
];

/// The keywords bring in the rest of the fast path.
const LEX_FILE: &str = "
%top{
typedef int YYSTYPE, YYLTYPE;
#pragma seen top
}
%x OTHER
%{
#pragma seen prologue
%}
%%
if|else|while|return|switch|case|default return 1;
[a-z]+ {
#pragma seen action
}
^[ \\t\\n]+
[0-9]+(\".\"[0-9]+)? return 2;
%%
#pragma seen epilogue
";

/// Ours, and clang's own once they are used.
const PRIVATE: [&str; 6] = ["yylx_", "YYLX_", "yyscan_", "YYSCAN_", "YYXYACC", "__builtin_"];
/// flex calls these whether or not they are declared.
const POSIX_CALLS: &str = "fileno isatty read";

/// flex's tables, and its loop over them.
const INTERNALS: &str = "yy_accept yy_acclist yy_base yy_chk yy_def yy_ec yy_meta yy_nxt yy_trans_info yy_rule_linenum \
    yy_rule_can_match_eol YYTABLES_NAME YY_INT_ALIGNED yy_cp yy_current_state yy_last_accepting_cpos \
    yy_last_accepting_state yy_get_next_buffer yy_get_previous_state yy_try_NUL_trans YY_DO_BEFORE_ACTION yy_full_match \
    yy_lp yy_state_buf yy_state_ptr YY_STATE_BUF_SIZE yy_more_offset yy_prev_more_offset YY_RESTORE_YY_MORE_OFFSET";
/// What leaks from flex's header: it would change any scanner that includes it, or has no definition there.
const LEAKS: &str = "YY_INTERACTIVE YY_SKIP_YYWRAP yytext_ptr yyextra yycolumn yy_flex_strlen yy_flex_strncpy";
/// flex declares these for every scanner, and defines them only for a reentrant one.
const REENTRANT_ACCESSORS: [&str; 3] = ["et_extra", "et_lval", "et_lloc"];

fn is_excused(Difference { place, is_extra, kind, name }: &Difference, options: &str) -> bool {
    let is_in = |names: &str| names.split(' ').any(|listed| listed == name);
    if *is_extra {
        return PRIVATE.iter().any(|start| name.starts_with(start)) || place != "header" && is_in(POSIX_CALLS);
    }
    let is_accessor = REENTRANT_ACCESSORS.iter().any(|end| name.ends_with(end));
    let is_undefined = is_accessor && !options.contains("reentrant") || name == "yyleng" && options.contains("c++");
    // With no prefix, flex defines these as themselves, and so FlexLexer.h cannot be included again.
    let renames_nothing = *kind == Kind::Macro && !options.contains("prefix") && (is_accessor || name == "yyFlexLexer");
    let guards_a_rename = name.ends_with("_ALREADY_DEFINED");
    is_in(INTERNALS) || place == "header" && is_in(LEAKS) || is_undefined || renames_nothing || guards_a_rename
}

#[test]
#[ignore = "needs flex and clang"]
fn code_sees_the_names_that_it_sees_under_flex() {
    let mut faults = Vec::new();
    for (options, flags) in CASES {
        let folder = Folder::new();
        folder.write("scanner.l", format!("%option warn {options}{LEX_FILE}"));
        for (name, lex) in [("ours", Command::new(xyacc_path()).arg("--lex")), ("flex", &mut Command::new("flex"))] {
            folder
                .run(lex.args([&format!("--header-file={name}.h"), &format!("-o{name}.c"), "scanner.l"]), "")
                .succeeded();
            let include =
                format!("#define YY_HEADER_EXPORT_START_CONDITIONS\n#include \"{name}.h\"\n#pragma seen header\n");
            folder.write(&format!("{name}-user.c"), include);
        }
        let flags = Vec::from_iter(flags.split(' '));
        let found = [("ours.c", "flex.c"), ("ours-user.c", "flex-user.c")]
            .map(|(ours, flex)| differences(&folder, &flags, ours, flex));
        let found = found.iter().flatten().filter(|difference| !is_excused(difference, options));
        faults.extend(found.map(|difference| format!("{options}: {difference}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
