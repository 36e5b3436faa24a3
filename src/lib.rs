//! xyacc, a parser generator.
