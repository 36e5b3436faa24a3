//! `%fallback NAME KEYWORD...`: keywords that may be names, and so have a name's value.

use xyacc_bootstrap::syntax::{Arguments, Listed, Spanned, Syntax};

use super::checker::Checker;
use super::drafts::{Class, DraftId};
use crate::diagnostic::Diagnostic;
use crate::options::directive_name;

const FORM: &str = "write the name's token, then the keywords: `%fallback NAME \"key\" \"value\"`";

impl<'a> Checker<'a> {
    pub(super) fn read_fallbacks(&mut self, syntax: &'a Syntax) {
        let mut pairs = Vec::new();
        for declaration in syntax.declarations().filter(|declaration| directive_name(declaration) == "fallback") {
            let Arguments::Symbols(list) = &declaration.arguments else { continue };
            if list.len() < 2 {
                let error = Diagnostic::error("`%fallback` lists no keyword");
                self.report(error.at(declaration.directive.span).help(FORM));
            }
            let tokens = Vec::from_iter(list.iter().map(|listed| self.fallback_token(listed)));
            if let [Some(name), keywords @ ..] = &tokens[..] {
                pairs.extend(keywords.iter().flatten().map(|keyword| (name.clone(), keyword.clone())));
            }
        }
        for (name, keyword) in &pairs {
            self.set_fallback(name.value, keyword);
        }
        for (name, _) in &pairs {
            if let Some(other) = self.symbols.drafts[name.value].fallback.clone() {
                let message = format!("`{}` is a keyword, so none can fall back to it", self.spelling(name.value));
                let help = format!("list them all after `%fallback {}`", self.spelling(other.value));
                self.report(Diagnostic::error(message).at(name.span).label(other.span, "a keyword here").help(help));
            }
        }
    }

    fn fallback_token(&mut self, listed: &'a Listed) -> Option<Spanned<DraftId>> {
        if let Listed::Symbol(symbol) = listed {
            let id = self.symbols.mention_written(symbol);
            if id > DraftId::UNDEFINED && id != self.symbols.end {
                return self
                    .classify(id, Class::Token, symbol.span)
                    .then_some(Spanned { value: id, span: symbol.span });
            }
        }
        self.report(Diagnostic::error("`%fallback` takes only tokens of your own").at(listed.span()).help(FORM));
        None
    }

    fn set_fallback(&mut self, name: DraftId, &Spanned { value: keyword, span }: &Spanned<DraftId>) {
        let drafts = &mut self.symbols.drafts;
        let (tag, spelling) = (drafts[name].tag, drafts[keyword].spelling());
        let error = if name == keyword {
            Diagnostic::error(format!("`{spelling}` cannot fall back to itself")).at(span).help("remove this")
        } else if let Some(first) = drafts[keyword].fallback.replace(Spanned { value: name, span }) {
            Diagnostic::error(format!("`{spelling}` has two of `%fallback`"))
                .at(span)
                .label(first.span, "the first")
                .help("remove one")
        } else if let Some(own) = drafts[keyword].tag.filter(|_| drafts[keyword].tag() != drafts[name].tag()) {
            let error =
                Diagnostic::error(format!("`{spelling}` may be `{}`, but has another type", drafts[name].spelling()));
            error.at(span).label(own.span, "this one").help("remove its type: a keyword gets the name's")
        } else {
            drafts[keyword].tag = tag;
            return;
        };
        self.report(error);
    }

    /// Gives each keyword the code that it lacks and its name has.
    pub(super) fn share_hooks(&mut self) {
        let drafts = &mut self.symbols.drafts;
        for id in drafts.ids() {
            let Some(name) = drafts[id].fallback.as_ref().map(|name| &drafts[name.value]) else { continue };
            let hooks = [&name.destructor, &name.printer, &name.insertion.maker].map(Clone::clone);
            let keyword = &mut drafts[id];
            let own = [&mut keyword.destructor, &mut keyword.printer, &mut keyword.insertion.maker];
            own.into_iter().zip(hooks).filter(|(own, _)| own.is_none()).for_each(|(own, hook)| *own = hook);
        }
    }
}
