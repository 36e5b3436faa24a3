//! What the parser knows of a grammar.

use super::*;

/// The nonterminal of the rules that end a parse.
pub const ACCEPT: usize = 0;

/// States and actions share one numbering, their codes:
///
/// | a code below | as a state | as an action |
/// | --- | --- | --- |
/// | `reading` | reads a token | shift, and enter it |
/// | `first_fused` | takes its default action unread | the same |
/// | `first_reduce` | only reduces a rule, and has no row | the same |
/// | `fail` | | reduce a rule |
///
/// The forks come after `fail`.
pub struct Tables {
    pub start: usize,
    pub reading: usize,
    pub first_fused: usize,
    pub first_reduce: usize,
    pub fail: usize,
    /// Each token, and what messages call it.
    pub tokens: List<(TokenKind, Text)>,
    /// Each rule's length and nonterminal.
    pub rules: List<(Cell, Cell)>,
    /// By state and token.
    pub actions: Sparse,
    /// By nonterminal and state.
    pub gotos: Sparse,
    // #if XY_LOOKAHEAD
    pub forks: List<Fork>,
    /// By lookahead state and token: the next state, or else the number of states plus a choice.
    pub looks: Sparse,
    // #endif
    pub is_glr: bool,
    // #if XY_SPLITS
    /// The forks from this code on have no automaton. The recogniser decides them, as GLR or as `nested` does.
    pub first_split: usize,
    /// Each rule's `%dprec` and a number for its `%merge`, or 0. Empty if no rule has either.
    pub weights: List<(u32, u32)>,
    // #endif
    // #if XY_FALLBACKS
    /// The name that each token may be taken for, or else the token itself.
    pub fallbacks: List<u32>,
    // #endif
    // #if XY_MEMO
    /// Sorted lookahead states, one on every loop. With none, no scan is remembered.
    pub checkpoints: List<Cell>,
    // #endif
    // #if XY_TESTS_TOKENS
    /// Whether no reduction is made on a token that does not fit.
    pub lac: bool,
    /// Without them, a token is tested by following its reductions.
    pub verdicts: Option<Verdicts>,
    // #endif
    // #if XY_REPAIR
    /// The most tokens that a repair looks at, from the bad one on. With 0, nothing is repaired.
    pub window: usize,
    /// The cost of inserting or deleting each token.
    pub costs: List<u8>,
    /// The tokens that may be inserted, likeliest first.
    pub insertable: List<u32>,
    /// How each token is written, or else its name, and whether it is always written so.
    pub spellings: List<Text>,
    pub is_fixed: List<bool>,
    /// What a repair's message calls each token.
    pub names: List<Text>,
    /// For an opener, its closer; for a closer, itself; and for any other token, the end.
    pub closers: List<u32>,
    // #endif
    // #if XY_TREE
    pub shapes: Option<Shapes>,
    // #endif
}

impl Tables {
    /// What `state` does on `token`, whether or not it reads one.
    pub fn action(&self, state: usize, token: usize) -> usize {
        match state.checked_sub(self.first_fused) {
            Some(rule) => self.first_reduce + rule,
            None => self.actions.get(state, token),
        }
    }

    // #if XY_FALLBACKS
    /// What `state` takes `token` for.
    pub fn taken_for(&self, state: usize, token: usize) -> usize {
        let name = self.fallbacks[token] as usize;
        if name != token && self.action(state, name) == self.action(state, token) { name } else { token }
    }
    // #endif

    /// A rule's length and its nonterminal.
    #[inline(always)]
    pub fn shape(&self, rule: usize) -> (usize, usize) {
        (self.rules[rule].0 as usize, self.rules[rule].1 as usize)
    }
}

/// A matrix whose rows are slid over each other. A cell that is not stored has its row's default.
pub struct Sparse {
    pub bases: List<Cell>,
    pub defaults: List<Cell>,
    /// A column and its value.
    pub slots: List<(Cell, Cell)>,
}

impl Sparse {
    #[inline(always)]
    pub fn get(&self, row: usize, column: usize) -> usize {
        match self.slots.get(self.bases[row] as usize + column) {
            Some(&(key, value)) if key as usize == column => value as usize,
            _ => self.defaults[row] as usize,
        }
    }
}
