//! The recogniser of GLR and `nested`, which follows every reading and runs no action. `driver/split.rs` calls it.

mod dead_ends;
pub mod graph;
pub mod level;
pub mod replay;
pub mod separate;
mod survivors;
