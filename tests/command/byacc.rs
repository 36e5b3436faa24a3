//! With `--byacc`, the command follows byacc. `naming.txt` has its file names.

use std::process::Command;

use crate::folder_with;
use support::{Folder, Run};

fn ours(folder: &Folder, line: &str) -> Run {
    folder.call(&format!("--byacc {line}"))
}

pub fn real(folder: &Folder, line: &str) -> Run {
    folder.run(Command::new("byacc").args(line.split_whitespace()), "")
}

fn check_statuses(generate: fn(&Folder, &str) -> Run) {
    // No conflict; one shift/reduce; one reduce/reduce; one of each.
    let rules = [
        "s: 'a';",
        "s: s s | 'a';",
        "s: a | b; a: 'a'; b: 'a';",
        "s: a 'x' | b 'x' | 'c' e; a: 'a'; b: 'a'; e: e e | 'e';",
    ];
    for (declarations, statuses) in [
        ("", [0, 0, 0, 0]),
        ("%expect 0", [0, 1, 0, 1]),
        ("%expect 1", [0, 0, 1, 0]),
        ("%expect 2", [0, 1, 1, 1]),
        ("%expect-rr 0", [0, 0, 1, 1]),
        ("%expect-rr 1", [0, 1, 0, 0]),
        ("%expect 1\n%expect-rr 0", [0, 0, 1, 1]),
        ("%expect 1\n%expect-rr 1", [0, 1, 1, 0]),
    ] {
        let status =
            |rules| generate(Folder::new().write("a.y", format!("{declarations}\n%%\n{rules}\n")), "a.y").status;
        assert_eq!(rules.map(status), statuses.map(Some), "{declarations}");
    }
    let folder = folder_with("");
    folder.write("bad.y", "%%\ns: 'a' {");
    for (line, status) in [("bad.y", 1), ("", 1), ("-Z a.y", 1), ("missing.y", 2), ("-o missing/x.c a.y", 2)] {
        assert_eq!(generate(&folder, line).status, Some(status), "{line}");
    }
}

#[test]
fn a_run_ends_with_byaccs_status() {
    check_statuses(ours);
}

#[test]
#[ignore = "needs byacc"]
fn byacc_ends_with_the_same_statuses() {
    check_statuses(real);
}

#[test]
fn conflicts_that_no_directive_counts_are_still_reported() {
    let folder = Folder::new();
    folder.write("a.y", "%expect 0\n%%\ns: a | b; a: 'a'; b: 'a';\n");
    assert!(ours(&folder, "a.y").succeeded().stderr.contains("warning: 1 reduce/reduce conflict"));
}

#[test]
fn nonassoc_that_a_default_reduction_defeats_draws_a_warning() {
    let folder = Folder::new();
    folder.write("a.y", "%nonassoc '<'\n%%\ne: e '<' e | 'n';\n");
    assert!(ours(&folder, "a.y").succeeded().stderr.contains("`%nonassoc` does not stop a chain of `e: e '<' e`"));
    folder.write("a.y", "%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | 'n';\n");
    assert_eq!(ours(&folder, "a.y").succeeded().stderr, "");
}

#[test]
fn letters_that_bison_has_too_take_byaccs_meaning() {
    let folder = folder_with("%debug");
    let outcome = |line| (folder.call(line).succeeded(), folder.read("y.tab.c"));
    assert!(outcome("-L --byacc a.y") == outcome("--byacc --locations a.y"));
    assert!(outcome("--byacc -L a.y") != outcome("--byacc a.y"));
    assert!(outcome("--byacc -y a.y") == outcome("--byacc a.y"));
    assert!(outcome("--byacc --bison -L c -y a.y") == outcome("--bison -y a.y"));
    ours(&folder, "-r a.y").failed_with("`-r` is not supported");
    ours(&folder, "-B a.y").failed_with("`-B` is not supported");
}
