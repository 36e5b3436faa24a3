//! The parser in every style logs just what Bison's logs, or with `--byacc`, what byacc's does.

use std::ops::Range;
use std::process::Command;

use crate::case::{Case, INPUT_MARK, INPUTS, check_all, check_each, seeds};
use crate::settings::Settings;
use support::{c_compiler, xyacc_path};

pub const STYLES: [&str; 3] = ["tables", "code", "auto"];

fn compile_and_log(case: &Case, name: &str) -> Result<String, String> {
    case.run(c_compiler().args(["-w", &format!("-DBY_{}", name.to_uppercase()), "-o", name, &format!("{name}.c")]))?;
    case.log(name, &[])
}

/// Bison's traces also say when LAC forgets what it has checked, which no parse depends on.
fn events(log: &str) -> Vec<&str> {
    log.lines().filter(|line| !line.starts_with("LAC: initial context")).collect()
}

fn first_difference(expected: &str, found: &str) -> Option<String> {
    let (expected, found) = (events(expected), events(found));
    let at = (0..expected.len().max(found.len())).find(|&at| expected.get(at) != found.get(at))?;
    let show = |lines: &[&str], range: Range<usize>| lines[range.start..range.end.min(lines.len())].join("\n       ");
    let before = show(&expected, at.saturating_sub(5)..at);
    let (theirs, ours) = (show(&expected, at..at + 3), show(&found, at..at + 3));
    Some(format!("input {}\nboth:  {before}\npeer:  {theirs}\nxyacc: {ours}", expected[0]))
}

/// An input sets no standard if Bison's parser leaks on it, or traces a limit of its own.
pub fn compare_logs(expected: &str, found: &str) -> Result<(), String> {
    let pairs = expected.split(INPUT_MARK).zip(found.split(INPUT_MARK));
    let is_sound = |log: &str| !log.contains("FAULT") && !log.contains("(max size exceeded)");
    let sound: Vec<_> = pairs.filter(|(expected, _)| is_sound(expected)).collect();
    if sound.len() < INPUTS / 4 {
        return Err(format!("only {} inputs can be compared", sound.len()));
    }
    sound.into_iter().find_map(|(expected, found)| first_difference(expected, found)).map_or(Ok(()), Err)
}

/// Has `check` judge the log of our parser in each style.
fn check_styles(case: &Case, flags: &[&str], check: impl Fn(&str) -> Result<(), String>) -> Result<(), String> {
    let mut compared = Vec::new();
    for style in STYLES {
        let style_flag = format!("-Dparse.style={style}");
        case.run(Command::new(xyacc_path()).args(flags).args(["-Wnone", &style_flag, "-o", "xyacc.c", "parser.y"]))?;
        let source = case.folder.read("xyacc.c");
        if !compared.contains(&source) {
            check(&compile_and_log(case, "xyacc")?).map_err(|fault| format!("{style}, {fault}"))?;
            compared.push(source);
        }
    }
    Ok(())
}

#[test]
#[ignore = "needs bison"]
fn parsers_do_what_bisons_do() {
    check_each(seeds(0..40), false, |case| {
        case.run(Command::new("bison").args(["-Wnone", "-o", "bison.c", "parser.y"]))?;
        let expected = compile_and_log(case, "bison")?;
        check_styles(case, &[], |found| compare_logs(&expected, found))
    });
}

/// byacc gives values other owners than Bison does, so a log that shows a fault counts too.
#[test]
#[ignore = "needs byacc"]
fn parsers_for_byacc_do_what_byaccs_do() {
    check_all(seeds(0..24).map(|seed| Case::new(seed, Settings::pick_for_byacc)), |case| {
        case.run(Command::new("byacc").args(["-o", "byacc.c", "parser.y"]))?;
        let expected = compile_and_log(case, "byacc")?;
        check_styles(case, &["--byacc"], |found| {
            let mut pairs = expected.split(INPUT_MARK).zip(found.split(INPUT_MARK));
            pairs.find_map(|(expected, found)| first_difference(expected, found)).map_or(Ok(()), Err)
        })
    });
}
