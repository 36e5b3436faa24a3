//! What the driver holds, as far as the plan of a parser depends on it.

use xyacc_generator::ids::TokenId;
use xyacc_generator::options::Language;

use crate::Parser;

/// Whether the stack of locations is filled in. A tree has spans of its own, so only a trace or a split reads it.
pub fn stacks_locations(Parser { options, grammar, decisions, .. }: &Parser) -> bool {
    grammar.has_locations && (grammar.tree.is_none() || options.parse.trace || decisions.lookahead.has_splits())
}

/// What `yychar` holds for the token.
pub fn code_in_driver(parser: &Parser, token: TokenId) -> u32 {
    if parser.options.language == Language::Cxx { token.0 } else { parser.grammar.tokens[token].code }
}
