//! Inputs on which a careless test of whether a token fits, or a careless scanner, would never finish.

use std::process::Command;

use support::{Folder, xyacc_path};

const MAIN: &str = "%code { static void yyerror(const char *message) { (void)message; } }";

/// Both the C parser and `--run` must take `text`.
fn accepts(grammar: &str, text: &str) {
    let folder = Folder::new();
    folder.build(&format!("{MAIN} {grammar} %% int main(void) {{ return yyparse(); }}"), &["-Wnone"]);
    folder.execute("parser", text).succeeded();
    folder.run(Command::new(xyacc_path()).args(["-Wnone", "--run", "-", "parser.y"]), text).succeeded();
}

const HEAD: &str = r#"%define lr.lookahead nested %regex X "x" %regex END "x?;" %contextual X END"#;

#[test]
fn readings_that_double_with_each_token_are_followed_together() {
    let rules = "%% s: one e END 'a' | other e END 'b'; one: '('; other: '('; e: e e | X;";
    accepts(&format!("{HEAD} {rules}"), &format!("({};b", "x".repeat(60)));
}

#[test]
fn empty_phrases_can_pile_up_to_any_height() {
    let rules = "%% s: none s X | END; none: %empty;";
    accepts(&format!("{HEAD} {rules}"), &format!(";{}", "x".repeat(40)));
}

#[test]
fn a_pattern_that_does_not_fit_is_not_scanned_to_its_end() {
    let grammar = r#"%regex REST "[^;]+" %regex X "x" %contextual REST %% s: %empty | s X | s '=' REST ';';"#;
    accepts(grammar, &"x".repeat(100_000));
}

#[test]
fn the_search_for_ties_ends_where_empty_phrases_pile_up_in_any_order() {
    let rules = "%% s: one s X | other s X X | END; one: %empty; other: %empty;";
    accepts(&format!(r#"%regex MARK ";" %contextual MARK {HEAD} {rules} s: '=' MARK;"#), ";xxx");
}
