//! What grammars in the notation accept, and the conflicts that they have.

use std::process::Command;

use fastrand::Rng;

use crate::patterns::{Pattern, TEMPLATES, inputs};
use support::{Folder, xyacc_path};

#[test]
fn a_grammar_accepts_what_a_naive_matcher_does() {
    let (mut accepted, mut refused) = (0, 0);
    for seed in 0..60 {
        let random = &mut Rng::with_seed(seed);
        let pattern = Pattern::start(random);
        let head = "%define lr.lookahead nested\n%token 'a' 'b' 'c' '(' ')'\n";
        let grammar = format!("{head}{TEMPLATES}%%\nstart: {};", pattern.text(random, true));
        let inputs = inputs(&pattern, random);
        let line = |input: &Vec<u8>| input.iter().flat_map(|&token| [token, b' ']).chain([b'\n']).collect::<Vec<_>>();
        let arguments = ["-Wnone", "--diagnostics-format=short", "--run", "-", "g.y"];
        let run = Folder::new()
            .write("g.y", &grammar)
            .run(Command::new(xyacc_path()).args(arguments), Vec::from_iter(inputs.iter().flat_map(line)));
        assert!(!run.stderr.contains("g.y"), "{grammar}\n{}", run.stderr);
        for (number, input) in (1..).zip(&inputs) {
            let is_its_error = |line: &str| line.starts_with(&format!("<stdin>:{number}:")) && line.contains("error: ");
            let is_accepted = !run.stderr.lines().any(is_its_error);
            assert_eq!(is_accepted, pattern.matches(input), "`{}` in\n{grammar}", input.escape_ascii());
            *if is_accepted { &mut accepted } else { &mut refused } += 1;
        }
    }
    assert!(accepted > 2000 && refused > 2000, "{accepted} and {refused}");
}

fn has_conflicts(grammar: &str) -> bool {
    let run = Folder::new().write("g.y", grammar).xyacc(&["-fsyntax-only", "g.y"]);
    // Some random rules only ever lead back to themselves.
    run.stderr.contains("derives no sentence") || run.succeeded().stderr.contains("conflict")
}

#[test]
fn it_adds_no_conflict_to_the_rules_written_out() {
    let mut clean = 0;
    for seed in 0..200 {
        let random = &mut Rng::with_seed(seed);
        let (pattern, mut lists) = (Pattern::start(random), Vec::new());
        let ways = pattern.written_out(&mut lists).join(" |");
        if !has_conflicts(&format!("%%\nstart:{ways};\n{}", String::from_iter(lists.into_iter().map(|it| it.1)))) {
            let grammar = format!("%%\nstart: {};", pattern.text(random, false));
            assert!(!has_conflicts(&grammar), "{grammar}");
            clean += 1;
        }
    }
    assert!(clean > 30, "{clean}");
}

#[test]
fn a_rule_with_many_options_stays_small_and_free_of_conflicts() {
    let options = |letters: &str| String::from_iter(letters.chars().map(|letter| format!("'{letter}'? ")));
    // The last option must be written out, as the other rule shifts what follows it.
    let grammar = format!("%%\ns: {} 'z' '1' | 'z' '2';", options("abcdefgh"));
    assert!(!has_conflicts(&grammar));
    let folder = Folder::new();
    let grammar = format!("%%\ns: '(' {} ')';", options("abcdefghijklmnopqrstuvwxyz0123456789"));
    assert_eq!(folder.write("g.y", grammar).xyacc(&["-v", "-o", "g.c", "g.y"]).succeeded().stderr, "");
    assert!(folder.read("g.output").matches("\nState ").count() < 2000);
}

#[test]
fn a_rule_has_the_precedence_of_the_operator_in_its_group() {
    let grammar = "%left '+' '-'\n%left '*'\n%rule %inline additive: '+' | '-';\n%%\ne: e (additive | '*') e | 'n';";
    let run = Folder::new()
        .write("g.y", grammar)
        .run(Command::new(xyacc_path()).args(["--run", "-", "g.y"]), "n - n * n + n");
    assert_eq!((&*run.stdout, &*run.stderr), ("(e (e (e 'n') '-' (e (e 'n') '*' (e 'n'))) '+' (e 'n'))\n", ""));
}

#[test]
fn an_expansion_past_a_limit_is_refused() {
    let repeated = |text: &str, count| text.repeat(count);
    let chain = |count, line: fn(usize) -> String| String::from_iter((1..count).map(line));
    for (grammar, message) in [
        (format!("%%\ns: {}'a'{};", repeated("('b' ", 100_000), repeated(")", 100_000)), "nested more than 100 deep"),
        (format!("%%\ns: 'a'{};", repeated("?", 100_000)), "nested more than 100 deep"),
        (format!("%rule %inline c: 'a' | 'b';\n%%\ns: {};", repeated("c ", 40)), "limit of 1000000 symbols"),
        (format!("%%\ns: {};", chain(40, |n| format!("(',' \"{n}\")? "))), "this is in a conflict"),
        (
            format!("%rule %inline d(X): X X;\n%%\ns: {}'a'{};", repeated("d(", 60), repeated(")", 60)),
            "limit of 1000000",
        ),
        (
            format!("%rule r0: 'a';\n{}%%\ns: r999;", chain(1000, |n| format!("%rule r{n}: r{};\n", n - 1))),
            "than 200 deep",
        ),
        (
            format!(
                "%rule r0(X): X;\n{}%%\ns: r39('a');",
                chain(40, |n| format!("%rule r{n}(X): r{0}(X 'a') r{0}(X 'b'){1};\n", n - 1, " 'c'".repeat(40)))
            ),
            "more than 1000000 symbols",
        ),
    ] {
        let run = Folder::new().write("big.y", grammar).xyacc(&["big.y"]);
        assert!(
            run.status == Some(1) && run.stderr.starts_with("big.y:") && run.stderr.contains(message),
            "{message}: {run:?}"
        );
    }
}
