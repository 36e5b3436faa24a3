//! Each grammar in a suite's folder `programs/` holds its own `main`, and prints the text beside it.

use std::process::Command;

use crate::samples::check_samples;
use crate::support::{Folder, XYACC, c_compiler};

const STRICT: [&str; 5] = ["-Wall", "-Wextra", "-Wshadow", "-pedantic", "-Werror"];

fn check_programs(folder: &str, flags: &[&str], compiler: impl Fn() -> Command) {
    check_samples(&format!("tests/{}/{folder}", env!("CARGO_CRATE_NAME")), |sample| {
        let folder = Folder::new();
        assert_eq!(sample.generate(&folder, XYACC, &[flags, &["-o", "case.c"]].concat()).succeeded().stderr, "");
        folder.run(compiler().args(["case.c", "-o", "case"]), "").succeeded();
        sample.expect(&folder.execute("case", "").succeeded().stdout)
    });
}

fn check_under(folder: &str, compilers: &[(&str, &str)]) {
    for (style, line) in compilers {
        check_programs(folder, &[&format!("-Dparse.style={style}")], || {
            let mut words = line.split(' ');
            let mut compiler = Command::new(words.next().unwrap());
            compiler.args(words).args(STRICT);
            compiler
        });
    }
}

#[test]
fn each_program_prints_its_text() {
    check_programs("programs", &[], c_compiler);
}

#[test]
#[ignore = "needs gcc, clang, g++, tcc and the sanitizers"]
fn each_program_is_clean_under_every_compiler() {
    let compilers = [
        ("code", "gcc -std=c89 -O2"),
        ("tables", "clang -std=c89 -fsanitize=address,undefined -fno-sanitize-recover=all"),
        ("tables", "g++ -std=c++11 -x c++"),
        ("code", "clang -std=c++20 -x c++ -U__SSE2__"),
        ("code", "tcc"),
    ];
    check_under("programs", &compilers);
}

#[test]
#[ignore = "needs g++, clang++ and the sanitizers"]
fn each_cxx_program_prints_its_text() {
    let sanitized = "clang++ -std=c++20 -x c++ -fsanitize=address,undefined -fno-sanitize-recover=all";
    check_under("cxx", &[("code", "g++ -std=c++17 -O2 -x c++"), ("tables", sanitized)]);
}
