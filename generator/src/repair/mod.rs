//! Repairs syntax errors.
