//! The examples that are a whole front end in one file.

use std::process::Command;

use support::{Folder, Run, project, xyacc_path};

fn read(path: &str) -> String {
    std::fs::read_to_string(project(&format!("examples/{path}"))).unwrap()
}

fn built(name: &str) -> Folder {
    let folder = Folder::new();
    folder.build(&read(&format!("{name}/{name}.y")), &[]);
    folder
}

fn complaint(run: Run) -> String {
    assert_eq!(run.status, Some(1), "{run:?}");
    run.stderr
}

#[test]
fn json_is_summed_up_or_refused() {
    let folder = built("json");
    let summary = folder.execute("parser", r#"{"a": [1, -2.5e3, "é\u00e9\n", {}], "b": null}"#).succeeded().stdout;
    assert_eq!(summary, "2 objects, 1 arrays, 1 strings, 2 numbers, 1 words, depth 3\n");
    for (text, byte) in
        [(&b"[1,]"[..], 3), (b"[01]", 2), (b"[\"\xC0\x80\"]", 1), (b"[\"\t\"]", 1), (b"[tru]", 1), (b"", 0)]
    {
        let complaint = complaint(folder.execute("parser", text));
        let complaint = complaint.trim_start_matches("byte 1: the input is not UTF-8, at the byte 0xC0\n");
        assert!(complaint.starts_with(&format!("byte {byte}: syntax error")), "{complaint}");
    }
}

#[test]
fn the_language_runs_its_sample_and_locates_errors() {
    let folder = built("language");
    assert_eq!(folder.execute("parser", read("language/input.txt")).succeeded().stdout, read("language/output.txt"));
    assert_eq!(
        complaint(folder.execute("parser", "print \"é\" é ?;\nx = 99999999999999999999;\nprint 1; /* /* */")),
        "1:11: syntax error, unexpected name, expecting ';'\n2:5: the number is too large\n\
         3:10: syntax error, unexpected invalid token\n"
    );
    assert_eq!(complaint(folder.execute("parser", "x = 0;\nprint 1 / x;")), "2:9: division by zero\n");
}

#[test]
fn blocks_follow_the_indentation() {
    let folder = built("blocks");
    let picture = |text: &str| folder.execute("parser", text).succeeded().stdout;
    assert_eq!(picture(&read("blocks/input.txt")), read("blocks/output.txt"));
    assert!(picture("repeat 2:\r\n repeat 1:\r\n  forward 1").contains("'0,0 1,0 2,0'"));
    assert_eq!(
        complaint(folder.execute("parser", "left\nrepeat 2\n  left\n")),
        "<stdin>:2:9: error: syntax error, missing ':' before end of line\n    2 | repeat 2\n      |         ^\n"
    );
}

#[test]
fn lua_has_a_tree_or_errors() {
    let folder = built("lua");
    let run = |text: &str| folder.write("t.lua", text).run(Command::new(folder.path("parser")).arg("t.lua"), "");
    assert!(run(&read("lua/input.lua")).succeeded().stdout.starts_with("(chunk"));
    assert_eq!(
        run("#!lua\nx = [=[]]]=] --[[ y\n]] ^ -2").succeeded().stdout,
        "(chunk\n  (assignment target: (NAME \"x\") \"=\" value: (binary left: (STRING \"[=[]]]=]\")\n      \
         operator: \"^\" right: (unary operator: \"-\" operand: (NUMBER \"2\")))))\n"
    );
    assert!(complaint(run("if x then\n  y()")).starts_with("t.lua:2:6: error: syntax error, missing \"end\""));
    assert!(complaint(run("x = [[")).starts_with("t.lua:1:5: error: this long bracket is never closed"));
}

#[test]
#[ignore = "needs make"]
fn make_builds_each_without_a_warning() {
    for (name, program) in [
        ("blocks", "blocks"),
        ("json", "json"),
        ("language", "language"),
        ("lua", "lua-tree"),
        ("go", "go-tree"),
        ("toml", "toml-tree"),
    ] {
        let folder = Folder::new();
        for file in ["Makefile", &format!("{name}.y")] {
            folder.write(file, read(&format!("{name}/{file}")));
        }
        assert_eq!(folder.run(Command::new("make").arg(format!("YACC={}", xyacc_path())), "").succeeded().stderr, "");
        assert!(folder.path(program).exists());
    }
}
