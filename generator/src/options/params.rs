//! Finds the name in a parameter's declaration.

use super::{Language, Param};

impl Param {
    /// None if `text` declares no name.
    pub(super) fn parse(text: &str, language: Language) -> Option<Param> {
        let declaration = without_comments(text).split_whitespace().collect::<Vec<_>>().join(" ");
        let declarator = match language {
            Language::C => c_declarator(&declaration),
            Language::Rust => declaration.split_once(':')?.0,
        };
        let mut words = declarator.rsplit(|character: char| !character.is_alphanumeric() && character != '_');
        let name = words.find(|word| word.starts_with(|first: char| !first.is_numeric()))?.to_owned();
        Some(Param { declaration, name })
    }
}

/// The part of a C declaration that ends in its name: without array bounds or a function's parameters.
fn c_declarator(declaration: &str) -> &str {
    let end =
        declaration.find(")(").or_else(|| declaration.find(") (")).filter(|&end| declaration[..end].contains('*'));
    let declarator = &declaration[..end.unwrap_or(declaration.len())];
    declarator.split_once('[').map_or(declarator, |(name, _)| name)
}

fn without_comments(mut text: &str) -> String {
    let mut kept = String::new();
    while let Some((before, after)) = text.split_once('/') {
        kept.push_str(before);
        let (replacement, rest) = match after.split_at_checked(1) {
            Some(("*", comment)) => (' ', comment.split_once("*/").map_or("", |(_, rest)| rest)),
            Some(("/", comment)) => (' ', comment.split_once('\n').map_or("", |(_, rest)| rest)),
            _ => ('/', after),
        };
        kept.push(replacement);
        text = rest;
    }
    kept + text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_name_is_found_in_any_declarator() {
        for (text, language, name) in [
            ("struct context *cx /* shared */", Language::C, "cx"),
            ("char buffer[SIZE] // scratch\n", Language::C, "buffer"),
            ("int (*report) (const char *message)", Language::C, "report"),
            ("scanner", Language::C, "scanner"),
            ("mut names: &mut std::vec::Vec<Name>", Language::Rust, "names"),
        ] {
            assert_eq!(Param::parse(text, language).expect(text).name, name);
        }
        assert_eq!(Param::parse(" /* none */ *", Language::C), None);
    }
}
