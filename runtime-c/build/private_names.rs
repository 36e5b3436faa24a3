//! Makes the runtime's own names private, so that none meets a macro of the user's or hides their variable.
//!
//! In a `.c` file, `count` becomes `yycount_`. So does `yycount` in any file, unless it is a public name.

const PUBLIC_NAMES: &str = include_str!("../public-names.txt");

/// What stays in a lex file's scanner, beside each name with a `_`.
const FLEX_NAMES: &str = "yyFlexLexer yyalloc yycolumn yyconst yyextra yyfree yyg yyin yyinput yyleng yyless yylex \
    yylineno yylloc yylval yymore yyn yynoreturn yyout yyrealloc yyrestart yyterminate yytext yyunput yywrap";

/// A file's first line may start so, and list the plain names in it that are not the runtime's own.
const KEPT: &str = "/* Not ours:";

pub fn marked(file: &str, text: &str) -> String {
    let (kept, text) = text.strip_prefix(KEPT).and_then(|rest| rest.split_once("*/\n")).unwrap_or(("", text));
    let listed =
        |list: &'static str| list.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace);
    let is_lex = file.starts_with("lex/");
    let public = Vec::from_iter(listed(if is_lex { FLEX_NAMES } else { PUBLIC_NAMES }));
    let foreign = Vec::from_iter(listed(include_str!("../foreign-names.txt")).chain(kept.split_whitespace()));
    // `system.c` names these types without `stddef.h`, whose `NULL` may be a token. Headers come before it.
    let is_behind_system_types = !is_lex
        && !["support/system.c", "scanner/automaton.c", "scanner/fast.c"].contains(&file)
        && !file.ends_with('h');
    let mut marked = String::new();
    for (word, is_code) in words(text) {
        let has_prefix = ["yylr_", "yyscan", "yytree_", "yynode_"].iter().any(|start| word.starts_with(start));
        let is_final = has_prefix || word.ends_with('_') || is_lex && word.contains('_') || public.contains(&word);
        let is_plain = is_code && file.ends_with(".c") && word.starts_with(|first: char| first.is_ascii_lowercase());
        marked.extend(match word {
            "size_t" | "ptrdiff_t" if is_behind_system_types => ["yylr_", word, ""],
            _ if word.starts_with("yy") => ["", word, if is_final { "" } else { "_" }],
            _ if is_plain && !foreign.contains(&word) => ["yy", word, "_"],
            _ => ["", word, ""],
        });
    }
    marked
}

/// The text in pieces: each word, and what lies between. Says of each whether it is code that a macro could replace.
fn words(mut text: &str) -> Vec<(&str, bool)> {
    let is_in_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
    let mut pieces = Vec::new();
    while let Some(first) = text.chars().next() {
        let through = |end: &str| text[1..].find(end).map_or(text.len(), |at| 1 + at + end.len());
        let word_end = |from: usize| text[from..].find(|it| !is_in_word(it)).map_or(text.len(), |at| from + at);
        let (length, is_code) = match first {
            '/' if text.starts_with("/*") => (through("*/"), false),
            '"' | '\'' => (literal_length(text, first), false),
            '#' if text.starts_with("#include") || text.starts_with("#pragma") => (through("\n"), false),
            '#' if pieces.last().is_none_or(|(last, _): &(&str, bool)| last.ends_with('\n')) => {
                (word_end(text.len() - text[1..].trim_start().len()), false)
            }
            _ if is_in_word(first) => (word_end(0), true),
            _ => (first.len_utf8(), true),
        };
        let (piece, rest) = text.split_at(length);
        pieces.push((piece, is_code));
        text = rest;
    }
    pieces
}

fn literal_length(text: &str, quote: char) -> usize {
    let mut is_escaped = true;
    let end = text.find(|character| {
        let is_end = character == quote && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        is_end
    });
    end.map_or(text.len(), |at| at + 1)
}
