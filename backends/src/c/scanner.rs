//! The holes and options of the built-in scanner.

use xyacc_generator::options::Param;

use super::{Emitter, Writer};
use crate::Parser;

/// What goes before the user's `%parse-param` and `%lex-param`.
pub(super) fn param(_parser: &Parser) -> Option<Param> {
    None
}

impl Emitter<'_> {
    pub(super) fn scanner_option(&self, _name: &str) -> Option<bool> {
        None
    }

    pub(super) fn fill_scanner(&self, _name: &str, _out: &mut Writer) -> bool {
        false
    }
}

/// Names that the prefix renames, beside the parser's own.
pub(super) const EXPORTED: &[&str] = &[];
