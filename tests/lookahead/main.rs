//! Extended lookahead: the papers' results, what each conflict gets, and the C parser at work.

mod conflicts;
#[path = "../random/driver.rs"]
pub mod driver;
mod examples;
#[path = "../random/grammars.rs"]
pub mod grammars;
#[path = "../random/naive.rs"]
pub mod naive;
mod papers;
mod parsers;
#[path = "../support/mod.rs"]
pub mod support;
