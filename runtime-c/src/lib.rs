//! The C that every parser is made of. `README.md` gives the notation for options and holes.

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// The text of a file in `c/`.
pub fn file(name: &str) -> Option<&'static str> {
    FILES.iter().find(|&&(file, _)| file == name).map(|&(_, text)| text)
}
