//! C++ parsers in whole programs.

use std::process::Command;

use crate::{build, checkout};
use support::{Folder, project};

/// Generates a parser from each of the grammars in `tests/builds/projects/cxx`, and runs them with `others`.
#[track_caller]
fn run(grammars: &[&str], flags: &str, others: &[&str]) -> String {
    let folder = checkout(&["tests/builds/projects/cxx"]);
    for name in grammars {
        build(&folder, &format!("xyacc -Werror {flags} -o {name}.cc {name}.yy"));
    }
    compile(&folder, grammars.iter().chain(others).map(|name| format!("{name}.cc")));
    folder.execute("program", "").succeeded().stdout
}

#[track_caller]
fn compile(folder: &Folder, sources: impl Iterator<Item = String>) {
    let flags = "-std=c++17 -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all -o program";
    folder.run(Command::new("g++").args(flags.split(' ')).args(sources), "").succeeded();
}

#[test]
#[ignore = "needs cmake and g++"]
fn cmake_builds_the_example() {
    let folder = checkout(&["examples/cxx"]);
    build(&folder, "cmake -B build -DCMAKE_CXX_FLAGS='-Wall -Wextra -Werror' && cmake --build build");
    let run = folder.execute("build/settings", folder.read("input.txt")).succeeded();
    assert_eq!(run.stdout, std::fs::read_to_string(project("examples/cxx/output.txt")).unwrap());
}

#[test]
#[ignore = "needs g++ and the sanitizers"]
fn two_parsers_and_a_subclass_live_in_one_program() {
    let printed = run(&["words", "depth"], "", &["both"]);
    assert_eq!(printed, "a+b+c\nsubclass at 1.3: syntax error, unexpected '?', expecting end of file\n300000\n");
}

#[test]
#[ignore = "needs g++ and the sanitizers"]
fn variants_pass_through_the_scanner_lookahead_repair_and_recovery() {
    let expected = "\
field public static x
method public f
1.16-21: insert ';' -> field static y
method public g
1.12-22: too long -> skipped
field public z
caught stop
field static again
";
    for flags in ["-Dparse.style=tables", "-Dparse.style=code -Dlr.type=pager"] {
        assert_eq!(run(&["members"], flags, &[]), expected);
    }
}
