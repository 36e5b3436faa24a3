//! How a parser spells the runtime's names.

/// A name of the runtime's, and what it becomes.
type Pairs = Vec<(&'static str, String)>;

pub struct Renames {
    /// What stands for `yy` in the names that the linker sees.
    pub prefix: String,
    /// What stands for `YY` in the header's types and macros.
    pub macro_prefix: String,
    /// The source renames these by macros. The header is read without those, so there they are replaced.
    pub by_macro: Pairs,
    /// Replaced wherever the runtime has them.
    pub in_text: Pairs,
}

impl Renames {
    /// `word` as the header spells it.
    pub fn in_header<'a>(&'a self, word: &'a str) -> &'a str {
        renamed(&self.by_macro, renamed(&self.in_text, word))
    }

    /// `word` as the runtime's `file` is to spell it.
    pub fn in_file<'a>(&'a self, file: &str, word: &'a str) -> &'a str {
        if file.ends_with(".h") { self.in_header(word) } else { renamed(&self.in_text, word) }
    }

    pub fn change(&self, file: &str) -> bool {
        !self.in_text.is_empty() || file.ends_with(".h") && !self.by_macro.is_empty()
    }
}

fn renamed<'a>(pairs: &'a Pairs, word: &'a str) -> &'a str {
    pairs.iter().find(|(name, _)| *name == word).map_or(word, |(_, renamed)| renamed)
}
