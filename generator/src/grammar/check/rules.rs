//! Finds the symbols that the plain rules name, and the start symbols.

use rustc_hash::FxHashSet;
use xyacc_bootstrap::syntax::{Span, Spanned};

use super::checker::Checker;
use super::drafts::{Class, DraftId, DraftRule, Member};
use crate::diagnostic::{Diagnostic, warning};
use crate::lower::{Key, Occurrence, Origin, PlainRule, PlainRules};
use crate::options::{Dialect, Interface};

impl<'a> Checker<'a> {
    pub(super) fn read_rules(&mut self, plain: &'a PlainRules<'a>) {
        for (id, phrase) in plain.phrases.enumerate() {
            let symbol = self.symbols.mention(Key::Phrase(id), phrase.span);
            let draft = &mut self.symbols.drafts[symbol];
            (draft.phrase, draft.tag, draft.is_defined) = (Some(phrase), phrase.tag.as_ref(), true);
        }
        // Headings come first, so that `%prec` knows a nonterminal when it meets one.
        let mut latest = None;
        for PlainRule { lhs, .. } in plain.rules.iter().filter(|rule| rule.origin == Origin::Written) {
            if latest.replace(lhs.span) != Some(lhs.span) {
                self.read_heading(lhs);
            }
        }
        self.rules = plain.rules.iter().map(|rule| self.read_rule(rule)).collect();
        // To byacc, a mid-rule action has the type of the rule that it stands in, and so its destructor.
        for rule in self.rules.iter().filter(|_| self.options.dialect == Dialect::Byacc) {
            if let Origin::MidRule { host, .. } = rule.plain.origin {
                let drafts = &mut self.symbols.drafts;
                drafts[rule.lhs.symbol].tag =
                    drafts[rule.lhs.symbol].tag.or(drafts[self.rules[host.0 as usize].lhs.symbol].tag);
            }
        }
        self.recovery_rules = plain.recovery.iter().map(|rule| self.read_rule(rule)).collect();
    }

    fn read_heading(&mut self, &Occurrence { key, span, .. }: &Occurrence<'a>) {
        let symbol = self.symbols.mention(key, span);
        if self.classify(symbol, Class::Nonterminal, span) && !self.symbols.drafts[symbol].is_defined {
            let draft = &mut self.symbols.drafts[symbol];
            (draft.span, draft.is_defined) = (span, true);
        }
    }

    fn read_rule(&mut self, plain: &'a PlainRule<'a>) -> DraftRule<'a> {
        let mut member = |occurrence: &Occurrence<'a>| {
            let Occurrence { span, label, name, .. } = *occurrence;
            Member { symbol: self.symbols.mention_occurrence(occurrence), span, label, name, is_used: false }
        };
        let (lhs, rhs) = (member(&plain.lhs), Vec::from_iter(plain.rhs.iter().map(member)));
        rhs.iter().for_each(|member| _ = self.symbols.drafts[member.symbol].first_use.get_or_insert(member.span));
        let draft = &mut self.symbols.drafts[lhs.symbol];
        match plain.origin {
            Origin::Written => {}
            Origin::Recovery => draft.recover = Some(plain.span),
            Origin::MidRule { .. } | Origin::Start => (draft.class, draft.tag) = (Class::Nonterminal, plain.lhs.tag),
        }
        let mut precedence = None;
        plain.precedence.iter().for_each(|token| precedence = Some(self.read_prec(token)));
        let making = plain.making;
        DraftRule { plain, lhs, rhs, precedence, making, action: None, predicate: None, drops: Vec::new(), shape: None }
    }

    fn read_prec(&mut self, symbol: &Occurrence<'a>) -> DraftId {
        let token = self.symbols.mention_occurrence(symbol);
        let draft = &mut self.symbols.drafts[token];
        let name = draft.spelling();
        let diagnostic = match draft.class {
            Class::Token => return token,
            Class::Nonterminal => Diagnostic::error(format!("`%prec` takes a token, and `{name}` is a nonterminal"))
                .help("name a token that has a precedence"),
            Class::Unknown => {
                draft.class = Class::Token;
                warning(format!("`{name}` is not declared, so it gives the rule no precedence"))
                    .help(format!("declare it, as in `%precedence {name}`"))
            }
        };
        self.report(diagnostic.at(symbol.span));
        token
    }

    pub(super) fn choose_starts(&mut self, separator: Span) {
        let Some(first) = self.rules.iter().find(|rule| rule.plain.has_heading()).map(|rule| rule.lhs) else {
            let error = Diagnostic::error("the grammar has no rules").at(separator);
            return self.report(error.help("write one after the `%%`, such as `start: 'a';`"));
        };
        if self.starts.is_empty() {
            return self.starts.push(Spanned { value: first.symbol, span: first.span });
        }
        let mut seen = FxHashSet::default();
        let is_alone = self.starts.iter().all(|start| start.value == self.starts[0].value);
        for start in std::mem::take(&mut self.starts) {
            let draft = &self.symbols.drafts[start.value];
            let name = draft.spelling();
            if draft.class == Class::Token && is_alone {
                let error = Diagnostic::error(format!("the start symbol `{name}` is a token")).at(start.span);
                self.report(error.help("name a nonterminal"));
            } else if !matches!(draft.key, Key::Name(_)) {
                let error = Diagnostic::error(format!("the start symbol `{name}` has no name to give its function"));
                self.report(error.at(start.span).help(format!("start from a rule, such as `item: {name};`")));
            } else if seen.insert(start.value) {
                self.starts.push(start);
            } else if !self.is_byacc() {
                let warning = warning(format!("`{name}` is already a start symbol"));
                self.report(warning.at(start.span).help("remove this one"));
            }
        }
        let can_have_several = self.options.api.interface == Interface::Pull || self.backend.push_with_several_starts;
        if let [_, second, ..] = &self.starts[..]
            && !(self.backend.several_starts && can_have_several)
        {
            let kind = if self.backend.several_starts { "push" } else { self.backend.name };
            let error = Diagnostic::error(format!("a {kind} parser can have only one start symbol")).at(second.span);
            self.report(error.help("start from one rule that picks among them by a first token"));
        }
    }
}
