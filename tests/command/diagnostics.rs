//! How diagnostics are chosen and shown.

use std::process::Command;

use serde_json::{Value, json};

use support::{Folder, xyacc_path};

/// Draws warnings of four categories.
const UNTIDY: &str = "%pure-parser\n%%\ns: s s | 'a' e;\ne: ;\nunused: 'b';\n";

/// The exit status, and the sorted flags that the diagnostics name.
fn warned(flags: &str) -> (i32, String) {
    let folder = Folder::new();
    let run = folder.write("a.y", UNTIDY).call(&format!("--diagnostics-format=short {flags} a.y"));
    let mut named: Vec<_> =
        run.stderr.lines().filter_map(|line| line.rsplit_once(" [-W")?.1.strip_suffix(']')).collect();
    named.sort();
    named.dedup();
    assert_eq!(folder.path("y.tab.c").exists(), run.status == Some(0), "{flags}");
    (run.status.unwrap(), named.join(" "))
}

#[test]
fn warning_flags_act_as_bisons_do() {
    for (flags, status, named) in [
        ("", 0, "conflicts-sr deprecated other"),
        ("-Wnone", 0, ""),
        ("-W", 0, "conflicts-sr deprecated empty-rule other"),
        ("-Wall -Wno-other", 0, "conflicts-sr deprecated empty-rule"),
        ("--warnings=none,empty", 0, "empty-rule"),
        ("-Wno-all -Wcex", 0, "counterexamples"),
        ("-Wnone -Werror", 0, ""),
        ("-Werror -Wno-other", 1, "error=conflicts-sr error=deprecated"),
        ("-Werror -Wno-error", 0, "conflicts-sr deprecated other"),
        ("-Wno-error=other -Werror -Wno-deprecated", 1, "error=conflicts-sr other"),
        ("-Wnone -Werror=empty-rule", 1, "error=empty-rule"),
        ("-Wnone --explain", 0, "counterexamples"),
        ("-y -Wno-other,no-deprecated", 0, "conflicts-sr yacc"),
        ("-Wno-yacc -y -Wno-other,no-deprecated", 0, "conflicts-sr"),
    ] {
        assert_eq!(warned(flags), (status, named.into()), "{flags}");
    }
}

#[test]
fn each_format_gives_the_line_and_column() {
    let folder = Folder::new();
    folder.write("a.y", "%%\nexpr: /* é */ exp;\n");
    let human = folder.call("a.y").failed_with("a.y:2:15: error: ");
    assert!(human.stderr.contains("2 │ expr: /* é */ exp;\n"), "{}", human.stderr);

    let short = folder.call("--diagnostics-format=short a.y").failed_with("exp");
    assert!(short.stderr.starts_with("a.y:2:15: error: ") && short.stderr.lines().count() == 1);
    assert_eq!(folder.call("-fno-caret a.y"), short);

    let json: Value = serde_json::from_str(&folder.call("--diagnostics-format=json a.y").stderr).unwrap();
    let fields = ["severity", "file", "line", "column"].map(|field| json[field].clone());
    assert_eq!(fields, [json!("error"), json!("a.y"), json!(2), json!(15)]);
    assert_eq!(json["labels"][0]["end_column"], 18);
    assert!(short.stderr.contains(json["message"].as_str().unwrap()));
}

#[test]
fn off_a_terminal_a_diagnostic_opens_with_its_place_and_gives_it_once() {
    let folder = Folder::new();
    folder.write("a.y", UNTIDY);
    let short = folder.call("-Wall,cex -fno-caret a.y").succeeded().stderr;
    assert!(short.starts_with("a.y:1:1: warning: ") && short.lines().count() > 4, "{short}");
    let human = folder.call("-Wall,cex a.y").succeeded().stderr;
    assert!(human.lines().filter(|line| line.contains("a.y")).eq(short.lines()), "{human}");
    let coloured = folder.call("-Wall,cex --color a.y").succeeded().stderr;
    assert!(coloured.starts_with("a.y:1:1: \x1B[") && coloured.lines().count() == human.lines().count());
}

#[test]
fn faults_of_the_system_come_in_the_chosen_format_too() {
    let run = Folder::new().xyacc(&["--diagnostics-format=json", "no \"such\"\n.y"]);
    let json: Value = serde_json::from_str(&run.stderr).unwrap();
    assert!(json["message"].as_str().unwrap().starts_with("cannot read `no \"such\"\n.y`"));
}

#[test]
fn line_directives_add_the_origin() {
    let folder = Folder::new();
    folder.write("a.y", "#line 40 \"a.y.in\"\n%%\ns: missing;\n");
    folder.call("a.y").failed_with("a.y:3:4").failed_with("came from a.y.in:41");
}

#[test]
fn the_grammars_text_cannot_steer_the_terminal() {
    let folder = Folder::new();
    let run = folder.write("a.y", b"%%\ns: /* \x1B[2J \xE9 */ missing;\n").call("a.y").failed_with("a.y:2:17");
    assert!(run.stderr.contains("/* ?[2J \\xE9 */ missing"), "{}", run.stderr);
}

#[test]
fn a_flood_of_errors_on_one_line_stays_short() {
    let folder = Folder::new();
    let names: String = (0..3000).map(|index| format!(" n{index}")).collect();
    let run = folder.write("a.y", format!("%%\ns:{names};\n")).call("a.y");
    assert!(run.stderr.starts_with("a.y:2:4: error: "));
    assert!(run.stderr.contains("only the first 1000 errors are shown") && run.stderr.len() < 300_000);
}

#[test]
fn colour_off_a_terminal_comes_only_on_request() {
    let folder = Folder::new();
    folder.write("a.y", "%%\ns: missing;\n");
    for (flag, coloured) in [("", false), ("--color=auto", false), ("--color", true), ("--color=yes", true)] {
        assert_eq!(folder.call(&format!("{flag} a.y")).stderr.contains('\x1B'), coloured, "{flag}");
    }
}

#[test]
#[ignore = "needs util-linux's script"]
fn a_terminal_gets_colour_unless_told_otherwise() {
    let folder = Folder::new();
    folder.write("a.y", "%%\ns: missing;\n");
    for (before, after, coloured) in [
        ("", "", true),
        ("NO_COLOR=1", "", false),
        ("NO_COLOR=", "", true),
        ("TERM=dumb", "", false),
        ("", "--color=never", false),
    ] {
        let mut script = Command::new("script");
        script.env("TERM", "xterm").env_remove("NO_COLOR").env("XYACC", xyacc_path());
        let run = folder.run(script.args(["-qc", &format!("{before} \"$XYACC\" {after} a.y"), "/dev/null"]), "");
        assert!(run.stdout.contains("missing") && run.stdout.contains("┌─"));
        assert_eq!(run.stdout.contains('\x1B'), coloured, "{before}{after}");
    }
}
