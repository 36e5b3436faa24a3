//! Across the options, the parser compiles without a warning, and loses no value and no memory.

use std::process::Command;

use crate::case::{Case, INPUT_MARK, check_each, seeds};
use support::checkers::{COMPILERS, STRICT};
use support::{c_compiler, xyacc_path};

fn generate(case: &Case) -> Result<(), String> {
    case.run(Command::new(xyacc_path()).args(["-Wnone", "-o", "parser.c", "parser.y"]))
}

/// Runs each input once for every allocation that can fail.
fn check_for_leaks(case: &Case, compiler: &mut Command) -> Result<(), String> {
    generate(case)?;
    case.run(compiler.args(["-o", "parser", "parser.c"]))?;
    find_fault(&case.log("parser", &["failing"])?)
}

pub fn find_fault(log: &str) -> Result<(), String> {
    let Some(fault) = log.find("FAULT") else { return Ok(()) };
    let lines: Vec<_> = log[log[..fault].rfind(INPUT_MARK).unwrap_or_default()..fault].lines().collect();
    let (last, fault) = (&lines[lines.len().saturating_sub(12)..], log[fault..].lines().next().unwrap_or_default());
    Err(format!("{}\n{}\n{fault}", lines[0], last.join("\n")))
}

#[test]
fn no_path_out_of_the_parser_leaks() {
    check_each(seeds(0..16), true, |case| check_for_leaks(case, &mut c_compiler()));
}

#[test]
#[ignore = "needs the sanitizers"]
fn the_sanitizers_find_nothing_when_allocations_fail() {
    let flags = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
    check_each(seeds(100..114), true, |case| check_for_leaks(case, c_compiler().args(flags)));
}

#[test]
#[ignore = "needs gcc, clang, tcc and MinGW"]
fn no_compiler_warns() {
    check_each(seeds(200..210), true, |case| {
        generate(case)?;
        COMPILERS.iter().try_for_each(|compiler| {
            let words: Vec<_> = compiler.split(' ').collect();
            case.run(Command::new(words[0]).args(&words[1..]).args(STRICT).args(["-c", "parser.c"]))
        })
    });
}
