//! What a repair may do with each token, and what it calls it.

use std::cmp::Reverse;

use super::openings::{Opening, openings};
use super::values::values_read;
use crate::grammar::brackets::closers;
use crate::grammar::{Grammar, Symbol, Token};
use crate::ids::{IdVec, TokenId};
use crate::options::Options;
use crate::scanner::Scanner;

/// How many tokens a repair looks at, unless `parse.repair.lookahead` says.
const DEFAULT_WINDOW: u32 = 250;

#[derive(Clone, Debug, Default)]
pub struct Prices {
    /// The cost of inserting or deleting each token.
    pub costs: Vec<u8>,
    /// The tokens that may be inserted, those first that the rules use most.
    pub insertable: Vec<u32>,
    /// The most tokens that a repair looks at, from the bad one on.
    pub window: usize,
    /// How each token is written, or else its name if the grammar does not say, and whether it is always written so.
    pub spellings: Vec<String>,
    pub is_fixed: Vec<bool>,
    /// What a repair's message calls each token. A class of tokens has no quotes.
    pub names: Vec<String>,
    /// See [`closers`].
    pub closers: Vec<u32>,
    pub openings: Vec<Opening>,
}

impl Prices {
    pub fn new(grammar: &Grammar, options: &Options) -> Prices {
        let repair = options.parse.repair.unwrap_or_default();
        let mut uses: IdVec<TokenId, u32> = IdVec::filled(grammar.tokens.len(), 0);
        for item in &grammar.items {
            if let Some(Symbol::Token(token)) = item.next {
                uses[token] += 1;
            }
        }
        let read = values_read(grammar, options.backend());
        let mut insertable: Vec<TokenId> = (grammar.tokens.enumerate())
            .filter(|&(id, token)| {
                let has_value =
                    repair.zeroed || grammar.tree.is_some() || token.insertion.maker.is_some() || !read[id.0 as usize];
                id > TokenId::UNDEFINED && uses[id] > 0 && !token.insertion.forbidden && has_value
            })
            .map(|(id, _)| id)
            .filter(|&id| grammar.starts.iter().all(|start| start.selector != Some(id)))
            .collect();
        insertable.sort_by_key(|&token| Reverse(uses[token]));
        Prices {
            costs: grammar.tokens.iter().map(|token| token.insertion.cost.unwrap_or(1).clamp(1, 255) as u8).collect(),
            insertable: insertable.into_iter().map(|token| token.0).collect(),
            window: repair.lookahead.unwrap_or(DEFAULT_WINDOW) as usize,
            spellings: grammar.tokens.ids().map(|token| spelling(grammar, token)).collect(),
            is_fixed: grammar.tokens.iter().map(is_fixed).collect(),
            names: grammar.tokens.ids().map(|token| name_in_repair(grammar, token).into()).collect(),
            closers: closers(grammar).iter().map(|closer| closer.0).collect(),
            openings: Vec::new(),
        }
    }

    /// Adds what the built-in scanner tells. No one can type an implied token, and indentation is no bracket.
    pub fn with_scanner(mut self, scanner: Option<&Scanner>) -> Prices {
        let Some(scanner) = scanner else { return self };
        self.openings = openings(&self.names, scanner);
        self.insertable.retain(|&token| scanner.context.implied.as_ref().is_none_or(|it| it.token.0 != token));
        for token in scanner.context.synthetic() {
            self.closers[token.0 as usize] = TokenId::END.0;
            self.closers.iter_mut().filter(|closer| **closer == token.0).for_each(|closer| *closer = TokenId::END.0);
            (self.is_fixed[token.0 as usize], self.spellings[token.0 as usize]) = (false, String::new());
        }
        self
    }
}

/// A word that is the alias of a token with a value describes a class, as in `%token <text> NAME "name"`.
fn is_fixed(token: &Token) -> bool {
    let is_word = token.alias.as_ref().is_some_and(|alias| alias.starts_with(char::is_alphabetic));
    token.is_literal && !(is_word && token.info.tag.is_some() && token.fallback.is_none())
}

fn spelling(grammar: &Grammar, id: TokenId) -> String {
    let token = &grammar.tokens[id];
    let spelling =
        Some(grammar.leaf_name(id)).filter(|_| id > TokenId::UNDEFINED && (is_fixed(token) || token.alias.is_none()));
    spelling.filter(|spelling| spelling.is_ascii()).unwrap_or_default()
}

fn name_in_repair(grammar: &Grammar, token: TokenId) -> &str {
    let name = spoken_name(grammar, token);
    if is_fixed(&grammar.tokens[token]) { name } else { name.trim_matches('"') }
}

/// A token as messages call it: as in the grammar, so that an alias stands out by its quotes.
pub fn spoken_name(grammar: &Grammar, token: TokenId) -> &str {
    let name = grammar.name(Symbol::Token(token));
    match token {
        TokenId::END | TokenId::UNDEFINED if grammar.tokens[token].alias.is_some() => name.trim_matches('"'),
        TokenId::END if name == "$end" => "end of file",
        TokenId::UNDEFINED => "invalid token",
        _ => name,
    }
}
