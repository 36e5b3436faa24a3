//! `--setup`: the links, and liby.

use std::process::Command;

use crate::folder_with;
use support::{Folder, xyacc_path};

#[test]
fn each_link_acts_as_its_namesake() {
    let folder = folder_with("");
    folder.call("--setup p").succeeded();
    let listed = folder.call("--setup p").succeeded().stdout;
    assert!(listed.contains("xyacc.1") && listed.lines().all(|file| folder.path(file).exists()));

    for (link, output, version) in [
        ("yacc", "y.gv", "bison (GNU Bison) 3.8.2\n"),
        ("bison", "a.gv", "bison (GNU Bison) 3.8.2\n"),
        ("byacc", "y.dot", "xyacc "),
    ] {
        let call =
            |words: &[&str]| folder.run(Command::new(folder.path("p/bin").join(link)).args(words), "").succeeded();
        call(&["-g", "a.y"]);
        assert!(folder.path(output).exists(), "{link}");
        assert!(["-V", "--version"].iter().all(|flag| call(&[flag]).stdout.starts_with(version)), "{link}");
    }
}

#[test]
fn another_program_of_the_same_name_is_left_alone() {
    let folder = Folder::new();
    folder.write("p/bin/bison", "the real one").call("--setup p").failed_with("`p/bin/bison` exists, and is not xyacc");
    assert_eq!(folder.listing(), "p/bin/bison");

    let listed = folder.write("q/bin/byacc", "the real one").call("--setup q").succeeded().stdout;
    assert!(!listed.contains("byacc") && folder.read("q/bin/byacc") == "the real one");
}

#[test]
fn a_missing_compiler_is_named() {
    let folder = Folder::new();
    folder.run(Command::new(xyacc_path()).arg("--setup=p").env("CC", "./no-cc"), "").failed_with("`./no-cc`");
    assert_eq!(folder.listing(), "");
}

#[test]
fn libys_main_takes_the_locale_from_the_environment() {
    let folder = Folder::new();
    folder.call("--setup p").succeeded();
    // A program's own `setlocale` shows the call whatever locales the machine has.
    let program = "#include <locale.h>\nstatic int is_set;\nint yyparse(void) { return is_set ? 5 : 6; }\n\
                   char *setlocale(int category, const char *name) { is_set = category == LC_ALL && !*name; return 0; }\n";
    folder.write("p.c", program).compile("parser", &["p.c", "-Lp/lib", "-ly"]);
    assert_eq!(folder.execute("parser", "").status, Some(5));
}

#[test]
fn liby_supplies_whichever_of_main_and_yyerror_is_missing() {
    let grammar = "%{\n#include <stdio.h>\nint yylex(void) { return getchar(); }\nint yyerror(const char *);\n%}\n\
                   %%\ns: 'a';\n%%\n";
    let folder = Folder::new();
    folder.call("--setup p").succeeded();
    for (epilogue, status, stderr) in [
        ("", 1, "syntax error\n"),
        ("int main(void) { return 2 + yyparse(); }", 3, "syntax error\n"),
        ("int yyerror(const char *message) { return !message; }", 1, ""),
    ] {
        folder.write("a.y", format!("{grammar}{epilogue}")).call("a.y").succeeded();
        folder.compile("parser", &["y.tab.c", "-Lp/lib", "-ly"]);
        let run = folder.execute("parser", "b");
        assert_eq!((run.status, &*run.stderr), (Some(status), stderr));
    }
}
