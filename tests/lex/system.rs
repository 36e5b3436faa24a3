//! What a scanner asks of the system: reads that a signal interrupts, and calls that no header has declared.

use std::process::Command;

use support::{Folder, c_compiler, project};

fn generate(lex_file: &str) -> Folder {
    let folder = Folder::new();
    folder.write("scanner.l", lex_file).xyacc(&["--lex", "-o", "scanner.c", "scanner.l"]).succeeded();
    folder
}

fn check_signals(options: &str, scan: &str, compiler: &mut Command) {
    let folder = generate(&format!(
        "%option noyywrap {options}\n%{{\n{}%}}\n%%\n[a-z]+ printf(\"<%s>\", yytext);\n.|\\n\n%%\n\
         int main(void) {{ start_feeding(); return {scan}; }}\n",
        include_str!("signals.h")
    ));
    let support = project("src/command/support");
    folder.run(compiler.arg("-I").arg(support).args(["scanner.c", "-o", "scanner"]), "").succeeded();
    assert_eq!(folder.execute("scanner", "").succeeded().stdout, "<abcd><ef><gh>", "{options}");
}

#[test]
#[cfg(unix)]
fn a_signal_neither_ends_nor_fails_a_read() {
    for options in ["never-interactive", "always-interactive", "read"] {
        check_signals(options, "yylex()", &mut c_compiler());
    }
}

#[test]
#[ignore = "needs g++"]
fn a_signal_does_not_end_the_input_of_a_class() {
    for options in ["c++", "c++ batch"] {
        check_signals(options, "yyFlexLexer().yylex()", &mut Command::new("g++"));
    }
}

#[test]
#[ignore = "needs gcc and clang"]
fn posixs_calls_are_declared_and_agree_with_the_programs_own() {
    let own = "#ifdef __cplusplus\nextern \"C\"\n#endif\nint isatty(int);";
    let places = [
        ("", ""),
        ("#undef _POSIX_C_SOURCE\n#define _POSIX_C_SOURCE 200809L", ""),
        ("#include <unistd.h>", ""),
        ("", "#include <unistd.h>"),
        (own, ""),
        ("static int isatty(int file) { return file < 0; }", ""),
        ("#define isatty(file) ((file) < 0)", ""),
    ];
    let compilers = ["gcc -std=c99", "g++ -xc++", "clang -std=c11", "clang++ -xc++ -std=c++98"];
    for (prologue, epilogue) in places {
        let folder = generate(&format!(
            "%option main nounistd read\n%{{\n{prologue}\n%}}\n%%\na putchar('b');\n%%\n{epilogue}\n"
        ));
        for compiler in compilers {
            let words = Vec::from_iter(compiler.split(' '));
            let flags = ["-Wall", "-Werror", "scanner.c", "-o", "scanner"];
            folder.run(Command::new(words[0]).args(&words[1..]).args(flags), "").succeeded();
            assert_eq!(folder.execute("scanner", "cat").succeeded().stdout, "cbt", "{compiler}: {prologue}");
        }
    }
}

#[test]
#[ignore = "needs g++"]
fn a_scanner_that_declares_them_may_have_c_linkage() {
    let folder = generate("%option noyywrap nounistd read\n%%\na\n");
    folder.write("wrapped.cc", "extern \"C\" {\n#include \"scanner.c\"\n}\n");
    folder.run(Command::new("g++").args(["-fsyntax-only", "wrapped.cc"]), "").succeeded();
}
