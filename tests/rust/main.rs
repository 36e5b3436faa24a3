//! The Rust back end, and the front end that xyacc generates for itself with it.

mod bootstrap;
mod build_script;
mod cases;
mod random;
mod rustc;
mod scanners;
mod trees;
