//! The blocks that states as code are made of, and their names in C.

use xyacc_generator::ids::{NonterminalId, RuleId};

use super::writer::Writer;

/// A state is given by its code. States with one row share the blocks of the first of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Label {
    /// The rule's action, and the rest of its reduction.
    Rule(RuleId),
    /// Computes `@$`, then reduces the rule.
    Locate(RuleId),
    /// Checks that the token fits, then reduces the rule.
    Check(RuleId),
    /// Ends a rule of this length that is not code.
    End(usize),
    /// Takes the goto on a nonterminal.
    After(NonterminalId),
    /// Enters a state by a goto.
    Enter(u32),
    /// Enters a state by a shift.
    Shift(u32),
    /// Shifts from the first state to the one that the table names, which has the second's row, or else one that is not code.
    ShiftAny(u32, Option<u32>),
    /// Ends a shift.
    Take(u32),
    /// Reads a token.
    Read(u32),
    /// Acts on the token.
    Switch(u32),
    /// Leaves the token to the driver.
    Slowly,
}

impl Label {
    pub fn with_state(mut self, number: impl Fn(u32) -> u32) -> Label {
        use Label::*;
        if let Enter(state) | Shift(state) | ShiftAny(state, _) | Take(state) | Read(state) | Switch(state) = &mut self
        {
            *state = number(*state);
        }
        if let ShiftAny(_, Some(state)) = &mut self {
            *state = number(*state);
        }
        self
    }
}

impl Writer<'_> {
    /// Writes the label between two texts. A parser has thousands, so this spares `format!`.
    pub(super) fn label(&mut self, before: &str, label: Label, after: &str) {
        self.text(before);
        match label {
            Label::Rule(rule) => self.numbered("yyrule_", rule.0, after),
            Label::Locate(rule) => self.numbered("yylocate_", rule.0, after),
            Label::Check(rule) => self.numbered("yycheck_", rule.0, after),
            Label::End(length) => self.numbered("yyend_", length as u32, after),
            Label::After(nonterminal) => self.numbered("yyafter_", nonterminal.0, after),
            Label::Enter(state) => self.numbered("yyenter_", state, after),
            Label::Shift(state) => self.numbered("yyshift_", state, after),
            Label::ShiftAny(from, None) => self.numbered("yyshift_from_", from, after),
            Label::ShiftAny(from, Some(to)) => {
                self.numbered("yyshift_from_", from, "");
                self.numbered("_like_", to, after)
            }
            Label::Take(state) => self.numbered("yytake_", state, after),
            Label::Read(state) => self.numbered("yyread_", state, after),
            Label::Switch(state) => self.numbered("yyswitch_", state, after),
            Label::Slowly => self.text(&["yylr_decide_slowly", after].concat()),
        }
    }
}
