//! What fills the holes of the files in `runtime-c/`, as methods of the emitter.

mod bison_names;
mod c_names;
mod class;
mod context;
mod forks;
mod interface;
mod parameters;
mod phrases;
mod repair;
mod rules;
mod scanner;
mod snippets;
mod steps;
mod symbols;
mod tables;
mod trees;
mod typed_rules;
mod types;
mod variants;
mod verdicts;
