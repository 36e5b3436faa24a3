//! `--setup`: the links, and liby.

use std::process::Command;

use crate::folder_with;
use crate::support::{Folder, XYACC};

#[test]
fn each_link_acts_as_its_namesake() {
    let folder = folder_with("");
    folder.call("--setup p").succeeded();
    let listed = folder.call("--setup p").succeeded().stdout;
    assert!(listed.contains("xyacc.1") && listed.lines().all(|file| folder.path(file).exists()));

    for (link, output, version) in [("yacc", "y.tab.c", "xyacc "), ("bison", "a.tab.c", "bison (GNU Bison) 3.8.2\n")] {
        let call = |argument| folder.run(Command::new(folder.path("p/bin").join(link)).arg(argument), "").succeeded();
        call("a.y");
        assert!(folder.path(output).exists() && call("--version").stdout.starts_with(version), "{link}");
    }
}

#[test]
fn another_program_of_the_same_name_is_left_alone() {
    let folder = Folder::new();
    folder.write("p/bin/bison", "the real one").call("--setup p").failed_with("`p/bin/bison` exists, and is not xyacc");
    assert_eq!(folder.listing(), "p/bin/bison");
}

#[test]
fn a_missing_compiler_is_named() {
    let folder = Folder::new();
    folder.run(Command::new(XYACC).arg("--setup=p").env("CC", "./no-cc"), "").failed_with("`./no-cc`");
    assert_eq!(folder.listing(), "");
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
