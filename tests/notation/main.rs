//! Options, lists, groups and `%rule`; trees; and keywords that may be names.

mod language;
mod patterns;
mod plain_rules;
#[path = "../support/programs.rs"]
mod programs;
#[path = "../support/samples.rs"]
pub mod samples;
#[path = "../support/seeds.rs"]
mod seeds;
#[path = "../support/mod.rs"]
pub mod support;
mod trees;
mod values;
