//! Gathers the conflicts that share a cause.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::cure::Cure;
use super::verdicts::Diagnosis;
use super::{Explanation, Verdict};
use crate::grammar::Grammar;
use crate::ids::{NonterminalId, RuleId, StateId, TokenId};
use crate::options::{Depth, LrType};

/// Diagnoses of one verdict belong together if they have a mark in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Mark {
    /// The same rules are reduced. None is a shift.
    Reduces([Option<RuleId>; 2]),
    /// The same rule goes on where a phrase of this kind could end, as the operators of an
    /// expression do.
    Continues(RuleId, NonterminalId),
    /// Several rules are reduced in this state on this token.
    Meets(StateId, TokenId),
    Moves(Vec<NonterminalId>),
}

fn marks(grammar: &Grammar, diagnosis: &Diagnosis) -> Vec<Mark> {
    if let Some(Cure::MoveActions(moves)) = diagnosis.cures.first() {
        return vec![Mark::Moves(moves.iter().map(|&(action, _)| action).collect())];
    }
    let [first, second] = &diagnosis.case.sides;
    let mut marks = vec![Mark::Reduces([first.reduced(), second.reduced()])];
    if let (None, Some(ended), Some((continued, _))) = (first.reduced(), second.reduced(), first.tree.dotted_rule()) {
        marks.push(Mark::Continues(continued, grammar.rules[ended].lhs));
    }
    if first.reduced().is_some() {
        marks.push(Mark::Meets(diagnosis.case.state, diagnosis.case.token));
    }
    marks
}

/// In the order of their rules.
pub fn group(grammar: &Grammar, diagnoses: Vec<Diagnosis>) -> Vec<Explanation> {
    let mut leaders: Vec<usize> = (0..diagnoses.len()).collect();
    let mut bearers = BTreeMap::new();
    for (index, diagnosis) in diagnoses.iter().enumerate() {
        for mark in marks(grammar, diagnosis) {
            let bearer = *bearers.entry((diagnosis.verdict.keyword(), mark)).or_insert(index);
            let (own, other) = (leader(&mut leaders, index), leader(&mut leaders, bearer));
            leaders[own] = other;
        }
    }
    let mut groups: BTreeMap<usize, Vec<Diagnosis>> = BTreeMap::new();
    for (index, diagnosis) in diagnoses.into_iter().enumerate() {
        groups.entry(leader(&mut leaders, index)).or_default().push(diagnosis);
    }
    let mut explanations: Vec<_> = groups.into_values().map(merge).collect();
    explanations.sort_by_key(|it| (it.cases[0].sides[1].reduced(), it.cases[0].state, it.cases[0].token));
    explanations
}

fn leader(leaders: &mut [usize], mut index: usize) -> usize {
    while leaders[index] != index {
        leaders[index] = leaders[leaders[index]];
        index = leaders[index];
    }
    index
}

/// The diagnosis that needs the strongest cure speaks for the group, and among those the one with
/// the smallest example.
fn merge(mut diagnoses: Vec<Diagnosis>) -> Explanation {
    diagnoses.sort_by_cached_key(|diagnosis| {
        let trees = || diagnosis.case.sides.iter().map(|side| &side.tree);
        let size = (trees().flat_map(|tree| tree.leaves()).count(), trees().flat_map(|tree| tree.walk()).count());
        (Reverse(demand(diagnosis)), diagnosis.case.defies_precedence, size, diagnosis.case.state, diagnosis.case.token)
    });
    let (verdict, cures) = (diagnoses[0].verdict, std::mem::take(&mut diagnoses[0].cures));
    Explanation { verdict, cures, cases: diagnoses.into_iter().map(|diagnosis| diagnosis.case).collect() }
}

/// Rises with the strength of the setting that the diagnosis needs. Nested brackets need the most, as does
/// a mid-rule action that no lookahead makes up for.
fn demand(diagnosis: &Diagnosis) -> (bool, Option<Depth>, Option<Depth>) {
    let needed = if let Verdict::Lookahead(needed) = diagnosis.verdict { Some(needed) } else { None };
    match diagnosis.cures.last() {
        Some(Cure::Lookahead(setting)) => (false, Some(*setting), needed),
        Some(Cure::LrType(kind)) => (*kind == LrType::Ielr, None, None),
        _ => (diagnosis.verdict == Verdict::MidRule || diagnosis.case.brackets.is_some(), None, None),
    }
}
