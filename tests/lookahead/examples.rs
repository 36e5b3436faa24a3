//! The examples print what their folders say, and have conflicts without their one line.

use crate::support::{Folder, project};

fn check(name: &str) {
    let read = |file: &str| std::fs::read_to_string(project(&format!("examples/{name}/{file}"))).unwrap();
    let grammar = read(&format!("{name}.y"));
    let folder = Folder::new();
    assert_eq!(folder.build(&grammar, &[]).execute("parser", read("input.txt")).succeeded().stdout, read("output.txt"));

    let plain = folder.write("plain.y", grammar.replace("%define lr.lookahead unbounded", "")).xyacc(&["plain.y"]);
    assert!(plain.status == Some(1) && plain.stderr.contains("conflict"), "{plain:?}");
}

#[test]
fn forms() {
    check("forms");
}

#[test]
fn modifiers() {
    check("modifiers");
}
