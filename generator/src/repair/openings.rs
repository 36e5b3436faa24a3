//! The texts that open strings, comments and the like, by which a repair knows one that is never closed.

use regex_syntax::hir::literal::{ExtractKind, Extractor, Literal};
use xyacc_runtime_rust::repair::constants::MAX_WORD;

use crate::scanner::{Pattern, Scanner};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Opening {
    pub text: String,
    /// What a message calls the pattern: its token, or for a `%skip` that text.
    pub name: String,
    /// If so, a shorter token at that text shows that the pattern has failed.
    pub always_competes: bool,
}

/// `names` are those of the tokens.
pub fn openings(names: &[String], scanner: &Scanner) -> Vec<Opening> {
    let mut all: Vec<Opening> = Vec::new();
    for pattern in &scanner.patterns {
        let token = pattern.token.as_ref().map(|it| it.id).filter(|it| (it.0 as usize) < names.len());
        let always_competes =
            pattern.modes.len() == scanner.modes.len() && !token.is_some_and(|it| scanner.context.is_conditional(it));
        for text in texts(pattern) {
            let name = token.map_or(format!("\"{text}\""), |it| names[it.0 as usize].clone());
            // One that only goes on with a character of the contents says no more.
            if !all
                .iter()
                .any(|it| text.starts_with(&it.text) && !it.text.ends_with(text.chars().last().unwrap_or(' ')))
                && !all.iter().any(|it| it.text == text)
            {
                all.push(Opening { text, name, always_competes });
            }
        }
    }
    all
}

/// None unless every match ends in punctuation. The shortest come first.
fn texts(pattern: &Pattern) -> Vec<String> {
    let literals = |kind| Extractor::new().kind(kind).extract(&pattern.meaning).literals().unwrap_or_default().to_vec();
    let ends_in_mark =
        |it: &Literal| it.as_bytes().last().is_some_and(|&byte| byte.is_ascii_punctuation() && byte != b'_');
    let ends = literals(ExtractKind::Suffix);
    if ends.is_empty() || !ends.iter().all(ends_in_mark) {
        return Vec::new();
    }
    let is_opening = |it: &&Literal| {
        !it.is_exact() && ends_in_mark(it) && it.len() <= MAX_WORD && it.as_bytes().iter().all(u8::is_ascii_graphic)
    };
    let starts = literals(ExtractKind::Prefix);
    let mut texts =
        Vec::from_iter(starts.iter().filter(is_opening).map(|it| String::from_utf8_lossy(it.as_bytes()).into_owned()));
    texts.sort_by_key(String::len);
    texts
}
