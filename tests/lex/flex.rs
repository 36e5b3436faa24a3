//! Under the sanitizers, a scanner logs just what flex's logs.

use std::process::Command;

use crate::case::{Case, RUN_MARK, check_each, compare_runs};
use support::seeds::seeds;
use support::xyacc_path;

/// What flex's scanners stop at, and ours get past.
const FLEX_LIMITS: [&str; 2] =
    ["fatal: flex scanner push-back overflow", "fatal: fatal flex scanner internal error--end of buffer missed"];

/// A trace also tells of the ends of a buffer and of backing up, which depend on the tables.
fn events(run: &str) -> Vec<&str> {
    run.lines().filter(|&line| !["--(end of buffer or a NUL)", "--scanner backing up"].contains(&line)).collect()
}

fn compare(case: &Case) -> Result<(), String> {
    let compiler = || Command::new(if case.settings.has("c++") { "g++" } else { "gcc" });
    let expected = case.log("flex", &mut Command::new("flex"), &mut compiler())?;
    let sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
    let found = case.log("xyacc", Command::new(xyacc_path()).arg("--lex"), compiler().args(sanitizers))?;
    let [expected, found] = [&expected, &found].map(|log| Vec::from_iter(log.split(RUN_MARK).skip(1).map(events)));
    if expected.len() < case.inputs.len() || expected.len() != found.len() {
        return Err(format!("{} runs, but flex has {}", found.len(), expected.len()));
    }
    expected.into_iter().zip(found).try_for_each(|(mut expected, mut found)| {
        if let Some(end) = expected.iter().position(|line| FLEX_LIMITS.contains(line)) {
            expected.truncate(end);
            found.truncate(end);
        }
        compare_runs(&expected, &found)
    })
}

#[test]
#[ignore = "needs flex and the sanitizers"]
fn scanners_do_what_flexs_do() {
    check_each(seeds(0..36), true, compare);
}
