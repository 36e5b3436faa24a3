//! A file that is past a limit is refused by name, in 2 GB of memory.

use std::process::Command;

use support::{Folder, xyacc_path};

const LARGEST: usize = (64 << 20) - 100;

/// Reads `head` and then as many of `part` as fit in `size` bytes. A `#` in it is its number.
fn refusal(flags: &str, head: &str, part: &str, size: usize) -> String {
    let mut text = String::from(head);
    if part.contains('#') {
        text.extend((0..size / (part.len() + 7)).map(|number| part.replace('#', &number.to_string())));
    } else {
        text += &part.repeat(size / part.len());
    }
    let script = format!("ulimit -v 2000000; exec \"$0\" {flags} --diagnostics-format=short -o out.c in");
    let run = Folder::new().write("in", text).run(Command::new("sh").args(["-c", &script, xyacc_path()]), "");
    assert_eq!(run.status, Some(1), "{part}: {}", run.stderr);
    run.stderr
}

#[test]
fn many_references_in_one_action() {
    assert!(refusal("", "%%\ns: 'a' {", "$$", 5 << 20).contains("more than 2000000 parts"));
}

#[test]
#[ignore = "slow"]
fn files_that_the_reader_takes_whole() {
    for (head, part, size, limit) in [
        ("%%\ns: 'a'", "|a# b# c# d#", 7_000_000, "130000 tokens and nonterminals"),
        ("%%\ns: 'a'", " %empty", 13_900_000, "600000 errors"),
        ("%%\ns: 'a'", "|a#????????", 3_000_000, "100000 nonterminals"),
    ] {
        assert!(refusal("", head, part, size).contains(limit), "{part}");
    }
}

#[test]
#[ignore = "slow"]
fn the_largest_file_of_each_kind_of_part() {
    for (flags, head, part, limit) in [
        ("", "%%\ns: 'a'", "|", "500000 rules"),
        ("", "%%\ns: 'a'", " a", "10000 symbols in one rule"),
        ("", "%token", " T#", "30000 tokens"),
        ("", "%%\ns: 'a'", "|{}a{}a", "100000 nonterminals"),
        ("", "", "%debug\n", "2000000 parts"),
        ("--lex", "%%\n", "a ;\n", "2000000 parts"),
        ("--lex", "%%\n\"", "a", "2000000 parts"),
    ] {
        assert!(refusal(flags, head, part, LARGEST).contains(limit), "{part}");
    }
}

#[test]
#[ignore = "slow"]
fn run_refuses_an_input_whose_parse_is_too_large() {
    let rules = "%regex A \"a\"\n%%\ns: t*; t: u | '(' s ')'; u: A;";
    let tree = "%define api.tree %define parse.repair";
    for (options, byte) in [("", b'a'), (tree, b'a'), (tree, b'('), (tree, 0xE9)] {
        let folder = Folder::new();
        folder.write("g.y", format!("{options} {rules}")).write("in", vec![byte; LARGEST]);
        let script = "ulimit -v 2000000; exec \"$0\" --diagnostics-format=short --run in g.y";
        let run = folder.run(Command::new("sh").args(["-c", script, xyacc_path()]), "");
        assert!(run.status == Some(1) && run.stderr.contains("too large to run"), "{options}: {}", run.stderr);
    }
}
