//! The macros that a grammar defines, through which a search of its code goes on.

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::words::{is_name, up_to_closer};

use super::Snippet;

/// For each macro, the words of all its definitions, with a `;` after each.
#[derive(Default)]
pub struct Macros<'a>(pub FxHashMap<&'a str, Vec<&'a str>>);

impl<'a> Macros<'a> {
    pub fn find(blocks: impl Iterator<Item = &'a Snippet>) -> Self {
        let mut macros = Macros::default();
        for words in blocks.map(Snippet::words) {
            for at in 0..words.len() {
                let (name, body) = match words[at..] {
                    ["#", "define", name, ref rest @ ..] => (name, body_of_define(rest)),
                    ["macro_rules", "!", name, ref rest @ ..] => (name, up_to_closer(rest, ["{", "}"])),
                    _ => continue,
                };
                macros.0.entry(name).or_default().extend(body.iter().chain(&[";"]));
            }
        }
        macros
    }

    pub fn defines(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// The words of `code`, and of the macros that it uses.
    pub fn words<'b>(&'b self, code: &'b Snippet) -> FxHashSet<&'b str> {
        let (mut found, mut pending) = (FxHashSet::default(), code.words());
        while let Some(word) = pending.pop() {
            if found.insert(word) {
                pending.extend(self.0.get(word).into_iter().flatten());
            }
        }
        found
    }
}

/// The rest of the line after a macro's name, without its parameters.
fn body_of_define<'a, 'b>(rest: &'a [&'b str]) -> &'a [&'b str] {
    let line = rest.split(|&word| word == "\n").next().unwrap_or_default();
    let length = 2 + line.iter().skip(1).take_while(|word| is_name(word) || [",", "."].contains(word)).count();
    let has_parameters = length < line.len() && [line[0], line[length - 1]] == ["(", ")"];
    &line[if has_parameters { length } else { 0 }..]
}
