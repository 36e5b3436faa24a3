//! Each grammar in a folder of programs holds its own `main`, and prints the text beside it.

use std::process::Command;

use crate::samples::check_samples;
use crate::{Folder, xyacc_path};

const STRICT: [&str; 5] = ["-Wall", "-Wextra", "-Wshadow", "-pedantic", "-Werror"];

pub fn check_programs(folder: &str, flags: &[&str], compiler: impl Fn() -> Command) {
    check_samples(folder, |sample| {
        let folder = Folder::new();
        assert_eq!(sample.generate(&folder, xyacc_path(), &[flags, &["-o", "case.c"]].concat()).succeeded().stderr, "");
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

pub fn check_under_every_compiler(folder: &str) {
    let compilers = [
        ("code", "gcc -std=c89 -O2"),
        ("tables", "clang -std=c89 -fsanitize=address,undefined -fno-sanitize-recover=all"),
        ("tables", "g++ -std=c++11 -x c++"),
        ("code", "clang -std=c++20 -x c++ -U__SSE2__"),
        ("code", "tcc"),
    ];
    check_under(folder, &compilers);
}

pub fn check_cxx_programs(folder: &str) {
    let sanitized = "clang++ -std=c++20 -x c++ -fsanitize=address,undefined -fno-sanitize-recover=all";
    check_under(folder, &[("code", "g++ -std=c++17 -O2 -x c++"), ("tables", sanitized)]);
}
