//! `xyacc::build`, as Cargo runs it: in a process of its own, with `OUT_DIR` set.

use std::process::Command;

use crate::rustc::compile;
use support::{Folder, Run, project};

const IS_SCRIPT: &str = "XYACC_TEST_IS_BUILD_SCRIPT";

/// Runs the calling test again, in a process where this call is a build script for `grammar`.
fn build(grammar: &str) -> (Folder, Run) {
    if std::env::var_os(IS_SCRIPT).is_some() {
        println!();
        let result = xyacc::build("calc.y").inspect_err(|error| eprintln!("{error:?}"));
        std::process::exit(result.is_err().into());
    }
    let folder = Folder::new();
    let run = run_as_script(folder.write("calc.y", grammar));
    (folder, run)
}

fn run_as_script(folder: &Folder) -> Run {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["--exact", "--nocapture", std::thread::current().name().unwrap()]);
    folder.run(command.env("OUT_DIR", folder.path("")).env(IS_SCRIPT, "1"), "")
}

#[test]
fn the_example_builds_and_reports_each_faulty_line() {
    let read = |name| std::fs::read_to_string(project(name)).unwrap();
    let (folder, script) = build(&read("examples/rust/src/calc.y"));
    assert!(script.succeeded().stdout.ends_with("\ncargo::rerun-if-changed=calc.y\n"));
    folder.write("main.rs", read("examples/rust/src/main.rs").replace("env!(\"OUT_DIR\")", "\".\""));
    compile(&folder, "rustc", &["--edition=2024"]);
    let run = folder.execute("main", "π = 3\n2 * (π + 4)\n1 + )\ny # no such\n-2 ^ 2\n");
    assert_eq!((run.status, run.stdout.as_str()), (Some(1), "14\n-4\n"));
    let expecting = "expecting \"number\" or \"name\" or '-' or '('";
    assert_eq!(run.stderr, format!("3:5: syntax error, unexpected ')', {expecting}\n4:1: `y` has no value\n"));
}

#[test]
fn an_error_is_shown_in_the_grammar_and_nothing_is_written() {
    let (folder, script) = build("%%\nline: exp;\nexpr: 'x';\n");
    assert_eq!(script.status, Some(1));
    assert!(script.stderr.contains("calc.y:2:7") && script.stderr.contains("line: exp;"), "{}", script.stderr);
    assert!(!folder.path("calc.rs").exists());
}

#[test]
fn two_grammars_of_one_name_get_a_module_each() {
    if std::env::var_os(IS_SCRIPT).is_some() {
        return ["a/g.y", "b/g.y", "./a/g.y", "c/b/g.y"].into_iter().for_each(|path| _ = xyacc::build(path).unwrap());
    }
    let folder = Folder::new();
    let modules = [("a", "g.rs"), ("b", "b_g.rs"), ("c/b", "c_b_g.rs")];
    modules.iter().for_each(|(name, _)| _ = folder.write(&format!("{name}/g.y"), format!("%%\ns: \"in {name}\";")));
    run_as_script(&folder).succeeded();
    assert!(modules.iter().all(|(name, module)| folder.read(module).contains(&format!("in {name}"))));
    assert!(!folder.path("a_g.rs").exists());
}

#[test]
fn warnings_go_to_cargo() {
    let (folder, script) = build("%%\nsum: sum '+' sum | 'x';\n");
    let stdout = script.succeeded().stdout;
    assert!(stdout.lines().any(|line| line.starts_with("cargo::warning=") && line.contains("conflict")), "{stdout}");
    assert!(folder.read("calc.rs").contains("pub fn parse"));
}
