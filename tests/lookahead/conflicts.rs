//! What each kind of conflict gets.

use xyacc_generator::decisions::Action;
use xyacc_generator::decisions::{Approximation, Outcome, Reason};
use xyacc_generator::ids::TokenId;
use xyacc_generator::lookahead::{STEPS, try_conflicts};
use xyacc_generator::options::{Depth, LrOptions};

use support::driver::{Built, Parse};
use support::grammars::Rules;

/// `declarations`, then rules as [`Rules::of`] reads them.
fn build_with(declarations: &str, words: &str, lookahead: &str) -> Built {
    let text = format!("{declarations}\n{}", Rules::of(words).text(|_| String::new()));
    Built::new(&text, &format!("lr.lookahead={lookahead}"))
}

fn build(words: &str) -> Built {
    build_with("", words, "unbounded")
}

fn outcomes(built: &Built) -> Vec<Outcome> {
    built.decisions.conflicts.iter().map(|conflict| conflict.outcome).collect()
}

fn unsettled(reason: Reason) -> Outcome {
    Outcome::Unsettled { reason, short_look: None }
}

#[test]
fn a_dangling_else_is_never_scanned_past() {
    let built = build("S=iS S=iSeS S=x");
    assert_eq!(outcomes(&built), [unsettled(Reason::SameInput)]);
    assert!(built.decisions.lookahead.forks.is_empty());
}

#[test]
fn an_unsettled_conflict_leaves_the_default_when_a_short_look_rules_it_out() {
    let built = build("S=Xab S=Yab S=Yacd S=Xace X= Y=");
    assert_eq!(outcomes(&built), [Outcome::Unsettled { reason: Reason::SameInput, short_look: Some(3) }]);
    assert_eq!(built.parse(b"ab"), Parse::Tree(vec![4, 0]));
    assert_eq!(built.parse(b"acd"), Parse::Tree(vec![5, 2]));
}

#[test]
fn the_short_look_is_bounded() {
    let built = build("S=XLb S=YLb S=YLc L=a L=La X= Y=");
    assert!(built.decisions.lookahead.checkpoints().is_empty());
    assert!(matches!(built.parse(b"aaac"), Parse::Tree(_)));
    assert_eq!(built.parse(b"aaaac"), Parse::Error(4));
    assert_eq!(build_with("", "S=XLb S=YLb S=YLc L=a L=La X= Y=", "2").parse(b"aac"), Parse::Error(2));
}

#[test]
fn left_context_alone_is_for_another_construction_to_use() {
    let words = "S=aXd S=aYe S=bXe S=bYd X=c Y=c";
    assert_eq!(outcomes(&build(words)), [unsettled(Reason::SameInput); 2]);
    assert!(build_with("%define lr.type ielr", words, "unbounded").decisions.conflicts.is_empty());
}

#[test]
fn precedence_acts_first() {
    // Two tokens would tell that `xab` needs the shift.
    let built = build_with("%left 'x' 'a'", "S=Xac S=xab X=x", "unbounded");
    assert!(built.decisions.conflicts.is_empty());
    assert_eq!(built.parse(b"xab"), Parse::Error(2));
}

#[test]
fn nonassoc_keeps_its_error_where_two_other_rules_contend() {
    let built = build_with("%nonassoc 'x' 'a'", "S=Xab S=xac S=xYad S=xZae X=x Y= Z=", "unbounded");
    assert_eq!(outcomes(&built), [unsettled(Reason::Nonassoc)]);
    assert_eq!(built.parse(b"xae"), Parse::Error(1));
}

#[test]
fn a_conflict_on_error_stays() {
    assert_eq!(outcomes(&build("S=X!a S=Y!b X= Y=")), [unsettled(Reason::OnError)]);
}

#[test]
fn an_ambiguity_on_error_further_ahead_stays() {
    let built = build("S=Xab S=Yac S=Xa! S=Ya! X= Y=");
    assert_eq!(outcomes(&built), [Outcome::Unsettled { reason: Reason::SameInput, short_look: Some(2) }]);
    assert!(built.decisions.lookahead.states.iter().flat_map(|state| &state.edges).all(|it| it.0 != TokenId::ERROR));
}

#[test]
fn no_fork_offers_a_reduction_that_can_recur_for_ever() {
    assert_eq!(outcomes(&build("S=Aa S=Ab A=A A=c")), [unsettled(Reason::Endless); 2]);
    // The first `E` is reduced once, so looking ahead can tell whether there is one.
    let hidden = outcomes(&build("S=ESa S=b E="));
    assert!(hidden[0].is_settled() && hidden[1..] == [unsettled(Reason::Endless)], "{hidden:?}");
}

#[test]
fn empty_rules_cost_no_connections() {
    let settings = "%define lr.lookahead.method graph-connect\n%define lr.lookahead.connections 1";
    let built = build_with(settings, "S=XEEAb S=YEEAc A=EEB B=EEaEE E= X= Y=", "2");
    let by = Approximation::GraphConnect { connections: 1 };
    assert_eq!(outcomes(&built), [Outcome::Settled { by, longest: Depth::Tokens(2) }]);
}

#[test]
fn h_rises_until_it_is_enough() {
    let words = "S=XAx S=YAy A=aBa B=bCb C=cDc D=dd X= Y=";
    let by = Approximation::GraphConnect { connections: 3 };
    assert_eq!(outcomes(&build(words)), [Outcome::Settled { by, longest: Depth::Tokens(9) }]);
    let fixed = build_with("%define lr.lookahead.connections 2", words, "unbounded");
    assert_eq!(outcomes(&fixed), [unsettled(Reason::Overlap(Approximation::GraphConnect { connections: 2 }))]);
}

#[test]
fn a_bound_is_met_however_many_connections_it_takes() {
    let words = "S=XAx S=YAy A=aB B=bC C=cD D=dE E=eF F=fG G=gH H=hh X= Y=";
    assert!(build_with("", words, "10").is_free_of_conflicts());
    assert!(build(words).is_free_of_conflicts());
    assert_eq!(outcomes(&build_with("", words, "9")), [unsettled(Reason::TooFar(9))]);
}

#[test]
fn conflicts_that_are_decided_alike_share_their_states() {
    let built = build("S=XaLx S=YaMy S=XbLx S=YbMy L= L=Lc M= M=Mc X= Y=");
    let lookahead = &built.decisions.lookahead;
    assert_eq!((lookahead.forks.len(), lookahead.states.len(), lookahead.checkpoints().len()), (2, 1, 1));
}

#[test]
fn a_choice_that_no_input_needs_costs_no_fork() {
    let built = build_with("%define lr.type lr0", "S=Xa S=Yb X=c Y=c", "2");
    assert!(built.is_free_of_conflicts() && !built.decisions.conflicts.is_empty());
    assert!(built.decisions.rows.iter().flat_map(|row| row.actions.iter()).all(|it| !matches!(it.1, Action::Look(_))));
    assert_eq!(built.parse(b"cb"), Parse::Tree(vec![3, 1]));
}

/// The automaton must remember the last 20 tokens, so it has a million states.
#[test]
fn an_explosive_conflict_ends_within_the_budget() {
    let tail = "T".repeat(19);
    let built = build(&format!("S=XL S=YM L=aL L=bL L=a{tail} M=aM M=bM M=b{tail} T=a T=b X= Y="));
    let first = built.decisions.conflicts[0].outcome;
    assert!(matches!(first, Outcome::Unsettled { reason: Reason::OutOfBudget, .. }), "{first}");
}

#[test]
fn a_trial_gives_an_example_and_keeps_to_its_budget() {
    let Built { grammar, automaton, decisions, .. } = build_with("", "S=XabLx S=YabLy L= L=Lcd X= Y=", "1");
    let options = LrOptions { lookahead: Depth::Unbounded, ..LrOptions::default() };
    let try_with = |steps| try_conflicts(&grammar, &automaton, &decisions, &options, &[&decisions.conflicts[0]], steps);
    let example = try_with(STEPS).remove(0).example.unwrap();
    let text = |tokens: &[TokenId]| -> Vec<u8> { tokens.iter().flat_map(|&it| grammar.tokens[it].character).collect() };
    assert!(text(&[example.prefix, example.repeated.repeat(2)].concat()).starts_with(b"abcdcd"));
    assert_eq!(example.repeated.len(), 2);
    assert_eq!(try_with(10)[0].outcome, unsettled(Reason::OutOfBudget));
}
