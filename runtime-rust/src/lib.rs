//! The LR parser that the interpreter runs, and that every generated Rust module holds a copy of.
//!
//! This file stands for what a generated module puts around the others (`templates/module.rs`), so
//! they take every name from `super`. `README.md` has the rules that they keep.

#![no_std]
#![allow(clippy::absurd_extreme_comparisons, clippy::unnecessary_cast, reason = "the limits and `Cell` vary")]

extern crate alloc;

mod builder;
mod cursor;
mod driver;
mod errors;
mod fork;
mod graph;
mod history;
mod host;
mod input;
mod level;
mod lexeme;
mod merge;
mod printing;
mod ranker;
mod recovery;
mod repair;
pub mod repair_constants;
mod replay;
mod report;
mod rewind;
mod search;
mod separate;
mod sources;
mod split;
mod stacks;
mod survivors;
mod tables;
pub mod tree;
mod values;
mod verdicts;
mod words;

use alloc::collections::{BTreeMap, VecDeque};
use alloc::string::String;
use alloc::{boxed::Box, format, vec, vec::Vec};

pub use self::{builder::*, merge::*, repair::*, search::*, sources::*, tables::*, values::*, verdicts::*};
pub use self::{cursor::*, driver::*, errors::*, fork::*, host::*, input::*, lexeme::*, recovery::*};
use self::{graph::*, level::*, repair_constants::*, replay::*, rewind::*, separate::*, split::*, stacks::*, words::*};
pub use self::{history::*, ranker::*};

/// A number in the tables. A generated module has the narrowest type that will do.
pub type Cell = u32;
/// In a generated module, a static slice.
pub type List<T> = Vec<T>;
/// In a generated module, a static string.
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

macro_rules! files {
    ($($folder:literal: $($name:literal)*;)*) => { &[$($(($name, include_str!(concat!("../", $folder, "/", $name))),)*)*] };
}

/// The name and the text of each file that a generated module is made from.
pub const FILES: &[(&str, &str)] = files! {
    "src": "cursor.rs" "driver.rs" "errors.rs" "fork.rs" "graph.rs" "host.rs" "input.rs" "level.rs" "lexeme.rs"
        "merge.rs" "recovery.rs" "repair.rs" "repair_constants.rs" "replay.rs" "report.rs" "search.rs" "split.rs"
        "stacks.rs" "separate.rs" "survivors.rs" "tables.rs" "values.rs" "verdicts.rs" "builder.rs" "printing.rs" "tree.rs"
        "sources.rs" "ranker.rs" "history.rs" "words.rs" "rewind.rs";
    "templates": "actions.rs" "kinds.rs" "mode.rs" "module.rs" "pull.rs" "push.rs" "scanner.rs" "statics.rs" "tokens.rs";
};
