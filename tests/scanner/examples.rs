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

/// Runs the example `name` on a text, in a file called `t.NAME`.
fn tree_printer(name: &str) -> impl Fn(&str) -> Run {
    let (folder, file) = (built(name), format!("t.{name}"));
    move |text| folder.write(&file, text).run(Command::new(folder.path("parser")).arg(&file), "")
}

/// A printed tree on one line, without its fields and its texts.
fn outline(tree: &str) -> String {
    let unquoted: String = tree.replace(r"\\", "").replace("\\\"", "").split('"').step_by(2).collect();
    let words: Vec<_> = unquoted.split_whitespace().filter(|word| !word.ends_with(':')).collect();
    words.join(" ").replace(" )", ")")
}

/// Each valid text's outline holds the part that is given with it.
#[track_caller]
fn check_language(name: &str, valid: &[(&str, &str)], invalid: &[&str]) {
    let run = tree_printer(name);
    for (text, part) in valid {
        let outline = outline(&run(text).succeeded().stdout);
        assert!(outline.contains(part), "{text:?} gives {outline}");
    }
    for text in invalid {
        assert!(complaint(run(text)).contains("syntax error"), "{text:?}");
    }
}

#[test]
fn go_ends_lines_after_operands_and_tells_blocks_from_literals() {
    let valid = [
        ("package p; var x = a +\nb /*\n*/ var y T", "(binary (NAME) (NAME)))) (NEWLINE) (var"),
        ("package p; func f() { if a == b {} }", "(if (binary (NAME) (NAME)) (block))"),
        ("package p; func f() { for range (T{}) {} }", "(range (parenthesized (composite"),
        ("package p; func f() { return\nx }", "(return) (NEWLINE) (expression_statement"),
        ("package p; var c = make(<-chan int)", "(call (NAME) (receiver_channel (NAME)))"),
        ("package p; type A [N]T", "(array (NAME) (NAME))"),
        ("package p; type A[P ~int | B] T", "(type_parameter (NAME) (binary (unary (NAME)) (NAME)))"),
    ];
    check_language("go", &valid, &["package p; var x = f(a\n)", "package p; func f() { if a {}\nelse {} }"]);
}

#[test]
fn javascript_implies_semicolons_and_finds_regular_expressions() {
    let valid = [
        ("a / b / c", "(binary (binary (NAME) (NAME)) (NAME))"),
        ("if (a) /[/]/g.if", "(member (REGEX) (RESERVED))"),
        ("a\n++b", "(expression_statement (NAME) (END)) (expression_statement (update (PREFIX) (NAME))"),
        ("a\n(b)", "(call (NAME) (arguments (NAME)))"),
        ("function f() { return\na }", "(return (END)) (expression_statement (NAME) (END))"),
        ("`a${ {b: `}`} }c${d}`", "(template (HEAD) (object (pair (NAME) (template (TEMPLATE)))) (MIDDLE)"),
        ("a?.5:b?.c", "(conditional (NAME) (NUMBER) (optional (NAME) (CHAIN) (NAME)))"),
        ("(a, {b = 1}) => {}", "(arrow (parameters (NAME) (object_pattern (default_value (NAME) (NUMBER)))) (block))"),
        ("[a.b, ...c] = [d]", "(assign (array_pattern (member (NAME) (NAME)) (rest (NAME))) (array (NAME)))"),
        ("async\nfunction f() {}", "(expression_statement (NAME) (END)) (function"),
        ("async(a); async (a) => await a", "(arrow (parameters (NAME)) (unary (NAME)))"),
        ("class A { get\n*b() {} static {} }", "(definition (END)) (definition (method (NAME)"),
        ("import { get, default as as } from 'a'", "(imported) (imported (RESERVED) (NAME))"),
    ];
    let invalid =
        ["a b", "for (a\nb;);", "throw\na", "(a)\n=> b", "({a = 1})", "({if})", "a + b = c", "-a ** b", "3in a"];
    check_language("javascript", &valid, &invalid);
}

#[test]
fn python_follows_the_indentation_and_lets_match_be_a_name() {
    let valid = [
        ("if a:\r\n\tb = [\r\n1]\r\n  # c\r\nelse: d", "(list (NUMBER))) (NEWLINE) (DEDENT)) (else"),
        ("\u{feff}é = 1 + \\\n  2", "(assignment (NAME) (binary (NUMBER) (NUMBER)))"),
        ("match (a)", "(call (arguments (NAME)))"),
        ("match (a):\n case case, *match: pass", "(case (sequence_pattern (path (NAME)) (star_pattern (NAME)))"),
        ("with (a, b): pass", "(with (context (NAME)) (context (NAME))"),
        ("with (a, b) as c: pass", "(with (context (tuple (NAME) (NAME)) (NAME))"),
        ("not -a ** b is not c", "(unary (comparison (unary (binary (NAME) (NAME))) (NAME)))"),
        ("rb'''a''\n''' ''", "(concatenation (STRING) (STRING))"),
    ];
    check_language(
        "python",
        &valid,
        &["if a:\nb", "if a:\n  b\n c", "if a:\n\tb\n        c", "a + not b", "f(a", "01"],
    );
}

#[test]
fn toml_tells_keys_from_values() {
    let valid = [
        ("1.5 = 1.5", "(pair (key (KEY) (KEY)) (FLOAT))"),
        ("true = { 2001-02-03 = 2001-02-03 04:05:06Z }", "(inline_table (pair (key (KEY)) (DATE_TIME)))"),
        (
            "[[a]]\r\nb = [[1], # c\n[]]",
            "(table_array (key (KEY))) (NEWLINE) (pair (key (KEY)) (array (array (INTEGER))",
        ),
        ("a = '''b\n'''''", "(LONG_STRING)"),
    ];
    check_language("toml", &valid, &["a = b", "a = 1 b = 2", "a = 01", "a = {b = 1,}", "[ [a]]"]);
}

#[test]
fn lua_has_a_tree_or_errors() {
    let run = tree_printer("lua");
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
        ("javascript", "javascript-tree"),
        ("python", "python-tree"),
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
