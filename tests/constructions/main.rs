//! Each `lr.type` against the papers, a naive canonical LR(1), and Bison.

mod bison;
mod naive;
mod properties;
mod random;

use support::Folder;
use xyacc_generator::automaton::Automaton;
use xyacc_generator::decisions::Decisions;
use xyacc_generator::grammar::Grammar;
use xyacc_generator::options::{LrOptions, LrType};

const KINDS: [LrType; 6] = [LrType::Lr0, LrType::Slr, LrType::Lalr, LrType::Pager, LrType::Ielr, LrType::Canonical];

/// None if the start symbol derives no sentence.
fn checked(text: &str) -> Option<Grammar> {
    Grammar::from_text(text).ok().map(|(_, grammar)| grammar)
}

fn build(grammar: &Grammar, kind: LrType) -> Automaton {
    Automaton::build(grammar, kind).expect("a grammar within the limits")
}

/// The number of states and of conflicts.
fn measure(text: &str, kind: LrType) -> (usize, usize) {
    let grammar = checked(text).expect("a valid grammar");
    let decisions = Decisions::settle(&grammar, &build(&grammar, kind), &LrOptions::default());
    (decisions.reachable().count(), decisions.conflicts.len())
}

/// The constructions that leave no conflict.
fn accepted_by(text: &str) -> Vec<LrType> {
    KINDS.into_iter().filter(|&kind| measure(text, kind).1 == 0).collect()
}

const LAYERED_SUMS: &str = "%% e: e '+' t | t; t: t '*' f | f; f: '(' e ')' | 'a';";
const CROSSED_CONTEXTS: &str = "%% s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'e'; f: 'e';";

#[test]
fn state_counts_are_aho_and_johnsons_and_one_for_the_end() {
    let g1 = "%% list: list ',' element | element; element: 'a' | 'b';";
    let g2 = "%left ',' %% list: list ',' list | 'a' | 'b';";
    let g3 = "%left '+' %left '*' %% e: e '+' e | e '*' e | '(' e ')' | 'a';";
    for (text, states) in [(g1, 7), (g2, 6), (g3, 10), (LAYERED_SUMS, 12)] {
        for kind in [LrType::Slr, LrType::Lalr, LrType::Pager, LrType::Ielr] {
            assert_eq!(measure(text, kind), (states + 1, 0), "{kind:?} on {text}");
        }
    }
}

#[test]
fn each_construction_accepts_a_grammar_that_the_one_before_does_not() {
    let bakers_g2 = "%% s: 'z' a 'x' | a 'y' | c 'y'; a: 'b'; c: 'b' 'x';";
    assert_eq!(accepted_by("%% s: '(' s ')' | 'a';"), KINDS);
    assert_eq!(accepted_by(LAYERED_SUMS), KINDS[1..]);
    assert_eq!(accepted_by(bakers_g2), KINDS[2..]);
    assert_eq!(accepted_by(CROSSED_CONTEXTS), KINDS[3..]);
}

#[test]
fn pager_and_ielr_split_only_the_state_that_needs_it() {
    let states = |kind| measure(CROSSED_CONTEXTS, kind).0;
    assert_eq!([states(LrType::Pager), states(LrType::Ielr)], [states(LrType::Lalr) + 1; 2]);
}

/// Denny and Malloy's first example: LALR(1) reports nothing, and loses the sentence `b a a b`.
#[test]
fn ielr_keeps_a_sentence_that_precedence_takes_from_merged_states() {
    let grammar = r#"
        %{
        #include <stdio.h>
        static int yylex(void) { int c = getchar(); return c == EOF ? 0 : c; }
        static void yyerror(const char *message) { (void) message; }
        %}
        %left 'a'
        %%
        s: 'a' x 'a' | 'b' x 'b';
        x: 'a' | 'a' 'a';
        %%
        int main(void) { return yyparse(); }
    "#;
    for (kind, status) in [("lalr", 1), ("pager", 1), ("ielr", 0), ("canonical-lr", 0)] {
        let folder = Folder::new();
        folder.build(grammar, &[&format!("-Dlr.type={kind}")]);
        assert_eq!(folder.execute("parser", "baab").status, Some(status), "{kind}");
    }
}

/// Each subset of the tokens can follow `x`, so canonical LR(1) has a state for each.
fn exponential(tokens: usize) -> String {
    let declarations: String = (0..tokens).map(|index| format!("%token IN{index} OUT{index}\n")).collect();
    let nests: String = (0..tokens).map(|index| format!("| IN{index} x | IN{index} x OUT{index}\n")).collect();
    format!("{declarations}%%\nx: 'x' {nests};")
}

#[test]
fn canonical_lr_stops_at_its_limit_and_points_to_ielr() {
    let folder = Folder::new();
    folder.write("huge.y", exponential(20));
    let run = folder.xyacc(&["-Dlr.type=canonical-lr", "huge.y"]);
    assert_eq!(run.status, Some(1));
    assert!(run.stderr.contains("stops at 250000 new states"), "{}", run.stderr);
    assert!(run.stderr.contains("%define lr.type ielr"), "{}", run.stderr);
    assert!(!folder.path("y.tab.c").exists());
    folder.xyacc(&["-Dlr.type=ielr", "huge.y"]).succeeded();
}

#[test]
fn only_pager_limits_the_length_of_a_chain_of_rules() {
    let links: String = (0..1500).map(|index| format!("n{index}: n{};\n", index + 1)).collect();
    let grammar = checked(&format!("%%\n{links}n1500: 'x';")).expect("a valid grammar");
    for kind in KINDS {
        match Automaton::build(&grammar, kind) {
            Ok(automaton) => assert_eq!((kind != LrType::Pager, automaton.states.len()), (true, 1504)),
            Err(error) => assert!(kind == LrType::Pager && error.help.is_some_and(|help| help.contains("ielr"))),
        }
    }
}
