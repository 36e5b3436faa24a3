//! Each lex file in `diagnostics/` gets just the messages beside it, and no file gets a crash or a hang.

use support::samples::check_samples;
use support::{Folder, Run, xyacc_path};

const SAMPLES: &str = "tests/lex/diagnostics";
const OUTPUTS: [&str; 3] = ["lex.yy.c", "lex.yy.h", "lex.backup"];

#[test]
fn each_file_gets_its_messages_and_an_error_leaves_old_outputs() {
    check_samples(SAMPLES, |sample| {
        let folder = Folder::new();
        OUTPUTS.iter().for_each(|name| _ = folder.write(name, "old"));
        let run = sample.generate(&folder, xyacc_path(), &["--lex", "--header-file=lex.yy.h", "-b"]);
        sample.expect(&run.stderr)?;
        let is_refused = run.stderr.contains("error: ");
        if OUTPUTS.iter().any(|name| (folder.read(name) == "old") != is_refused) {
            return Err("the wrong files are written".into());
        }
        (run.status == Some(is_refused.into())).then_some(()).ok_or_else(|| format!("ends with {:?}", run.status))
    });
}

/// None if the file is refused, or else whether it gets a warning.
fn verdict(run: Run) -> Option<bool> {
    (run.status == Some(0)).then_some(!run.stderr.is_empty())
}

#[test]
#[ignore = "needs flex"]
fn flex_comes_to_the_same_verdicts() {
    check_samples(SAMPLES, |sample| {
        if sample.header("unlike flex").is_some() {
            return Ok(());
        }
        let ours = verdict(sample.generate(&Folder::new(), xyacc_path(), &["--lex"]));
        let flexs = verdict(sample.generate(&Folder::new(), "flex", &[]));
        (ours == flexs).then_some(()).ok_or_else(|| format!("{ours:?}, but flex {flexs:?}"))
    });
}

fn numbered(count: usize, line: fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

#[test]
fn a_file_past_a_limit_is_refused() {
    for (text, message) in [
        (format!("%%\n{}a{}", "(".repeat(100_000), ")".repeat(100_000)), "nested more than 200 deep"),
        (format!("%%\na{}", "*".repeat(100_000)), "nested more than 200 deep"),
        (format!("%%\n{}", "<*>{\n".repeat(300)), "nested more than 200 deep"),
        (format!("D0 a\n{}%%\n{{D40}}", numbered(40, |n| format!("D{} {{D{n}}}{{D{n}}}\n", n + 1))), "more than 2 MiB"),
        (format!("{}%%", numbered(2001, |n| format!("%x C{n}\n"))), "more than 2000 start conditions"),
        (numbered(2000, |n| format!("%s C{n}\n")) + "%%\n" + &"a ;\n".repeat(1001), "more than 2 million pairs"),
        (format!("%%\n{}", ") {\n".repeat(30_000)), "closes no group"),
        ("%%\n((a{1000}){1000}){99999999999}".into(), "32 MiB"),
        ("%%\n[ab]*a[ab]{30}".into(), "100000 states"),
    ] {
        let run = Folder::new().write("big.l", text).xyacc(&["--lex", "big.l"]);
        assert!(run.status == Some(1) && run.stderr.contains(message), "{message}: {run:?}");
    }
}
