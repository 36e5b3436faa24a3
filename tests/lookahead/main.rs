//! Extended lookahead: the papers' results, what each conflict gets, and the C parser at work.

mod conflicts;
mod examples;
mod papers;
mod parsers;
