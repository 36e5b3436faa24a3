//! The C that every parser is made of, as templates.

/// The path of each file, and its text with the private names marked.
pub const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

pub const PUBLIC_NAMES: &str = include_str!("../public-names.txt");
