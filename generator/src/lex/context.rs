//! Trailing context that cannot be told from the head of its rule.
//!
//! Where both vary in length, a scanner keeps the longest start of the match that the head matches, as flex's
//! do. That is too much if a head can grow, by a start of the context, into another head.

use regex_syntax::hir::Hir;
use rustc_hash::FxHashSet;

use super::{Cut, Lexer};
use crate::dfa::{Dfa, Expression, ModeId, Spec};
use crate::diagnostic::{Diagnostic, Span, warning};

/// The search for one rule gives up after this many pairs of states.
const MAX_PAIRS: usize = 10_000;

impl Lexer {
    pub(super) fn check_contexts(&self, found: &mut Vec<Diagnostic>) {
        for (rule, text) in self.texts() {
            if matches!(&text.cut, Some(Cut::Head(_, head, context)) if may_run_on(head, context)) {
                let warning = warning("this rule may keep some of its trailing context").at(rule.span);
                let help = "give one of the two a fixed length, or give the context back with `yyless`";
                found.push(
                    warning.note("the start of the context can also be the end of the text before it").help(help),
                );
            }
        }
    }
}

fn may_run_on(head: &Hir, context: &Hir) -> bool {
    let modes = [ModeId(0), ModeId(1)];
    let patterns = [head, context].into_iter().zip(modes.chunks(1));
    let patterns = patterns.map(|(meaning, modes)| Expression {
        meaning,
        priority: 0,
        modes,
        is_conditional: false,
        name: "",
        span: Span::default(),
    });
    let Ok(dfa) = Dfa::of_ordered(&Spec { mode_count: 2, patterns: patterns.collect() }, false) else {
        return false;
    };
    let ends_head = |state| dfa.accept(state, None).is_some_and(|pattern| pattern.0 == 0);
    let heads = dfa.states.ids().filter(|&state| ends_head(state));
    let mut pending = Vec::from_iter(heads.map(|state| (state, dfa.starts[modes[1]])));
    let mut seen = FxHashSet::default();
    while let Some((in_head, in_context)) = pending.pop().filter(|_| seen.len() < MAX_PAIRS) {
        let edges = dfa.states[in_head].next.iter().zip(&dfa.states[in_context].next);
        for pair in edges.filter_map(|(one, other)| one.zip(*other)).filter(|&pair| seen.insert(pair)) {
            if ends_head(pair.0) {
                return true;
            }
            pending.push(pair);
        }
    }
    false
}
