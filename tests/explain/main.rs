//! Explanations of conflicts. To add a case, put `NAME.y` in cases/ and what `--explain` says of it
//! in `NAME.out`.

mod analysis;
mod cures;
mod examples;
mod random;

use std::path::{Path, PathBuf};
use std::{env, fs};

use analysis::Analysis;
use serde_json::{Value, json};
use support::{Folder, Run, project};
use xyacc_generator::explain::{Explanation, Verdict};

const CASES: &str = "tests/explain/cases";

/// Explains the grammar, and checks every example and every cure.
fn check(analysis: &Analysis) -> Vec<Explanation> {
    let explanations = analysis.explain();
    examples::check(analysis, &explanations);
    cures::check(analysis, &explanations);
    explanations
}

fn grammars(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "y"));
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

/// `XYACC_GRAMMARS` names another folder of grammars to check.
#[test]
fn examples_and_cures_hold() {
    let folder = env::var_os("XYACC_GRAMMARS").map_or_else(|| project(CASES), PathBuf::from);
    for path in grammars(&folder) {
        println!("{}", path.display());
        check(&Analysis::new(fs::read_to_string(path).unwrap()).expect("a valid grammar"));
    }
}

fn run(grammar: &str, flags: &[&str]) -> Run {
    let quiet = ["-fsyntax-only", "-Wnone"];
    Folder::new().write("parser.y", grammar).xyacc(&[&quiet, flags, &["parser.y"]].concat())
}

fn case(name: &str) -> String {
    fs::read_to_string(project(CASES).join(name)).unwrap()
}

#[test]
fn each_case_is_explained_in_the_expected_words() {
    for path in grammars(&project(CASES)) {
        let said = run(&fs::read_to_string(&path).unwrap(), &["--explain"]).succeeded().stderr;
        let expected = fs::read_to_string(path.with_extension("out")).unwrap_or_default();
        let trimmed = |text: &str| text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
        assert!(trimmed(&said) == trimmed(&expected), "{} gives\n{said}", path.display());
    }
}

#[test]
fn bisons_flag_explains_too_and_nothing_else_does() {
    let grammar = case("dangling-else.y");
    assert_eq!(run(&grammar, &["-Wcounterexamples"]), run(&grammar, &["--explain"]));
    let said = run(&grammar, &["-Wall", "--timings"]).succeeded().stderr;
    assert!(said.contains("1 shift/reduce conflict") && !said.contains("ambiguous"), "{said}");
    assert!(!said.lines().any(|line| line.starts_with("explain")), "{said}");
}

#[test]
fn conflicts_that_fail_the_run_are_still_explained() {
    let failed = run(&format!("%expect 0\n{}", case("dangling-else.y")), &["--explain"]);
    assert_eq!(failed.status, Some(1));
    assert!(failed.stderr.contains("ambiguous"), "{}", failed.stderr);
}

#[test]
fn conflicts_that_lookahead_settled_are_not_explained() {
    assert_eq!(run(&case("three-tokens.y"), &["--explain", "-Dlr.lookahead=3"]).succeeded().stderr, "");
    let said = run(&case("three-tokens.y"), &["--explain", "-Dlr.lookahead=2"]).succeeded().stderr;
    assert!(said.contains("%define lr.lookahead 3"), "{said}");
}

#[test]
fn json_holds_the_verdict_the_trees_and_the_cure() {
    let said = run(&case("three-tokens.y"), &["--explain", "--diagnostics-format=json"]).succeeded().stderr;
    let explanation = &serde_json::from_str::<Value>(&said).unwrap()["explanation"];
    assert_eq!((&explanation["verdict"], &explanation["lookahead"]), (&json!("lookahead"), &json!(3)));
    assert_eq!(explanation["cures"][0]["directive"], "%define lr.lookahead 3");
    let kind = json!({ "symbol": "field_kind", "children": [{ "symbol": "STATIC" }, { "dot": true }] });
    let children = json!([kind, { "symbol": "INT" }, { "symbol": "ID" }, { "symbol": "';'" }]);
    let side = json!({
        "reduces": "field_kind: STATIC",
        "picked": true,
        "decider": "';'",
        "sentence": "STATIC • INT ID ';'",
        "tree": { "symbol": "member", "children": children },
    });
    assert_eq!(explanation["conflicts"][0]["sides"][0], side);
}

#[test]
fn deep_derivations_give_short_explanations() {
    for (depth, verdict) in [(400, "ambiguous: `'x'` is `s` in two ways"), (20_000, "undecided")] {
        let chain: String = (0..depth).map(|level| format!("n{level} : n{} ;\n", level + 1)).collect();
        let said = run(&format!("%%\ns : n0 | 'x' ;\n{chain}n{depth} : 'x' ;\n"), &["--explain"]).succeeded().stderr;
        assert!(said.contains(verdict) && said.lines().count() < 100, "{said}");
    }
}

#[test]
fn hundreds_of_conflicts_between_operators_have_one_explanation() {
    let operators: Vec<String> = (0..60).map(|number| format!("OP{number}")).collect();
    let rules: String = operators.iter().map(|operator| format!("| e {operator} e\n")).collect();
    let analysis = Analysis::new(format!("%token {}\n%%\ne : 'x' {rules};", operators.join(" "))).unwrap();
    let [only] = &check(&analysis)[..] else { panic!("one cause") };
    assert_eq!((only.verdict, only.cases.len(), only.cures.len()), (Verdict::Ambiguous, 3600, 1));
}
