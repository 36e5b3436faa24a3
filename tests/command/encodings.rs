//! A grammar gives the same parser however it was saved.

use std::fs;
use std::process::Command;

use support::{Folder, xyacc_path};

const GRAMMAR: &str = r#"%{
#define TWICE(x) \
    x x
%}
// é
%token WORD "wörd"
%%
list: %empty
    | list WORD { puts("naïve 𝄞"); }
    ;
%%
int last;
"#;

fn generate(grammar: impl AsRef<[u8]>) -> Vec<u8> {
    let folder = Folder::new();
    assert_eq!(folder.write("a.y", grammar).call("a.y").succeeded().stderr, "");
    fs::read(folder.path("y.tab.c")).unwrap()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn marks_line_ends_and_utf16_make_no_difference() {
    let clean = generate(GRAMMAR);
    let (marked, crlf) = (format!("\u{FEFF}{GRAMMAR}"), GRAMMAR.replace('\n', "\r\n"));
    for (form, bytes) in [
        ("a byte-order mark", marked.clone().into()),
        ("CRLF", crlf.clone().into()),
        ("lone CR", GRAMMAR.replace('\n', "\r").into()),
        ("no final newline", GRAMMAR.trim_end().into()),
        ("form feeds", GRAMMAR.replace("%}\n", "%}\x0C\n").replace(";\n%%", ";\x0C\n%%").into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
    ] {
        assert!(generate(bytes) == clean, "{form}");
    }
}

#[test]
fn utf16_with_no_mark_is_refused_with_the_cure() {
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        Folder::new().write("a.y", utf16(GRAMMAR, order)).call("a.y").failed_with("save the file as UTF-8");
        Folder::new()
            .write("a.l", utf16("%%\na ECHO;\n", order))
            .call("--lex a.l")
            .failed_with("save the file as UTF-8");
    }
}

#[test]
fn latin1_code_passes_through_as_it_is() {
    let plain = generate("%%\ns: 'a' { puts(\"caf~\"); };\n");
    let at = plain.windows(4).position(|window| window == b"caf~").unwrap() + 3;
    assert!(generate(b"%%\ns: 'a' { puts(\"caf\xE9\"); };\n") == [&plain[..at], b"\xE9", &plain[at + 1..]].concat());
}

#[test]
fn a_rust_module_stays_utf8() {
    let folder = Folder::new();
    folder.write("a.y", b"%%\n// caf\xE9\ns: \"caf\xE9\";\n").call("-t -L rust -o a.rs a.y").succeeded();
    let module = folder.read("a.rs");
    assert!(module.contains(r#"(TokenKind::CafU00E9, "\"caf\\xE9\"")"#) && !module.contains("10ffe9"), "{module}");
    folder.write("a.y", b"%%\ns: 'a' { let _ = \"caf\xE9\"; };\n");
    folder.call("-L rust -o a.rs a.y").failed_with("a.y:2:22: error: the byte 0xE9 is not UTF-8");
    assert_eq!(folder.read("a.rs"), module);
}

#[test]
fn damaged_utf16_is_refused_at_its_line() {
    let folder = Folder::new();
    for damage in [&[0x00, 0xD8, b'a', 0][..], b"a"] {
        folder.write("a.y", [&utf16("\u{FEFF}%%\ns: ", u16::to_le_bytes), damage].concat());
        folder.call("a.y").failed_with("`a.y` is in UTF-16, but damaged on line 2");
    }
    folder.write("a.y", b"\xFF\xFE\0\0%\0\0\0").call("a.y").failed_with("save the file as UTF-8");
}

#[test]
fn what_is_no_grammar_file_is_refused() {
    let folder = Folder::new();
    folder.call("missing.y").failed_with("cannot read `missing.y`");
    folder.call(".").failed_with("cannot read `.`");
    folder.call("").failed_with("no grammar file");
    assert_eq!(folder.write("empty.y", "").call("empty.y").status, Some(1));
    fs::File::create(folder.path("huge.y")).unwrap().set_len((64 << 20) + 1).unwrap();
    folder.call("huge.y").failed_with("larger than the limit of 64 MiB");
    assert_eq!(folder.listing(), "empty.y huge.y");
}

#[test]
fn the_grammar_can_come_from_standard_input() {
    let folder = Folder::new();
    folder.run(Command::new(xyacc_path()).arg("-"), GRAMMAR).succeeded();
    assert!(folder.read("y.tab.c").contains("#line 9 \"<stdin>\""));
}

#[test]
fn the_locale_makes_no_difference() {
    let folder = Folder::new();
    folder.write("a.y", GRAMMAR);
    let runs = ["C", "C.UTF-8", "tr_TR.ISO-8859-9"].map(|locale| {
        folder
            .run(Command::new(xyacc_path()).args(["-Wall,yacc", "-o", "-", "a.y"]).env("LC_ALL", locale), "")
            .succeeded()
    });
    assert!(runs[0] == runs[1] && runs[0] == runs[2]);
}

#[test]
fn run_prints_the_last_code_points_as_they_are() {
    let folder = Folder::new();
    folder.write("a.y", "%define api.tree\n%regex ANY r\".+\"\n%%\ns: ANY;\n");
    for text in ["\u{10FFFF}", "\u{10FFE9}"] {
        let tree = folder.write("input", text).call("--run input a.y").succeeded().stdout;
        assert!(tree.contains(&format!("\"{text}\"")), "{tree}");
    }
}
