//! Describes a parser to its author.
