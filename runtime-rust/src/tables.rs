//! What the parser knows of a grammar.

use crate::stack::Frame;
use crate::{Cell, List, Text, TokenKind};
use crate::{Field, NodeKind}; // #if XY_TREE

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
    pub forks: List<Fork>,
    /// By lookahead state and token: the next state, or else the number of states plus a choice.
    pub looks: Sparse,
    pub is_glr: bool,
    /// Just after `error`, a token that does not fit is skipped and nothing is popped, as in Bison's GLR parser.
    pub skips_in_place: bool,
    /// The forks from this code on have no automaton. The recogniser decides them, as GLR or as `nested` does.
    pub first_split: usize,
    /// Each rule's `%dprec` and a number for its `%merge`, or 0. Empty if no rule has either.
    pub weights: List<(u32, u32)>,
    /// The name that each token may be taken for, or else the token itself. Empty with no `%fallback`.
    pub fallbacks: List<u32>,
    // #if XY_PROBES
    /// Whether a token is a keyword that the tables may reduce on where only its name fits. Empty if none is.
    pub doubtful: List<bool>,
    /// For a nonterminal that can end in itself, where the tokens that may follow it start in `follower_bits`, or else 0.
    pub followers_of: List<u32>,
    pub follower_bits: List<u8>,
    // #endif
    /// Sorted lookahead states, one on every loop. With none, no scan is remembered.
    pub checkpoints: List<Cell>,
    /// Whether no reduction is made on a token that does not fit.
    pub lac: bool,
    /// Without them, a token is tested by following its reductions.
    pub verdicts: Option<Verdicts>,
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
    /// The text that opens a pattern such as a string, the pattern's name, and whether it competes everywhere.
    pub openings: List<(Text, Text, bool)>,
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

    /// What `state` takes `token` for.
    #[inline(always)]
    pub fn taken_for(&self, state: usize, token: usize) -> usize {
        let name = self.fallbacks.get(token).map_or(token, |&name| name as usize);
        if name != token && self.action(state, name) == self.action(state, token) { name } else { token }
    }

    /// A rule's length and its nonterminal.
    #[inline(always)]
    pub fn shape(&self, rule: usize) -> (usize, usize) {
        (self.rules[rule].0 as usize, self.rules[rule].1 as usize)
    }

    /// The fork that `action` stands for, if it is one.
    #[inline(always)]
    pub fn fork(&self, action: usize) -> Option<&Fork> {
        action.checked_sub(self.fail + 1).map(|index| &self.forks[index])
    }

    /// The action that `fork` takes, unless `step` is a lookahead state that must read on.
    #[inline(always)]
    pub fn choice(&self, fork: &Fork, step: usize) -> Option<usize> {
        step.checked_sub(self.looks.bases.len()).map(|choice| fork.choices[choice] as usize)
    }

    pub fn default_move(&self, action: u32) -> u32 {
        self.fork(action as usize).map_or(action, |fork| fork.choices[0] as u32)
    }

    pub fn accepts(&self, action: usize) -> bool {
        (self.first_reduce..self.fail).contains(&action) && self.shape(action - self.first_reduce).1 == ACCEPT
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

/// A conflict that the tokens after it decide.
pub struct Fork {
    /// The lookahead state that reads the first of them.
    pub start: usize,
    /// Actions. The first is yacc's default.
    pub choices: List<Cell>,
}

/// The goto on `A` from the state `s` has verdict number `of_goto[bases[s] + A]`.
pub struct Verdicts {
    pub bases: List<Cell>,
    pub of_goto: List<Cell>,
    pub list: List<Verdict>,
    /// Token `t` is in set `n` if bit `n` is set in the bytes from `bits[offsets[t]]` on. The tokens of a verdict's
    /// own set are shifted or meet a fork, whatever lies deeper in the stack.
    pub offsets: List<u32>,
    pub bits: List<u8>,
}

/// What becomes of the other tokens after a goto.
#[derive(Debug)]
pub struct Verdict {
    /// Those of this set pop `depth` states, and get the verdict of the goto on `phrase` from there.
    pub leaving: Cell,
    pub depth: Cell,
    pub phrase: Cell,
    /// The verdict on all others. Verdict 0 refuses them.
    pub otherwise: Cell,
}

impl Verdicts {
    /// Whether `token` fits after the reduction of `length` symbols to `lhs`.
    #[inline(always)]
    pub fn fit(&self, stack: &[Frame], (length, lhs): (usize, usize), token: usize) -> bool {
        let offset = self.offsets[token] as usize;
        let is_in = |set: Cell| self.bits[offset + set as usize / 8] >> (set % 8) & 1 == 1;
        let after_goto =
            |at: usize, phrase: usize| self.of_goto[self.bases[stack[at].state as usize] as usize + phrase];
        let mut at = stack.len() - 1 - length;
        let mut number = after_goto(at, lhs);
        while !is_in(number) {
            let verdict = &self.list[number as usize];
            if is_in(verdict.leaving) {
                at -= verdict.depth as usize;
                number = after_goto(at, verdict.phrase as usize);
            } else if verdict.otherwise != 0 {
                number = verdict.otherwise;
            } else {
                return false;
            }
        }
        true
    }
}

// #if XY_TREE
/// What the rules make.
pub struct Shapes {
    /// Each kind, its name, and whether it is a token that is always spelt so. Tokens come first.
    pub kinds: List<(NodeKind, Text, bool)>,
    pub tokens: u16,
    /// Each field that has a name, which is its number less two.
    pub fields: List<(Field, Text)>,
    /// For each rule: its kind or 0, and where the fields of its symbols start in `labels`, or 0 for none.
    pub rules: List<(u16, u32)>,
    pub labels: List<u16>,
    /// For each start symbol.
    pub roots: List<u16>,
    // #if XY_COMPLETION
    /// The kinds that name a `%skip`.
    pub skipped: List<u16>,
    // #endif
}
// #endif
