//! The holes for the text that a scanner shares with parsers. A lex file's code is free to use the names in it.

use super::Emitter;
use crate::c::writer::{Writer, words};
use crate::template::{Output, expand};

/// Writes what `write` does, with other names for some of its words.
pub fn write_renamed(write: impl FnOnce(&mut Writer), rename: impl Fn(&str) -> Option<String>, out: &mut Writer) {
    let mut plain = Writer::default();
    write(&mut plain);
    let plain = plain.into_text();
    out.copy("", &String::from_iter(words(&plain).map(|(word, after)| rename(word).unwrap_or(word.into()) + after)));
}

fn private_name(word: &str) -> Option<String> {
    // A grammar may include a scanner, and has its own definitions.
    if let Some(rest) = word.strip_prefix("YYLR_") {
        return Some(format!("YYLX_{rest}"));
    }
    // flex has none of Bison's casts.
    ["YY_CAST", "YY_REINTERPRET_CAST", "YY_NULLPTR"].contains(&word).then(|| word.replacen("YY", "YYLX", 1))
}

impl Emitter<'_> {
    pub fn write_casts(&self, out: &mut Writer) {
        write_renamed(|out| expand!("support/casts.c", self, out), private_name, out);
    }

    pub fn write_attributes(&self, out: &mut Writer) {
        write_renamed(|out| expand!("support/attributes.c", self, out), private_name, out);
    }

    pub fn write_fast_path_macros(&self, out: &mut Writer) {
        write_renamed(|out| expand!("scanner/fast.c", self, out), private_name, out);
    }

    pub fn write_automaton(&self, out: &mut Writer) {
        write_renamed(|out| expand!("scanner/automaton.c", self, out), private_name, out);
    }
}
