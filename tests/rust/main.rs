//! The Rust back end, and the front end that xyacc generates for itself with it.

#[path = "../support/mod.rs"]
pub mod support;

mod bootstrap;
mod build_script;
mod cases;
mod random;
mod rustc;
