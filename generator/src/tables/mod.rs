//! Decisions, packed for a parser to read.
