//! The most that a grammar may ask for. docs/limits.md states them for users.

use std::ops::RangeInclusive;

pub use xyacc_bootstrap::limits::{NONTERMINALS, RULE_LENGTH, RULES, TOKENS};

/// Errors and warnings that are kept. Each of the most rules may have one.
pub const FAULTS: usize = 600_000;
/// The symbols that calls of `%rule`s may add, and those that writing phrases out may add. Each copy of
/// an action counts as a symbol for every [`CODE_PER_SYMBOL`] bytes.
pub const EXPANSION: usize = 1_000_000;
pub const CODE_PER_SYMBOL: usize = 16;
/// How deep phrases may lie within each other, through the rules that they call.
pub const PHRASE_DEPTH: usize = 200;
/// A parser has a table with an entry for every code. Any Unicode character fits.
pub const TOKEN_CODE: u32 = 2_000_000;
/// The bytes of one kind of code, such as `%destructor`, counted once for each symbol that gets it.
pub const HOOK_BYTES: usize = 16 << 20;
/// A node of a tree has 16 bits for its kind, which may be a token, and 13 for its field.
pub const NODE_KINDS: usize = 30_000;
pub const FIELDS: usize = 8_000;
pub const COST: RangeInclusive<u32> = 1..=100;
pub const REPAIR_LOOKAHEAD: RangeInclusive<u32> = 1..=1000;
pub const CONNECTIONS: RangeInclusive<u32> = 1..=64;
