//! The same tables as Bison's, state for state, as the two reports give them.

use std::process::Command;

use crate::random;
use support::Folder;

/// Each state's moves, as `symbol verb number`.
fn moves(report: &str) -> Vec<Vec<String>> {
    let is_number = |word: &str| word.parse::<u32>().is_ok();
    let shorten = |line: &str| {
        let mut words = line.split_whitespace();
        let (symbol, verb) = (words.next()?, words.next()?.trim_end_matches(','));
        let number = words.find(|word| is_number(word)).unwrap_or_default();
        let is_move = ["shift", "reduce", "go", "accept"].contains(&verb);
        is_move.then(|| format!("{symbol} {verb} {number}"))
    };
    let states = report.split("\n\nState ").filter(|state| state.lines().next().is_some_and(is_number));
    let sorted = states.map(|state| {
        let mut moves: Vec<_> = state.lines().filter_map(shorten).collect();
        moves.sort();
        moves
    });
    sorted.collect()
}

fn conflicts(report: &str) -> Vec<&str> {
    report.lines().map(str::trim).filter(|line| line.contains(" conflicts: ")).collect()
}

fn agrees_with_bison(kind: &str, count: usize) {
    let folder = Folder::new();
    let arguments = [&format!("-Dlr.type={kind}"), "-Wnone", "-v", "-o", "g.c", "g.y"];
    // Bison 3.8.2 loses lookaheads, or aborts, when it splits states after dropping useless rules.
    let grammars = random::grammars(usize::MAX, &["%left", "%right", "%nonassoc", "%precedence"]);
    for (text, _) in grammars.filter(|(_, grammar)| grammar.useless.rules.is_empty()).take(count) {
        folder.write("g.y", &text).run(Command::new("bison").args(arguments).env("LC_ALL", "C"), "").succeeded();
        let theirs = folder.read("g.output");
        assert!(moves(&theirs).len() > 2 && !moves(&theirs)[0].is_empty());
        folder.xyacc(&arguments).succeeded();
        let ours = folder.read("g.output");
        assert_eq!((moves(&ours), conflicts(&ours)), (moves(&theirs), conflicts(&theirs)), "{text}");
    }
}

#[test]
#[ignore = "needs bison"]
fn ielr_has_bisons_states_on_random_grammars() {
    agrees_with_bison("ielr", 200);
}

#[test]
#[ignore = "needs bison"]
fn canonical_lr_has_bisons_states_on_random_grammars() {
    agrees_with_bison("canonical-lr", 100);
}
