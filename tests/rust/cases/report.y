/* Errors on their lines, in the form that a C parser prints. */
%language "rust"
%define api.scanner bytes
%define parse.repair
%skip r"\s+|#[^#]*#"
%regex NAME "[a-z]+"
%%
lines : %empty | lines NAME '=' NAME ';' ;
%%

pub fn check() {
    let report = |text: &[u8]| parse(text).unwrap_err().report("in", text);
    assert_eq!(
        report(b"a = b;\r\n\t#\xC3\xA9\xE9\x1B# c = d next = f;\r\n"),
        "in:2:13: error: syntax error, missing ';' before \"next\"\n    2 | \t#\u{e9}\\xE9\\x1B# c = d next = f;\n      | \t                 ^\n"
    );
    assert!(report(b"a = b").ends_with("\n    1 | a = b\n      |      ^\n"));
    let wide = report(format!("a = b{0}=;{0}", " ".repeat(150)).as_bytes());
    let lines: Vec<&str> = wide.lines().collect();
    assert_eq!(lines[1], format!("    1 | ...{}=;{}...", " ".repeat(100), " ".repeat(98)));
    assert_eq!(lines[2].find('^'), lines[1].find('='));
}
