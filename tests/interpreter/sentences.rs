//! Random sentences.

use std::collections::BTreeSet;

use crate::interpret;
use support::{Folder, Run};

const STATEMENTS: &str = r#"
%token NAME NUMBER IF "if" ELSE "else"
%nonassoc '<'
%left '+'
%start program expr
%%
program: %empty | program statement;
statement: NAME '=' expr ';' | "if" expr block | "if" expr block "else" block | error ';';
block: '{' program '}';
expr: expr '<' expr | expr '+' expr | NAME '(' arguments ')' | NUMBER | ' ';
arguments: expr | arguments ',' expr;
"#;

fn sentences(grammar: &str, count: usize, seed: u64) -> Run {
    let flags = ["-Wnone", "--sentences", &count.to_string(), "--seed", &seed.to_string(), "grammar.y"];
    Folder::new().write("grammar.y", grammar).xyacc(&flags)
}

#[test]
fn a_few_sentences_parse_and_use_every_rule_without_error() {
    for seed in 0..5 {
        let sentences = sentences(STATEMENTS, 8, seed).succeeded().stdout;
        assert_eq!(sentences.lines().count(), 8);
        let trace = interpret(STATEMENTS, &sentences, &["--trace"]).succeeded().stdout;
        let rules: BTreeSet<_> = trace.lines().filter_map(|line| Some(line.split_once("  reduce ")?.1)).collect();
        assert_eq!(rules.len(), 13, "{sentences}");
    }
}

#[test]
fn the_seed_decides_the_sentences() {
    assert_eq!(sentences(STATEMENTS, 20, 7), sentences(STATEMENTS, 20, 7));
    assert_ne!(sentences(STATEMENTS, 20, 7), sentences(STATEMENTS, 20, 8));
}

#[test]
fn a_cyclic_grammar_gives_finite_sentences() {
    assert_eq!(sentences("%%\ns: s | s s s | a; a: s | 'x';", 30, 1).succeeded().stdout.lines().count(), 30);
}

#[test]
fn a_grammar_without_a_printable_sentence_is_refused() {
    let doubling: String = (0..40).map(|level| format!("n{level}: n{0} n{0};\n", level + 1)).collect();
    for grammar in ["%%\ns: error;".into(), format!("%%\n{doubling}n40: 'x';")] {
        let run = sentences(&grammar, 1, 1);
        assert_eq!((run.status, run.stdout.as_str()), (Some(1), ""));
        assert!(run.stderr.contains("every sentence of the grammar needs"), "{}", run.stderr);
    }
}

const SCANNED: &str = r##"
%skip r"\s+"
%regex NAME r"[a-z]+"
%regex NUMBER r"[1-9][0-9]*(\.[0-9]+)?"
%regex OPEN "\"" push(text)
%regex TEXT r#"[^"]+"# in(text)
%regex CLOSE "\"" in(text) pop
%token HIDDEN
%skip "#" { return HIDDEN; }
%%
s: %empty | s item;
item: NAME | NUMBER | "if" | "iff" | '<' | "<<" | OPEN TEXT CLOSE | "!" HIDDEN;
"##;

#[test]
fn with_a_scanner_they_are_texts_that_the_parser_reads() {
    let texts = sentences(SCANNED, 20, 1).succeeded().stdout;
    assert_eq!(texts.lines().count(), 20);
    let trees: String = texts.lines().map(|text| interpret(SCANNED, text, &[]).succeeded().stdout).collect();
    assert!(["NAME", "NUMBER", "\"iff\"", "\"<<\"", "TEXT"].iter().all(|token| trees.contains(token)), "{texts}");

    let run = sentences(&SCANNED.replace("s: %empty", "s: HIDDEN"), 2, 1);
    assert!(run.status == Some(1) && run.stderr.contains("no text gives `HIDDEN`"), "{run:?}");
}

#[test]
fn none_is_printed_that_the_parser_may_reject() {
    for (grammar, cause) in [
        ("%%\ns: w 'x' 'y' | 'w' 'x' s; w: 'w';", "the parser rejects"),
        ("%%\ns: 'a' { if (bad) YYERROR; };", "`YYERROR`"),
        ("%regex A \"a\" { YYSKIP; }\n%%\ns: A;", "`YYSKIP`"),
        ("%eof { yyemit('a'); }\n%%\ns: 'a';", "`%eof`"),
    ] {
        let run = sentences(grammar, 3, 1);
        assert!(run.status == Some(1) && run.stdout.is_empty() && run.stderr.contains(cause), "{run:?}");
    }
    let partly = "%skip r\"\\s\"\n%regex A \"a\" { YYSKIP; }\n%%\ns: 'b' { YYABORT; } | A | 'c' 'c';";
    assert_eq!(sentences(partly, 3, 1).succeeded().stdout, "c c\n".repeat(3));
}

#[test]
fn a_text_gets_no_newline_that_would_spoil_it() {
    assert_eq!(sentences("%define api.scanner\n%%\ns: 'a' '\\n';", 2, 1).succeeded().stdout, "a\na\n");
    assert_eq!(sentences("%define api.scanner\n%%\ns: 'a';", 1, 1).succeeded().stdout, "a");
}
