//! Finds the rules that lose a value, or leave one unset.

use super::checker::Checker;
use super::drafts::{DraftRule, Member};
use crate::diagnostic::{Category, Diagnostic, Severity, warning};

impl Checker<'_> {
    pub(super) fn check_values(&mut self) {
        let mut found = Vec::new();
        for rule in self.rules.iter().filter(|rule| rule.making.is_none()) {
            found.extend(self.check_default_action(rule));
            if !self.backend.manages_values {
                found.extend(self.unused_values(rule));
            }
        }
        self.diagnostics.append(&mut found);
    }

    fn check_default_action(&self, rule: &DraftRule) -> Option<Diagnostic> {
        let drafts = &self.symbols.drafts;
        let wanted = drafts[rule.lhs.symbol].tag().filter(|_| rule.action.is_none())?;
        let given = rule.rhs.first().map(|first| (first, drafts[first.symbol].tag()));
        let name = || self.spelling(rule.lhs.symbol);
        let diagnostic = match given {
            Some((_, Some(tag))) if tag == wanted => return None,
            Some((first, _)) if drafts[first.symbol].phrase.is_some() => return None,
            None if self.backend.manages_values => return None,
            None => {
                warning(format!("this empty rule leaves the `<{wanted}>` of `{}` unset", name())).at(rule.plain.span)
            }
            Some((first, tag)) => {
                let message = format!("type clash in the default action: `{}` has the type `<{wanted}>`", name());
                let label = tag.map_or("this has no type".to_owned(), |tag| format!("this has the type `<{tag}>`"));
                let severity =
                    if self.backend.strict_types { Severity::Error } else { Severity::Warning(Category::Other) };
                Diagnostic::new(severity, message).label(first.span, label)
            }
        };
        Some(diagnostic.help("add an action that sets `$$`"))
    }

    /// A value must be used if it has a destructor, or if a mid-rule action has one end of it.
    fn unused_values(&self, rule: &DraftRule) -> impl Iterator<Item = Diagnostic> {
        let category = |member: &Member| match &self.symbols.drafts[member.symbol] {
            _ if member.is_used => None,
            draft if draft.destructor.is_some() => Some(Category::Other),
            draft => (draft.is_mid_rule() && draft.value_is_used).then_some(Category::MidruleValues),
        };
        let unset = category(&rule.lhs).filter(|_| rule.plain.action.is_some()).map(|category| {
            Diagnostic::warning(category, "this action leaves `$$` unset").at(rule.plain.span).help("set `$$`")
        });
        let passed_on = usize::from(rule.plain.action.is_none());
        let unused = (1..).zip(&rule.rhs).skip(passed_on).filter_map(move |(position, member)| {
            let warning = Diagnostic::warning(category(member)?, format!("the value of `${position}` is never used"));
            let help = format!("use it or free it in the action, or write `(void) ${position};`");
            Some(warning.at(member.span).help(help))
        });
        unset.into_iter().chain(unused)
    }
}
