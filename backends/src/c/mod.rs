//! Writes a parser in C.
