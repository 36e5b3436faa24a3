//! Scanners that a grammar declares, in C.

mod differential;
mod oracle;
mod random;
#[path = "../support/mod.rs"]
pub mod support;
