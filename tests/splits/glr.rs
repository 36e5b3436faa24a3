//! GLR parsers do what Bison's do, token by token.

use std::process::Command;

use crate::{SANITIZED, STYLES, build};
use support::Folder;

const GRAMMAR: &str = include_str!("glr.y");

/// Each line of glr.txt is an input, and what the parser prints.
#[track_caller]
fn assert_logs(folder: &Folder) {
    let cases = Vec::from_iter(include_str!("glr.txt").lines().filter_map(|line| line.split_once(' ')));
    let input: String = cases.iter().map(|(sentence, _)| format!("{sentence}\n")).collect();
    let output = folder.execute("parser", input).succeeded().stdout;
    assert_eq!(Vec::from_iter(output.lines()), Vec::from_iter(cases.iter().map(|(_, log)| log.trim_start())));
}

#[test]
fn actions_wait_for_the_reading_that_wins() {
    for style in STYLES {
        assert_logs(&build(GRAMMAR, &[style], &[]));
        assert_logs(&build(GRAMMAR, &[style, "-Dapi.push-pull=both"], &["-DYYINITDEPTH=2"]));
    }
}

#[test]
#[ignore = "needs bison"]
fn so_do_bisons() {
    let folder = Folder::new();
    folder.write("parser.y", GRAMMAR).run(Command::new("bison").args(["-o", "parser.c", "parser.y"]), "").succeeded();
    folder.compile("parser", &["parser.c"]);
    assert_logs(&folder);
}

#[test]
fn an_error_lists_what_the_last_reading_expects_and_with_lac_what_any_does() {
    for (lac, expected) in [("-Dparse.lac=none", "'b'"), ("-Dparse.lac=full", "'a' or 'b'")] {
        let log = build(GRAMMAR, &["-Dparse.error=verbose", lac], &[]).execute("parser", "Gx1.c;\n").stdout;
        assert!(log.contains(&format!("[5-5 syntax error, unexpected invalid token, expecting {expected}]")), "{log}");
    }
}

#[test]
fn a_trace_shows_both_readings_of_an_ambiguity() {
    let folder = build(&GRAMMAR.replace("column = 0;", "column = 0, yydebug = 1;"), &["-t"], &[]);
    let reading = |rule, first| format!("  tie -> <Rule {rule}>\n    {first}\n      'x'\n    '.'\n    '.'\n\n");
    let (one, other) = (reading(23, "y -> <Rule 29>"), reading(22, "x -> <Rule 28>"));
    let trace = folder.execute("parser", "Dqx..;\n").stderr;
    assert!(trace.contains(&format!("Ambiguity detected.\nOption 1,\n{one}Option 2,\n{other}")), "{trace}");
}

#[test]
fn a_repair_keeps_the_readings_open_and_leaves_a_predicate_its_say() {
    let folder = build(GRAMMAR, &["-Dparse.repair=zeroed"], &[]);
    let log = |input: &str| folder.execute("parser", input).succeeded().stdout;
    assert_eq!(log("Gx1a;\n"), "Gx1a; [4-4 syntax error, missing '.' before 'a'] x/# a1@3 -> 0\n");
    assert_eq!(log("H0t;\n"), "H0t; [3-3 syntax error, unexpected 't', expecting 't'] recovered/1 -> 0\n");
}

#[test]
fn the_skeleton_alone_gives_the_interface_of_a_parser_that_does_not_split() {
    let grammar = GRAMMAR.replace("%glr-parser", "%skeleton \"glr.c\"");
    assert_eq!(build(&grammar, &[], &[]).execute("parser", "Cx.;\n").stdout, "Cx x/-. low/-; -> 0\n");
}

#[test]
#[ignore = "needs a C++ compiler with sanitizers"]
fn cxx_parsers_copy_shared_values_and_lose_none_to_an_exception() {
    let compile = |folder: &Folder| {
        let flags = ["-Wall", "-Wextra", "-Werror", "parser.cc", "-o", "parser"];
        folder.run(Command::new("c++").args(SANITIZED).args(flags), "").succeeded();
        folder.execute("parser", "").succeeded().stdout
    };
    let folder = Folder::new();
    for style in STYLES {
        folder
            .write("parser.yy", include_str!("variants.yy"))
            .xyacc(&[style, "-o", "parser.cc", "parser.yy"])
            .succeeded();
        assert_eq!(compile(&folder), "{(((a+b)+c)+d)|((a+(b+c))+d)|((a+b)+(c+d))|(a+((b+c)+d))|(a+(b+(c+d)))} 14\n");
    }
    folder.write("parser.yy", include_str!("c-names.yy")).xyacc(&["-o", "parser.cc", "parser.yy"]).succeeded();
    let ours = compile(&folder);
    folder.run(Command::new("bison").args(["-o", "parser.cc", "parser.yy"]), "").succeeded();
    assert_eq!(ours, compile(&folder));
}
