//! Builds edit a scanner with `sed` and its like, a line at a time.

use support::{Folder, project};

const RULES: &str = "%%\nif|else|while|return|switch|case|default return 1;\n[a-z]+ yymore();\n\
    [A-Z]+/\" \"*:+ REJECT;\n[0-9]+ printf(\"<%s>\", yytext);\n%%\n";

fn scanner(options: &str, rest: &str) -> String {
    let lex_file = format!("%option noyywrap {options}\n{rest}");
    Folder::new().write("scanner.l", lex_file).xyacc(&["--lex", "-L", "-t", "scanner.l"]).succeeded().stdout
}

/// Whether the line starts with a type, and has a comma outside all brackets.
fn declares_several(line: &str) -> bool {
    let types = "extern static const unsigned signed int char void size_t FILE struct YY_BUFFER_STATE yy_size_t \
        yy_state_type yyscan_vector YYLX_MAYBE_UNUSED typedef";
    let mut depth = 0;
    let is_outer_comma = |letter| {
        depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
        letter == ',' && depth == 0
    };
    types.split(' ').any(|kind| line.split_whitespace().next() == Some(kind)) && line.chars().any(is_outer_comma)
}

#[test]
fn each_declaration_has_a_line() {
    assert!(declares_several("  int first = f(1, 2), second;"));
    let header = std::fs::read_to_string(project("src/command/support/FlexLexer.h")).unwrap();
    let kinds = ["stack yylineno", "array read", "reentrant bison-locations debug", "c++"];
    for text in kinds.map(|options| scanner(options, RULES)).iter().chain([&header]) {
        assert_eq!(Vec::from_iter(text.lines().filter(|line| declares_several(line))), [""; 0]);
    }
}

fn run(scanner: &str) -> String {
    let folder = Folder::new();
    folder.write("scanner.c", scanner).compile("scanner", &["-Wall", "-Wextra", "-Werror", "scanner.c"]);
    folder.execute("scanner", "ab 12 AB:").succeeded().stdout
}

#[test]
fn the_public_variables_can_be_made_static() {
    let names = ["int yyleng", "int yylineno", "int yy_flex_debug", "FILE *yyin", "FILE *yyout", "char *yytext"];
    let edit = |line: &str| match names.iter().find(|name| line.contains(*name)) {
        Some(_) if line.starts_with("extern") => String::new(),
        Some(name) => line.replace(name, &format!("static {name}")),
        None => line.to_owned(),
    };
    let edited = String::from_iter(scanner("main yylineno", RULES).split_inclusive('\n').map(edit));
    assert_eq!(edited.matches("static int yyleng").count(), 1);
    assert_eq!(run(&edited), "ab <12> AB:");
}

#[test]
fn a_script_finds_the_fatal_error_the_sizes_and_the_end_of_yylex_destroy() {
    let prologue = "%{\n#define YY_FATAL_ERROR(message) abort()\n%}\n";
    let text = scanner("main reentrant", &format!("{prologue}{RULES}"));
    let (mut edited, mut is_in_destroy, mut lines) = (String::new(), false, text.lines());
    while let Some(line) = lines.next() {
        if line.starts_with("static void yynoreturn yy_fatal_error") {
            if !line.ends_with(';') {
                lines.find(|&line| line == "}");
            }
            continue;
        }
        is_in_destroy |= line.starts_with("int yylex_destroy (");
        if is_in_destroy && line.trim() == "yyfree(yyscanner, yyscanner);" {
            edited += "puts(\" destroyed\");\n";
        }
        edited +=
            &line.replace("int yy_n_chars", "yy_size_t yy_n_chars").replace("int yy_buf_size", "yy_size_t yy_buf_size");
        edited.push('\n');
    }
    assert!(!edited.contains("yy_fatal_error(const"));
    assert_eq!(run(&edited), "ab <12> AB: destroyed\n");
}
