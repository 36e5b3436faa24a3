//! What each state does on each token. Precedence and yacc's defaults decide conflicts here, and
//! [`crate::lookahead`] may then put a fork in a default's place. Nothing else decides one.

mod byacc;
mod fallbacks;
mod forks;
mod outcome;
mod precedence;

pub use forks::{Fork, LookState, LookStep, Lookahead};
pub use outcome::{Approximation, Outcome, Reason};
pub use precedence::{Allowed, Resolved, resolve};

use crate::automaton::{Automaton, State};
use crate::bits::TokenSet;
use crate::digraph::{Frontier, reachable};
use crate::grammar::{Grammar, Resolution};
use crate::ids::{ForkId, IdVec, RuleId, StateId, TokenId};
use crate::options::{DefaultReductions, LrOptions};
use crate::shared::{PerList, Shared, Visited};

#[derive(Clone, Debug, Default)]
pub struct Decisions {
    pub rows: IdVec<StateId, Row>,
    /// What precedence left in the reachable states, sorted by state and token.
    pub conflicts: Vec<Conflict>,
    /// What precedence decided, sorted by state.
    pub resolved: Vec<(StateId, Resolved)>,
    pub lookahead: Lookahead,
}

#[derive(Clone, Debug, Default)]
pub struct Row {
    /// Sorted by token, without those that `default` covers. If empty, the state reads no token.
    pub actions: Shared<Action>,
    /// The reduction for every other token; with none, they are errors.
    pub default: Option<RuleId>,
    /// The number that reports and traces show. None if precedence cut off every way here.
    pub number: Option<u32>,
}

/// Reducing a rule that [`Grammar::accepts`] ends the parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Action {
    Shift(StateId),
    Reduce(RuleId),
    Fail,
    Look(ForkId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Move {
    Shift(StateId),
    Reduce(RuleId),
}

impl Move {
    /// The rule, unless it is a shift.
    pub fn reduced(self) -> Option<RuleId> {
        match self {
            Move::Shift(_) => None,
            Move::Reduce(rule) => Some(rule),
        }
    }
}

impl From<Move> for Action {
    fn from(choice: Move) -> Action {
        match choice {
            Move::Shift(state) => Action::Shift(state),
            Move::Reduce(rule) => Action::Reduce(rule),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Conflict {
    pub state: StateId,
    pub token: TokenId,
    /// Any shift, then the reductions in the order of their rules: yacc takes the first.
    pub choices: Vec<Move>,
    pub outcome: Outcome,
}

impl Conflict {
    /// What it adds to yacc's counts of shift/reduce and reduce/reduce conflicts.
    pub fn counts(&self) -> (usize, usize) {
        let shifts = usize::from(matches!(self.choices[0], Move::Shift(_)));
        (shifts, self.choices.len() - shifts - 1)
    }

    /// Whether a recogniser could decide it. Recovery only ever shifts `error`, and `%nonassoc` leaves no choice.
    pub(crate) fn can_split(&self, row: &Row) -> bool {
        self.token != TokenId::ERROR && row.action(self.token) != Action::Fail
    }
}

impl Row {
    pub fn action(&self, token: TokenId) -> Action {
        self.actions.lookup(token).unwrap_or(self.default.map_or(Action::Fail, Action::Reduce))
    }

    pub fn reads_token(&self) -> bool {
        !self.actions.is_empty()
    }

    pub fn set(&mut self, token: TokenId, action: Action) {
        self.actions = self.actions.with(token, action);
    }

    /// Makes the default reduction only on its own lookahead tokens, which `state` has.
    pub(crate) fn drop_default(&mut self, state: &State) {
        let Some(rule) = self.default.take() else { return };
        let reduction = state.reductions.iter().find(|reduction| reduction.rule == rule);
        let mut tokens = reduction.expect("the default is one of the reductions").lookahead.clone();
        self.actions.iter().for_each(|&(token, _)| tokens.remove(token));
        let mut actions: Vec<_> = self.actions.iter().copied().filter(|&(_, action)| action != Action::Fail).collect();
        actions.extend(tokens.iter().map(|token| (token, Action::Reduce(rule))));
        actions.sort_by_key(|&(token, _)| token);
        self.actions = actions.into();
    }
}

/// A list of shifts, in the forms that deciding needs.
struct Shifting {
    tokens: TokenSet,
    actions: Shared<Action>,
}

impl Decisions {
    /// Ignores `lr.lookahead`, which [`Decisions::settle`] follows.
    pub(crate) fn on_one_token(grammar: &Grammar, automaton: &Automaton, options: &LrOptions) -> Decisions {
        let mut decisions =
            Decisions { rows: Vec::with_capacity(automaton.states.len()).into(), ..Decisions::default() };
        let mut by_shifts = PerList::new();
        for (id, state) in automaton.states.enumerate() {
            let shifting = by_shifts.get(&state.shifts, || Shifting {
                tokens: state.shifted(grammar),
                actions: state.shifts.map(Action::Shift),
            });
            let row = decisions.decide(grammar, id, state, shifting, options.default_reductions);
            decisions.rows.push(row);
        }
        decisions.number_states(automaton, options.keep_unreachable_states);
        decisions
    }

    /// The conflicts that no lookahead settled.
    pub fn unsettled(&self) -> impl Iterator<Item = &Conflict> {
        self.conflicts.iter().filter(|conflict| !conflict.outcome.is_settled())
    }

    /// The rules that compete with another move on some token, whatever came of it.
    pub fn contested(&self) -> impl Iterator<Item = RuleId> {
        let choices = self.conflicts.iter().flat_map(|conflict| &conflict.choices);
        choices.filter_map(|choice| choice.reduced()).chain(self.resolved.iter().map(|(_, resolved)| resolved.rule))
    }

    /// Those of them where precedence or yacc's default picks the move, and not the input.
    pub fn undecided(&self, options: &LrOptions) -> impl Iterator<Item = RuleId> {
        let is_split = options.splitting.is_some();
        let choices = self.unsettled().filter(move |_| !is_split).flat_map(|conflict| &conflict.choices);
        choices.filter_map(|choice| choice.reduced()).chain(self.resolved.iter().map(|(_, resolved)| resolved.rule))
    }

    /// yacc's counts of shift/reduce and reduce/reduce conflicts.
    pub fn conflict_counts(&self) -> (usize, usize) {
        self.unsettled().map(Conflict::counts).fold((0, 0), |sum, counts| (sum.0 + counts.0, sum.1 + counts.1))
    }

    /// The reachable states, in the order of their numbers.
    pub fn reachable(&self) -> impl Iterator<Item = (StateId, &Row)> {
        self.rows.enumerate().filter(|(_, row)| row.number.is_some())
    }

    fn decide(
        &mut self,
        grammar: &Grammar,
        id: StateId,
        state: &State,
        shifting: &Shifting,
        policy: DefaultReductions,
    ) -> Row {
        let is_byacc = policy == DefaultReductions::Byacc;
        let reduces_unread = matches!(policy, DefaultReductions::Most | DefaultReductions::Consistent);
        match &state.reductions[..] {
            [] => return Row { actions: shifting.actions.clone(), ..Row::default() },
            [only] if state.shifts.is_empty() && (reduces_unread || grammar.accepts(only.rule)) => {
                return Row { default: Some(only.rule), ..Row::default() };
            }
            _ => {}
        }

        let resolved_before = self.resolved.len();
        let mut allowed = resolve(grammar, state, shifting.tokens.clone(), |it| self.resolved.push((id, it)));
        if is_byacc {
            byacc::settle_in_turn(grammar, state, &self.resolved[resolved_before..], &mut allowed);
        }
        for token in allowed.shifts.clone().overlap(&allowed.reductions).iter() {
            let choices = allowed.moves(state, token).collect();
            self.conflicts.push(Conflict { state: id, token, choices, outcome: Outcome::default() });
        }

        // Each token goes to its first claimant: `%nonassoc`, a shift, then the earliest rule.
        let Allowed { shifts, errors, reductions: mut won } = allowed;
        let mut claimed = shifts.clone();
        claimed.union_with(&errors);
        for tokens in &mut won {
            tokens.subtract(&claimed);
            claimed.union_with(tokens);
        }

        // A default reduction in a state that shifts `error` would carry the parser past its rule.
        let default = match policy {
            DefaultReductions::Most if !shifts.contains(TokenId::ERROR) => {
                (0..won.len()).rev().filter(|&index| !won[index].is_empty()).max_by_key(|&index| won[index].len())
            }
            DefaultReductions::Byacc => byacc::default_reduction(grammar, state, &shifts, &won),
            _ => None,
        };
        let mut actions = Vec::new();
        for (index, tokens) in won.iter().enumerate().filter(|&(index, _)| Some(index) != default) {
            actions.extend(tokens.iter().map(|token| (token, Action::Reduce(state.reductions[index].rule))));
        }
        // byacc's default covers the errors of `%nonassoc` too, and without one it reads a token before it fails.
        if default.is_some() != is_byacc {
            actions.extend(errors.iter().map(|token| (token, Action::Fail)));
        }
        let actions = if actions.is_empty() && shifts == shifting.tokens {
            shifting.actions.clone()
        } else {
            actions.extend(shifting.actions.iter().filter(|&&(token, _)| shifts.contains(token)));
            actions.sort_by_key(|&(token, _)| token);
            actions.into()
        };
        Row { actions, default: default.map(|index| state.reductions[index].rule), number: None }
    }

    fn number_states(&mut self, automaton: &Automaton, keep_unreachable: bool) {
        let lost_a_shift = self.resolved.iter().any(|(_, resolved)| resolved.resolution != Resolution::Shift);
        let mut followed = Visited::default();
        let follow = |state: StateId, next: &mut Frontier<StateId>| {
            let shifted =
                |&(_, action): &(_, Action)| if let Action::Shift(target) = action { Some(target) } else { None };
            next.extend(followed.unless_seen(&self.rows[state].actions).iter().filter_map(shifted));
            next.extend(automaton.states[state].gotos.iter().map(|&(_, target)| target));
        };
        let reached =
            (lost_a_shift && !keep_unreachable).then(|| reachable(self.rows.len(), vec![StateId::START], follow));
        let is_kept = |state| reached.as_ref().is_none_or(|reached| reached.contains(state));
        for (number, state) in self.rows.ids().filter(|&state| is_kept(state)).enumerate() {
            self.rows[state].number = Some(number as u32);
        }
        self.conflicts.retain(|conflict| is_kept(conflict.state));
        self.resolved.retain(|&(state, _)| is_kept(state));
    }
}
