//! `-Wyacc`: finds what POSIX's yacc lacks, as far as Bison warns of it.

use xyacc_bootstrap::syntax::{Arguments, Declaration, Element, Entry, Listed, Span, Spanned, Symbol, Syntax, Value};

use super::checker::Checker;
use super::drafts::Class;
use crate::diagnostic::{Category, Diagnostic};
use crate::lower::Key;
use crate::options::directive_name;

const POSIX_DIRECTIVES: &[&str] = &["token", "type", "left", "right", "nonassoc", "start", "union", "prec"];

/// These are not POSIX's, but builds with `-y -Werror` rely on Bison's silence about them.
const PASSED_OVER: &[&str] = &["debug", "locations", "param", "parse-param", "lex-param", "?"];

impl<'a> Checker<'a> {
    pub(super) fn check_posix(&mut self, syntax: &'a Syntax) {
        for entry in &syntax.entries {
            match entry {
                Entry::Prologue(_) => {}
                Entry::Declaration(declaration) => self.check_posix_declaration(declaration),
                Entry::Template(template) => self.report(not_posix("`%rule`", template.name.span)),
                Entry::Rules(rules) => {
                    for alternative in &rules.alternatives {
                        alternative.elements.iter().for_each(|element| self.check_posix_element(element));
                    }
                }
            }
        }
        self.diagnostics.extend(syntax.hexadecimals.iter().map(|&span| not_posix("hexadecimal numbers", span)));
        let dashed = self.symbols.drafts.iter().filter(|draft| matches!(draft.key, Key::Name(it) if it.contains('-')));
        self.diagnostics.extend(dashed.map(|draft| not_posix("`-` in names", draft.span)));
    }

    fn check_posix_element(&mut self, element: &'a Element) {
        match element {
            Element::Symbol { symbol: Spanned { value: Symbol::String(_), span }, .. } => self.report(string(*span)),
            Element::Action { tag: Some(tag), .. } => self.report(not_posix("typed mid-rule actions", tag.span)),
            Element::Phrase { phrase, .. } => self.report(not_posix("options, lists, groups and calls", phrase.span)),
            Element::Directive(directive) => self.check_posix_declaration(directive),
            Element::Symbol { .. } | Element::Action { .. } => {}
        }
    }

    fn check_posix_declaration(&mut self, declaration: &'a Declaration) {
        let name = directive_name(declaration);
        let Spanned { value: spelling, span } = &declaration.directive;
        let is_known = POSIX_DIRECTIVES.contains(&&*name) || PASSED_OVER.contains(&&*name);
        if !is_known || matches!(spelling.as_str(), "%term" | "%binary") {
            self.report(not_posix(&format!("`{spelling}`"), *span));
        }
        match &declaration.arguments {
            Arguments::Text(_) if name == "node" => {}
            Arguments::Text(Spanned { span, .. })
            | Arguments::Define(_, Some(Spanned { value: Value::String(_), span })) => self.report(string(*span)),
            Arguments::Symbols(list) | Arguments::CodeForSymbols(_, list) => {
                list.iter().for_each(|listed| self.check_posix_listed(&name, listed));
            }
            _ => {}
        }
    }

    fn check_posix_listed(&mut self, directive: &str, listed: &'a Listed) {
        if let Listed::Symbol(Spanned { value: Symbol::String(_), span }) | Listed::Translatable(Spanned { span, .. }) =
            listed
        {
            self.report(string(*span));
        }
        if let ("type", Listed::Symbol(symbol)) = (directive, listed)
            && let Some(id) = self.symbols.find((&symbol.value).into())
            && self.symbols.drafts[id].class == Class::Token
        {
            let help = format!("give the token its type with `%token <type> {}`", self.spelling(id));
            self.report(not_posix("`%type` for a token", symbol.span).help(help));
        }
    }
}

fn string(span: Span) -> Diagnostic {
    not_posix("strings", span)
}

fn not_posix(what: &str, span: Span) -> Diagnostic {
    let warning = Diagnostic::warning(Category::Yacc, format!("POSIX yacc does not support {what}"));
    warning.at(span).help("do without it if other yaccs must read this grammar")
}
