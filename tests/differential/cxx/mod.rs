//! C++ parsers against Bison's, with values that count themselves and an exception at each point in turn.

mod grammar;

use std::process::Command;

use crate::case::{Case, check_all, seeds};
use crate::matrix::find_fault;
use crate::peers::{STYLES, compare_logs};
use support::checkers::STRICT;
use support::xyacc_path;

fn generate(case: &Case, yacc: &str, flags: &[&str]) -> Result<(), String> {
    case.run(Command::new(yacc).args(flags).args(["-Wnone", "-o", "parser.cc", "parser.y"]))
}

/// Bison's C++ parser tries fewer tokens with LAC, which no parse depends on.
fn compile_and_log(case: &Case, flags: &[&str], arguments: &[&str]) -> Result<String, String> {
    case.run(Command::new("g++").args(flags).args(["-w", "-o", "parser", "parser.cc"]))?;
    let log = case.log("parser", arguments)?;
    Ok(log.split_inclusive('\n').filter(|line| !line.starts_with("LAC: ")).collect())
}

/// A style for each seed, as each costs a second to compile.
fn style(case: &Case) -> String {
    format!("-Dparse.style={}", STYLES[case.seed as usize % STYLES.len()])
}

#[test]
#[ignore = "needs bison and g++"]
fn parsers_do_what_bisons_do() {
    check_all(seeds(0..24).map(|seed| grammar::case(seed, false)), |case| {
        generate(case, "bison", &[])?;
        let expected = compile_and_log(case, &[], &[])?;
        generate(case, xyacc_path(), &[&style(case)])?;
        let found = compile_and_log(case, &[], &[])?;
        find_fault(&found)?;
        compare_logs(&expected, &found)
    });
}

#[test]
#[ignore = "needs g++ and the sanitizers"]
fn no_exception_loses_a_value_or_destroys_one_twice() {
    check_all(seeds(100..110).map(|seed| grammar::case(seed, true)), |case| {
        generate(case, xyacc_path(), &[])?;
        let standard = if case.seed % 4 == 0 && !grammar::needs_moves(case) { "-std=c++98" } else { "-std=c++17" };
        let flags = [standard, "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
        find_fault(&compile_and_log(case, &flags, &["failing"])?)
    });
}

#[test]
#[ignore = "needs g++ and clang"]
fn no_compiler_warns() {
    const MORE: &str = "-Wconversion -Wshadow -Wold-style-cast -Wcast-qual -Wundef -Wextra-semi -Woverloaded-virtual";
    const COMPILERS: &[&str] = &[
        "g++ -std=c++98 -fsyntax-only",
        "g++ -std=c++23 -O2 -c -Wuseless-cast -Wzero-as-null-pointer-constant -Wsuggest-override -Wnull-dereference",
        "g++ -std=c++11 -fsyntax-only -fno-exceptions",
        "clang++ -std=c++98 -fsyntax-only -fno-exceptions",
        "clang++ -std=c++2b -fsyntax-only -Wdeprecated -Wunreachable-code -Wextra-semi-stmt -Wimplicit-fallthrough",
    ];
    check_all(seeds(200..206).map(|seed| grammar::case(seed, true)), |case| {
        generate(case, xyacc_path(), &[])?;
        let mut compilers =
            COMPILERS.iter().filter(|compiler| !(compiler.contains("98") && grammar::needs_moves(case)));
        compilers.try_for_each(|compiler| {
            let words = Vec::from_iter(compiler.split(' ').chain(MORE.split(' ')).chain(STRICT));
            case.run(Command::new(words[0]).args(&words[1..]).arg("parser.cc"))
        })
    });
}
