//! Finds the code that would give a phrase's value two owners, or none.

use super::checker::Checker;
use super::drafts::{DraftId, DraftRule};
use crate::diagnostic::{Diagnostic, warning};
use crate::ids::{Id, IdVec};
use crate::lower::{Origin, PhraseKind};

impl Checker<'_> {
    pub(super) fn check_ownership(&mut self, rules_of: &IdVec<DraftId, Vec<usize>>) {
        if self.backend.containers.destruction.is_none() {
            return;
        }
        let has_destructors = self.symbols.drafts.iter().any(|draft| draft.destructor.is_some());
        let mut found = Vec::new();
        for rule in self.rules.iter().filter(|rule| rule.making.is_none()) {
            found.extend(self.frees_borrowed(rule));
            found.extend(self.returns(rule).filter(|_| has_destructors && self.backend.return_leaks));
        }
        self.diagnostics.append(&mut found);
        let has_mergers = self.rules.iter().any(|rule| rule.plain.merger.is_some());
        for id in rules_of.ids().filter(|_| has_mergers) {
            self.symbols.drafts[id].frees_items = self.is_container(id) && self.holds_destructible(id, rules_of);
        }
    }

    /// The host of a mid-rule action, or else the rule itself.
    fn host_of<'r>(&'r self, rule: &'r DraftRule<'r>) -> &'r DraftRule<'r> {
        if let Origin::MidRule { host, .. } = rule.plain.origin { &self.rules[host.index()] } else { rule }
    }

    fn returns(&self, rule: &DraftRule) -> Option<Diagnostic> {
        let phrase = self.symbols.drafts[self.host_of(rule).lhs.symbol].phrase?;
        let action = rule.action.as_ref().filter(|action| action.mentions("return"))?;
        let message = format!("`return` in `{}` would leave the values around it undestroyed", phrase.name);
        Some(Diagnostic::error(message).at(action.span).help("leave by `YYACCEPT`, `YYABORT` or `YYNOMEM`"))
    }

    /// A mid-rule action that seems to free what the parser goes on to destroy.
    fn frees_borrowed(&self, rule: &DraftRule) -> Option<Diagnostic> {
        let Origin::MidRule { host, .. } = rule.plain.origin else { return None };
        let (action, host) = (rule.action.as_ref()?, &self.rules[host.index()]);
        let is_destroyed = |&position: &i32| {
            host.drops.contains(&(position as u32))
                && self.symbols.drafts[host.rhs[position as usize - 1].symbol].destructor.is_some()
        };
        let position = action.positions().find(is_destroyed)?;
        ["free", "YYFREE", "delete"].iter().any(|word| action.mentions(word)).then(|| {
            warning(format!("this action may free `${position}`, which the parser destroys"))
                .at(action.span)
                .note("a mid-rule action only borrows the value of a phrase")
                .help("free it in the rule's last action, or set it to zero once it is freed")
        })
    }

    /// An option is its item, which readings may share like any other value if nothing frees it.
    fn is_container(&self, id: DraftId) -> bool {
        let draft = &self.symbols.drafts[id];
        self.item_tag(draft.tag()).is_some()
            || draft.phrase.is_some_and(|it| it.kind == PhraseKind::Option) && !self.options.api.immutable_values
    }

    /// Whether destroying the value runs a `%destructor` of the author's.
    fn holds_destructible(&self, id: DraftId, rules_of: &IdVec<DraftId, Vec<usize>>) -> bool {
        let draft = &self.symbols.drafts[id];
        let is_made = |&rule: &usize| self.rules[rule].making.is_some();
        if draft.phrase.is_some_and(|it| it.kind != PhraseKind::Instance) && rules_of[id].iter().all(is_made) {
            let items = rules_of[id].iter().flat_map(|&rule| self.sources(rule).into_iter().map(move |at| (rule, at)));
            let mut items = items.map(|(rule, at)| self.member(rule, at));
            return items.any(|item| item != id && self.holds_destructible(item, rules_of));
        }
        match std::iter::successors(self.item_tag(draft.tag()), |&tag| self.item_tag(Some(tag))).last() {
            // The destructor that xyacc makes for a list has the place of its symbol.
            Some(item) => {
                draft.destructor.as_ref().is_some_and(|it| it.span != draft.phrase.map_or(draft.span, |it| it.span))
                    || self.destructor_of_type(Some(item), draft.span).is_some()
            }
            None => draft.destructor.is_some(),
        }
    }
}
