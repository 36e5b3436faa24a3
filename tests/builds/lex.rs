//! The `sum` project, with xyacc as its flex too.

use crate::{build, build_sum, checkout};

fn build_with_lex(system: &str, script: &str) {
    let folder = build_sum(system, &format!("xyacc --setup tools --lex; {script}"));
    build(&folder, "grep -q xyacc \"$(find build -name scan.c)\"");
}

#[test]
#[ignore = "needs make"]
fn make_builds_a_scanner_by_its_built_in_rules() {
    let folder = checkout(&["tests/builds/projects/sum"]);
    build(&folder, "make YACC=xyacc YFLAGS=--header=parse.h LEX='xyacc --lex' parse.c scan.c parse.o scan.o");
    assert!(folder.read("scan.c").contains("xyacc"));
    folder.compile("sum", &["parse.o", "scan.o"]);
    assert_eq!(folder.execute("sum", "1 + 2\n").succeeded().stdout, "3\n");
}

#[test]
#[ignore = "needs automake"]
fn autoconf_accepts_the_link_and_ylwrap_runs_it() {
    let script = "autoreconf -i; mkdir build; cd build; ../configure CFLAGS=; make; rm scan.c; make LEX='xyacc --lex'";
    build_with_lex("automake", &format!("{script}; grep -q '^LEX = flex$' Makefile; ! grep 'lex\\.yy' scan.c"));
}

#[test]
#[ignore = "needs cmake"]
fn cmake_finds_the_link_and_its_version() {
    let script = "cmake -S . -B build > log; grep -q 'tools/bin/flex.*\"2.6.4\"' log; cmake --build build";
    build_with_lex("cmake", script);
}

#[test]
#[ignore = "needs meson"]
fn meson_finds_the_link_and_its_version() {
    build_with_lex("meson", "meson setup build; meson compile -C build");
}
