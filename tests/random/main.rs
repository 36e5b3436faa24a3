//! Seeded random grammars, against oracles that share no code with the generator.

mod brute;
mod c;
mod driver;
mod fallbacks;
mod grammars;
mod heap;
mod lookahead;
mod naive;
mod readings;
mod splits;
#[path = "../support/mod.rs"]
pub mod support;
