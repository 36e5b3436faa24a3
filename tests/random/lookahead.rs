//! Extended lookahead against the naive parser and brute force.

use fastrand::Rng;
use xyacc_generator::bits::TokenSet;
use xyacc_generator::decisions::{Approximation, Outcome, Reason};
use xyacc_generator::lookahead::ReduceArcs;
use xyacc_generator::options::Depth;

use crate::brute::is_lalr;
use support::driver::{Built, Parse};
use support::grammars::{ERROR, Rules, TOKENS, seeds};
use support::naive::{Verdict, survey};

const TYPES: [&str; 6] = ["lr0", "slr", "lalr", "pager", "ielr", "canonical-lr"];

/// A grammar that has a conflict under LALR(1), and its text.
fn with_conflict(random: &mut Rng, tokens: &[u8]) -> (Rules, String) {
    loop {
        let rules = Rules::random(random, tokens);
        let text = rules.text(|_| String::new());
        if !Built::new(&text, "").is_free_of_conflicts() {
            return (rules, text);
        }
    }
}

fn random_settings(random: &mut Rng) -> String {
    let mut pick = |values: &[&'static str]| values[random.usize(..values.len())];
    let method = ["auto", "auto", "xlr", "graph-connect", "graph-connect lr.lookahead.connections=1"];
    format!(
        "lr.type={} lr.lookahead={} lr.lookahead.method={} lr.default-reduction={}",
        pick(&TYPES),
        pick(&["2", "3", "unbounded", "unbounded", "unbounded"]),
        pick(&method),
        pick(&["most", "consistent", "accepting"]),
    )
}

/// Fails unless `built` has exactly the naive parser's language and trees. Says for each faulty
/// input whether its error is reported before the wrong token.
fn assert_agrees(built: &Built, verdicts: &[Verdict], case: &str) -> Vec<bool> {
    let mut early = Vec::new();
    for Verdict { input, trees, viable } in verdicts {
        let shown = input.escape_ascii();
        assert!(trees.len() < 2, "`{shown}` has two trees, yet no conflict is left\n{case}");
        match (built.parse(input), trees.first()) {
            (Parse::Tree(tree), Some(expected)) => assert_eq!(&tree, expected, "`{shown}`\n{case}"),
            (Parse::Error(at), None) if at <= *viable => early.push(at < *viable),
            (parse, expected) => panic!("`{shown}`: {parse:?}, not {expected:?}\n{case}"),
        }
    }
    early
}

#[test]
fn with_no_conflict_left_the_language_and_the_trees_are_the_naive_parsers() {
    let (mut unbounded, mut connected, mut ambiguous) = (0, 0, 0);
    let mut errors = Vec::new();
    for seed in seeds(200) {
        let random = &mut Rng::with_seed(seed);
        let (rules, text) = with_conflict(random, TOKENS);
        let verdicts = survey(&rules, TOKENS, 4, random);
        ambiguous += usize::from(verdicts.iter().any(|verdict| verdict.trees.len() > 1));
        for settings in ["lr.lookahead=unbounded".to_string(), random_settings(random)] {
            let built = Built::new(&text, &settings);
            if built.is_free_of_conflicts() {
                errors.extend(assert_agrees(&built, &verdicts, &format!("{settings}\n{text}")));
                for conflict in &built.decisions.conflicts {
                    let Outcome::Settled { by, longest } = conflict.outcome else { unreachable!() };
                    assert!(longest <= built.options.lr.lookahead, "{settings}\n{text}");
                    unbounded += usize::from(longest == Depth::Unbounded);
                    connected += usize::from(by != Approximation::Xlr);
                }
            }
        }
    }
    assert!(unbounded >= 5 && connected >= 5 && ambiguous >= 50, "too few cases: {unbounded} {connected} {ambiguous}");
    let early = errors.iter().filter(|&&is_early| is_early).count();
    println!("{early} of {} errors are reported before the wrong token", errors.len());
    assert!(early * 50 < errors.len());
}

#[test]
fn k_tokens_settle_exactly_the_lalr_k_grammars_over_every_construction() {
    let mut found = [0; 2];
    for seed in seeds(200) {
        let random = &mut Rng::with_seed(1 << 32 | seed);
        let (rules, text) = with_conflict(random, TOKENS);
        let is_settled = |settings: String| Built::new(&text, &settings).is_free_of_conflicts();
        let least = (2..=3).find(|&k| is_lalr(&rules, k));
        for k in 2..=3 {
            let expected = least.is_some_and(|least| least <= k);
            assert_eq!(is_settled(format!("lr.lookahead={k}")), expected, "k = {k}\n{text}");
        }
        let Some(k) = least else { continue };
        found[k - 2] += 1;
        let verdicts = survey(&rules, TOKENS, 4, random);
        let fixed = format!("lr.lookahead=unbounded lr.lookahead.method=graph-connect lr.lookahead.connections={k}");
        let each_type = TYPES.map(|kind| format!("lr.type={kind} lr.lookahead={k}"));
        for settings in each_type.into_iter().chain(["lr.lookahead=unbounded".into(), fixed]) {
            let built = Built::new(&text, &settings);
            assert!(built.is_free_of_conflicts(), "LALR({k}) is not settled by {settings}\n{text}");
            assert_agrees(&built, &verdicts, &format!("{settings}\n{text}"));
        }
    }
    assert!(found[0] >= 20 && found[1] >= 5, "too few cases: {found:?}");
}

#[test]
fn an_ambiguity_on_error_is_never_settled() {
    let tokens = [b'a', b'b', ERROR];
    let mut ambiguous = 0;
    for seed in seeds(150) {
        let random = &mut Rng::with_seed(2 << 32 | seed);
        let (rules, text) = with_conflict(random, &tokens);
        if survey(&rules, &tokens, 3, random).iter().any(|verdict| verdict.trees.len() > 1) {
            ambiguous += 1;
            let settings = random_settings(random);
            assert!(!Built::new(&text, &settings).is_free_of_conflicts(), "{settings}\n{text}");
        }
    }
    assert!(ambiguous >= 50, "too few cases: {ambiguous}");
}

#[test]
fn whatever_yacc_accepted_parses_as_before() {
    let (mut gained, mut short_looks) = (0, 0);
    for seed in seeds(200) {
        let random = &mut Rng::with_seed(3 << 32 | seed);
        let (rules, text) = with_conflict(random, if seed % 4 == 0 { b"abc!" } else { TOKENS });
        let kinds = ["%token", "%token", "%left", "%right", "%nonassoc", "%precedence"];
        let level = |&token: &u8| format!("{} '{}'\n", kinds[random.usize(..kinds.len())], token as char);
        let text = TOKENS.iter().map(level).collect::<String>() + &text;
        let settings = random_settings(random);
        let kind = settings.split(' ').next().unwrap();
        let (yacc, extended) = (Built::new(&text, kind), Built::new(&text, &settings));
        let has_endless_rule = extended.decisions.conflicts.iter().any(|conflict| {
            short_looks += usize::from(matches!(conflict.outcome, Outcome::Unsettled { short_look: Some(_), .. }));
            matches!(conflict.outcome, Outcome::Unsettled { reason: Reason::Endless, .. })
        });
        for Verdict { input, trees, .. } in survey(&rules, TOKENS, 4, random) {
            let shown = input.escape_ascii();
            match (yacc.parse(&input), extended.parse(&input)) {
                (before @ Parse::Tree(_), after) => assert_eq!(before, after, "`{shown}`\n{settings}\n{text}"),
                (_, Parse::Tree(tree)) => {
                    gained += 1;
                    assert!(trees.len() > 1 || trees == [tree], "`{shown}`\n{settings}\n{text}");
                }
                (Parse::Error(_), Parse::Endless) => assert!(has_endless_rule, "`{shown}`\n{settings}\n{text}"),
                _ => {}
            }
        }
    }
    assert!(gained >= 100 && short_looks >= 20, "too few cases: {gained} {short_looks}");
}

/// Under LALR, a token may fit a choice only after some other prefix than the one at hand.
#[test]
fn over_canonical_lr_two_tokens_report_every_error_at_the_wrong_token() {
    let mut errors = 0;
    for seed in seeds(200) {
        let random = &mut Rng::with_seed(4 << 32 | seed);
        let (rules, text) = with_conflict(random, TOKENS);
        let built = Built::new(&text, "lr.type=canonical-lr lr.lookahead=2");
        if built.is_free_of_conflicts() {
            for Verdict { input, trees, viable } in survey(&rules, TOKENS, 4, random) {
                if trees.is_empty() {
                    errors += 1;
                    assert_eq!(built.parse(&input), Parse::Error(viable), "`{}`\n{text}", input.escape_ascii());
                }
            }
        }
    }
    assert!(errors >= 200, "too few cases: {errors}");
}

/// Baker's Theorem 2.4.
#[test]
fn the_first_tokens_of_the_reduce_arcs_are_the_lookahead_sets() {
    for seed in seeds(200) {
        let text = Rules::random(&mut Rng::with_seed(6 << 32 | seed), TOKENS).text(|_| String::new());
        for settings in ["lr.type=lalr", "lr.type=canonical-lr"] {
            let Built { grammar, automaton, .. } = Built::new(&text, settings);
            let mut arcs = ReduceArcs::new(&grammar, &automaton);
            for (id, state) in automaton.states.enumerate() {
                for reduction in &state.reductions {
                    let ready = arcs.after_reduction(id, reduction.rule);
                    let shifts = ready.iter().flat_map(|&state| automaton.states[state].shifts.iter());
                    let first = TokenSet::of(grammar.tokens.len(), shifts.map(|&(token, _)| token));
                    assert_eq!(first, reduction.lookahead, "state {}\n{settings}\n{text}", id.0);
                }
            }
        }
    }
}
