//! Options, lists, groups and `%rule`.

mod language;
mod patterns;
#[path = "../support/programs.rs"]
mod programs;
#[path = "../support/samples.rs"]
pub mod samples;
#[path = "../support/mod.rs"]
pub mod support;
mod values;
