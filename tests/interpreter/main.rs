//! `--run`, `--trace` and `--sentences`.

mod actions;
mod agreement;
mod sentences;

use std::fs;

use support::{Folder, Run, project};

/// Runs `grammar` on `input`, with one line for each error and no warnings.
fn interpret(grammar: &str, input: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    let folder = Folder::new();
    folder.write("grammar.y", grammar).write("input", input);
    let run = folder.xyacc(&[flags, &["-Wnone", "--diagnostics-format=short", "--run", "input", "grammar.y"]].concat());
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2, "a run writes no file");
    run
}

/// A case is a grammar and, after its second `%%`, the flags, input, trees and errors of a run.
#[test]
fn each_case_prints_its_trees_and_errors() {
    let mut paths: Vec<_> =
        fs::read_dir(project("tests/interpreter/cases")).unwrap().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    assert!(!paths.is_empty());
    for path in paths {
        let text = fs::read_to_string(&path).unwrap();
        let (grammar, rest) = text.split_once("%%\n--- input").expect("an input");
        let (flags, rest) = rest.split_once('\n').unwrap();
        let (input, rest) = rest.split_once("--- output\n").expect("an output");
        let (output, errors) = rest.split_once("--- errors\n").unwrap_or((rest, ""));
        let expected =
            Run { status: Some(i32::from(!errors.is_empty())), stdout: output.into(), stderr: errors.into() };
        assert_eq!(
            interpret(grammar, input, &flags.split_whitespace().collect::<Vec<_>>()),
            expected,
            "{}",
            path.display()
        );
    }
}

#[test]
fn a_deep_tree_needs_no_deep_call_stack() {
    let depth = 100_000;
    let run = interpret("%%\ns: '(' s ')' | 'x';", "( ".repeat(depth) + "x" + &" )".repeat(depth), &[]).succeeded();
    assert!(run.stdout == "(s '(' ".repeat(depth) + "(s 'x')" + &" ')')".repeat(depth) + "\n");
}

#[test]
fn standard_input_is_a_dash() {
    let folder = Folder::new();
    folder.write("grammar.y", "%%\ns: 'x';");
    let run = folder.run(std::process::Command::new(support::xyacc_path()).args(["--run", "-", "grammar.y"]), "x");
    assert_eq!(run.succeeded().stdout, "(s 'x')\n");
}

#[test]
fn a_missing_input_is_an_error() {
    let run = Folder::new().write("grammar.y", "%%\ns: 'x';").xyacc(&["--run", "absent", "grammar.y"]);
    assert_eq!(run.status, Some(1));
    assert!(run.stderr.contains("cannot read `absent`"), "{}", run.stderr);
}

#[test]
fn a_scanner_sees_the_bytes_as_they_are() {
    let grammar = "%token WORD\n%regex WORD r\"[a-z]+\"\n%skip \" \"\n%%\ns: %empty | s WORD | s '\\r' | s error;";
    let run = interpret(grammar, b"\xFF a b c\r d \xFE e", &[]);
    assert!(run.stdout.contains("WORD) '\\r') WORD)"), "{}", run.stdout);
    let places: Vec<_> = run.stderr.lines().skip(1).map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(places, ["input:1:1:", "input:1:12:"]);
}

#[test]
fn a_byte_that_is_not_utf8_is_shown_or_named() {
    let bytes = "%define api.scanner bytes\n%regex WORD r\"[a-z\\x80-\\xff]+\"";
    assert_eq!(interpret(bytes, b"a\xE9\xC3\xA9", &[]).succeeded().stdout, "WORD \"a\\xE9é\"\n");
    let text = "%regex WORD \"[a-z]+\"\n%%\ns: WORD;";
    assert!(interpret(text, b"a\xE9", &[]).stderr.contains("1:2: error: the input is not UTF-8, at the byte 0xE9"));
    assert_eq!(interpret(text, b"\xFF\xFEa\0", &[]).stderr, "input:1:1: error: the input is UTF-16\n");
}
