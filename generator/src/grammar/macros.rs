//! The C macros that a grammar defines, as far as a search for a name needs them.

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::text::is_in_word;

use super::{Blocks, Snippet};

/// The words in each macro's definition.
pub struct Macros<'a>(FxHashMap<&'a str, Vec<&'a str>>);

impl<'a> Macros<'a> {
    /// Those that an action can use.
    pub fn find(blocks: &'a Blocks) -> Self {
        let mut macros = FxHashMap::<_, Vec<_>>::default();
        let mut continued = None;
        for line in blocks.before_actions().flat_map(Snippet::texts).flat_map(str::lines) {
            let mut words = line.split(|character| !is_in_word(character)).filter(|word| !word.is_empty());
            let starts = continued.is_none() && line.trim_start().starts_with('#') && words.next() == Some("define");
            let name = if starts { words.next() } else { continued };
            if let Some(name) = name {
                macros.entry(name).or_default().extend(words);
            }
            continued = name.filter(|_| line.ends_with('\\'));
        }
        Macros(macros)
    }

    pub fn defines(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// The words of `code`, and of the macros that it uses.
    pub fn words<'b>(&'b self, code: &'b Snippet) -> FxHashSet<&'b str> {
        let (mut found, mut pending) = (FxHashSet::default(), Vec::from_iter(code.words()));
        while let Some(word) = pending.pop() {
            if found.insert(word) {
                pending.extend(self.0.get(word).into_iter().flatten());
            }
        }
        found
    }
}
