//! The directives that tie a token to its context. Each declares the tokens that it lists; `scanner::context` gives
//! them their meaning.

use xyacc_bootstrap::syntax::{Arguments, Listed, Syntax};

use super::checker::Checker;
use super::drafts::{Class, DraftId};
use crate::diagnostic::Diagnostic;
use crate::options::directive_name;

/// Each directive, the fewest tokens that it takes, and how it is written.
const FORMS: [(&str, usize, &str); 6] = [
    ("contextual", 1, "%contextual REGEX \">>\""),
    ("after", 2, "%after NEWLINE NAME ')'"),
    ("adjacent", 1, "%adjacent SUFFIX"),
    ("same-line", 1, "%same-line \"=>\""),
    ("implied", 1, "%implied END '}'"),
    ("indent", 3, "%indent NEWLINE INDENT DEDENT '(' ')'"),
];

impl<'a> Checker<'a> {
    pub(super) fn declare_contextual_tokens(&mut self, syntax: &'a Syntax, has_scanner: bool) {
        for declaration in syntax.declarations() {
            let name = directive_name(declaration);
            let Some(&(_, fewest, form)) = FORMS.iter().find(|form| form.0 == name) else { continue };
            let Arguments::Symbols(list) = &declaration.arguments else { continue };
            let refusal = |why: &str| Diagnostic::error(format!("`%{name}` {why}"));
            let help = format!("write it as in `{form}`");
            if !has_scanner && name != "contextual" {
                let error = refusal("needs the built-in scanner").at(declaration.directive.span);
                self.report(error.help("give the tokens patterns with `%regex`"));
            } else if list.len() < fewest {
                self.report(refusal("lists too few tokens").at(declaration.directive.span).help(help.clone()));
            }
            for listed in list {
                let id =
                    if let Listed::Symbol(symbol) = listed { Some(self.symbols.mention_written(symbol)) } else { None };
                match id.filter(|&id| id > DraftId::UNDEFINED && id != self.symbols.end) {
                    Some(id) if self.symbols.drafts[id].skip.is_some() => {
                        self.report(refusal("takes no name of a `%skip`").at(listed.span()).help("remove it"));
                    }
                    Some(id) => _ = self.classify(id, Class::Token, listed.span()),
                    None => self.report(refusal("takes only tokens of your own").at(listed.span()).help(help.clone())),
                }
            }
        }
    }
}
