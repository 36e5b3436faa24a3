//! The C that every parser is made of.
