//! Settles shift/reduce conflicts by precedence and associativity (Aho and Johnson 1974, section 7).

use super::Move;
use crate::automaton::State;
use crate::bits::TokenSet;
use crate::grammar::{Grammar, Resolution};
use crate::ids::{RuleId, TokenId};

#[derive(Clone, Copy, Debug)]
pub struct Resolved {
    pub rule: RuleId,
    pub token: TokenId,
    pub resolution: Resolution,
}

/// The tokens on which a state may still take each of its actions.
#[derive(Clone, Debug)]
pub struct Allowed {
    pub shifts: TokenSet,
    /// `%nonassoc` made these errors, whatever other rule could be reduced on them.
    pub errors: TokenSet,
    /// One for each of the state's reductions.
    pub reductions: Vec<TokenSet>,
}

impl Allowed {
    /// Before precedence has ruled anything out.
    pub fn all(grammar: &Grammar, state: &State, shifts: TokenSet) -> Allowed {
        let reductions = state.reductions.iter().map(|reduction| reduction.lookahead.clone()).collect();
        Allowed { shifts, errors: TokenSet::new(grammar.tokens.len()), reductions }
    }

    /// Any shift, then the reductions in the order of their rules.
    pub fn moves<'a>(&'a self, state: &'a State, token: TokenId) -> impl Iterator<Item = Move> + 'a {
        let shift = state.shift(token).filter(|_| self.shifts.contains(token)).map(Move::Shift);
        let reductions =
            state.reductions.iter().zip(&self.reductions).filter(move |(_, tokens)| tokens.contains(token));
        shift.into_iter().chain(reductions.map(|(reduction, _)| Move::Reduce(reduction.rule)))
    }
}

/// Rules take their turns in order, so a shift that one has beaten no longer meets the next.
/// `shifts` are the tokens that `state` shifts.
pub fn resolve(grammar: &Grammar, state: &State, shifts: TokenSet, mut note: impl FnMut(Resolved)) -> Allowed {
    let mut allowed = Allowed::all(grammar, state, shifts);
    for (reduction, tokens) in state.reductions.iter().zip(&mut allowed.reductions) {
        if grammar.precedence(reduction.rule).is_none() {
            continue;
        }
        for token in tokens.intersection(&allowed.shifts).iter() {
            let Some(resolution) = Resolution::between(grammar, reduction.rule, token) else { continue };
            if resolution != Resolution::Shift {
                allowed.shifts.remove(token);
            }
            if resolution != Resolution::Reduce {
                tokens.remove(token);
            }
            if resolution == Resolution::Fail {
                allowed.errors.insert(token);
            }
            note(Resolved { rule: reduction.rule, token, resolution });
        }
    }
    allowed
}
