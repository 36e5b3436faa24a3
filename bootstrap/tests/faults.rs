//! Faulty grammar files. Each case in `faults.txt` is a title, a text, and all that is said of it.

use xyacc_bootstrap::parse;
use xyacc_bootstrap::syntax::{Dialect, SyntaxError};

fn show(text: &str, error: &SyntaxError) -> String {
    let before = &text[..error.span.start as usize];
    let (line, column) = (before.split('\n').count(), before.rsplit('\n').next().unwrap().len() + 1);
    format!("{line}:{column}: {} ({})\n", error.message, error.help.as_deref().expect("a cure"))
}

#[test]
fn each_fault_is_located_and_has_its_cure() {
    let mut wrong = String::new();
    for case in include_str!("faults.txt").replace("\r\n", "\n").split("=== ").skip(1) {
        let (title, rest) = case.split_once('\n').unwrap();
        let (text, expected) = rest.split_once("---\n").unwrap();
        let errors = parse(text, Dialect::C).into_result().expect_err(title);
        let said: String = errors.iter().map(|error| show(text, error)).collect();
        if said.trim_end() != expected.trim_end() {
            wrong += &format!("=== {title}\n{text}---\n{said}\n");
        }
    }
    assert!(wrong.is_empty(), "these cases now read:\n{wrong}");
}

#[test]
fn damaged_text_gets_errors_that_lie_within_it() {
    let pieces = [
        "%",
        "%%",
        "{",
        "}",
        "%{",
        "%}",
        "<",
        ">",
        "\"",
        "'",
        "\\",
        "/*",
        "*/",
        "//",
        "\n",
        ":",
        ";",
        "|",
        "[",
        "]",
        "$",
        "@",
        "$<",
        "r#\"",
        "R\"(",
        "é",
        "\u{10FFE9}",
        "\0",
        "_(",
        "=",
        "#line 1",
        "%token",
        "%?",
        "99999999999",
        "%_",
    ];
    let mut random = fastrand::Rng::with_seed(3);
    let lines: Vec<_> =
        [include_str!("../src/grammar.y"), include_str!("faults.txt")].concat().lines().map(String::from).collect();
    let mut refused = 0;
    for _ in 0..3000 {
        let start = random.usize(..lines.len());
        let mut text =
            ["", "%%\n"][random.usize(..2)].to_owned() + &lines[start..lines.len().min(start + 8)].join("\n");
        for _ in 0..random.usize(..4) {
            let place = (random.usize(..=text.len())..).find(|&place| text.is_char_boundary(place)).unwrap();
            text.insert_str(place, pieces[random.usize(..pieces.len())]);
        }
        let Err(errors) = parse(&text, [Dialect::C, Dialect::Byacc, Dialect::Rust][random.usize(..3)]).into_result()
        else {
            continue;
        };
        assert!(!errors.is_empty() && errors.iter().all(|error| text.get(error.span.range()).is_some()), "{text}");
        refused += 1;
    }
    assert!(refused > 1000);
}
