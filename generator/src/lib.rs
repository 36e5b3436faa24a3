//! From a syntax tree to a checked grammar, its automaton, its decisions and its tables.

pub mod automaton;
pub mod bits;
pub mod conflicts;
pub mod decisions;
pub mod dfa;
pub mod diagnostic;
pub mod digraph;
pub mod explain;
pub mod grammar;
pub mod ids;
pub mod interner;
pub mod interpreter;
pub mod lex;
mod limits;
pub mod lookahead;
mod lower;
pub mod options;
mod partition;
pub mod repair;
pub mod rust_tables;
pub mod scanner;
pub mod shared;
pub mod tables;
pub mod ties;
