//! Long, deep and wrong inputs, and memory that runs out.

use std::process::Command;

use crate::{SANITIZED, build};
use support::Folder;

const NESTED: &str = "%define lr.lookahead nested\n";
const GLR: &str = "%glr-parser\n";
const IMMUTABLE: &str = "-Dapi.value.immutable";

fn parser(head: &str, c_flags: &[&str]) -> Folder {
    build(&[head, include_str!("limits.y")].concat(), &[], c_flags)
}

#[track_caller]
fn outcome(parser: &Folder, input: &str) -> String {
    parser.execute("parser", input).succeeded().stdout.trim_end().into()
}

fn deep(depth: usize) -> String {
    format!("{}a{}", "(a,a=".repeat(depth), ")".repeat(depth))
}

#[test]
fn depth_needs_no_recursion_and_nothing_is_recognised_twice() {
    for head in [NESTED, GLR] {
        let parser = parser(head, &[]);
        assert_eq!(outcome(&parser, &(deep(50_000) + ">a;")), "0 100002 300001");
        assert!(outcome(&parser, &deep(50_000)[..270_000]).starts_with("syntax error, 1 "));
        assert_eq!(outcome(&parser, &format!("ha{};", "x".repeat(300))), "0 1 302");
    }
}

#[test]
fn a_split_in_a_chain_takes_no_more_than_the_first() {
    let parser = build(include_str!("chain.y"), &[], &[]);
    let chain = "(a) => ".repeat(5000);
    assert_eq!(outcome(&parser, &(chain + "b")), "");
    assert_eq!(parser.execute("parser", "(a) => (a) => (b) c").stdout, "syntax error\n");
}

#[test]
fn nested_reads_no_further_than_it_must() {
    let parser = parser(NESTED, &[]);
    assert_eq!(outcome(&parser, &format!("i{}a;", "ia;e".repeat(20_000))), "0 20001 1");
    assert_eq!(outcome(&parser, &format!("s{};", "a".repeat(20_000))), "0 20000 1");
    assert_eq!(outcome(&parser, &"(a,a=(a))>a;".repeat(1000)), "0 4000 9");
}

#[test]
fn past_a_limit_no_reading_is_taken() {
    for limit in ["-DYYMAXSPLIT=30000", "-DYYMAXLOOKAHEAD=100", "-DYYMAXSPLIT=0"] {
        for parser in [parser(NESTED, &[limit]), parser(GLR, &[limit])] {
            for ending in [";", ">a;"] {
                assert_eq!(outcome(&parser, &(deep(1000) + ending)), "memory exhausted, 2 0 0", "{limit}");
            }
        }
    }
}

/// A program that parses the characters of its input, and prints its messages and its status.
fn small(head: &str, rules: &str) -> Folder {
    let code = r#"%code {
        #include <stdio.h>
        static int yylex(void) { return (yylval = getchar()) < 0 ? 0 : yylval; }
        static void yyerror(const char *message) { printf("%s, ", message); } }"#;
    build(&format!("{head}{code}\n%%\n{rules}\n%%\nint main(void) {{ printf(\"%d\", yyparse()); }}"), &[], &[])
}

#[test]
fn a_predicate_is_never_answered_for_one_stack_by_the_values_of_another() {
    // Hidden left recursion has no end of separate stacks. Only the second reading has `b` two places below the test.
    let rules = "s: nothing s 'x' | 'a' rest | 'a' 'b' last; nothing: %empty; rest: 'b' 'c' test 'd' | 'b' 'c' 'e';
                 last: 'c' test 'd'; test: %?{ CONDITION };";
    let outcome_of = |condition| outcome(&small(GLR, &rules.replace("CONDITION", condition)), "abcdx");
    assert_eq!(outcome_of("$-1 == 'b'"), "memory exhausted, 2");
    assert_eq!(outcome_of("$0 != 'c'"), "syntax error, 1");
}

#[test]
fn a_token_is_not_listed_as_expected_unless_that_is_known() {
    // Each `a` is a fork on the way of `y`, which fits only after `q`.
    let rules = "s: 'p' list 'x' | 'q' list 'y'; list: 'b' | 'a' one | 'a' other; one: list; other: list;";
    let parser = small(&format!("{NESTED}%define parse.lac full %define parse.error verbose "), rules);
    assert_eq!(outcome(&parser, "paabp"), "syntax error, unexpected 'p', expecting 'x', 1");
    assert_eq!(outcome(&parser, &format!("p{}bp", "a".repeat(99))), "syntax error, unexpected 'p', 1");
}

/// The readings of `terms` are merged, and the stack has a small limit.
fn merging(flags: &[&str], c_flags: &[&str]) -> Folder {
    let rules = include_str!("limits.y").replace("terms terms;", "terms terms %merge <first>;");
    let rules = rules.replace("#define YYMAXDEPTH 1000000", "#define YYMAXDEPTH 2000\n#define first(one, other) one");
    build(&[GLR, &rules].concat(), flags, c_flags)
}

#[test]
fn only_values_that_never_change_are_shared_past_the_limit_of_separate_stacks() {
    let (separate, shared, long) = (merging(&[], &[]), merging(&[IMMUTABLE], &[]), format!("s{};", "a".repeat(60)));
    assert!(outcome(&separate, &long).starts_with("memory exhausted, 2 "));
    // From the third on, a name is reduced in two states, and on twice as many separate stacks as the one before.
    assert_eq!(outcome(&shared, &long), "0 118 59");
    assert_eq!([outcome(&separate, "saaaaa;"), outcome(&shared, "saaaaa;")], ["0 16 4", "0 8 4"]);
    // With nothing to merge, there is nothing to share.
    assert!(outcome(&separate, &(deep(100) + ">a;")).starts_with("0 202 "));
}

#[test]
#[ignore = "needs the sanitizers"]
fn no_failed_allocation_loses_a_value() {
    let input = format!("{}>a;s{};haxxx;{}", deep(40), "a".repeat(6), &deep(40)[..210]);
    for folder in [parser(NESTED, &SANITIZED), merging(&[], &SANITIZED), merging(&[IMMUTABLE], &SANITIZED)] {
        let run = folder.run(Command::new(folder.path("parser")).arg("fail"), &input).succeeded();
        assert!(run.stdout.starts_with("syntax error, 1 "), "{run:?}");
    }
}
