//! Proves that the shift of a conflict fits every input that its reductions fit, as at a dangling
//! `else` or in `e: e '+' e`. Then yacc's default always survives, and nothing need be read ahead.
//!
//! The token must start an optional tail: the β of an item `A: α • β`, where α alone is an `A` too.
//! If the reductions lead only to states that take the token for a tail which the state in conflict
//! has too, a parser that shifts at once can parse the tail first, make the same reductions after
//! it, and arrive at the same stack. Those rules then cover other text, so none may have a `%dprec`.

use crate::automaton::{Automaton, State};
use crate::bits::{IdSet, TokenSet};
use crate::decisions::{Conflict, Decisions};
use crate::digraph::Relation;
use crate::grammar::{Grammar, Resolution, Symbol};
use crate::ids::{IdVec, ItemId, NonterminalId, RuleId, StateId};

pub struct Dominance<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    predecessors: Relation<StateId>,
    first: IdVec<NonterminalId, TokenSet>,
    /// The rules that precedence forbids to reduce before some token, which may come after the tail.
    overruled: IdSet<RuleId>,
}

impl<'a> Dominance<'a> {
    pub fn new(grammar: &'a Grammar, automaton: &'a Automaton, decisions: &Decisions) -> Self {
        let losses = decisions.resolved.iter().filter(|(_, resolved)| resolved.resolution != Resolution::Reduce);
        let overruled = IdSet::of(grammar.rules.len(), losses.map(|(_, resolved)| resolved.rule));
        let (predecessors, first) = (automaton.predecessors(|_, _, _| true), grammar.first_sets());
        Dominance { grammar, automaton, predecessors, first, overruled }
    }

    pub fn holds_for(&self, conflict: &Conflict) -> bool {
        let mut rules = conflict.choices.iter().filter_map(|choice| choice.reduced());
        conflict.choices[0].reduced().is_none() && rules.all(|rule| self.leads_only_to_tails(conflict, rule))
    }

    fn leads_only_to_tails(&self, conflict: &Conflict, first_rule: RuleId) -> bool {
        let (states, token) = (&self.automaton.states, conflict.token);
        let (mut seen, mut pending) = (IdSet::new(states.len()), vec![(conflict.state, first_rule)]);
        while let Some((state, rule)) = pending.pop() {
            if self.overruled.contains(rule) || self.grammar.rules[rule].dprec.is_some() {
                return false;
            }
            for next in self.after(state, rule).filter(|&next| seen.insert(next)) {
                if states[next].shift(token).is_some() && !self.has_only_tails(&states[next], conflict, first_rule) {
                    return false;
                }
                // A state with one move may have no lookahead computed.
                let is_forced = states[next].shifts.is_empty() && states[next].reductions.len() == 1;
                let made = states[next].reductions.iter().filter(|it| is_forced || it.lookahead.contains(token));
                pending.extend(made.map(|reduction| (next, reduction.rule)));
            }
        }
        true
    }

    /// Whether `state` takes the token only for tails that the conflict's state has, and parses them as that does.
    fn has_only_tails(&self, state: &State, conflict: &Conflict, reduced: RuleId) -> bool {
        let (grammar, states, reduced) = (self.grammar, &self.automaton.states, &self.grammar.rules[reduced]);
        let starts = |symbol| match symbol {
            Symbol::Token(token) => token == conflict.token,
            Symbol::Nonterminal(phrase) => self.first[phrase].contains(conflict.token),
        };
        let is_tail = |&item: &ItemId| {
            let rule = &grammar.rules[grammar.items[item].rule];
            let before = &rule.rhs[..grammar.dot(item)];
            (before == [Symbol::Nonterminal(rule.lhs)] || (rule.lhs == reduced.lhs && before == reduced.rhs))
                && rule.dprec.is_none()
                && states[conflict.state].kernel.contains(&item)
        };
        let goes_alike = |(symbol, next): (Symbol, StateId)| {
            states[conflict.state].successor(symbol).is_some_and(|other| states[other].kernel == states[next].kernel)
        };
        state.kernel.iter().filter(|&&item| grammar.items[item].next.is_some_and(starts)).all(is_tail)
            && state.transitions().filter(|&(symbol, _)| starts(symbol)).all(goes_alike)
    }

    /// The states that reducing `rule` in `state` can lead to.
    fn after(&self, state: StateId, rule: RuleId) -> impl Iterator<Item = StateId> {
        let rule = &self.grammar.rules[rule];
        let origins = self.predecessors.walk(vec![state], rule.rhs.len(), &mut 0);
        origins.into_iter().filter_map(|origin| self.automaton.states[origin].goto(rule.lhs))
    }
}
