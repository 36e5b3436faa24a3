//! A file with errors still has a syntax tree, with all that lies around them.

use xyacc_bootstrap::lex::syntax::Reading;
use xyacc_bootstrap::syntax::{Dialect, Entry};
use xyacc_bootstrap::{lex, parse};

/// Each entry as its text, with the number of elements in each alternative.
fn outline(text: &str) -> String {
    let parsed = parse(text, Dialect::C);
    assert!(!parsed.errors.is_empty(), "{text}");
    let show = |entry: &Entry| {
        let alternatives =
            entry.alternatives().iter().map(|it| format!("{}/{}", &text[it.span.range()], it.elements.len()));
        let alternatives = Vec::from_iter(alternatives).join(" | ");
        match entry {
            Entry::Prologue(code) => code.text.clone(),
            Entry::Declaration(declaration) => text[declaration.span.range()].into(),
            Entry::Rules(rules) => format!("{}: {alternatives}", rules.name.value),
            Entry::Template(template) => format!("%rule {}: {alternatives}", template.name.value),
        }
    };
    Vec::from_iter(parsed.tree.entries.iter().map(show)).join("; ")
}

#[test]
fn what_lies_around_a_fault_is_in_the_tree() {
    for (text, expected) in [
        ("%token A\n%expect x\n%left B\n%%\na: A;", "%token A; %left B; a: A/1"),
        ("%tokn A\n%token B\n%%\na: B;", "%token B; a: B/1"),
        ("%%\na: x ) y z | w;\nb: v;", "a: x/1 | w/1; b: v/1"),
        ("%%\na: x | y (z;\nb: v | u;", "a: x/1; b: v/1 | u/1"),
        ("%%\na: x %dprec y;\nb: v;", "a: ; b: v/1"),
        ("%%\na: x;\nb y;\nc: z;", "a: x/1; c: z/1"),
        ("%rule f(X): (X;\n%token A\n%%\na: A;", "%rule f: ; %token A; a: A/1"),
        ("%%\na: x;\nb: y (z", "a: x/1; b: "),
        ("%%\na: x;\nb: y { z", "a: x/1; b: y { z/2"),
        ("%token A\n%code { z", "%token A; %code { z"),
    ] {
        assert_eq!(outline(text), expected, "{text}");
    }
}

#[test]
fn a_grammar_that_is_cut_anywhere_keeps_the_entries_before_the_cut() {
    let text = "%token <t> A \"a\"\n%left '+'\n%%\na[l]: f(A, 'b')* { $$; } | (A | a)?;\nb: %empty;\nc: a %prec A;\n";
    let line_ends = Vec::from_iter(text.match_indices('\n').map(|(at, _)| at + 1));
    for cut in 0..=text.len() {
        let whole_lines = &text[..line_ends.iter().rfind(|&&end| end <= cut).map_or(0, |&end| end)];
        let expected = parse(whole_lines, Dialect::C).into_result().unwrap().entries;
        let found = parse(&text[..cut], Dialect::C).tree.entries;
        assert_eq!(format!("{:?}", &found[..expected.len()]), format!("{expected:?}"), "{}", &text[..cut]);
    }
}

#[test]
fn a_lex_file_keeps_the_rules_around_a_fault() {
    let parsed = lex::parse("%x A\n%%\na one();\n(b two();\nc three();\nd {", Reading::default());
    let tree = format!("{:?}", parsed.tree);
    assert_eq!(parsed.errors.len(), 2);
    assert!(["\"A\"", "one();", "three();"].iter().all(|part| tree.contains(part)), "{tree}");
}
