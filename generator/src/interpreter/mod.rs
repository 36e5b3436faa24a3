//! Parses straight from the decisions.
