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

/// An example has at most this many of its last tokens.
const MAX_SHOWN: usize = 40;

/// What becomes of a token on the known part of a stack.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Fate {
    Shifted,
    /// A reduction has `count` states left to pop, from the lowest known one down.
    Pops {
        count: usize,
        phrase: NonterminalId,
    },
}

impl Fate {
    /// The same fate, seen from the state below. None if it pops nothing.
    fn lowered(self) -> Option<Fate> {
        match self {
            Fate::Shifted => Some(self),
            Fate::Pops { count, phrase } => Some(Fate::Pops { count: count.checked_sub(1)?, phrase }),
        }
    }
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
    fn actions(&self, state: StateId, token: TokenId) -> Vec<Fate> {
        let pops = |rule: RuleId| {
            let rule = &self.grammar.rules[rule];
            Fate::Pops { count: rule.rhs.len(), phrase: rule.lhs }
        };
        match self.decisions.rows[state].action(token) {
            Action::Fail => Vec::new(),
            Action::Shift(_) => vec![Fate::Shifted],
            Action::Reduce(rule) => vec![pops(rule)],
            Action::Look(fork) => {
                let choices = self.decisions.lookahead.forks[fork].choices.iter();
                choices.map(|choice| choice.reduced().map_or(Fate::Shifted, pops)).collect()
            }
        }
    }

    /// Follows each of `first` from `base` until it shifts or pops `base`. Empty rules can pile states up without end,
    /// so each state above the base is kept once, with the states that it can lie on. None stands for the base.
    fn fates(&self, base: StateId, first: Vec<Fate>, token: TokenId) -> BTreeSet<Fate> {
        let mut fates: FxHashMap<Option<StateId>, BTreeSet<Fate>> = FxHashMap::default();
        let mut lies_on: FxHashMap<Option<StateId>, FxHashSet<Option<StateId>>> = FxHashMap::default();
        let mut pending = Vec::from_iter(first.into_iter().map(|fate| (None, fate)));
        while let Some((top, fate)) = pending.pop() {
            if !fates.entry(top).or_default().insert(fate) {
                continue;
            }
            if let Some(lowered) = fate.lowered() {
                pending.extend(lies_on.get(&top).into_iter().flatten().map(|&below| (below, lowered)));
            } else if let Fate::Pops { phrase, .. } = fate
                && let Some(next) = self.automaton.states[top.unwrap_or(base)].goto(phrase)
                && lies_on.entry(Some(next)).or_default().insert(top)
            {
                pending.extend(self.actions(next, token).into_iter().map(|fate| (Some(next), fate)));
                let known = fates.get(&Some(next)).into_iter().flatten();
                pending.extend(known.filter_map(|fate| Some((top, fate.lowered()?))));
            }
        }
        fates.remove(&None).into_iter().flatten().filter(|fate| fate.lowered().is_some()).collect()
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
                add(
                    state,
                    tokens.map(|token| self.fates(state, self.actions(state, token), token)),
                    None,
                    &mut pending,
                );
            }
        }
        let goal = loop {
            let place @ (state, fates) = pending.pop_front()?;
            if state == StateId::START && fates == [Fate::Shifted; 2] {
                break place;
            }
            for &below in self.predecessors.successors(state) {
                let deeper = |at: usize| self.fates(below, Vec::from_iter(fates[at].lowered()), tokens[at]);
                add(below, [0, 1].map(deeper), Some(place), &mut pending);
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
