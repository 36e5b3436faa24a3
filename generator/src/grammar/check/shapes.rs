//! `api.tree`: the node that each rule makes, and the fields that it gives its symbols' nodes.

use rustc_hash::FxHashSet;
use xyacc_bootstrap::syntax::{Arguments, Listed, Span, Spanned, Symbol, Syntax};

use super::checker::Checker;
use super::drafts::{Class, DraftId, DraftRule};
use crate::diagnostic::{Diagnostic, warning};
use crate::grammar::{FieldId, KindId, Shape, TreeNames};
use crate::ids::Id;
use crate::interner::Interner;
use crate::limits;
use crate::lower::{Key, Origin};
use crate::options::directive_name;

const NO_VALUES: &str = "remove it, and walk the tree after the parse";

impl<'a> Checker<'a> {
    /// None without `api.tree`.
    pub(super) fn make_shapes(&mut self, syntax: &'a Syntax) -> Option<TreeNames> {
        self.check_named_skips();
        if !self.options.api.tree {
            self.report_idle_directives(syntax);
            return None;
        }
        self.refuse_values(syntax);
        let (hidden, wordy) = (self.hidden_names(syntax), self.phrases_of_literals());
        let (mut kinds, mut fields) = (Interner::<KindId, &str>::default(), Interner::<FieldId, &str>::default());
        // These take the numbers of `FieldId::NONE` and `FieldId::PUNCTUATION`.
        ["", ","].into_iter().for_each(|name| _ = fields.intern(name));
        let roots = self.starts.iter().map(|start| match self.symbols.drafts[start.value].key {
            Key::Name(name) => kinds.intern(name),
            _ => kinds.intern("root"),
        });
        let roots = roots.collect();
        for index in 0..self.rules.len() {
            let rule = &self.rules[index];
            let kind = self.kind_of(rule, &hidden).map(|name| kinds.intern(name));
            let is_literal = |symbol| self.is_literal(symbol, &wordy);
            let has_more = rule.rhs.iter().any(|member| !is_literal(member.symbol) && member.symbol != rule.lhs.symbol);
            let is_punctuation =
                |index: usize| rule.plain.rhs[index].is_punctuation || has_more && is_literal(rule.rhs[index].symbol);
            let field = |index: usize| match rule.rhs[index].label {
                Some(label) => fields.intern(&label.value),
                None if kind.is_none() && is_punctuation(index) => FieldId::PUNCTUATION,
                None => FieldId::NONE,
            };
            let shape = Shape { kind, fields: (0..rule.rhs.len()).map(field).collect() };
            let is_past = |number: Option<usize>, limit| number.is_some_and(|number| number >= limit);
            if is_past(kind.map(Id::index), limits::NODE_KINDS)
                || is_past(shape.fields.iter().max().map(|it| it.index()), limits::FIELDS)
            {
                let (kinds, fields) = (limits::NODE_KINDS, limits::FIELDS);
                let error = Diagnostic::error(format!("the tree has more than {kinds} kinds, or {fields} fields"));
                self.report(error.at(rule.plain.span).help("give several the same name"));
                break;
            }
            self.rules[index].shape = Some(shape);
        }
        let (kinds, fields) = (kinds.into_values().map(String::from), fields.into_values().map(String::from));
        Some(TreeNames { kinds: kinds.collect(), fields: fields.collect(), roots })
    }

    fn kind_of(&self, rule: &DraftRule<'a>, hidden: &FxHashSet<&str>) -> Option<&'a str> {
        let lhs = &self.symbols.drafts[rule.lhs.symbol];
        let own = match lhs.key {
            Key::Name(name) if rule.plain.origin == Origin::Written => Some(name),
            _ => rule.plain.lhs.name.filter(|_| lhs.phrase.is_some_and(|phrase| !phrase.kind.is_transparent())),
        };
        rule.plain.node.or(own.filter(|name| !hidden.contains(name)))
    }

    /// The phrases that hold nothing but literals, and make no node.
    fn phrases_of_literals(&self) -> FxHashSet<DraftId> {
        let (mut wordy, mut others) = (FxHashSet::default(), FxHashSet::default());
        for rule in &self.rules {
            let lhs = rule.lhs.symbol;
            let is_bare =
                self.symbols.drafts[lhs].phrase.is_some_and(|it| it.kind.is_transparent()) && rule.plain.node.is_none();
            if !is_bare || !rule.rhs.iter().all(|member| member.symbol == lhs || self.is_literal(member.symbol, &wordy))
            {
                wordy.remove(&lhs);
                others.insert(lhs);
            } else if !others.contains(&lhs) {
                wordy.insert(lhs);
            }
        }
        wordy
    }

    fn is_literal(&self, symbol: DraftId, phrases: &FxHashSet<DraftId>) -> bool {
        self.symbols.drafts[symbol].is_literal() || phrases.contains(&symbol)
    }

    fn hidden_names(&mut self, syntax: &'a Syntax) -> FxHashSet<&'a str> {
        let templates = FxHashSet::from_iter(self.rules.iter().filter_map(|rule| rule.plain.lhs.name));
        let mut hidden = FxHashSet::default();
        for declaration in syntax.declarations().filter(|declaration| directive_name(declaration) == "hide") {
            let Arguments::Symbols(list) = &declaration.arguments else { continue };
            for listed in list {
                let name = match listed {
                    Listed::Symbol(Spanned { value: Symbol::Name(name), .. }) => name,
                    _ => "",
                };
                let class = self.symbols.find(Key::Name(name)).map(|id| self.symbols.drafts[id].class);
                if class != Some(Class::Nonterminal) && !templates.contains(name) {
                    let nonterminals = self.rules.iter().filter_map(|rule| self.kind_of(rule, &FxHashSet::default()));
                    let help = self
                        .suggest(name, nonterminals)
                        .map_or("remove it".into(), |it| format!("did you mean `{it}`?"));
                    let error = Diagnostic::error("`%hide` takes nonterminals, and this is none");
                    self.report(error.at(listed.span()).help(help));
                }
                hidden.insert(name);
            }
        }
        hidden
    }

    /// The parser never sees such a token.
    fn check_named_skips(&mut self) {
        for (id, draft) in self.symbols.drafts.enumerate() {
            let Some(skip) = draft.skip else { continue };
            let name = draft.spelling();
            let partner = self.symbols.drafts.iter().filter_map(|it| it.fallback.as_ref()).find(|it| it.value == id);
            let fallback = draft.fallback.as_ref().or(partner).map(|it| it.span);
            self.diagnostics.push(if id <= DraftId::UNDEFINED || id == self.symbols.end {
                Diagnostic::error(format!("`{name}` cannot name a `%skip`")).at(skip).help("choose another name")
            } else if !self.options.api.tree {
                let error = Diagnostic::error("a `%skip` has a name only in a tree").at(skip);
                error.help("add `%define api.tree`, or remove the name")
            } else if let Some(used) = draft.first_use.or(draft.regex).or(fallback) {
                let error = Diagnostic::error(format!("`{name}` is skipped, so the parser never gets it")).at(used);
                error.label(skip, "the `%skip`").help("use another name here, or write `%regex` for `%skip`")
            } else {
                continue;
            });
        }
    }

    fn refuse_values(&mut self, syntax: &Syntax) {
        let mut found: Vec<(&str, Span)> = Vec::new();
        for rule in &self.rules {
            found.extend(rule.plain.action.map(|action| ("actions in its rules", action.code.span)));
            found.extend(rule.plain.merger.map(|merger| ("`%merge`", merger.span)));
        }
        let tags = self.symbols.drafts.iter().filter_map(|draft| draft.tag.filter(|_| draft.phrase.is_none()));
        found.extend(tags.map(|tag| ("types", tag.span)));
        for declaration in syntax.declarations() {
            if matches!(&*directive_name(declaration), "union" | "destructor" | "printer" | "insert") {
                found.push(("values", declaration.directive.span));
            }
        }
        let refusal = |(what, span)| {
            Diagnostic::error(format!("with `api.tree`, a grammar has no {what}")).at(span).help(NO_VALUES)
        };
        self.diagnostics.extend(found.into_iter().map(refusal));
    }

    fn report_idle_directives(&mut self, syntax: &Syntax) {
        let hides = syntax.declarations().filter(|declaration| directive_name(declaration) == "hide");
        let named = self.rules.iter().find(|rule| rule.plain.node.is_some()).map(|rule| ("%node", rule.plain.span));
        for (directive, span) in hides.map(|declaration| ("%hide", declaration.directive.span)).chain(named) {
            let warning = warning(format!("`{directive}` has no effect here")).at(span);
            self.diagnostics.push(warning.help("add `%define api.tree`, or remove it"));
        }
    }
}
