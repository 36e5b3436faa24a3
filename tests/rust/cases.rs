//! Each grammar in `cases/` ends with a function `check`, which asserts what its parser does.

use crate::rustc::compile;
use support::{Folder, project};

/// A program of all the cases, and their names.
fn generate() -> (Folder, Vec<String>) {
    let folder = Folder::new();
    let mut names = Vec::new();
    for entry in project("tests/rust/cases").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        folder.xyacc(&["-Werror", "-o", &format!("{name}.rs"), path.to_str().unwrap()]).succeeded();
        names.push(name.to_owned());
    }
    names.sort();
    let modules: String = names.iter().map(|name| format!("mod {name};\n")).collect();
    let checks: String = names.iter().map(|name| format!("{name}::check(); println!({name:?});\n")).collect();
    folder.write("main.rs", format!("{modules}{MESSAGES}fn main() {{\n{checks}}}\n"));
    (folder, names)
}

/// For the cases: a failure's errors, one to a line.
const MESSAGES: &str = "fn messages<T>(result: Result<T, impl ToString>) -> String {
    result.err().expect(\"a failure\").to_string()
}\n";

#[test]
fn every_case_compiles_without_a_warning_and_passes_its_check() {
    let (folder, names) = generate();
    compile(&folder, "rustc", &["--edition=2024"]);
    let run = folder.execute("main", "").succeeded();
    assert_eq!(Vec::from_iter(run.stdout.lines()), names);
    let trace = "Shifting 'a' at 0..1\nLooking ahead 1 more\nReducing by first: 'a'\nShifting 'b' at 1..2\n\
        Shifting 'c' at 2..3\nReducing by start: first 'b' 'c'\nShifting end of file at 3..3\n\
        Reducing by $accept: start $end\n";
    assert_eq!(run.stderr, trace, "only the case `trace` writes there");
}

#[test]
#[ignore = "needs clippy"]
fn every_case_is_clean_under_clippy_in_both_editions() {
    let (folder, _) = generate();
    for edition in ["--edition=2021", "--edition=2024"] {
        compile(&folder, "clippy-driver", &[edition, "--emit=metadata"]);
    }
}

#[test]
fn a_module_needs_only_core_and_alloc() {
    let folder = Folder::new();
    let head = "%language \"rust\" %glr-parser %define parse.repair %define api.push-pull both %type <u8> e";
    folder.write("g.y", format!("{head}\n%%\ne: 'n' {{ 1 }} | e e %merge <u8::max>;"));
    folder.xyacc(&["-o", "g.rs", "g.y"]).succeeded();
    folder.write("main.rs", "#![no_std] pub mod g;");
    compile(&folder, "rustc", &["--edition=2021", "--crate-type=lib", "--emit=metadata"]);
}

#[test]
fn each_line_of_an_action_says_where_it_is_from() {
    let folder = Folder::new();
    folder.write("g.y", "%language \"rust\"\n%%\ns: 'a' { first(\"one\ntwo\");\n  second() };");
    folder.xyacc(&["-o", "g.rs", "g.y"]).succeeded();
    assert!(folder.read("g.rs").contains("\n/* g.y:3 */  first(\"one\ntwo\");\n/* g.y:5 */   second()\n"));
}
