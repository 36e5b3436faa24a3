//! A scanner's automaton as C, for `%regex` and lex files alike: tables for all of it, and code for its likely states.

mod budget;
mod giving_up;
mod hash;
mod keywords;
mod lookups;
mod plan;
mod states;
mod tables;
mod vectors;

pub use plan::{Buffer, FastPath};
pub use tables::{Edges, rule_number};
