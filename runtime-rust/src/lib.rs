// #if XY_LINKED
//! The LR parser that the interpreter links, and that every generated Rust module holds a copy of.
//! `README.md` has the rules that its files keep.

#![no_std]
#![allow(clippy::absurd_extreme_comparisons, clippy::unnecessary_cast, reason = "the limits and `Cell` vary")]

/// A number in the tables. A generated module has the narrowest type that will do.
pub type Cell = u32;
/// In a generated module, these two are static slices.
pub type List<T> = Vec<T>;
pub type Text = String;
/// In a generated module, these three are enums.
pub type TokenKind = u32;
pub type NodeKind = u16;
pub type Field = u16;
/// What a scanner reads. In a generated module, `str` unless its scanner reads bytes.
pub type Content = [u8];

const YYMAXDEPTH: usize = usize::MAX;
const YYMAXLOOKAHEAD: usize = usize::MAX;
const YYMAXSPLIT: usize = 1 << 28;

/// The path and the text of each file that a generated module is made from.
pub const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

// #endif
extern crate alloc;

mod driver; // #if XY_PARSER
mod errors; // #if XY_PARSER
mod glr; // #if XY_SPLITS
mod probe; // #if XY_PROBES
pub mod repair; // #if XY_REPAIR
mod scanner; // #if XY_SCANNER
mod stack; // #if XY_PARSER
mod swar; // #if XY_SCANNER
mod tables; // #if XY_PARSER
mod tokens;
pub mod tree; // #if XY_TREE

pub use self::alloc::collections::{BTreeMap, VecDeque};
pub use self::alloc::{boxed::Box, format, string::String, vec, vec::Vec};
pub use self::driver::{Driver, Request, host::Event, host::Host, recovery::MAX_IDLE_MOVES}; // #if XY_PARSER
pub use self::errors::ParseEdit; // #if XY_REPAIR
pub use self::errors::{ParseError, ParseErrorKind, ParseFailure}; // #if XY_PARSER
pub use self::scanner::again::Restart; // #if XY_RESCANS
pub use self::scanner::backing::{Backing, Rows, STRIDE}; // #if XY_BACKS_UP
pub use self::scanner::matcher::{Found, Memo, Place}; // #if XY_CONTEXT
pub use self::scanner::shortcuts::{BLANK, OTHER, after_closer, skip_blanks}; // #if XY_SCANNER
pub use self::scanner::{automaton::Automaton, context}; // #if XY_CONTEXT
pub use self::scanner::{cursor::Cursor, lines::Lines}; // #if XY_SCANNER
pub use self::scanner::{nesting::Nesting, sources::Sources}; // #if XY_SOURCES
pub use self::stack::{Frame, Slot, Values, pop, push, top}; // #if XY_PARSER
pub use self::tables::Shapes; // #if XY_TREE
pub use self::tables::{Fork, Sparse, Tables, Verdict, Verdicts}; // #if XY_PARSER
pub use self::tokens::input::Source; // #if XY_PARSER
pub use self::tokens::{Cause, END, ERROR, Fits, InText, Lexeme, Span, Terminal, act};
pub use self::tree::skips::Skips; // #if XY_NAMED_SKIPS
