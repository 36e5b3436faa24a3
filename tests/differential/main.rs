//! Generated parsers against Bison's, event by event, and across the matrix of options and compilers.
//!
//! Each case comes from a seed. `XYACC_SEEDS=100..900` runs other seeds, and `XYACC_KEEP=folder`
//! saves the files of each case that fails.

mod case;
mod cxx;
mod dialect;
mod matrix;
mod names;
mod peers;
mod random;
mod settings;
mod sight;
mod warnings;
