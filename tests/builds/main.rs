//! Small projects, built as their users would build them, with xyacc's links first in PATH.
#![cfg(unix)]

mod cxx;
mod lex;

use std::fs;
use std::process::Command;

use support::{Folder, project, xyacc_path};

/// A folder with the files of `parts`, and xyacc set up under `tools`.
fn checkout(parts: &[&str]) -> Folder {
    let folder = Folder::new();
    for entry in parts.iter().flat_map(|part| project(part).read_dir().unwrap()).map(Result::unwrap) {
        fs::copy(entry.path(), folder.path("").join(entry.file_name())).unwrap();
    }
    folder.xyacc(&["--setup", "tools"]).succeeded();
    std::os::unix::fs::symlink(xyacc_path(), folder.path("tools/bin/xyacc")).unwrap();
    folder
}

#[track_caller]
fn build(folder: &Folder, script: &str) {
    let script = format!("PATH=\"$PWD/tools/bin:$PATH\"; {script}");
    folder.run(Command::new("sh").args(["-ec", &script]).env_remove("YACC"), "").succeeded();
}

/// Builds the `sum` project with the files of `system`, into the folder `build`.
#[track_caller]
fn build_sum(system: &str, script: &str) -> Folder {
    let folder = checkout(&["tests/builds/projects/sum", &format!("tests/builds/projects/{system}")]);
    build(&folder, script);
    build(&folder, "grep -q xyacc \"$(find build -name parse.c)\"");
    let run = folder.execute("build/sum", "1 + 2\n3 + + 4\n10 + 20 + 30\n").succeeded();
    assert_eq!(run.stdout, "3\nline 2: syntax error, unexpected '+', expecting number\n60\n");
    folder
}

#[test]
#[ignore = "needs make"]
fn make_builds_the_calculator_by_its_built_in_rules() {
    for yacc in ["", "YACC=yacc", "YACC='bison -y'"] {
        let folder = checkout(&["examples/calc"]);
        build(&folder, &format!("make clean; make CFLAGS='-Wall -Wextra -Werror' {yacc}"));
        let run = folder.execute("calc", "x = 2 ^ 3 ^ 2\n-2 ^ 2 + x / 4\n1 + * 2\n(1 - 2 - 3) * .5\n");
        assert_eq!((run.status, &*run.stdout), (Some(1), "124\n-2\n"));
        assert_eq!(run.stderr, "syntax error, unexpected '*', expecting number or variable or '-' or '('\n");
    }
}

#[test]
#[ignore = "needs automake and flex"]
fn automake_builds_through_ylwrap() {
    let script = "autoreconf -i; mkdir build; cd build; ../configure CFLAGS=; make; rm parse.[ch]; make YACC=xyacc";
    let folder = build_sum("automake", script);
    assert!(folder.read("build/Makefile").contains("YACC = bison -y\n"));
    assert!(folder.path("build/parse.output").exists() && !folder.read("build/parse.c").contains("y.tab"));
}

#[test]
#[ignore = "needs cmake and flex"]
fn cmake_builds_a_bison_target() {
    let folder = build_sum("cmake", "cmake -S . -B build; cmake --build build");
    assert!(folder.path("build/parse.output").exists());
}

#[test]
#[ignore = "needs cmake and flex"]
fn cmake_reads_the_version_of_xyacc_under_its_own_name() {
    let configure = "cmake -S . -B build -DBISON_EXECUTABLE=\"$PWD/tools/bin/xyacc\" > log";
    let folder = build_sum("cmake", &format!("{configure}; cmake --build build"));
    assert!(folder.read("log").contains("version \"3.8.2\""), "{}", folder.read("log"));
}

#[test]
#[ignore = "needs meson and flex"]
fn meson_builds_with_a_bison_generator() {
    build_sum("meson", "meson setup build; meson compile -C build");
}

#[test]
fn two_parsers_and_their_headers_live_in_one_program() {
    let grammar = |name: &str, settings: &str| {
        format!(
            "{settings} %define api.prefix {{{name}}} %define api.token.prefix {{{name}_}} %locations %debug
            %union {{ int {name}; }}
            %token <{name}> VALUE
            %code provides {{ int {name}lex(void); void {name}error(const char *); }}
            %%
            s: VALUE {{ return $1 + @1.last_line; }};"
        )
    };
    let main = "
        #include \"one.h\"
        #include \"two.h\"
        #include \"one.h\"
        int onelex(void) { ONESTYPE value; value.one = 10; onelval = value; onelloc.last_line = 1; return one_VALUE; }
        int twolex(void) { TWOLTYPE place = {0, 0, 2, 0}; twolval.two = 20; twolloc = place; return two_VALUE; }
        void oneerror(const char *message) { (void)message; }
        void twoerror(const char *message) { (void)message; }
        int main(void) { onedebug = twodebug = 0; return oneparse() + twoparse(); }
    ";
    let folder = Folder::new();
    folder.write("one.y", grammar("one", "")).write("two.y", grammar("two", "%token OTHER")).write("main.c", main);
    folder.xyacc(&["-d", "-o", "one.c", "one.y"]).succeeded();
    folder.xyacc(&["--bison", "-d", "-o", "two.c", "two.y"]).succeeded();
    folder.compile("both", &["main.c", "one.c", "two.c"]);
    assert_eq!(folder.execute("both", "").status, Some(33));
}
