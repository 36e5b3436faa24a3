//! `x{3}` repeats in a pattern, but in a rule it is a symbol and an action.

use xyacc_bootstrap::syntax::{Alternative, Element, Span};

use super::{Lowering, Occurrence};
use crate::diagnostic::{Diagnostic, warning};

impl<'a> Lowering<'a, '_> {
    /// Reports each action that was meant as a count.
    pub(super) fn check_counts(&mut self, lhs: Occurrence<'a>, alternative: &Alternative) {
        for (index, pair) in alternative.elements.windows(2).enumerate() {
            let (Some(end), Element::Action { tag: None, code, .. }) = (operand_end(&pair[0]), &pair[1]) else {
                continue;
            };
            if !is_count(&code.text) {
                continue;
            }
            let braces = Span { start: code.span.start - 1, end: code.span.end + 1 };
            // Where a block's value is the result, a lone number is a real action.
            let is_expression = self.options.backend().strict_types && !code.text.contains(',');
            let is_spaced = braces.start != end && (is_expression || code.text.starts_with(char::is_whitespace));
            if is_spaced {
                continue;
            }
            let is_last = alternative.elements[index + 2..].iter().all(|it| matches!(it, Element::Directive(_)));
            let message = format!("`{{{}}}` is an action here, not a count", code.text.trim());
            let cure = "write the symbol that many times, with `?`, `*` or `+` for those that may be left out";
            self.diagnostics.push(match is_expression && is_last && self.has_value(lhs) {
                true => warning(message).at(braces).help(format!("put a space before an action; or else {cure}")),
                false => Diagnostic::error(message).at(braces).help(cure),
            });
        }
    }
}

/// Where a symbol or a phrase ends, with its label.
fn operand_end(element: &Element) -> Option<u32> {
    let (span, label) = match element {
        Element::Symbol { symbol, label } => (symbol.span, label),
        Element::Phrase { phrase, label } => (phrase.span, label),
        Element::Action { .. } | Element::Directive(_) => return None,
    };
    Some(label.as_ref().map_or(span.end, |label| span.end.max(label.span.end + 1)))
}

/// `3`, `2,5`, `3,` or `,5`
fn is_count(text: &str) -> bool {
    let is_bound = |bound: &str| bound.trim().bytes().all(|byte| byte.is_ascii_digit());
    text.splitn(2, ',').all(is_bound) && text.contains(|character: char| character.is_ascii_digit())
}
