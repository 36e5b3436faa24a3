//! What a pattern of a lex file means.

use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Hir, Repetition};
use xyacc_bootstrap::lex::syntax::{Count, Pattern};

pub fn meaning(pattern: &Pattern) -> Hir {
    match pattern {
        Pattern::Byte(bytes) => {
            Hir::class(Class::Bytes(ClassBytes::new(bytes.iter().map(|it| ClassBytesRange::new(it, it)))))
        }
        Pattern::Sequence(parts) => Hir::concat(parts.iter().map(meaning).collect()),
        Pattern::Choice(ways) => Hir::alternation(ways.iter().map(meaning).collect()),
        &Pattern::Repeat(ref part, Count { least, most }) => {
            Hir::repetition(Repetition { min: least, max: most, greedy: true, sub: Box::new(meaning(part)) })
        }
    }
}

/// As in flex, a pattern with any choice or repetition has none.
pub fn length(pattern: &Pattern) -> Option<usize> {
    match pattern {
        Pattern::Byte(_) => Some(1),
        Pattern::Sequence(parts) => parts.iter().map(length).sum(),
        Pattern::Choice(_) | Pattern::Repeat(..) => None,
    }
}
