//! The results that Baker and Farré and Fortes Gálvez state, on the grammars in `cases/`.

use fastrand::Rng;
use xyacc_generator::decisions::{Approximation, Outcome, Reason};
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::TokenId;
use xyacc_generator::options::Depth;

use support::driver::{Built, Parse};
use support::grammars::Rules;
use support::naive::{Verdict, survey};
use support::project;

const XLR: &str = "lr.lookahead=unbounded lr.lookahead.method=xlr";
const GRAPH_CONNECT: &str = "lr.lookahead=unbounded lr.lookahead.method=graph-connect";
const ONE_CONNECTION: Approximation = Approximation::GraphConnect { connections: 1 };

fn case(name: &str, settings: &str) -> Built {
    Built::new(&std::fs::read_to_string(project(&format!("tests/lookahead/cases/{name}.y"))).unwrap(), settings)
}

/// The outcome of the only conflict.
#[track_caller]
fn outcome(name: &str, settings: &str) -> Outcome {
    let [conflict] = &case(name, settings).decisions.conflicts[..] else { panic!("not one conflict") };
    conflict.outcome
}

#[track_caller]
fn reason(name: &str, settings: &str) -> Reason {
    let Outcome::Unsettled { reason, .. } = outcome(name, settings) else { panic!("settled") };
    reason
}

/// The naive parser's verdicts on the grammar of `built`, each with its input as tokens.
fn verdicts(built: &Built, length: usize) -> impl Iterator<Item = (Vec<TokenId>, Verdict)> {
    let grammar = &built.grammar;
    let letter = |symbol| match symbol {
        Symbol::Token(token) => b'a' + token.0 as u8,
        start if start == grammar.starts[0].symbol => b'S',
        Symbol::Nonterminal(nonterminal) => b'A' + nonterminal.0 as u8,
    };
    let rules = grammar.rules.iter().skip(1);
    let rules =
        rules.map(|rule| (letter(Symbol::Nonterminal(rule.lhs)), rule.rhs.iter().copied().map(letter).collect()));
    let tokens: Vec<_> = grammar.tokens.ids().skip(2).map(Symbol::Token).map(letter).collect();
    let verdicts = survey(&Rules(rules.collect()), &tokens, length, &mut Rng::with_seed(0));
    verdicts.into_iter().map(|it| (it.input.iter().map(|letter| TokenId(u32::from(letter - b'a'))).collect(), it))
}

#[test]
fn g1_is_beyond_xlr_and_within_graph_connect() {
    assert_eq!(reason("baker-g1", XLR), Reason::Overlap(Approximation::Xlr));
    for settings in [GRAPH_CONNECT, "lr.lookahead=2"] {
        assert_eq!(outcome("baker-g1", settings), Outcome::Settled { by: ONE_CONNECTION, longest: Depth::Tokens(2) });
    }
}

#[test]
fn g2_is_lalr_and_not_slr() {
    assert!(case("baker-g2", "").decisions.conflicts.is_empty());
    assert_eq!(outcome("baker-g2", "lr.type=slr"), Outcome::NotTried);
    let with_arcs = outcome("baker-g2", "lr.type=slr lr.lookahead=2");
    assert_eq!(with_arcs, Outcome::Settled { by: Approximation::Xlr, longest: Depth::Tokens(1) });
}

#[test]
fn g3_needs_unbounded_lookahead() {
    for k in [2, 3, 10, 1000, u32::MAX] {
        assert_eq!(reason("baker-g3", &format!("lr.lookahead={k}")), Reason::TooFar(k));
    }
    assert_eq!(outcome("baker-g3", XLR), Outcome::Settled { by: Approximation::Xlr, longest: Depth::Unbounded });
}

#[test]
fn forms_need_one_connection_and_three_states_and_see_each_token_at_most_twice() {
    assert_eq!(outcome("forms", GRAPH_CONNECT), Outcome::Settled { by: ONE_CONNECTION, longest: Depth::Unbounded });
    let built = case("forms", GRAPH_CONNECT);
    // The paper's first state reads the token in conflict. Here the parser's own row does that.
    assert_eq!(built.decisions.lookahead.forks.len() + built.decisions.lookahead.states.len(), 3);
    let mut looks = 0;
    for (input, _) in verdicts(&built, 7) {
        let mut times_seen = vec![1; input.len() + 1];
        built.run(&input, |index| times_seen[index] += 1);
        assert!(times_seen.iter().all(|&times| times <= 2), "{input:?}: {times_seen:?}");
        looks += times_seen.iter().filter(|&&times| times == 2).count();
    }
    assert!(looks > 100);
}

#[test]
fn xlr_loses_its_context_in_a_rule_that_both_sides_share() {
    assert!(!case("yacc", XLR).is_free_of_conflicts());
    assert!(case("yacc", "lr.lookahead=3").is_free_of_conflicts());
    assert!(!case("yacc", "lr.lookahead=2").is_free_of_conflicts());
}

#[test]
fn every_case_has_the_naive_parsers_trees_and_reports_errors_at_the_wrong_token() {
    let cases = [
        ("ada", 13),
        ("baker-g1", 5),
        ("baker-g2", 4),
        ("baker-g3", 6),
        ("forms", 6),
        ("java-modifiers", 4),
        ("yacc", 6),
    ];
    for (name, length) in cases {
        let kinds = ["lr0", "slr", "lalr", "pager", "ielr", "canonical-lr"];
        let parsers = kinds.map(|kind| case(name, &format!("lr.type={kind} lr.lookahead=unbounded")));
        assert!(parsers.iter().all(Built::is_free_of_conflicts), "{name}");
        for (input, Verdict { mut trees, viable, .. }) in verdicts(&parsers[0], length) {
            let expected = trees.pop().map_or(Parse::Error(viable), Parse::Tree);
            for (kind, parser) in kinds.iter().zip(&parsers) {
                assert_eq!(parser.run(&input, |_| {}), expected, "{name} under {kind}: {input:?}");
            }
        }
    }
}
