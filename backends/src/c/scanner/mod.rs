//! A scanner's automaton, as C.

mod bytes;
mod features;
pub mod hash;
pub mod state_code;
mod states;
pub mod tables;

pub use states::FastPath;
