//! Text to syntax tree. What a directive means is the generator's business.

pub mod syntax;
pub mod text;
