//! What the driver holds, as far as the plan of a parser depends on it.

use xyacc_generator::ids::TokenId;
use xyacc_generator::options::{Language, Purity, Splitting};

use crate::Parser;

/// Whether the stack of locations is filled in. A tree has spans of its own, so only a trace reads it, or the
/// message for an ambiguity.
pub fn stacks_locations(Parser { options, grammar, decisions, .. }: &Parser) -> bool {
    let is_pure = options.language == Language::Cxx || options.api.purity != Purity::Impure;
    let may_be_ambiguous = decisions.lookahead.has_splits() && options.lr.splitting == Some(Splitting::Glr);
    grammar.has_locations && (grammar.tree.is_none() || options.parse.trace || may_be_ambiguous && is_pure)
}

/// What `yychar` holds for the token.
pub fn code_in_driver(parser: &Parser, token: TokenId) -> u32 {
    if parser.options.language == Language::Cxx { token.0 } else { parser.grammar.tokens[token].code }
}
