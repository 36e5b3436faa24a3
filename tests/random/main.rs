//! Seeded random grammars, against oracles that share no code with the generator.

mod brute;
mod c;
mod completion;
mod fallbacks;
mod fits;
mod heap;
mod lookahead;
mod readings;
mod splits;
