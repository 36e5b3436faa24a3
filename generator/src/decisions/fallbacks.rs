//! `%fallback`: a state that has no use for a keyword treats it as a name.

use super::{Action, Decisions, LookState};
use crate::automaton::Automaton;
use crate::grammar::Grammar;
use crate::ids::TokenId;
use crate::shared::Shared;

impl Decisions {
    /// The keywords that some state reduces on, where it would do something else with a name. That state may stand
    /// for several places, so the parser tests whether such a keyword fits when it reads one, and if only the name
    /// does, takes it for that.
    pub fn doubtful_keywords(&self, grammar: &Grammar) -> Vec<(TokenId, TokenId)> {
        let is_doubtful = |&(keyword, name): &(TokenId, TokenId)| {
            self.reachable().any(|(_, row)| {
                let (own, other) = (row.action(keyword), row.action(name));
                matches!(own, Action::Reduce(_) | Action::Look(_)) && own != other && other != Action::Fail
            })
        };
        grammar.fallbacks().filter(is_doubtful).collect()
    }

    /// Call it again after changing a row.
    pub(crate) fn fall_back(&mut self, grammar: &Grammar, automaton: &Automaton) {
        let fallbacks = Vec::from_iter(grammar.fallbacks());
        let rows = self.rows.iter_mut().zip(&automaton.states).filter(|(row, _)| row.reads_token());
        for (row, state) in rows.filter(|_| !fallbacks.is_empty()) {
            let is_free = |keyword| {
                state.shifts.lookup(keyword).is_none()
                    && !state.reductions.iter().any(|it| it.lookahead.contains(keyword))
            };
            let free =
                fallbacks.iter().filter(|&&(keyword, _)| is_free(keyword) && row.actions.lookup(keyword).is_none());
            let added = Vec::from_iter(free.filter_map(|&(keyword, name)| Some((keyword, row.actions.lookup(name)?))));
            if !added.is_empty() {
                let mut actions = [&row.actions[..], &added].concat();
                actions.sort_by_key(|&(token, _)| token);
                row.actions = Shared::from(actions);
            }
        }
    }
}

impl LookState {
    /// It must still have an edge for each token that fits a choice.
    pub(crate) fn fall_back(&mut self, grammar: &Grammar) {
        let edge = |token| self.edges.iter().find(|&&(on, _)| on == token).map(|&(_, step)| step);
        let free = grammar.fallbacks().filter(|&(keyword, _)| edge(keyword).is_none());
        let added = Vec::from_iter(free.filter_map(|(keyword, name)| Some((keyword, edge(name)?))));
        self.edges.extend(added);
        self.edges.sort();
    }
}
