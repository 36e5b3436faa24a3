//! Long, deep and wrong inputs, and memory that runs out.

use std::process::Command;

use crate::support::Folder;
use crate::{SANITIZED, build};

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
fn nested_reads_no_further_than_it_must() {
    let parser = parser(NESTED, &[]);
    assert_eq!(outcome(&parser, &format!("i{}a;", "ia;e".repeat(20_000))), "0 20001 1");
    assert_eq!(outcome(&parser, &format!("s{};", "a".repeat(20_000))), "0 20000 1");
    assert_eq!(outcome(&parser, &"(a,a=(a))>a;".repeat(1000)), "0 4000 9");
}

#[test]
fn past_a_limit_nested_takes_the_default_and_glr_fails() {
    for limit in ["-DYYMAXSPLIT=30000", "-DYYMAXLOOKAHEAD=100", "-DYYMAXSPLIT=0"] {
        let (nested, glr) = (parser(NESTED, &[limit]), parser(GLR, &[limit]));
        assert!(outcome(&nested, &(deep(1000) + ";")).starts_with("0 2001 "), "{limit}");
        assert!(outcome(&nested, &(deep(1000) + ">a;")).starts_with("syntax error, 1 "), "{limit}");
        assert_eq!(outcome(&glr, &(deep(1000) + ";")), "memory exhausted, 2 0 0", "{limit}");
        // The next split has all the room again.
        let input = deep(1000) + ";(a,a)>a;";
        assert_eq!(outcome(&nested, &input).starts_with("0 "), !limit.ends_with("=0"), "{limit}");
    }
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
