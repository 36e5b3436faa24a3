//! Checks examples against the grammar and its automaton, with none of the search's code.

use xyacc_generator::decisions::Move;
use xyacc_generator::explain::{Case, Explanation, Side, Tree, Verdict};
use xyacc_generator::grammar::{Grammar, Symbol};
use xyacc_generator::options::{Depth, LrType};

use crate::analysis::Analysis;

pub fn check(analysis: &Analysis, explanations: &[Explanation]) {
    let cases = || explanations.iter().flat_map(|explanation| &explanation.cases);
    let shifts = cases().filter(|case| case.is_shift_reduce()).count();
    assert_eq!((shifts, cases().count() - shifts), analysis.decisions.conflict_counts(), "a case for each conflict");
    for explanation in explanations {
        explanation.cases.iter().for_each(|case| check_case(analysis, explanation.verdict, case));
    }
}

fn check_case(analysis: &Analysis, verdict: Verdict, case: &Case) {
    let Analysis { grammar, decisions, .. } = analysis;
    let conflict =
        decisions.unsettled().find(|it| (it.state, it.token) == (case.state, case.token)).expect("a conflict");
    let [first, second] = &case.sides;
    assert_ne!(first.choice, second.choice);
    for side in &case.sides {
        assert!(conflict.choices.contains(&side.choice));
        assert!(!side.picked || side.choice == conflict.choices[0], "the parser makes the first move");
        check_derivation(grammar, &side.tree);
        check_move(analysis, case, side);
    }

    let [(prefix, rest), (other_prefix, other_rest)] = [first, second].map(|side| halves(&side.tree));
    match verdict {
        Verdict::Ambiguous => {
            assert_eq!(first.tree.symbol(grammar), second.tree.symbol(grammar), "one root");
            assert_eq!((&prefix, &rest), (&other_prefix, &other_rest), "one sentence");
            assert_ne!(without_dot(&first.tree), without_dot(&second.tree), "two trees");
            assert!(rest.first().is_none_or(|&next| next == Symbol::Token(case.token)));
        }
        Verdict::Lookahead(depth) if first.decider.is_some() && second.decider.is_some() => {
            assert_eq!(prefix, other_prefix);
            assert_eq!([rest[0], other_rest[0]], [Symbol::Token(case.token); 2]);
            let shared = rest.iter().zip(&other_rest).take_while(|(a, b)| a == b).count();
            assert!(Depth::Tokens(shared as u32) < depth, "the sides part within the lookahead");
            for (side, rest) in [(first, rest), (second, other_rest)] {
                assert!(
                    rest[shared..].contains(&Symbol::Token(side.decider.unwrap())),
                    "the example shows what decides"
                );
            }
        }
        _ if verdict == Verdict::Undecided || case.brackets.is_some() => {
            // Only a construction that merges contexts has conflicts in which no input allows both moves.
            let can_share = analysis.options.lr.kind == LrType::Canonical
                || case.is_shift_reduce() && !matches!(analysis.options.lr.kind, LrType::Lr0 | LrType::Slr);
            if can_share {
                assert_eq!(prefix, other_prefix, "one start");
                assert_eq!([rest.first(), other_rest.first()], [Some(&Symbol::Token(case.token)); 2]);
            }
        }
        _ => {}
    }
}

/// Every node spells out its rule.
fn check_derivation(grammar: &Grammar, tree: &Tree) {
    assert_eq!(tree.walk().filter(|node| **node == Tree::Dot).count(), 1);
    for node in tree.walk() {
        if let Tree::Node(rule, children) = node {
            let symbols: Vec<Symbol> = children.iter().filter_map(|child| child.symbol(grammar)).collect();
            assert_eq!(symbols, grammar.rules[*rule].rhs);
        }
    }
}

/// The symbols before the dot lead to the conflict's state, and the tree makes its side's move there.
fn check_move(Analysis { grammar, automaton, .. }: &Analysis, case: &Case, side: &Side) {
    let (rule, dot) = side.tree.dotted_rule().expect("a dot in a rule");
    match side.choice {
        Move::Shift(_) => assert_eq!(grammar.rules[rule].rhs[dot], Symbol::Token(case.token)),
        Move::Reduce(reduced) => assert_eq!((rule, dot), (reduced, grammar.rules[reduced].rhs.len())),
    }
    let Tree::Node(top, _) = side.tree else { panic!("a rule at the root") };
    let prefix = stack_at_dot(grammar, &side.tree);
    let mut origins = automaton.states.enumerate().filter(|(id, state)| {
        if grammar.accepts(top) { id.0 == 0 } else { state.goto(grammar.rules[top].lhs).is_some() }
    });
    let follow = |origin| prefix.iter().try_fold(origin, |state, &symbol| automaton.states[state].successor(symbol));
    assert!(origins.any(|(origin, _)| follow(origin) == Some(case.state)), "the prefix leads to the conflict");
}

/// The roots of the largest subtrees that lie wholly before the dot.
fn stack_at_dot(grammar: &Grammar, tree: &Tree) -> Vec<Symbol> {
    let Some(holder) = tree.children().iter().position(|child| child.leaves().any(|leaf| leaf.is_none())) else {
        return Vec::new();
    };
    let before = tree.children()[..holder].iter().filter_map(|child| child.symbol(grammar));
    before.chain(stack_at_dot(grammar, &tree.children()[holder])).collect()
}

/// The leaves before the dot, and those after it.
fn halves(tree: &Tree) -> (Vec<Symbol>, Vec<Symbol>) {
    let mut leaves = tree.leaves();
    (leaves.by_ref().map_while(|leaf| leaf).collect(), leaves.flatten().collect())
}

fn without_dot(tree: &Tree) -> Tree {
    match tree {
        Tree::Node(rule, children) => {
            Tree::Node(*rule, children.iter().filter(|child| **child != Tree::Dot).map(without_dot).collect())
        }
        _ => tree.clone(),
    }
}
