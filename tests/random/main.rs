//! Seeded random grammars, against oracles that share no code with the generator.

mod brute;
mod driver;
mod grammars;
mod lookahead;
mod naive;
