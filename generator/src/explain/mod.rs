//! Explains conflicts.
