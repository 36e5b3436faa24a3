//! Where byacc's rows differ from Bison's.

use super::precedence::{Allowed, Resolved};
use crate::automaton::State;
use crate::bits::TokenSet;
use crate::grammar::{Grammar, Resolution};
use crate::ids::{StateId, TokenId};

/// byacc holds the shift against each rule in turn. So a rule that has lost to the shift stays beaten
/// when a later rule beats the shift, and `%nonassoc` does not stop that later rule.
pub fn settle_in_turn(grammar: &Grammar, state: &State, resolved: &[(StateId, Resolved)], allowed: &mut Allowed) {
    for (_, Resolved { token, .. }) in resolved.iter().filter(|(_, it)| it.resolution != Resolution::Shift) {
        let beats_shift = |index: usize| {
            let reduction = &state.reductions[index];
            reduction.lookahead.contains(*token)
                && Resolution::between(grammar, reduction.rule, *token) == Some(Resolution::Reduce)
        };
        if let Some(winner) = (0..state.reductions.len()).find(|&index| beats_shift(index)) {
            allowed.reductions[..winner].iter_mut().for_each(|tokens| tokens.remove(*token));
            allowed.errors.remove(*token);
        }
    }
}

/// Which reduction is the default, given the tokens that each has `won`. Accepting is no shift to byacc.
pub fn default_reduction(grammar: &Grammar, state: &State, shifts: &TokenSet, won: &[TokenSet]) -> Option<usize> {
    let is_final = || state.kernel.iter().any(|&item| grammar.accepts(grammar.items[item].rule));
    let mut winners = (0..won.len()).filter(|&index| !won[index].is_empty());
    let only = winners.next().filter(|_| winners.next().is_none())?;
    let shifts_nothing = shifts.iter().all(|token| token == TokenId::END && is_final());
    (shifts_nothing && won[only].iter().any(|token| token != TokenId::ERROR)).then_some(only)
}
