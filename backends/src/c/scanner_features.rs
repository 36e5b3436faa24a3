//! The runtime's options that depend on the scanner.

use xyacc_generator::grammar::{Rule, Symbol};
use xyacc_generator::ids::TokenId;
use xyacc_generator::scanner::Accept;

use super::features::Features;
use super::scanner::{Edges, FastPath};
use crate::Parser;

/// The most states, in all the copies of a scanner that is inlined.
const INLINE_BUDGET: usize = 1000;
/// The bytes of an action that take as long to compile as a state does.
const BYTES_PER_STATE: usize = 8;

impl Features {
    /// `reads` is how many states as code call the scanner.
    pub fn with_scanner(self, parser: &Parser, plan: Option<&(Edges, FastPath)>, reads: usize) -> Features {
        let Some((scanner, (edges, fast_path))) = parser.scanner.zip(plan) else { return self };
        let actions = scanner.patterns.iter().flat_map(|pattern| &pattern.action);
        let action_bytes = actions.map(|action| action.span.range().len());
        let size = fast_path.states().count() + action_bytes.map(|bytes| bytes / BYTES_PER_STATE).sum::<usize>();
        let rules = &parser.grammar.rules;
        let reads_values = rules.iter().flat_map(Rule::code).any(|code| code.positions().next().is_some())
            || self.has_destructors
            || self.has_printers
            || scanner.names_values();
        // A grammar with rules for `YYUNDEF` has its own way with such text.
        let takes_undefined = rules.iter().any(|rule| rule.rhs.contains(&Symbol::Token(TokenId::UNDEFINED)));
        Features {
            scan_values: reads_values && !self.tree && !self.variants,
            checks_encoding: !scanner.bytes && !parser.grammar.scanner_only && !takes_undefined,
            scanner: true,
            scan_utf8: !scanner.bytes,
            scan_modes: scanner.has_modes(),
            scan_assertions: scanner.dfa.states.iter().any(|state| matches!(state.accept, Accept::Before(_))),
            scan_moves: scanner.mentions("yyless") || scanner.mentions("yyinput"),
            scan_emits: scanner.mentions("yyemit"),
            scan_ends: scanner.at_end.is_some(),
            scan_keywords: fast_path.has_keywords(),
            scan_packed: matches!(edges, Edges::Packed(_)),
            // The driver and `yylex` have a copy each too.
            scan_inline: self.parser && !self.push && size * (reads + 2) <= INLINE_BUDGET,
            ..self
        }
    }
}
