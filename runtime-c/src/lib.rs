//! The C that every parser is made of. `README.md` gives the notation for options and holes, which
//! the build script reads, so that no run has to.

/// Some whole lines of a file. Names come without their `XY_`.
pub enum Part {
    /// Lines with no hole, without the last one's end. Only a line on its own starts blank.
    Lines(&'static str),
    /// A hole that has a line to itself.
    Block(&'static str),
    /// A line: each hole after the text before it, and then the rest.
    Holes(&'static [(&'static str, &'static str)], &'static str),
    /// The name of another file.
    Include(&'static str),
    /// The first branch whose condition holds is kept.
    Branches(&'static [(Condition, &'static [Part])]),
}

/// Holds if in any of its lists all the options have their values.
pub type Condition = &'static [&'static [(&'static str, bool)]];

static FILES: &[(&str, &[Part])] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// A file in `c/`.
pub fn file(name: &str) -> Option<&'static [Part]> {
    FILES.iter().find(|&&(file, _)| file == name).map(|&(_, parts)| parts)
}
