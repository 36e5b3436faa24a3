//! What each construction must have in common with the naive canonical LR(1).

use std::collections::BTreeSet;

use xyacc_generator::automaton::{Automaton, State};
use xyacc_generator::decisions::{Action, Decisions};
use xyacc_generator::grammar::Grammar;
use xyacc_generator::ids::{IdVec, RuleId, StateId, TokenId};
use xyacc_generator::options::{DefaultReductions, LrOptions, LrType};

use crate::{KINDS, build, naive, random};

type Reductions = BTreeSet<(RuleId, TokenId)>;

fn reductions(automaton: &Automaton) -> IdVec<StateId, Reductions> {
    let states = automaton.states.iter().map(|state| {
        state.reductions.iter().flat_map(|it| it.lookahead.iter().map(|token| (it.rule, token))).collect()
    });
    states.collect()
}

/// The pairs of states that some prefix leads to. Both automata must have the same prefixes.
fn paired(automaton: &Automaton, canonical: &[naive::State]) -> BTreeSet<(StateId, usize)> {
    let mut pairs = BTreeSet::from([(StateId::START, 0)]);
    let mut pending = vec![(StateId::START, 0)];
    while let Some((state, other)) = pending.pop() {
        let (symbols, targets): (Vec<_>, Vec<_>) = automaton.states[state].transitions().unzip();
        assert!(symbols.iter().eq(canonical[other].successors.keys()));
        let next = targets.into_iter().zip(canonical[other].successors.values().copied());
        pending.extend(next.filter(|&pair| pairs.insert(pair)));
    }
    pairs
}

/// For each state, the reductions of the canonical states that it stands for.
fn merged(automaton: &Automaton, canonical: &[naive::State]) -> IdVec<StateId, Reductions> {
    let mut merged = IdVec::filled(automaton.states.len(), Reductions::new());
    for (state, other) in paired(automaton, canonical) {
        merged[state].extend(&canonical[other].reductions);
    }
    merged
}

/// With no default reduction, so that a row fails on just the tokens that it has no move for.
fn decide(grammar: &Grammar, automaton: &Automaton) -> Decisions {
    let options = LrOptions {
        default_reductions: DefaultReductions::Accepting,
        keep_unreachable_states: true,
        ..LrOptions::default()
    };
    Decisions::settle(grammar, automaton, &options)
}

#[test]
fn lookaheads_are_those_of_the_canonical_states_that_were_merged() {
    for (text, grammar) in random::grammars(400, &[]) {
        let canonical = naive::canonical(&grammar);
        assert_eq!(build(&grammar, LrType::Canonical).states.len(), canonical.len(), "{text}");
        for kind in KINDS {
            let automaton = build(&grammar, kind);
            let (actual, least) = (reductions(&automaton), merged(&automaton, &canonical));
            assert!(least.iter().zip(&actual).all(|(least, actual)| least.is_subset(actual)), "{kind:?}\n{text}");
            if matches!(kind, LrType::Lalr | LrType::Pager | LrType::Canonical) {
                assert_eq!(actual, least, "{kind:?}\n{text}");
            }
        }
    }
}

#[test]
fn slr_reduces_on_whatever_follows_the_rule_anywhere() {
    for (text, grammar) in random::grammars(200, &[]) {
        let anywhere: Reductions = naive::canonical(&grammar).into_iter().flat_map(|state| state.reductions).collect();
        for reduction in build(&grammar, LrType::Slr).states.iter().flat_map(|state| &state.reductions) {
            let expected = anywhere.iter().filter(|(rule, _)| *rule == reduction.rule).map(|&(_, token)| token);
            assert!(reduction.lookahead.iter().eq(expected), "{text}");
        }
    }
}

#[test]
fn lalr_through_contexts_agrees_with_deremer_and_pennello() {
    for (text, grammar) in random::grammars(1000, &[]) {
        let oracle = Automaton::lalr_through_contexts(&grammar).expect("a small grammar");
        assert_eq!(reductions(&build(&grammar, LrType::Lalr)), reductions(&oracle), "{text}");
    }
}

#[test]
fn pager_and_ielr_accept_exactly_the_lr1_grammars() {
    let mut beyond_lalr = 0;
    for (text, grammar) in random::grammars(1500, &[]) {
        let accepts = |kind| decide(&grammar, &build(&grammar, kind)).conflicts.is_empty();
        let is_lr1 = accepts(LrType::Canonical);
        assert_eq!([accepts(LrType::Pager), accepts(LrType::Ielr)], [is_lr1; 2], "{text}");
        beyond_lalr += usize::from(is_lr1 && !accepts(LrType::Lalr));
    }
    assert!(beyond_lalr >= 10, "only {beyond_lalr} grammars needed a split");
}

#[test]
fn ielr_moves_as_canonical_lr_does_whatever_the_associativity() {
    let mut split = 0;
    for (text, grammar) in random::grammars(1000, &["%left", "%right", "%nonassoc"]) {
        let (ielr, canonical) = (build(&grammar, LrType::Ielr), build(&grammar, LrType::Canonical));
        let (ours, theirs) = (decide(&grammar, &ielr), decide(&grammar, &canonical));
        let mut pending = vec![(StateId::START, StateId::START)];
        let mut pairs = BTreeSet::new();
        while let Some((state, other)) = pending.pop() {
            let State { shifts, reductions, .. } = &canonical.states[other];
            let expected =
                reductions.iter().flat_map(|it| it.lookahead.iter()).chain(shifts.iter().map(|shift| shift.0));
            for token in expected {
                match (ours.rows[state].action(token), theirs.rows[other].action(token)) {
                    (Action::Shift(_), Action::Shift(_)) => {}
                    (action, expected) => assert_eq!(action, expected, "{text}"),
                }
            }
            let next = ielr.states[state].transitions().zip(canonical.states[other].transitions());
            pending.extend(next.map(|(one, other)| (one.1, other.1)).filter(|&pair| pairs.insert(pair)));
        }
        split += usize::from(ielr.states.len() > build(&grammar, LrType::Lalr).states.len());
    }
    assert!(split >= 100, "only {split} grammars needed a split");
}
