//! `--run` stops at an action that may change the parse, and at no other.

use crate::interpret;

const WORDS: &str = "%token TYPE\n%skip r\"\\s+\"\n%regex NUMBER \"[0-9]+\"\n";
const TEXT: &str = "\n%%\ns: NUMBER NAME | NUMBER | TYPE;\n%%\n";
const RUST: &str = "%language \"rust\"\n%token <u8> NAME\n";

/// The word that `--run` stops for, and where, or else its tree.
fn outcome(grammar: &str, input: &str) -> String {
    let run = interpret(grammar, input, &[]);
    let Some((place, rest)) = run.stderr.split_once(" error: cannot go on") else { return run.stderr + &run.stdout };
    assert_eq!((run.status, run.stdout.as_str()), (Some(1), ""));
    format!("{place} {}", rest.split('`').nth(1).unwrap())
}

fn scanned(head: &str, action: &str, tail: &str, input: &str) -> String {
    outcome(
        &format!(
            "{head}\n{WORDS}%regex NAME \"[a-z]+|#[0-9]+\" {{ {action} }}\n%skip \"!\" {{ return TYPE; }}{TEXT}{tail}"
        ),
        input,
    )
}

#[test]
fn it_stops_at_a_token_whose_action_may_change_the_scan() {
    for (head, action, tail, word) in [
        ("", "if (*yytext) return TYPE;", "", "return"),
        ("", "YYSKIP;", "", "YYSKIP"),
        ("", "yyless(1);", "", "yyless"),
        ("", "$$ = yyinput();", "", "yyinput"),
        ("", "yyemit(TYPE);", "", "yyemit"),
        ("", "yy_pop_state();", "", "yy_pop_state"),
        ("", "if (errno) YYERROR;", "", "YYERROR"),
        ("%define api.scanner.sources", "$$ = !yyscan_include(yytext);", "", "yyscan_include"),
        ("%{\n#define GIVE(t) \\\n return t\n#define pick() GIVE(TYPE)\n%}", "pick();", "", "pick"),
        ("", "$$ = rest();", "static int more(void) { return yyinput(); } int rest(void) { return more(); }", "rest"),
        ("", "if (*yytext) { classify(yytext); }", "", "classify"),
        ("%{\n#include \"words.h\"\n%}", "$$ = KEYWORD(yytext);", "", "KEYWORD"),
        (RUST, "let _: &'static str = \"\"; return Ok(None)", "", "return"),
        (RUST, "yy.end_at(1); 1", "", "yy"),
        (RUST, "check(yytext)?", "", "?"),
        (RUST, "ensure!(false); 1", "", "ensure"),
        (RUST, "yytext.parse()?", "", "?"),
    ] {
        assert_eq!(scanned(head, action, tail, "1 ab"), format!("input:1:3: {word}"), "{action}");
        assert_eq!(scanned(head, action, tail, "1"), "(s NUMBER)\n", "{action}");
    }
    assert_eq!(scanned("", "", "", "1 !"), "input:1:3: return");
    assert_eq!(scanned("%eof { yyemit(NAME); }", "", "", "1"), "input:1:2: yyemit");
    assert!(scanned("", "YYSKIP;", "", "1 2 ab").starts_with("input:1:3: error: syntax error"));
}

#[test]
fn it_passes_an_action_that_only_computes_a_value() {
    for (head, action, tail) in [
        ("", "$$ = atoi(yytext); /* return */ puts(\"YYSKIP\"); lines++;", ""),
        ("", "char *end; $$ = *yytext == '\"' ? one : (int)strtol(yytext, &end, 10);", ""),
        ("%{\n#include \"names.h\"\n#define HALF(n) ((n) / 2)\n%}", "$$ = HALF(intern(yytext)) + OFFSET;", ""),
        ("%eof { puts(\"end\"); }", "note(yytext);", "int note(char *text) { add(text); return 1; }"),
        (RUST, "format!(\"{yytext}?\").len() as u8", ""),
    ] {
        assert_eq!(scanned(head, action, tail, "1 ab"), "(s NUMBER NAME)\n", "{action}");
    }
    let number = "%language \"rust\"\n%token <u8> N\n%regex N \"[0-9]+\" { yytext.parse()? }\n%%\ns: N;";
    assert_eq!([outcome(number, "255"), outcome(number, "256")], ["(s N)\n", "input:1:1: ?"]);
}

#[test]
fn it_stops_at_a_rule_whose_action_may_change_the_parse() {
    let grammar = |head: &str, action: &str| format!("{head}\n%%\ns: item item; item: 'a' | 'b' {action};");
    for (head, action, word) in [
        ("", "{ if (bad) YYERROR; }", "YYERROR"),
        ("", "{ YYACCEPT; }", "YYACCEPT"),
        ("", "{ yychar = 'a'; }", "yychar"),
        ("%glr-parser", "%?{ fits }", "%?"),
        ("%{\n#define check(it) if (!(it)) YYABORT\n%}", "{ check($1); }", "check"),
        ("%{\n#include \"checks.h\"\n%}", "{ CHECK($1); }", "CHECK"),
        ("%language \"rust\"", "{ check()? }", "?"),
    ] {
        assert_eq!(outcome(&grammar(head, action), "b a"), format!("input:1:1: {word}"));
        assert_eq!(outcome(&grammar(head, action), "a a"), "(s (item 'a') (item 'a'))\n");
        let ignoring = interpret(&grammar(head, action), "b a", &["--ignore-actions"]);
        assert_eq!(ignoring.succeeded().stdout, "(s (item 'b') (item 'a'))\n");
    }
    assert_eq!(outcome("%%\ns: 'a' { keep(yychar == 1); YYACCEPT; };", "a"), "(s 'a')\n");
}

#[test]
fn it_follows_a_plain_yyerrok_or_yyclearin() {
    let lines = |action: &str| format!("%%\ns: %empty | s 'a' ';' | s error ';' {{ {action} }};");
    let errors = |action| interpret(&lines(action), "; ;", &[]).stderr.matches("syntax error").count();
    assert_eq!([errors(""), errors("note(); yyerrok;")], [1, 2]);
    assert!(interpret(&lines("if (calm) yyerrok;"), "; ;", &[]).stderr.contains("`yyerrok`"));
    let cleared = "%%\ns: first 'c'; first: 'a' { yyclearin; } | 'a' 'x' 'b';";
    assert_eq!(outcome(cleared, "a b c"), "(s (first 'a') 'c')\n");
}
