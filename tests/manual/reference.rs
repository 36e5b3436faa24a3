//! The reference lists what the code knows, and nothing else.

use std::collections::BTreeSet;

use xyacc_generator::options::variable_names;

use crate::read;
use support::{Folder, Run, project};

/// The cells of each row, in the sections whose titles start with `title`.
fn rows(title: &str) -> Vec<Vec<String>> {
    let page = read(&project("docs/reference.md"));
    let lines = page.split("\n## ").filter(|section| section.starts_with(title)).flat_map(str::lines);
    let rows =
        lines.filter(|line| line.starts_with("| `")).map(|line| line[2..].split(" | ").map(String::from).collect());
    Some(rows.collect()).filter(|rows: &Vec<_>| !rows.is_empty()).expect("a table")
}

fn quoted(text: &str) -> Vec<&str> {
    text.split('`').skip(1).step_by(2).collect()
}

fn check(declaration: &str) -> Run {
    Folder::new().write("g.y", format!("{declaration}\n%%\ns: 'x';\n")).xyacc(&["-fsyntax-only", "g.y"])
}

#[test]
fn it_lists_every_directive_and_variable_once() {
    let rows = rows("");
    // Braces are punctuation to the reader of grammars, and no directive.
    let listed: Vec<_> = rows.iter().flat_map(|row| quoted(&row[0])).filter(|name| !name.contains('{')).collect();
    let names: BTreeSet<String> = listed.iter().map(|name| name.trim_end_matches('*').into()).collect();
    let directives = xyacc_bootstrap::directive_names().map(|name| format!("%{name}"));
    let known: BTreeSet<String> = directives.chain(variable_names().map(String::from)).collect();
    assert_eq!(names.symmetric_difference(&known).collect::<Vec<_>>(), [""; 0]);
    assert_eq!(listed.len(), names.len());
}

#[test]
fn each_variable_takes_the_words_listed() {
    let for_cxx = rows("Variables of C++");
    for row in rows("Variables") {
        let name = quoted(&row[0])[0];
        let language = if for_cxx.contains(&row) { "c++" } else { "c" };
        let complaint = check(&format!("%language \"{language}\"\n%define {name} no-such-word")).stderr;
        let taken = complaint.lines().find_map(|line| line.split_once("it takes ")).map_or("", |(_, words)| words);
        assert_eq!(quoted(taken), quoted(&row[1]), "{complaint}");
    }
}

#[test]
fn what_it_calls_refused_is_refused() {
    for row in rows("Refused") {
        for name in quoted(&row[0]) {
            let run =
                check(&if name.starts_with('%') { name.into() } else { format!("%define {}", name.replace('*', "x")) });
            assert!(run.status == Some(1) && run.stderr.contains("not supported"), "{name}: {}", run.stderr);
        }
    }
}
