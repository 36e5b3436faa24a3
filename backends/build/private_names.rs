//! Ends each of the C runtime's own `yy` names in `_`, so that it neither meets a macro of the user's
//! nor hides their variable.

use crate::compile::is_in_word;

/// What stays in a lex file's scanner, beside each name with a `_`: flex's names, and those that Rust writes too.
const LEX_NAMES: &str = "yyFlexLexer yyalloc yycolumn yyconst yyextra yyfree yyg yyin yyinput yyleng yyless yylex \
    yylineno yylloc yylval yymore yynoreturn yyout yyrealloc yyrestart yyterminate yytext yyunput yywrap \
    yyback yycareful yydispatch yymatchN yyn yyskipped";

pub fn marked(file: &str, text: &str) -> String {
    // The scanners' emitters write their locals by name, and most of a tree's names are public.
    if ["scanner", "tree"].iter().any(|start| file.starts_with(start)) {
        return text.to_owned();
    }
    let is_lex = file.starts_with("lex-");
    let list = if is_lex { LEX_NAMES } else { xyacc_runtime_c::PUBLIC_NAMES };
    let lines = list.lines().filter(|line| !line.starts_with('#'));
    let public = Vec::from_iter(lines.flat_map(str::split_whitespace));
    // `system.c` names these types without `stddef.h`, whose `NULL` may be a token. Headers come before it.
    let is_behind_system_types = !is_lex && file != "system.c" && (file.ends_with(".c") || file.ends_with(".cc"));
    let mut marked = String::new();
    for piece in text.split_inclusive(|character| !is_in_word(character)) {
        let (word, after) = piece.split_at(piece.trim_end_matches(|character| !is_in_word(character)).len());
        if ["size_t", "ptrdiff_t"].contains(&word) && is_behind_system_types {
            marked.extend(["yylr_", word, after]);
            continue;
        }
        let is_marked =
            ["yylr_", "yyscan", "yytree_"].iter().any(|start| word.starts_with(start)) || word.ends_with('_');
        let is_flexs = is_lex && word.contains('_');
        let needs_mark = word.starts_with("yy") && !is_marked && !is_flexs && !public.contains(&word);
        marked.extend([word, if needs_mark { "_" } else { "" }, after]);
    }
    marked
}
