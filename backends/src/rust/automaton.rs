//! The scanner of a grammar whose tokens depend on their context: its automaton as a constant, in place of logos.

use std::collections::BTreeSet;

use xyacc_generator::ids::TokenId;
use xyacc_runtime_rust::context::Gap;

use super::tables::{fields, slice};
use super::{Module, lines};

impl Module<'_> {
    pub(super) fn write_automaton(&self, out: &mut String) {
        let automaton = self.scanner().tables();
        let context = [
            fields!(automaton.context; has_gaps implied indents;),
            fields!(automaton.context; ; patterns traits after after_bits listed contests),
        ];
        let blanks = automaton.blanks.iter().map(|gaps| {
            let blanks = gaps.iter().enumerate().filter(|(_, gap)| **gap != Gap::Nothing);
            let blanks = String::from_iter(blanks.map(|(byte, gap)| format!("gaps[{byte}] = Gap::{gap:?}; ")));
            format!("{{ let mut gaps = [Gap::Nothing; 256]; {blanks}gaps }}")
        });
        let fields = [
            format!("columns: {}", slice(automaton.columns).trim_start_matches('&')),
            fields!(automaton; first_assertion first_run is_utf8; stops next outcomes before starts),
            format!("blanks: {}", slice(blanks)),
            format!("context: Context {{ {} }}", context.join(", ")),
        ];
        *out += "use self::context::{Context, Gap, Indents};\n";
        *out += &format!("pub const AUTOMATON: Automaton = Automaton {{\n    {},\n}};\n", fields.join(",\n    "));
    }

    pub(super) fn is_included(&self) -> &str {
        if self.features.sources { "self.nesting.is_included()" } else { "false" }
    }

    /// The tokens that can come with no text have the default value.
    pub(super) fn write_due_arms(&self, out: &mut String) {
        let context = &self.scanner().context;
        let tokens = BTreeSet::from_iter(context.synthetic().chain(context.indentation.as_ref().map(|it| it.newline)));
        let arm = |token: TokenId| {
            let value = self.payload(token).map_or("", |_| "(yy::Default::default())");
            let (number, name) = (token.0, &self.variants[token]);
            format!("yy::Found::Due({number}, span) => return yy::Lexeme::new(Token::{name}{value}, span.range()),")
        };
        lines(out, 4, tokens.into_iter().map(arm));
    }
}
