//! Whether a repair may scan a text again.

use crate::grammar::{Grammar, Piece};
use crate::scanner::Scanner;

/// What an action in C or in Rust says to give another token, or to move the scanner.
const STEERING: [&str; 6] = ["return", "YYSKIP", "YYERROR", "yy.end_at", "yy.emit", "yy.include"];
/// The same, which a macro may say too.
const CALLS: [&str; 4] = ["yyless", "yyinput", "yyemit", "yyscan_include"];

/// Whether tokens depend on their context, and the tables alone find them from any token on.
pub fn can_rescan(grammar: &Grammar, scanner: &Scanner) -> bool {
    let mut pieces = scanner.patterns.iter().flat_map(|it| &it.action).flat_map(|action| &action.pieces);
    let steers = pieces.any(|it| matches!(it, Piece::Text(text) if STEERING.iter().any(|word| text.contains(word))));
    let is_plain = !steers && !CALLS.iter().any(|call| scanner.mentions(call)) && scanner.at_end.is_none();
    scanner.context.is_used() && is_plain && !scanner.has_modes() && grammar.starts.len() == 1
}
