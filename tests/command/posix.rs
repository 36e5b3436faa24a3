//! What POSIX asks of the command.

use std::process::Command;

use crate::folder_with;
use support::{Folder, xyacc_path};

const PROGRAM: &str = "%{\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char *);\n%}\n\
    %union { int number; }\n%token <number> A\n%%\n#line 70 \"other.y\"\ns: A { printf(\"%d\", $1); };\n%%\n\
    int yylex(void) { static int calls; yylval.number = 7; return calls++ ? 0 : A; }\n\
    void yyerror(const char *message) { puts(message); }\n";

fn program() -> Folder {
    let folder = Folder::new();
    folder.write("a.y", PROGRAM);
    folder
}

#[test]
fn debugging_code_is_always_there_and_t_only_turns_it_on() {
    let folder = program();
    folder.write(
        "main.c",
        "#include \"y.tab.c\"\nint main(void) {\n#if YYDEBUG\nyydebug = 1;\n#endif\nreturn yyparse(); }\n",
    );
    for (flag, define, traces) in
        [("", "-DOTHER", false), ("", "-DYYDEBUG=1", true), ("-t", "-DOTHER", true), ("-t", "-DYYDEBUG=0", false)]
    {
        folder.call(&format!("{flag} a.y")).succeeded();
        folder.compile("parser", &[define, "main.c"]);
        let run = folder.execute("parser", "").succeeded();
        assert_eq!((&*run.stdout, !run.stderr.is_empty()), ("7", traces), "{flag} {define}");
    }
}

#[test]
fn p_renames_every_external_name_and_no_token() {
    let folder = program();
    for prefix in ["yy", "one", "two"] {
        folder.call(&format!("-dt -p {prefix} -b {prefix} a.y")).succeeded();
    }
    let main = "#include \"one.tab.h\"\nextern int onechar, onedebug;\nint onelex(void), twoparse(void), yyparse(void);\n\
        void oneerror(const char *);\n\
        int main(void) { onechar = onedebug = 0; oneerror(\"\");\n\
        return oneparse() + twoparse() + yyparse() + onelex() + (onelval.number != 7) + (A < 257); }\n";
    folder.write("main.c", main).compile("all", &["-fno-common", "main.c", "yy.tab.c", "one.tab.c", "two.tab.c"]);
    assert_eq!(folder.execute("all", "").succeeded().stdout, "\n777");
}

#[test]
fn l_leaves_no_line_directive_in_any_file() {
    let folder = program();
    folder.call("-ld a.y").succeeded();
    assert!(!(folder.read("y.tab.c") + &folder.read("y.tab.h")).contains("#line"));
}

#[test]
fn conflicts_are_reported_on_standard_error_and_in_the_description_and_fail_nothing() {
    let folder = Folder::new();
    let run = folder.write("a.y", "%%\ns: s s | 'a';\n").call("-dv a.y").succeeded();
    assert!(run.stdout.is_empty() && run.stderr.contains("1 shift/reduce"));
    assert!(folder.read("y.output").contains("1 shift/reduce"));
    assert!(["y.tab.c", "y.tab.h", "y.output"].iter().all(|file| folder.read(file).ends_with('\n')));
}

#[test]
fn the_outputs_are_the_same_in_every_locale() {
    let folder = folder_with("%{ /* é */ %}");
    let outputs = |locale| {
        let mut command = Command::new(xyacc_path());
        command.args(["-dv", "a.y"]).envs(["LANG", "LC_ALL", "NLSPATH", "TMPDIR"].map(|name| (name, locale)));
        folder.run(&mut command, "").succeeded();
        ["y.tab.c", "y.tab.h", "y.output"].map(|file| folder.read(file))
    };
    assert!(outputs("C") == outputs("C.UTF-8") && outputs("C") == outputs("no-such-thing"));
}

#[test]
fn posixly_correct_adds_prototypes_only_to_a_run_that_acts_as_yacc() {
    for (declarations, flags, adds) in [
        ("", "", true),
        ("", "--bison -y", true),
        ("%yacc", "--bison", true),
        ("", "--bison", false),
        ("", "--bison --fixed-output-files", false),
    ] {
        let folder = folder_with(declarations);
        let line = format!("{flags} -o x.c a.y");
        folder.run(Command::new(xyacc_path()).args(line.split_whitespace()).env("POSIXLY_CORRECT", ""), "").succeeded();
        let from_environment = folder.read("x.c");
        let is_as_with = |flag| {
            folder.call(&format!("{flag} {line}")).succeeded();
            folder.read("x.c") == from_environment
        };
        assert_eq!((is_as_with("--posix-prototypes"), is_as_with("")), (adds, !adds), "{declarations} {flags}");
    }
}
