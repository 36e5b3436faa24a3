//! Programs of several files. A case says what it shows, and then gives each of its files after a line
//! `--- NAME`. The file `script` builds and runs the rest, and must print the file `output`.

use crate::{LEX, shell};
use support::{Folder, c_compiler, project};

const XYACC: &str = "\"$XYACC\"";

/// Runs the cases in the folder `kind`, after the shell's commands in `settings`.
fn check(kind: &str, lex: &str, yacc: &str, settings: &str) {
    let cases = Vec::from_iter(project("tests/lex_command/programs").join(kind).read_dir().unwrap());
    assert!(!cases.is_empty());
    let cc = c_compiler().get_program().display().to_string();
    for case in cases.into_iter().map(|entry| entry.unwrap().path()) {
        let folder = Folder::new();
        for file in std::fs::read_to_string(&case).unwrap().split("--- ").skip(1) {
            let (name, text) = file.split_once('\n').unwrap();
            folder.write(name, text);
        }
        folder.write("own/FlexLexer.h", include_str!("../../src/command/support/FlexLexer.h"));
        let tools = format!("yacc() {{ {yacc} \"$@\"; }}; LEX=lex YACC=yacc CC='{cc} -Wall -Werror'");
        let run = shell(&folder, lex, &format!("{tools} CXX='g++ -Wall -Werror'\n{settings}\n. ./script"));
        assert_eq!((run.status, run.stdout), (Some(0), folder.read("output")), "{}\n{}", case.display(), run.stderr);
    }
}

#[test]
fn scanners_live_beside_parsers_and_each_other() {
    check("c", LEX, XYACC, "");
}

/// With flex, these do not compile cleanly.
#[test]
fn programs_that_trouble_flex_work_too() {
    check("beyond-flex", LEX, XYACC, "");
}

#[test]
#[ignore = "needs bison"]
fn scanners_live_beside_bisons_parsers() {
    check("c", LEX, "bison", "");
}

#[test]
#[ignore = "needs flex, bison and g++"]
fn flexs_scanners_print_the_same() {
    check("c", "flex", "bison", "");
    check("cxx", "flex", "bison", "");
}

#[test]
#[ignore = "needs g++ and flex's FlexLexer.h"]
fn classes_work_with_either_header_in_any_file() {
    check("cxx", LEX, XYACC, "SCANNERS_HEADER=-Iown");
    check("cxx", LEX, XYACC, "USERS_HEADER=-Iown");
}
