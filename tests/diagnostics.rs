//! Each grammar in `tests/diagnostics/` gets just the messages beside it.

use std::collections::BTreeSet;
use std::process::Command;

use support::samples::{Sample, check_samples};
use support::{Folder, Run, xyacc_path};

const SAMPLES: &str = "tests/diagnostics";

fn messages(sample: &Sample) -> Run {
    sample.generate(&Folder::new(), xyacc_path(), &["-fsyntax-only"])
}

#[test]
fn each_grammar_gets_its_messages() {
    check_samples(SAMPLES, |sample| {
        let run = messages(sample);
        sample.expect(&run.stderr)?;
        let status = i32::from(run.stderr.contains("error: "));
        (run.status == Some(status)).then_some(()).ok_or_else(|| format!("ends with {:?}", run.status))
    });
}

fn categories(run: &Run) -> impl Iterator<Item = &str> {
    let lines = run.stderr.lines().filter(|line| !line.contains("fix-its can be applied"));
    lines.filter_map(|line| Some(line.strip_suffix(']')?.rsplit_once("[-W")?.1))
}

/// None if the grammar is refused, or else the categories of its warnings.
fn verdict(run: &Run) -> Option<BTreeSet<&str>> {
    (run.status == Some(0)).then(|| categories(run).collect())
}

fn check_one_line_grammars(yacc: &str) {
    for line in include_str!("diagnostics/one-line.table").lines().skip(1) {
        let [flags, grammar, expected] = Vec::from_iter(line.split('|').map(str::trim))[..] else { panic!("{line}") };
        let folder = Folder::new();
        folder.write("a.y", format!("{grammar}{}", if grammar.contains("%%") { "" } else { " %% s: 'a';" }));
        let run = folder.run(Command::new(yacc).args(flags.split_whitespace()).args(["-fno-caret", "a.y"]), "");
        let mut found = if run.status == Some(0) { categories(&run).collect() } else { vec!["error"] };
        found.sort_unstable();
        assert_eq!(found.join(" "), expected, "{line}\n{}", run.stderr);
    }
}

#[test]
fn each_old_form_and_reference_gets_its_verdict() {
    check_one_line_grammars(xyacc_path());
}

#[test]
#[ignore = "needs bison"]
fn bison_gives_the_one_line_grammars_the_same() {
    check_one_line_grammars("bison");
}

#[test]
fn byaccs_own_spellings_draw_no_warning() {
    let grammar = "%pure-parser %pure_parser %error-verbose %error-verbose %token_table %token A 0x101 %% s: A;";
    assert_eq!(Folder::new().write("a.y", grammar).xyacc(&["--byacc", "a.y"]).succeeded().stderr, "");
}

#[test]
#[ignore = "needs bison"]
fn bison_comes_to_the_same_verdicts() {
    check_samples(SAMPLES, |sample| {
        let (ours, bisons) = (messages(sample), sample.generate(&Folder::new(), "bison", &[]));
        let (ours, bisons) = (verdict(&ours), verdict(&bisons));
        ((ours != bisons) == sample.is_unlike_bison())
            .then_some(())
            .ok_or_else(|| format!("{ours:?}, but Bison {bisons:?}"))
    });
}

#[test]
fn a_grammar_past_a_limit_is_refused() {
    let numbered = |count, line: fn(usize) -> String| (0..count).map(line).collect::<String>();
    for (grammar, message) in [
        (format!("%token{}\n%%\ns: T0;", numbered(30_000, |n| format!("\nT{n}"))), "more than 30000 tokens"),
        (format!("%%\n{}", numbered(100_001, |n| format!("n{n}: 'a'\n"))), "more than 100000 nonterminals"),
        (format!("%%\ns: 'a'\n{}", "|s\n".repeat(500_000)), "more than 500000 rules"),
        (format!("%%\ns:{}", "\n'a'".repeat(10_001)), "more than 10000 symbols"),
        (
            format!("%printer {{{}}} <>\n%%\ns:{}", "\n".repeat(1 << 20), numbered(20, |n| format!(" \"{n}\""))),
            "passes 16 MiB",
        ),
    ] {
        let run = Folder::new().write("big.y", grammar).xyacc(&["big.y"]);
        assert!(run.status == Some(1) && run.stderr.contains(message), "{message}: {run:?}");
    }
}
