//! Text to syntax tree. What a directive means is the generator's business.

mod code;
mod directive;
mod literal;
mod reader;
mod seed;
pub mod syntax;
pub mod text;

pub use seed::parse;
