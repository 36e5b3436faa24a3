//! What the logos crate makes of a spec. Its scanners come from a derive macro, so they go through rustc.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::PathBuf;
use std::process::Command;

use crate::random::Spec;
use support::{Folder, Run};

/// Builds `oracle`, which prints the tokens of its inputs under the spec whose seed it is given.
pub fn build(folder: &Folder, specs: &[&Spec]) {
    let mut source = String::from(include_str!("oracle_main.rs.in"));
    let mut arms = String::new();
    for spec in specs {
        let (seed, bytes) = (spec.seed, spec.bytes);
        writeln!(source, "{}", derive(spec, &format!("Bytes{seed}"), false)).unwrap();
        if !bytes {
            writeln!(source, "{}", derive(spec, &format!("Text{seed}"), true)).unwrap();
            writeln!(arms, "{seed} if is_text => scan!(Text{seed}, str::from_utf8(input).unwrap()),").unwrap();
        }
        writeln!(arms, "{seed} => scan!(Bytes{seed}, input),").unwrap();
    }
    rustc(folder, &source.replace("// ARMS", &arms), &["-o", "oracle"]).succeeded();
}

/// The seeds of the specs that logos refuses.
pub fn refused(folder: &Folder, specs: &[&Spec]) -> BTreeSet<u64> {
    let lines: Vec<_> = specs.iter().map(|spec| derive(spec, &format!("Spec{}", spec.seed), !spec.bytes)).collect();
    let errors = rustc(folder, &lines.join("\n"), &["--crate-type=lib", "--emit=metadata", "--error-format=short"]);
    let numbers = errors.stderr.lines().filter_map(|line| line.strip_prefix("oracle.rs:")?.split(':').next());
    numbers.map(|number| specs[number.parse::<usize>().unwrap() - 1].seed).collect()
}

/// One line.
fn derive(spec: &Spec, name: &str, utf8: bool) -> String {
    let literal = |text: String| match spec.bytes {
        true if text.is_ascii() => format!("br\"{text}\""),
        // A byte string cannot hold a character, but the flag that it stands for can be written out.
        true => format!("r\"(?-u:{text})\""),
        false => format!("r\"{text}\""),
    };
    let mut head = format!("#[derive(logos::Logos)] #[logos(utf8 = {utf8})]");
    write!(head, " #[logos(subpattern part = {})]", literal(spec.subpattern())).unwrap();
    let mut variants = String::new();
    for (index, rule) in spec.rules.iter().enumerate() {
        let mut arguments = literal(rule.text());
        arguments.extend(rule.priority.map(|priority| format!(", priority = {priority}")));
        arguments.extend((!rule.is_literal).then_some(", allow_greedy = true"));
        arguments.extend(rule.ignores_case.then_some(", ignore(case)"));
        match (rule.is_skip, rule.is_literal) {
            (true, _) => write!(head, " #[logos(skip({arguments}))]"),
            (_, true) => write!(variants, "#[token({arguments})] T{index} = {index}, "),
            _ => write!(variants, "#[regex({arguments})] T{index} = {index}, "),
        }
        .unwrap();
    }
    format!("{head} enum {name} {{ {variants}}}")
}

fn rustc(folder: &Folder, source: &str, flags: &[&str]) -> Run {
    let dependencies = std::env::current_exe().unwrap().parent().unwrap().to_owned();
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition=2024", "-Awarnings", "-Cpanic=abort", "oracle.rs"]).args(flags).arg("-L").arg(&dependencies);
    rustc.arg("--extern").arg(format!("logos={}", logos_library(&dependencies).display()));
    folder.write("oracle.rs", source).run(&mut rustc, "")
}

/// The newest build of logos among the tests' own dependencies.
fn logos_library(dependencies: &std::path::Path) -> PathBuf {
    let files = std::fs::read_dir(dependencies).unwrap().map(Result::unwrap);
    let is_logos = |name: &str| name.starts_with("liblogos-") && name.ends_with(".rlib");
    let builds = files.filter(|file| file.file_name().to_str().is_some_and(is_logos));
    builds.max_by_key(|file| file.metadata().unwrap().modified().unwrap()).expect("a build of logos").path()
}
