//! Identifiers for a grammar's symbols.

use rustc_hash::FxHashSet;
use xyacc_bootstrap::text::raw_byte;
use xyacc_generator::grammar::{Grammar, Token};
use xyacc_generator::ids::{IdVec, TokenId};

const KEYWORDS: &str = "_ Self abstract as async await become box break const continue crate do dyn else enum extern \
    false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static \
    struct super trait true try type typeof unsafe unsized use virtual where while yield";

/// The names of ASCII's punctuation, in the order of the codes.
const PUNCTUATION: &str = "Bang Quote Hash Dollar Percent Ampersand Apostrophe LeftParen RightParen Star Plus Comma \
    Minus Dot Slash Colon Semicolon Less Equal Greater Question At LeftBracket Backslash RightBracket Caret \
    Underscore Backtick LeftBrace Bar RightBrace Tilde";

/// Each token's variant in Rust. Declared names are given out first, so a literal never displaces one.
pub fn variants(grammar: &Grammar) -> IdVec<TokenId, String> {
    let mut names = IdVec::filled(grammar.tokens.len(), String::new());
    let mut order: Vec<_> = grammar.tokens.ids().collect();
    order.sort_by_key(|&id| grammar.tokens[id].info.identifier.is_none());
    let mut taken = Names::in_rust();
    for id in order {
        let token = &grammar.tokens[id];
        names[id] = taken.claim(&match (id, &token.info.identifier) {
            (TokenId::ERROR, _) => "YYerror".into(),
            (TokenId::UNDEFINED, _) => "YYUNDEF".into(),
            (_, Some(identifier)) => identifier.clone(),
            (_, None) => spelled_out(token),
        });
    }
    names
}

/// Identifiers that are all different.
#[derive(Default)]
pub struct Names(FxHashSet<String>);

impl Names {
    pub fn in_rust() -> Self {
        Names(KEYWORDS.split_whitespace().map(String::from).collect())
    }

    pub fn claim(&mut self, wanted: &str) -> String {
        let mut name = wanted.replace(|character: char| !character.is_ascii_alphanumeric(), "_");
        while !self.0.insert(name.clone()) {
            name.push('_');
        }
        name
    }
}

/// `'+'` is `Plus`, `"<="` is `LessEqual`, and `"else if"` is `ElseIf`.
pub fn spelled_out(token: &Token) -> String {
    let text = token.character.map(|byte| char::from(byte).to_string()).or(token.alias.clone()).unwrap_or_default();
    let mut name = String::new();
    let mut in_word = false;
    for character in text.chars() {
        let punctuation = ('!'..='~').filter(char::is_ascii_punctuation).position(|known| known == character);
        match character {
            '0'..='9' if name.is_empty() => name = format!("Digit{character}"),
            '0'..='9' | 'a'..='z' | 'A'..='Z' if in_word => name.push(character),
            '0'..='9' | 'a'..='z' | 'A'..='Z' => name.push(character.to_ascii_uppercase()),
            ' ' if in_word => {}
            ' ' => name += "Space",
            '\n' => name += "Newline",
            '\t' => name += "Tab",
            _ => match punctuation.and_then(|index| PUNCTUATION.split_whitespace().nth(index)) {
                Some(word) => name += word,
                None => name += &format!("U{:04X}", raw_byte(character).map_or(character.into(), u32::from)),
            },
        }
        in_word = character.is_ascii_alphanumeric();
    }
    if name.is_empty() { "Empty".into() } else { name }
}
