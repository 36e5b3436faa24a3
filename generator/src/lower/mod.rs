//! Lowers the rules that the author wrote to plain ones, each with its origin.
//!
//! A plain rule is a nonterminal, a list of symbols and at most one action, at its end. After this
//! step there is no choice among alternatives, no action between symbols and no `%empty`, each
//! `%recover` is a rule, and each option, list, group and call is a nonterminal. Symbols are still
//! names: what they stand for is the grammar's business.

mod counts;
mod phrases;
mod plain;
mod templates;
mod types;

pub use phrases::too_deep;
pub use plain::*;
use rustc_hash::{FxHashMap, FxHashSet};
pub use templates::is_in_library;
use xyacc_bootstrap::syntax::{
    Alternative, Arguments, Declaration, Element, Entry, Listed, Name, Span, Syntax, Template,
};

use crate::diagnostic::{Category, Diagnostic, warning};
use crate::ids::RuleId;
use crate::limits;
use crate::options::{Dialect, Options, directive_name};

/// What the declarations have said, as far as phrases depend on it.
pub struct Declared<'a, 'b> {
    /// The key that a symbol's other spellings share, and its type.
    pub symbol: &'b dyn Fn(Key<'a>) -> Option<(Key<'a>, Option<&'a str>)>,
    /// A symbol with no type has no value.
    pub is_typed: bool,
    /// The type of an item that has no value of its own. None if values have no room for lists.
    pub unit: Option<&'a str>,
}

/// Goes on after a fault, so that the checks of the grammar can find theirs in the same run. None if a
/// phrase has no meaning.
pub fn lower<'a>(
    syntax: &'a Syntax,
    options: &Options,
    declared: Declared<'a, '_>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<PlainRules<'a>> {
    let (plain, mid_rules, templates, known, begun, size, is_broken) = Default::default();
    let mut lowering =
        Lowering { options, declared, diagnostics, plain, mid_rules, templates, known, begun, size, is_broken };
    lowering.read_templates(syntax);
    for entry in &syntax.entries {
        match entry {
            Entry::Rules(rules) => {
                let lhs =
                    lowering.labelled(Occurrence::new(Key::Name(&rules.name.value), rules.name.span), &rules.label);
                for alternative in &rules.alternatives {
                    lowering.check_size(alternative.span)?;
                    lowering.add_alternative(lhs, alternative, &[]);
                }
            }
            Entry::Declaration(declaration @ Declaration { arguments: Arguments::Symbols(list), .. })
                if directive_name(declaration) == "recover" =>
            {
                lowering.add_recovery(list)
            }
            Entry::Declaration(_) | Entry::Prologue(_) | Entry::Template(_) => {}
        }
    }
    lowering.check_symbol_count()?;
    lowering.report_unused_templates();
    // A scanner with no parser then takes the same way through the generator.
    if lowering.plain.rules.is_empty() && options.api.scanner.is_some() {
        let lhs = Occurrence::new(Key::Name("$start"), syntax.separator);
        lowering.plain.rules.push(PlainRule::empty(Origin::Start, lhs, syntax.separator));
    }
    (!lowering.is_broken).then_some(lowering.plain)
}

/// What each parameter stands for, within a `%rule`.
type Bindings<'a> = [(&'a str, Occurrence<'a>)];

/// A part of what tells one phrase from another.
#[derive(PartialEq, Eq, Hash)]
enum Word<'a> {
    Mark(&'static str),
    Text(&'a str),
    Type(String),
    Symbol(Key<'a>),
    Place(Span),
}

struct Lowering<'a, 'b> {
    options: &'b Options,
    declared: Declared<'a, 'b>,
    diagnostics: &'b mut Vec<Diagnostic>,
    plain: PlainRules<'a>,
    /// How many mid-rule actions have been met.
    mid_rules: u32,
    /// Each `%rule`, and whether it is used.
    templates: FxHashMap<&'a str, (&'a Template, bool)>,
    /// Phrases that are written alike are one, or they would be in conflict.
    known: FxHashMap<Vec<Word<'a>>, PhraseId>,
    /// The phrases that are being lowered, from the outermost: the name of each that is a call.
    begun: Vec<Option<&'a str>>,
    /// What has been lowered for `%rule`s so far, in the unit of [`limits::EXPANSION`].
    size: usize,
    is_broken: bool,
}

impl<'a> Lowering<'a, '_> {
    /// Gives up on a grammar that is already past a limit, before it takes more memory.
    fn check_size(&mut self, span: Span) -> Option<()> {
        let made = self.plain.phrases.len() + self.mid_rules as usize;
        let sizes = [
            (made, limits::NONTERMINALS, "nonterminals"),
            (self.plain.rules.len(), limits::RULES, "rules"),
            (self.diagnostics.len(), limits::FAULTS, "errors and warnings"),
        ];
        match sizes.into_iter().find(|(count, limit, _)| count > limit) {
            None => Some(()),
            Some(_) if self.size == usize::MAX => None,
            Some((_, limit, what)) => {
                let error = Diagnostic::error(format!("the grammar has more than {limit} {what}")).at(span);
                self.give_up(error.help("split it into several parsers"))
            }
        }
    }

    /// Each symbol takes room in the checks, even one that is not defined.
    fn check_symbol_count(&mut self) -> Option<()> {
        const SYMBOLS: usize = limits::TOKENS + limits::NONTERMINALS;
        // A token has up to two spellings.
        const SPELLINGS: usize = SYMBOLS + limits::TOKENS;
        let (used, mut seen) = (self.plain.rules.iter().flat_map(|rule| &rule.rhs), FxHashSet::default());
        let may_exceed = used.clone().nth(SPELLINGS).is_some();
        let mut distinct = used.take_while(|_| may_exceed).filter(|symbol| seen.insert(symbol.key));
        let Some(span) = distinct.nth(SPELLINGS).map(|symbol| symbol.span) else { return Some(()) };
        let error = Diagnostic::error(format!("the grammar has more than {SYMBOLS} tokens and nonterminals"));
        self.give_up(error.at(span).help("split it into several parsers"))
    }

    fn add_recovery(&mut self, list: &'a [Listed]) {
        for listed in list {
            let Listed::Symbol(phrase) = listed else { continue };
            let rhs = vec![Occurrence::new(Key::Name("error"), phrase.span)];
            let empty = PlainRule::empty(Origin::Recovery, Occurrence::written(phrase), phrase.span);
            self.plain.recovery.push(PlainRule { rhs, ..empty });
        }
    }

    fn add_alternative(&mut self, lhs: Occurrence<'a>, alternative: &'a Alternative, bound: &Bindings<'a>) -> RuleId {
        let mut rule = PlainRule::empty(Origin::Written, lhs, alternative.span);
        rule.rhs.reserve_exact(alternative.elements.len());
        let last = alternative.elements.iter().rposition(|element| match element {
            Element::Directive(directive) => matches!(directive.arguments, Arguments::Block(..)),
            Element::Symbol { .. } | Element::Phrase { .. } | Element::Action { .. } => true,
        });
        self.check_counts(lhs, alternative);
        let mut mid_rules = Vec::new();
        let (backend, mut once) = (self.options.backend(), GivenOnce::default());
        for (index, element) in alternative.elements.iter().enumerate() {
            if self.check_size(alternative.span).is_none() {
                break;
            }
            let (action, tag, label) = match element {
                Element::Symbol { .. } | Element::Phrase { .. } => {
                    rule.rhs.extend(self.operand(element, bound));
                    continue;
                }
                Element::Action { tag, code, label } => {
                    (Action { code, is_predicate: false }, tag.as_ref(), label.as_ref())
                }
                Element::Directive(Declaration { directive, arguments: Arguments::Block(_, code), .. }) => {
                    if !backend.predicates {
                        let error = Diagnostic::error(format!("a {} parser has no predicates", backend.name));
                        self.diagnostics.push(error.at(directive.span).help("test the condition in an action"));
                        continue;
                    }
                    (Action { code, is_predicate: true }, None, None)
                }
                Element::Directive(directive) => {
                    self.apply_directive(&mut rule, directive, bound, &mut once);
                    continue;
                }
            };
            // A predicate is tested at its place, and owns no phrase's value, so with phrases it is no last action.
            let is_phrase = |symbol: &Occurrence| matches!(symbol.key, Key::Phrase(_));
            let names_phrase = !action.code.references.is_empty() && rule.rhs.iter().any(is_phrase);
            if Some(index) != last || action.is_predicate && (is_phrase(&lhs) || names_phrase) {
                mid_rules.push(self.add_mid_rule(&mut rule, action, tag, label));
                continue;
            }
            rule.action = Some(action);
            if let Some(tag) = tag {
                let warning = warning("only a mid-rule action can have a type").at(tag.span);
                self.diagnostics.push(warning.help("remove it; `%type` gives a nonterminal its type"));
            }
        }
        self.diagnostics.extend(check_length(&rule, once.empty));
        let id = self.plain.rules.push(rule);
        for mid_rule in mid_rules {
            if let Origin::MidRule { host, .. } = &mut self.plain.rules[mid_rule].origin {
                *host = id;
            }
        }
        id
    }

    /// Gives `action` an empty rule of its own, whose nonterminal takes its place in `host`.
    fn add_mid_rule(
        &mut self,
        host: &mut PlainRule<'a>,
        action: Action<'a>,
        tag: Option<&'a Name>,
        label: Option<&'a Name>,
    ) -> RuleId {
        self.mid_rules += 1;
        let braces = Span { start: action.code.span.start.saturating_sub(1), end: action.code.span.end + 1 };
        let symbol = Occurrence { tag, label, ..Occurrence::new(Key::MidRule(self.mid_rules), braces) };
        // The host gets its id once it is whole.
        let origin = Origin::MidRule { host: RuleId::default(), position: host.rhs.len() as u32 };
        host.rhs.push(symbol);
        self.plain.rules.push(PlainRule {
            action: Some(action),
            // A `%expect` before a mid-rule action is about that action.
            expect_shift_reduce: host.expect_shift_reduce.take(),
            expect_reduce_reduce: host.expect_reduce_reduce.take(),
            ..PlainRule::empty(origin, symbol, braces)
        })
    }

    fn apply_directive(
        &mut self,
        rule: &mut PlainRule<'a>,
        directive: &'a Declaration,
        bound: &Bindings<'a>,
        once: &mut GivenOnce,
    ) {
        let name = directive_name(directive);
        let earlier = match (&*name, &directive.arguments) {
            ("prec", Arguments::Symbols(list)) => {
                let [Listed::Symbol(token)] = &list[..] else { return };
                rule.precedence.push(templates::bind(token, bound));
                once.prec.replace(directive.span)
            }
            ("empty", _) => once.empty.replace(directive.span),
            ("expect", Arguments::Number(count)) => return rule.expect_shift_reduce = Some(count.value),
            ("expect-rr", Arguments::Number(count)) => return rule.expect_reduce_reduce = Some(count.value),
            ("dprec", _) if !self.options.lr.is_generalized && self.options.lr.splitting.is_none() => {
                let warning = warning("`%dprec` affects only GLR parsers and nested lookahead").at(directive.span);
                let help = "remove it, or add `%glr-parser` or `%define lr.lookahead nested`";
                return self.diagnostics.push(warning.help(help));
            }
            ("merge", _) if !self.options.lr.is_generalized => {
                let warning = warning("`%merge` affects only GLR parsers").at(directive.span);
                return self.diagnostics.push(warning.help("remove it, or add `%glr-parser`"));
            }
            ("dprec", Arguments::Number(rank)) => {
                if rank.value == 0 {
                    let error = Diagnostic::error("`%dprec` takes a number from 1 up").at(rank.span);
                    self.diagnostics.push(error.help("give the rule that should win the higher number"));
                }
                rule.dprec = Some(rank.value);
                once.dprec.replace(directive.span)
            }
            ("merge", Arguments::Symbols(list)) => {
                let [Listed::Tag(function)] = &list[..] else { return };
                rule.merger = Some(function);
                once.merge.replace(directive.span)
            }
            ("node", Arguments::Text(kind)) => {
                rule.node = Some(&kind.value);
                once.node.replace(directive.span)
            }
            _ => return,
        };
        if earlier.is_some() && self.options.dialect != Dialect::Byacc {
            let error = Diagnostic::error(format!("a rule can have only one `%{name}`")).at(directive.span);
            self.diagnostics.push(error.label(earlier, "the first").help("remove one"));
        }
    }

    fn labelled(&mut self, symbol: Occurrence<'a>, label: &'a Option<Name>) -> Occurrence<'a> {
        if let Some(label) =
            label.as_ref().filter(|label| symbol.key == Key::Name(&label.value) && !self.options.api.tree)
        {
            let warning = warning(format!("the label `{}` repeats the symbol's name", label.value)).at(label.span);
            self.diagnostics.push(warning.help("remove it, or choose another"));
        }
        Occurrence { label: label.as_ref(), ..symbol }
    }
}

/// Where a rule has the directives that it may have only once.
#[derive(Default)]
struct GivenOnce {
    empty: Option<Span>,
    prec: Option<Span>,
    dprec: Option<Span>,
    merge: Option<Span>,
    node: Option<Span>,
}

fn check_length(rule: &PlainRule, empty: Option<Span>) -> Option<Diagnostic> {
    let diagnostic = match (empty, rule.rhs.first()) {
        (Some(span), Some(first)) => Diagnostic::error("a rule with `%empty` is not empty")
            .at(span)
            .label(first.span, "it holds this")
            .help("remove `%empty`"),
        (None, None) => Diagnostic::warning(Category::EmptyRule, "this rule is empty but does not say so")
            .at(rule.span)
            .help("write `%empty`"),
        _ if rule.rhs.len() > limits::RULE_LENGTH => {
            Diagnostic::error(format!("this rule has more than {} symbols", limits::RULE_LENGTH))
                .at(rule.lhs.span)
                .help("split it into several rules")
        }
        _ => return None,
    };
    Some(diagnostic)
}
