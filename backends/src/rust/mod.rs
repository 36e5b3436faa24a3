//! Writes a parser in Rust.
