//! The examples and the manual's walk-through print what they say, and need their one line.

use support::{Folder, project};

fn check(name: &str) {
    let read = |file: &str| std::fs::read_to_string(project(&format!("examples/{name}/{file}"))).unwrap();
    let grammar = read(&format!("{name}.y"));
    let folder = Folder::new();
    assert_eq!(folder.build(&grammar, &[]).execute("parser", read("input.txt")).succeeded().stdout, read("output.txt"));

    let plain = folder.write("plain.y", grammar.replace("%define lr.lookahead", "//")).xyacc(&["plain.y"]);
    assert!(plain.status == Some(1) && plain.stderr.contains("conflict"), "{plain:?}");
}

#[test]
fn forms() {
    check("forms");
}

#[test]
fn arrows() {
    check("arrows");
}

#[test]
fn modifiers() {
    check("modifiers");
}

#[test]
fn the_manual_goes_from_a_conflict_to_a_parser() {
    let manual = include_str!("../../docs/lookahead.md");
    let grammar = manual.split("```").find_map(|block| block.strip_prefix("yacc\n")).unwrap();
    let folder = Folder::new();
    let explanation = folder.write("rules.y", grammar).xyacc(&["--explain", "rules.y"]).succeeded().stderr;
    let cure = explanation.lines().find(|line| line.contains("help: add")).unwrap();

    folder.write("rules.y", format!("{}\n%expect 0\n{grammar}", cure.split('`').nth(1).unwrap()));
    let tree = folder.write("input", "NAME ':' NAME NAME ':' NAME\n").xyacc(&["--run", "input", "rules.y"]).succeeded();
    folder.xyacc(&["-v", "rules.y"]).succeeded();
    let report = folder.read("y.output");
    for line in [cure, &tree.stdout, report.lines().find(|line| line.contains("settled")).unwrap()] {
        assert!(manual.contains(line), "the manual does not show: {line}");
    }
}
