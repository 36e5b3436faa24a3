//! The numbers that steer a repair. C parsers get theirs from here too, so both find the same repairs.

/// A repair must let this many tokens parse. Until then, more edits can join it.
pub const CONFIRMATION: usize = 3;
/// An edit costs twice its token's cost, but for an insertion after a deletion, which costs one
/// less: a replacement is dearer than one edit and cheaper than two.
pub const EDIT: u32 = 2;
/// What a repair may cost above the cheapest one, if it spares a later error.
pub const SLACK: u32 = 4;
/// How many candidates of each cost are edited further: fewer as the budget runs low, so that it
/// always seems to last for this many more costs.
pub const MAX_WIDTH: usize = 24;
pub const LEVELS_AHEAD: usize = 16;
pub const MAX_CANDIDATES: usize = 2048;

/// Trying a token takes a step, and one more for each so many states that it might pop.
pub const STATES_PER_STEP: usize = 128;
/// Scanning again takes a step for each so many bytes.
pub const BYTES_PER_STEP: usize = 64;
pub const STEPS_PER_ERROR: usize = 200_000;
pub const STEPS_PER_INPUT: usize = 2_000_000;
/// What each token read ahead adds to the input's budget. The search has one, and the review another.
pub const STEPS_PER_TOKEN: usize = 200;
/// Only a cyclic grammar pushes or reduces this much for one token without popping any deeper.
pub const MAX_PUSHED: usize = 256;
pub const MAX_SPINS: usize = 4096;
/// A fork that reads more tokens than this is not followed.
pub const MAX_WAITING: usize = 256;
/// A trial follows this many readings side by side, and for one token this many splits.
pub const MAX_READINGS: usize = 16;
pub const MAX_SPLITS: usize = 64;

/// How many of the last tokens a mistake is looked for in: any single edit in the nearest, and a slip in all.
pub const HISTORY: usize = 32;
pub const NEARBY: usize = 3;
pub const MAX_UNDONE: u32 = 4;
/// How many states are copied every `HISTORY` tokens, to find the stacks before the last tokens again.
pub const MAX_RECALLED: usize = 32;
pub const STEPS_PER_REVIEW: usize = 50_000;
/// The longest text of a token that is compared or shown.
pub const MAX_WORD: usize = 31;
/// Brackets that nest this deep are forgotten.
pub const MAX_OPEN: usize = 48;
/// How many openers a closer's indentation is compared with, past its own.
pub const OUTER_OPENERS: usize = 3;
/// How many tokens may be skipped to resynchronise after an unclosed construct.
pub const MAX_SKIPPED: usize = 8;
/// With a tree, going back restores up to this many entries of the stack.
pub const MAX_SAVED: usize = 64;
pub use crate::tree::builder::MAX_UNLABELLED; // #if XY_TREE

/// A guess's penalty, by its kind. A slip is a token typed twice or misspelt, or a line that is not indented.
pub const PENALTY_OF_SLIP: u32 = 0;
/// Operators are so short that many are one slip apart.
pub const PENALTY_OF_OPERATOR_SLIP: u32 = 4;
/// An opener or a value may well come twice on purpose.
pub const PENALTY_OF_REPETITION: u32 = 10;
/// A slip in a word's first character is rarer.
pub const PENALTY_OF_INITIAL: u32 = 1;
/// One of `CONFUSABLE` for another.
pub const PENALTY_OF_CONFUSION: u32 = 5;
pub const CONFUSABLE: &str = ":;=,.";
pub const PENALTY_OF_CLOSER: u32 = 7;
/// A comma or a semicolon is missing.
pub const PENALTY_OF_SEPARATOR: u32 = 6;
pub const PENALTY_OF_INSERTION: u32 = 10;
pub const PENALTY_OF_SWAP: u32 = 2;
/// A swap is rarer unless both tokens are known to be words, or both punctuation.
pub const PENALTY_OF_MIXED_SWAP: u32 = 14;
pub const PENALTY_OF_INVENTION: u32 = 13;
pub const PENALTY_OF_DELETION: u32 = 14;
pub const PENALTY_OF_REPLACEMENT: u32 = 17;
/// What adds to that: each step of `%cost`, a token, a pair or a triple that the text lacks, and a pair that is parted.
pub const PENALTY_OF_COST: u32 = 22;
pub const PENALTY_OF_NEW_TOKEN: u32 = 2;
pub const PENALTY_OF_NEW_PAIR: u32 = 1;
pub const PENALTY_OF_NEW_TRIPLE: u32 = 1;
pub const PENALTY_OF_LOST_PAIR: u32 = 1;
/// One more for each so many tokens that the guess lies before the error.
pub const TOKENS_PER_PENALTY: usize = 8;

/// A message names up to this many guesses, or lists up to this many edits that close nothing.
pub const MAX_NAMED: usize = 3;
pub const MAX_TOLD: usize = 2;
/// A message shortens a longer run of tokens.
pub const MAX_LISTED: usize = 6;
