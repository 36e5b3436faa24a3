//! What every report says about a parser, before it takes a report's form.

use std::borrow::Cow;

use xyacc_bootstrap::text::raw_byte;
use xyacc_generator::automaton::Closure;
use xyacc_generator::bits::TokenSet;
use xyacc_generator::decisions::{Action, Conflict, Move, Outcome, Resolved};
use xyacc_generator::grammar::{Associativity, Resolution, Symbol};
use xyacc_generator::ids::{ItemId, RuleId, StateId, TokenId};
use xyacc_generator::options::LrType;

use crate::Parser;

/// One thing that a state does on a token, or would have done.
#[derive(Clone, Copy)]
pub struct Entry {
    pub token: TokenId,
    pub action: Action,
    pub standing: Standing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Taken,
    /// It lost a conflict to yacc's default.
    Discarded,
    /// The lookahead automaton before it may pick it, as its choice with this index.
    Choice(usize),
}

/// Why precedence decided as it did.
pub enum Grounds {
    Tie(Associativity),
    Levels { looser: TokenId, tighter: TokenId },
}

impl<'a> Parser<'a> {
    pub(super) fn construction(&self) -> &'static str {
        match self.options.lr.kind {
            LrType::Lr0 => "LR(0)",
            LrType::Slr => "SLR(1)",
            LrType::Lalr => "LALR(1)",
            LrType::Pager => "minimal LR(1)",
            LrType::Ielr => "IELR(1)",
            LrType::Canonical => "canonical LR(1)",
        }
    }

    /// The number of a state that a reachable state leads to.
    pub(super) fn number(&self, state: StateId) -> u32 {
        self.decisions.rows[state].number.expect("a reachable state has a number")
    }

    pub(super) fn token_name(&self, token: TokenId) -> &'a str {
        self.grammar.name(Symbol::Token(token))
    }

    pub(super) fn lhs_name(&self, rule: RuleId) -> &'a str {
        self.grammar.name(Symbol::Nonterminal(self.grammar.rules[rule].lhs))
    }

    /// The kernel, then what the closure adds, in the order of the rules: all, or only the empty
    /// rules, which the state reduces.
    pub(super) fn items(&self, state: StateId, closure: Option<&mut Closure>) -> Vec<ItemId> {
        let state = &self.automaton.states[state];
        let mut items: Vec<_> = match closure {
            Some(closure) => closure.items(&state.kernel).collect(),
            None => {
                let reduced = state.reductions.iter().map(|reduction| &self.grammar.rules[reduction.rule]);
                let empty = reduced.filter(|rule| rule.rhs.is_empty()).map(|rule| rule.first_item);
                state.kernel.iter().copied().chain(empty).collect()
            }
        };
        items[state.kernel.len()..].sort_unstable();
        items
    }

    /// The tokens on which `state` may reduce `item`, unless it has no other move to weigh.
    pub(super) fn lookahead(&self, state: StateId, item: ItemId) -> Option<&'a TokenSet> {
        let (item, reads_token) = (self.grammar.items[item], self.decisions.rows[state].reads_token());
        let state = &self.automaton.states[state];
        let matters = reads_token || state.reductions.len() > 1 || !state.shifts.is_empty();
        let reduction = state.reductions.iter().find(|reduction| reduction.rule == item.rule);
        reduction.filter(|_| matters && item.next.is_none()).map(|reduction| &reduction.lookahead)
    }

    pub(super) fn conflicts_in(&self, state: StateId) -> &'a [Conflict] {
        range_of(&self.decisions.conflicts, state, |conflict| conflict.state)
    }

    pub(super) fn resolved_in(&self, state: StateId) -> impl Iterator<Item = Resolved> + use<'a> {
        range_of(&self.decisions.resolved, state, |&(state, _)| state).iter().map(|&(_, resolved)| resolved)
    }

    /// The state's actions by token, each conflict's winner before its other choices.
    pub(super) fn entries(&self, state: StateId) -> Vec<Entry> {
        let row = &self.decisions.rows[state];
        let taken = |token, action| Entry { token, action, standing: Standing::Taken };
        let mut entries: Vec<_> = row.actions.iter().map(|&(token, action)| taken(token, action)).collect();
        for &Conflict { token, ref choices, .. } in self.conflicts_in(state) {
            let winner = row.action(token);
            if row.actions.binary_search_by_key(&token, |&(token, _)| token).is_err() {
                entries.push(taken(token, winner));
            }
            let entry = |choice: Move, standing| Entry { token, action: choice.into(), standing };
            if let Action::Look(fork) = winner {
                let choices = self.decisions.lookahead.forks[fork].choices.iter().enumerate();
                entries.extend(choices.map(|(index, &choice)| entry(choice, Standing::Choice(index))));
            } else {
                let losers = choices.iter().filter(|&&choice| Action::from(choice) != winner);
                entries.extend(losers.map(|&choice| entry(choice, Standing::Discarded)));
            }
        }
        entries.sort_by_key(|entry| entry.token);
        entries
    }

    /// `1 shift/reduce, 2 reduce/reduce`, of the conflicts that no lookahead settled.
    pub(super) fn conflict_summary(&self, state: StateId) -> Option<String> {
        let unsettled = self.conflicts_in(state).iter().filter(|conflict| !conflict.outcome.is_settled());
        let (shift, reduce) =
            unsettled.map(Conflict::counts).fold((0, 0), |sum, counts| (sum.0 + counts.0, sum.1 + counts.1));
        let kinds = [(shift, "shift/reduce"), (reduce, "reduce/reduce")].into_iter().filter(|&(count, _)| count > 0);
        let parts: Vec<_> = kinds.map(|(count, kind)| format!("{count} {kind}")).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }

    pub(super) fn describe(&self, action: Action) -> String {
        match action {
            Action::Shift(target) => format!("shift to state {}", self.number(target)),
            Action::Reduce(rule) if self.grammar.accepts(rule) => "accept".into(),
            Action::Reduce(rule) => format!("reduce by rule {} ({})", rule.0, self.lhs_name(rule)),
            Action::Fail => "error (%nonassoc)".into(),
            Action::Look(fork) => match self.decisions.lookahead.forks[fork].start {
                Some(start) => format!("look ahead from L{}", start.0),
                None => "split, and follow each choice".into(),
            },
        }
    }

    pub(super) fn grounds(&self, Resolved { rule, token, resolution }: Resolved) -> Grounds {
        let of_rule = self.grammar.rules[rule].precedence_token.expect("the rule has a precedence");
        let precedence = |token: TokenId| self.grammar.tokens[token].precedence.expect("the token has a precedence");
        match resolution {
            _ if precedence(of_rule).level == precedence(token).level => Grounds::Tie(precedence(token).associativity),
            Resolution::Shift => Grounds::Levels { looser: of_rule, tighter: token },
            _ => Grounds::Levels { looser: token, tighter: of_rule },
        }
    }

    /// `'*' binds tighter than '+'`
    pub(super) fn reason(&self, resolved: Resolved) -> String {
        match self.grounds(resolved) {
            Grounds::Tie(associativity) => format!("{} {}", associativity.directive(), self.token_name(resolved.token)),
            Grounds::Levels { looser, tighter } => {
                format!("{} binds tighter than {}", self.token_name(tighter), self.token_name(looser))
            }
        }
    }

    /// The rules that each symbol stands on the right of, by [`Grammar::kind`](xyacc_generator::grammar::Grammar::kind).
    pub(super) fn uses(&self) -> Vec<Vec<RuleId>> {
        let mut uses = vec![Vec::new(); self.grammar.tokens.len() + self.grammar.nonterminals.len()];
        for (id, rule) in self.grammar.rules.enumerate() {
            for &symbol in &rule.rhs {
                let rules: &mut Vec<RuleId> = &mut uses[self.grammar.kind(symbol)];
                rules.extend((rules.last() != Some(&id)).then_some(id));
            }
        }
        uses
    }

    /// The declared tokens that stand in no rule and lend none their precedence.
    pub(super) fn unused_tokens(&self) -> Vec<TokenId> {
        let mut used = TokenSet::of(self.grammar.tokens.len(), [TokenId::END, TokenId::ERROR, TokenId::UNDEFINED]);
        for item in &self.grammar.items {
            match item.next {
                Some(Symbol::Token(token)) => _ = used.insert(token),
                Some(Symbol::Nonterminal(_)) => {}
                None => _ = self.grammar.rules[item.rule].precedence_token.map(|token| used.insert(token)),
            }
        }
        self.grammar.tokens.ids().filter(|&token| !used.contains(token)).collect()
    }
}

pub fn verb(resolution: Resolution) -> &'static str {
    match resolution {
        Resolution::Shift => "shift",
        Resolution::Reduce => "reduce",
        Resolution::Fail => "error",
    }
}

/// What looking further ahead made of a conflict, if that was tried.
pub fn outcome(conflict: &Conflict) -> Option<String> {
    (conflict.outcome != Outcome::NotTried).then(|| conflict.outcome.to_string())
}

/// `text` with C's octal escapes for control characters, and for bytes that are not UTF-8.
pub fn printable(text: &str) -> Cow<'_, str> {
    let byte = |character: char| raw_byte(character).or(character.is_ascii_control().then_some(character as u8));
    if text.chars().all(|character| byte(character).is_none()) {
        return text.into();
    }
    let shown = |character| byte(character).map_or_else(|| character.into(), |byte| format!("\\{byte:03o}"));
    text.chars().map(shown).collect::<String>().into()
}

/// The part of `sorted` that belongs to `state`.
fn range_of<T>(sorted: &[T], state: StateId, state_of: impl Fn(&T) -> StateId) -> &[T] {
    let rest = &sorted[sorted.partition_point(|value| state_of(value) < state)..];
    &rest[..rest.partition_point(|value| state_of(value) == state)]
}
