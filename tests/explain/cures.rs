//! Checks each cure as an author would: edits the grammar's text, and generates again.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use xyacc_generator::decisions::{Action, Conflict, Move, Outcome};
use xyacc_generator::explain::{Case, Cure, Declaration, Destination, Explanation, Inlining, Overlap, Ranking, word};
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::{NonterminalId, RuleId, StateId, TokenId};

use crate::analysis::Analysis;

const MOVED_ACTION: &str = " { moved(); } ";

type Edit = (Range<usize>, String);

pub fn check(before: &Analysis, explanations: &[Explanation]) {
    let mut cured = BTreeMap::new();
    for explanation in explanations {
        for cure in &explanation.cures {
            if let Cure::Overlap(overlap) = cure {
                check_overlap(before, overlap, &explanation.cases[0]);
                continue;
            }
            let text = apply(before, cure);
            let after = cured.entry(text).or_insert_with_key(|text| Analysis::new(text.clone()).expect(text));
            match cure {
                Cure::MoveActions(_) => check_moved(before, after),
                Cure::Lookahead(_) => assert!(outcomes(after, explanation).all(|it| it.is_settled()), "{}", after.text),
                Cure::Inline(_) => assert!(after.decisions.unsettled().count() < before.decisions.unsettled().count()),
                Cure::Precedence(Ranking { marked, .. }) if marked.iter().any(|&rule| is_action(before, rule)) => {
                    assert!(
                        after.decisions.unsettled().count() < before.decisions.unsettled().count(),
                        "{}",
                        after.text
                    );
                    continue;
                }
                Cure::Nested => {
                    let is_left = |outcome| matches!(outcome, Outcome::NotTried | Outcome::Unsettled { .. });
                    assert!(!outcomes(after, explanation).any(is_left), "{}", after.text);
                }
                _ => explanation.cases.iter().for_each(|case| check_gone(before, after, case)),
            }
            if let Cure::Precedence(Ranking { keeps_parser: true, .. }) = cure {
                check_same_moves(before, after);
            }
        }
    }
}

fn is_action(Analysis { grammar, .. }: &Analysis, rule: RuleId) -> bool {
    grammar.nonterminals[grammar.rules[rule].lhs].mid_rule.is_some()
}

fn check_overlap(Analysis { decisions, grammar, .. }: &Analysis, overlap: &Overlap, case: &Case) {
    assert_eq!(case.sides.each_ref().map(|side| side.reduced()), [Some(overlap.winner), Some(overlap.loser)]);
    assert!(overlap.winner < overlap.loser);
    let mut actions = decisions.reachable().flat_map(|(_, row)| grammar.tokens.ids().map(|token| row.action(token)));
    assert!(overlap.is_used || actions.all(|action| action != Action::Reduce(overlap.loser)));
}

/// Lookahead keeps the states, and may settle one of several that have the same kernel.
fn outcomes(after: &Analysis, explanation: &Explanation) -> impl Iterator<Item = Outcome> {
    explanation.cases.iter().map(|case| {
        let conflict = after.decisions.conflicts.iter().find(|it| (it.state, it.token) == (case.state, case.token));
        conflict.expect("the same conflict").outcome
    })
}

fn check_gone(before: &Analysis, after: &Analysis, case: &Case) {
    let moves = case.sides.each_ref().map(|side| show(before, side.choice));
    let place_before = place(before, case.state, case.token);
    for conflict in after.decisions.unsettled().filter(|it| place(after, it.state, it.token) == place_before) {
        let left: Vec<String> = conflict.choices.iter().map(|&choice| show(after, choice)).collect();
        assert!(!moves.iter().all(|choice| left.contains(choice)), "{moves:?} is left in\n{}", after.text);
    }
}

/// Where there was a conflict, the parser still makes the move that it made.
fn check_same_moves(before: &Analysis, after: &Analysis) {
    let contested: BTreeSet<_> = before.decisions.unsettled().map(|it| place(before, it.state, it.token)).collect();
    let was_resolved = resolutions(before);
    for (place, resolution) in resolutions(after).difference(&was_resolved) {
        assert!(!contested.contains(place) || resolution == "Shift", "{place:?} in\n{}", after.text);
    }
}

fn resolutions(analysis: &Analysis) -> BTreeSet<(Place, String)> {
    let contested = analysis.decisions.resolved.iter();
    contested.map(|(state, it)| (place(analysis, *state, it.token), format!("{:?}", it.resolution))).collect()
}

/// The states change, so this asks only that the actions are in no conflict, and no pair of moves
/// is in a new one.
fn check_moved(before: &Analysis, after: &Analysis) {
    for choice in after.decisions.unsettled().flat_map(|conflict| &conflict.choices) {
        if let Move::Reduce(rule) = *choice {
            assert_ne!(&after.text[after.grammar.rules[rule].span.range()], MOVED_ACTION.trim(), "{}", after.text);
        }
    }
    let clashes = |analysis: &Analysis| -> BTreeSet<[String; 3]> {
        let name = |choice| match choice {
            Move::Shift(_) => "shift".to_owned(),
            Move::Reduce(rule) => word(&analysis.grammar, Symbol::Nonterminal(analysis.grammar.rules[rule].lhs)).into(),
        };
        let mut clashes = BTreeSet::new();
        for Conflict { token, choices, .. } in &analysis.decisions.conflicts {
            let token = &analysis.grammar.tokens[*token].info.name;
            for &first in choices {
                clashes.extend(choices.iter().map(|&second| [token.clone(), name(first), name(second)]));
            }
        }
        clashes
    };
    assert!(clashes(after).is_subset(&clashes(before)), "{}", after.text);
}

/// A state's kernel and a token, by names that an edit keeps.
type Place = (Vec<u32>, String);

fn place(Analysis { grammar, automaton, .. }: &Analysis, state: StateId, token: TokenId) -> Place {
    (automaton.states[state].kernel.iter().map(|item| item.0).collect(), grammar.tokens[token].info.name.clone())
}

fn show(analysis: &Analysis, choice: Move) -> String {
    match choice {
        Move::Shift(_) => "shift".to_owned(),
        Move::Reduce(rule) => format!("{} {}", rule.0, analysis.grammar.show_rule(rule)),
    }
}

fn apply(analysis: &Analysis, cure: &Cure) -> String {
    let mut edits = match cure {
        Cure::Precedence(ranking) => rank(analysis, ranking),
        Cure::Inline(inlining) => inline(analysis, inlining, &cure.advice(&analysis.grammar)),
        Cure::Overlap(_) => Vec::new(),
        Cure::MoveActions(moves) => moves.iter().flat_map(|&(action, to)| move_action(analysis, action, to)).collect(),
        Cure::LrType(_) | Cure::Lookahead(_) | Cure::Nested => {
            let directive = cure.directive().expect("a line to add");
            let variable = &directive[..=directive.rfind(' ').expect("a value")];
            vec![(line(analysis, |line| line.starts_with(variable)).unwrap_or(0..0), directive + "\n")]
        }
    };
    edits.sort_by_key(|(range, _)| (range.start, range.end));
    let mut text = analysis.text.clone();
    edits.into_iter().rev().for_each(|(range, replacement)| text.replace_range(range, &replacement));
    text
}

fn rank(analysis: &Analysis, ranking: &Ranking) -> Vec<Edit> {
    let Analysis { grammar, syntax, .. } = analysis;
    let lines = |lines: &[Declaration]| lines.iter().map(|line| line.show(grammar) + "\n").collect();
    let mut edits = vec![insert(0, lines(&ranking.looser)), insert(syntax.separator.start, lines(&ranking.tighter))];
    for new in ranking.associated.chunks(1) {
        let token = &grammar.tokens[new[0].tokens[0]].info.name;
        let old =
            line(analysis, |line| line.starts_with("%precedence") && line.split_whitespace().any(|it| it == token));
        edits.push((old.expect("a line to replace"), lines(new)));
    }
    let mark = || format!(" %prec {} ", ranking.marker().expect("a marker"));
    for &rule in &ranking.marked {
        let span = grammar.rules[rule].span;
        if is_action(analysis, rule) {
            let end = syntax.epilogue.as_ref().map_or(analysis.text.len() as u32, |code| code.span.start - 2);
            edits.push((span.range(), format!(" action{} ", rule.0)));
            edits.push(insert(end, format!("\naction{}: %empty{};\n", rule.0, mark())));
        } else {
            edits.push(insert(span.end, mark()));
        }
    }
    edits
}

/// Adds the lines of the advice, and takes out the rules that they replace.
fn inline(Analysis { grammar, syntax, text, .. }: &Analysis, inlining: &Inlining, advice: &str) -> Vec<Edit> {
    let lines = advice.lines().filter(|line| line.starts_with(' ')).map(|line| format!("{line}\n"));
    let removal = |&nonterminal: &NonterminalId| {
        let start = grammar.nonterminals[nonterminal].info.span.range().start;
        (start..start + text[start..].find(';').expect("the end of its rules") + 1, String::new())
    };
    let removals = inlining.nonterminals.iter().map(removal);
    removals.chain([insert(syntax.separator.start, lines.collect())]).collect()
}

fn move_action(Analysis { grammar, .. }: &Analysis, action: NonterminalId, destination: Destination) -> Vec<Edit> {
    let (rule, index) = grammar.nonterminals[action].mid_rule.expect("a mid-rule action");
    let spans = &grammar.rules[rule].rhs_spans;
    let removal = (spans[index as usize].range(), " ".to_owned());
    match destination {
        Destination::After(last) => vec![removal, insert(spans[last].end, MOVED_ACTION.to_owned())],
        Destination::NextAction => vec![removal],
    }
}

fn insert(offset: u32, text: String) -> Edit {
    (offset as usize..offset as usize, text)
}

fn line(analysis: &Analysis, is_wanted: impl Fn(&str) -> bool) -> Option<Range<usize>> {
    let mut end = 0;
    analysis.text.split_inclusive('\n').find_map(|line| {
        end += line.len();
        is_wanted(line).then(|| end - line.len()..end)
    })
}
