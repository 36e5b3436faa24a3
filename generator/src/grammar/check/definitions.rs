//! Once all is read, checks that each symbol is a token or has rules, and is declared as befits it.

use super::checker::Checker;
use super::drafts::{Class, DraftId};
use crate::diagnostic::{Category, Diagnostic, warning};
use crate::lower::{Key, is_in_library};

impl Checker<'_> {
    /// Reports the symbols that are neither tokens nor given rules, and the strings that name nothing.
    pub(super) fn check_definitions(&mut self) {
        let drafts = &self.symbols.drafts;
        let known = drafts.iter().filter_map(|draft| match draft.key {
            Key::Name(name) if draft.is_defined || draft.class == Class::Token => Some(name),
            _ => None,
        });
        for draft in drafts.iter().filter(|draft| draft.class == Class::Unknown) {
            let name = draft.spelling();
            let diagnostic = match draft.first_use {
                Some(span) if self.is_byacc() => warning(format!("`{name}` has no rules, so it is a token")).at(span),
                Some(span) => Diagnostic::error(format!("`{name}` is used but has no rules")).at(span),
                None => warning(format!("`{name}` is declared but has no rules")).at(draft.span),
            };
            let meant = self.suggest(&name, known.clone());
            self.diagnostics.push(diagnostic.help(match meant {
                _ if draft.first_use.is_some() && is_in_library(&name) => {
                    format!("to call `{name}`, write its arguments with no space before the `(`, as in `{name}(X)`")
                }
                Some(meant) => format!("did you mean `{meant}`?"),
                None if draft.first_use.is_none() => "remove it".to_owned(),
                None => format!("give it a rule, or declare it with `%token {name}`"),
            }));
        }
        for (id, draft) in drafts.enumerate() {
            let name = || draft.spelling();
            if let (Key::String(text), None) = (draft.key, self.options.api.scanner) {
                let warning = Diagnostic::warning(Category::DanglingAlias, format!("{text} is the alias of no token"));
                self.diagnostics.push(warning.at(draft.span).help(format!("declare `%token NAME {text}`")));
            }
            if let (Class::Token, Some(span)) = (draft.class, draft.recover) {
                let error = Diagnostic::error(format!("`%recover` takes nonterminals, and `{}` is a token", name()));
                self.diagnostics.push(error.at(span).help("name the phrase that holds it, such as a statement"));
            }
            if let Some(tag) =
                draft.tag.filter(|_| self.backend.strict_types && (id <= DraftId::UNDEFINED || id == self.symbols.end))
            {
                let error = Diagnostic::error(format!("`{}` has no value in a {} parser", name(), self.backend.name));
                self.diagnostics.push(error.at(tag.span).help("remove its type"));
            }
        }
        if self.is_byacc() {
            let undefined = self.symbols.drafts.iter_mut().filter(|draft| draft.class == Class::Unknown);
            undefined.for_each(|draft| draft.class = Class::Token);
        }
    }
}
