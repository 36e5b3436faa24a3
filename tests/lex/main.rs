//! Scanners from lex files: against flex's, against a naive matcher, and beside what they must print.
//!
//! A random case comes from a seed. `XYACC_SEEDS=100..900` runs other seeds, and `XYACC_KEEP=folder`
//! saves the files of each case that fails.

mod case;
mod diagnostics;
mod flex;
mod naive;
mod names;
mod patterns;
mod programs;
mod rules;
mod scripts;
mod settings;
mod system;
mod warnings;
