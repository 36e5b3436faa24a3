//! Tries moving mid-rule actions later in their rules, to see whether they cause a conflict.

use std::collections::{BTreeMap, BTreeSet};

use super::cure::Destination;
use super::tree::{is_action, place_of_action};
use super::{OpenCase, Subject};
use crate::automaton::Automaton;
use crate::decisions::{Conflict, Decisions, Move};
use crate::grammar::{Grammar, Symbol};
use crate::ids::{NonterminalId, RuleId, TokenId};

/// How many states all the trials together may build.
const STATE_BUDGET: usize = 300_000;
/// An action that must pass more symbols than this is better merged with the next.
const MAX_DISTANCE: usize = 3;

pub type Relocation = Vec<(NonterminalId, Destination)>;

/// A conflict in terms that outlive a change to the automaton. None is a shift.
pub type Clash = (TokenId, [Option<RuleId>; 2]);

pub struct Relocator<'a> {
    subject: Subject<'a>,
    clashes: BTreeSet<Clash>,
    tried: BTreeMap<Vec<NonterminalId>, Option<Relocation>>,
    states_built: usize,
}

impl<'a> Relocator<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        Relocator { subject, clashes: clashes(subject.decisions).collect(), tried: BTreeMap::new(), states_built: 0 }
    }

    /// The nearest places where the actions of the conflict are in no conflict, and cause no new one.
    pub fn relocate(&mut self, open_case: &OpenCase) -> Option<Relocation> {
        let grammar = self.subject.grammar;
        let actions_among = |choices: &[Move]| -> Vec<NonterminalId> {
            let reduced = choices.iter().filter_map(|&choice| Some(grammar.rules[choice.reduced()?].lhs));
            reduced.filter(|&lhs| is_action(grammar, Symbol::Nonterminal(lhs))).collect()
        };
        if actions_among(&open_case.choices).is_empty() {
            return None;
        }
        let actions = actions_among(&open_case.conflict.choices);
        if !self.tried.contains_key(&actions) {
            let found = self.search(&actions);
            self.tried.insert(actions.clone(), found);
        }
        self.tried.get(&actions)?.clone()
    }

    fn search(&mut self, actions: &[NonterminalId]) -> Option<Relocation> {
        let grammar = self.subject.grammar;
        let merged: Relocation = actions.iter().map(|&action| (action, Destination::NextAction)).collect();
        if !self.works(&merged) {
            return None;
        }
        let moved_by =
            |distance| actions.iter().map(|&action| (action, destination(grammar, action, distance))).collect();
        let mut nearer = (1..=MAX_DISTANCE).map(moved_by).take_while(|relocation| *relocation != merged);
        Some(nearer.find(|relocation| self.works(relocation)).unwrap_or(merged))
    }

    fn works(&mut self, relocation: &Relocation) -> bool {
        self.states_built += self.subject.automaton.states.len();
        if self.states_built > STATE_BUDGET.max(2 * self.subject.automaton.states.len()) {
            return false;
        }
        let mut grammar = self.subject.grammar.clone();
        // Last first, so that each is still in its old place.
        for &(action, destination) in relocation.iter().rev() {
            let (rule, index) = place_of_action(&grammar, action);
            let rhs = &mut grammar.rules[rule].rhs;
            match destination {
                Destination::After(last) => rhs[index..=last].rotate_left(1),
                Destination::NextAction => _ = rhs.remove(index),
            }
        }
        grammar.index();
        let options = self.subject.options;
        let Ok(automaton) = Automaton::build(&grammar, options.kind) else { return false };
        let was_moved = |&rule: &RuleId| relocation.iter().any(|&(action, _)| grammar.rules[rule].lhs == action);
        clashes(&Decisions::on_one_token(&grammar, &automaton, options))
            .all(|clash| self.clashes.contains(&clash) && !clash.1.iter().flatten().any(was_moved))
    }
}

/// Actions keep their order, so one never passes another.
fn destination(grammar: &Grammar, action: NonterminalId, distance: usize) -> Destination {
    let (rule, index) = place_of_action(grammar, action);
    let room = grammar.rules[rule].rhs[index + 1..].iter().take_while(|&&symbol| !is_action(grammar, symbol)).count();
    if distance < room { Destination::After(index + distance) } else { Destination::NextAction }
}

pub fn clashes(decisions: &Decisions) -> impl Iterator<Item = Clash> {
    decisions.conflicts.iter().flat_map(|Conflict { token, choices, .. }| {
        let pairs = (0..choices.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        pairs.map(|pair| (*token, pair.map(|index| choices[index].reduced())))
    })
}
