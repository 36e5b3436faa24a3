//! The author's actions that several productions run. A back end writes each once, so that its
//! `static` variables and its labels exist once.

use std::collections::BTreeMap;

use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Snippet, Step};
use crate::ids::RuleId;
use crate::options::Capabilities;

/// A place where an action runs. The copies of one action differ only in their slots.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub rule: RuleId,
    /// None if it is the rule's own action.
    pub step: Option<usize>,
    pub code: &'a Snippet,
}

impl Grammar {
    /// For each written rule whose action runs in several places, those places in order.
    pub fn shared_actions(&self) -> BTreeMap<RuleId, Vec<Call<'_>>> {
        let mut calls = BTreeMap::<_, Vec<_>>::new();
        let Some(expansion) = &self.expansion else { return calls };
        for (rule, &source) in expansion.rules.enumerate() {
            for (index, step) in self.rules[rule].steps.iter().enumerate() {
                if let Step::Run { code, source: Some(source), .. } = step {
                    calls.entry(*source).or_default().push(Call { rule, step: Some(index), code });
                }
            }
            let is_authors = expansion.written.rules[source].authors_action().is_some_and(|it| !it.is_blank());
            if let Some(code) = self.rules[rule].action.as_ref().filter(|_| is_authors) {
                calls.entry(source).or_default().push(Call { rule, step: None, code });
            }
        }
        calls.retain(|_, calls| calls.len() > 1);
        calls
    }

    /// Without `goto`, only the productions of one rule can share code.
    pub(super) fn refuse_copied_statics(&self, backend: &Capabilities) -> Result<(), Diagnostic> {
        let shared = if backend.shares_deferred_actions { BTreeMap::new() } else { self.shared_actions() };
        let mut deferred = shared.values().flatten().filter(|call| call.step.is_some());
        let Some(call) = deferred.find(|call| call.code.mentions("static")) else { return Ok(()) };
        let error = Diagnostic::error("each use of this `%rule %inline` would have a `static` of its own");
        Err(error.at(call.code.span).help("declare the `static` in `%code`"))
    }
}
