//! The holes and options of error repair.

use xyacc_generator::ids::RuleId;

use super::{Emitter, Writer};

impl Emitter<'_> {
    pub(super) fn repair_option(&self, _name: &str) -> Option<bool> {
        None
    }

    pub(super) fn fill_repair(&self, _name: &str, _out: &mut Writer) -> bool {
        false
    }

    /// Whether a token that makes a state reduce `rule` may yet turn out not to fit the stack.
    pub(super) fn repair_must_check(&self, _rule: RuleId) -> bool {
        true
    }
}
