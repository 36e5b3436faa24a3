//! Tokens that depend on their context. On seeded grammars and texts, `--run` must parse as a naive parser does that
//! tries each token at each point, and the C and Rust parsers must do what `--run` does.

mod compiled;
mod growth;
mod interpreted;
mod languages;
mod naive;
#[path = "../rust/rustc.rs"]
mod rustc;
