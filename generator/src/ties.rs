//! Two patterns that overlap are a tie if one is contextual, and the parser can take both tokens at one point.
//!
//! The search starts at each state that a token enters, and adds states below it while a reduction on either token
//! goes deeper. It ends at a stack on which both are shifted, and so does not depend on how states were merged.

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::automaton::Automaton;
use crate::decisions::{Action, Decisions};
use crate::diagnostic::Diagnostic;
use crate::digraph::Relation;
use crate::grammar::{Grammar, Symbol, smallest};
use crate::ids::{IdVec, NonterminalId, RuleId, StateId, TokenId};
use crate::scanner::Scanner;

/// Only empty rules pile states up so high.
const MAX_PILE: usize = 32;
/// An example has at most this many of its last tokens.
const MAX_SHOWN: usize = 40;

/// What becomes of a token on the known part of a stack.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Fate {
    Shifted,
    /// A reduction pops the lowest known state and `below` more.
    Descends {
        below: usize,
        phrase: NonterminalId,
    },
}

struct Search<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    decisions: &'a Decisions,
    predecessors: Relation<StateId>,
}

pub fn check(grammar: &Grammar, automaton: &Automaton, decisions: &Decisions, scanner: &Scanner) -> Vec<Diagnostic> {
    if scanner.overlaps.is_empty() {
        return Vec::new();
    }
    let predecessors = automaton.predecessors(|from, _, _| decisions.rows[from].number.is_some());
    let search = Search { grammar, automaton, decisions, predecessors };
    let ties = scanner.overlaps.iter().filter_map(|overlap| {
        let patterns = overlap.patterns.map(|pattern| &scanner.patterns[pattern]);
        let [Some(one), Some(other)] = patterns.map(|pattern| Some(pattern.token.as_ref()?.id)) else { return None };
        let [first, second] = [one, other].map(|token| &scanner.context.conditions[token]);
        // A token with a condition on its layout is the more particular one, and wins where that holds.
        let are_alike = first.after == second.after && first.widest_gap == second.widest_gap;
        let stack = (one != other && are_alike).then(|| search.stack_for([one, other])).flatten()?;
        let error = overlap.error(patterns.map(|pattern| pattern.expression(true)).each_ref());
        Some(error.note(match search.spell(&stack) {
            words if words.is_empty() => "both can stand at the start of the input".into(),
            words => format!("both can stand after `{words}`"),
        }))
    });
    ties.collect()
}

impl Search<'_> {
    fn fates(&self, stack: Vec<StateId>, token: TokenId) -> BTreeSet<Fate> {
        let (mut fates, mut seen, mut pending) = (BTreeSet::new(), FxHashSet::default(), vec![stack]);
        while let Some(stack) = pending.pop() {
            let moves = match self.decisions.rows[stack[stack.len() - 1]].action(token) {
                _ if stack.len() > MAX_PILE || !seen.insert(stack.clone()) => continue,
                Action::Fail => continue,
                Action::Shift(_) => vec![None],
                Action::Reduce(rule) => vec![Some(rule)],
                Action::Look(fork) => {
                    self.decisions.lookahead.forks[fork].choices.iter().map(|it| it.reduced()).collect()
                }
            };
            for rule in moves {
                let Some(rule) = rule.map(|rule| &self.grammar.rules[rule]) else {
                    fates.insert(Fate::Shifted);
                    continue;
                };
                match rule.rhs.len().checked_sub(stack.len()) {
                    Some(below) => _ = fates.insert(Fate::Descends { below, phrase: rule.lhs }),
                    None => {
                        let rest = &stack[..stack.len() - rule.rhs.len()];
                        let next = self.automaton.states[rest[rest.len() - 1]].goto(rule.lhs);
                        pending.extend(next.map(|next| [rest, &[next]].concat()));
                    }
                }
            }
        }
        fates
    }

    /// The fates once `state` is known to lie next below.
    fn deeper(&self, state: StateId, fate: Fate, token: TokenId) -> BTreeSet<Fate> {
        match fate {
            Fate::Shifted => [fate].into(),
            Fate::Descends { below: 0, phrase } => {
                let next = self.automaton.states[state].goto(phrase);
                next.map(|next| self.fates(vec![state, next], token)).unwrap_or_default()
            }
            Fate::Descends { below, phrase } => [Fate::Descends { below: below - 1, phrase }].into(),
        }
    }

    /// A short stack, from its top down, on which both tokens are shifted in the end.
    fn stack_for(&self, tokens: [TokenId; 2]) -> Option<Vec<StateId>> {
        let (mut above, mut pending) = (FxHashMap::default(), VecDeque::new());
        let mut add = |state, [ones, others]: [BTreeSet<Fate>; 2], from, pending: &mut VecDeque<_>| {
            for place in ones.iter().flat_map(|&one| others.iter().map(move |&other| (state, [one, other]))) {
                above.entry(place).or_insert_with(|| {
                    pending.push_back(place);
                    from
                });
            }
        };
        for (state, _) in self.decisions.reachable() {
            if !matches!(self.automaton.entered_by(self.grammar, state), Some(Symbol::Nonterminal(_))) {
                add(state, tokens.map(|token| self.fates(vec![state], token)), None, &mut pending);
            }
        }
        let goal = loop {
            let place @ (state, fates) = pending.pop_front()?;
            if state == StateId::START && fates == [Fate::Shifted; 2] {
                break place;
            }
            for &below in self.predecessors.successors(state) {
                add(below, [0, 1].map(|at| self.deeper(below, fates[at], tokens[at])), Some(place), &mut pending);
            }
        };
        let mut stack = Vec::from_iter(std::iter::successors(Some(goal), |place| above[place]).map(|place| place.0));
        stack.reverse();
        Some(stack)
    }

    /// The tokens of a shortest input that leaves `stack`.
    fn spell(&self, stack: &[StateId]) -> String {
        let grammar = self.grammar;
        let mut shortest: IdVec<NonterminalId, Option<RuleId>> = IdVec::filled(grammar.nonterminals.len(), None);
        for (_, rule) in smallest::trees(grammar, |_| smallest::TOKEN) {
            shortest[grammar.rules[rule].lhs].get_or_insert(rule);
        }
        let mut symbols =
            Vec::from_iter(stack.iter().rev().filter_map(|&state| self.automaton.entered_by(grammar, state)));
        let mut words = Vec::new();
        while let Some(symbol) = symbols.pop() {
            match symbol.nonterminal().and_then(|phrase| shortest[phrase]) {
                _ if words.len() == MAX_SHOWN => {
                    words.push("...");
                    break;
                }
                Some(rule) => symbols.extend(grammar.rules[rule].rhs.iter().filter(|&&it| !grammar.is_nullable(it))),
                None => words.push(grammar.name(symbol)),
            }
        }
        words.reverse();
        words.join(" ")
    }
}
