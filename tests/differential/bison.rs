//! The parser in every style logs just what Bison's logs.

use std::process::Command;

use crate::case::{Case, check_each, seeds};
use crate::support::{XYACC, c_compiler};

const STYLES: [&str; 3] = ["tables", "code", "auto"];

fn compile_and_log(case: &Case, name: &str) -> Result<String, String> {
    case.run(c_compiler().args(["-w", &format!("-DBY_{}", name.to_uppercase()), "-o", name, &format!("{name}.c")]))?;
    case.log(name, &[])
}

/// Bison's traces also say when LAC forgets what it has checked, which no parse depends on.
fn events(log: &str) -> Vec<&str> {
    log.lines().filter(|line| !line.starts_with("LAC: initial context")).collect()
}

fn first_difference(style: &str, expected: &str, found: &str) -> Result<(), String> {
    let (expected, found) = (events(expected), events(found));
    let Some(at) = (0..expected.len().max(found.len())).find(|&at| expected.get(at) != found.get(at)) else {
        return Ok(());
    };
    let input = expected[..at].iter().rposition(|line| line.starts_with("input ")).unwrap_or_default();
    let from = |lines: &[&str]| lines[at..lines.len().min(at + 3)].join("\n       ");
    let before = expected[input.max(at.saturating_sub(5))..at].join("\n       ");
    Err(format!("{style}, {}\nboth:  {before}\nbison: {}\nxyacc: {}", expected[input], from(&expected), from(&found)))
}

fn compare(case: &Case) -> Result<(), String> {
    case.run(Command::new("bison").args(["-Wnone", "-o", "bison.c", "parser.y"]))?;
    let expected = compile_and_log(case, "bison")?;
    let mut compared = Vec::new();
    for style in STYLES {
        case.run(Command::new(XYACC).args(["-Wnone", &format!("-Dparse.style={style}"), "-o", "xyacc.c", "parser.y"]))?;
        let source = case.folder.read("xyacc.c");
        if !compared.contains(&source) {
            first_difference(style, &expected, &compile_and_log(case, "xyacc")?)?;
            compared.push(source);
        }
    }
    Ok(())
}

#[test]
#[ignore = "needs bison"]
fn parsers_do_what_bisons_do() {
    check_each(seeds(0..60), false, compare);
}
