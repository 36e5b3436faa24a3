//! The compilers, warnings and analyzer that generated C is held to.

use std::collections::BTreeSet;
use std::process::Command;

use crate::Folder;

pub const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

/// `-O1` turns on the warnings that need the flow of data.
pub const COMPILERS: &[&str] = &[
    "gcc -std=c89 -O1",
    "gcc -std=c2x",
    "gcc -x c++ -std=c++98",
    "clang -std=c89",
    "clang -std=c2x",
    "clang -x c++ -std=c++20",
    "x86_64-w64-mingw32-gcc -std=c99",
    "tcc",
];

const GCC: &str = "-O2 -Wall -Wextra -pedantic -Wconversion -Wsign-conversion -Wshadow -Wcast-qual -Wcast-align=strict \
    -Wundef -Wredundant-decls -Wswitch-default -Wswitch-enum -Wnull-dereference -Wduplicated-cond -Wlogical-op \
    -Wduplicated-branches -Wmissing-declarations -Wformat=2 -Wwrite-strings -Wvla -Wunused-macros";

pub fn checkers() -> [String; 5] {
    [
        format!(
            "gcc -c {GCC} -Wstrict-prototypes -Wmissing-prototypes -Wjump-misses-init -Wc++-compat -Wbad-function-cast"
        ),
        format!("gcc -c -x c++ {GCC} -Wold-style-cast -Wuseless-cast -Wzero-as-null-pointer-constant -Wextra-semi"),
        "clang -fsyntax-only -Weverything -Wno-padded".into(),
        "clang -fsyntax-only -x c++ -Weverything -Wno-padded -Wno-c++98-compat".into(),
        "clang --analyze -o /dev/null".into(),
    ]
}

/// The checker's output, and the names of its warnings.
pub fn warnings(folder: &Folder, checker: &str, file: &str) -> (String, BTreeSet<String>) {
    let words: Vec<_> = checker.split_whitespace().collect();
    let output = folder.run(Command::new(words[0]).args(&words[1..]).arg(file), "").succeeded().stderr;
    let lines = output.lines().filter(|line| line.contains(" warning: "));
    let names = lines.map(|line| line.rsplit_once(" [").map_or(line, |(_, name)| name).to_owned()).collect();
    (output, names)
}
