//! Calls of `%rule`s, and of the library.

use xyacc_bootstrap::syntax::{Element, Entry, Name, Span, Spanned, Symbol, Syntax, Template};

use super::{Bindings, Key, Lowering, Making, Occurrence, PhraseKind, Word};
use crate::diagnostic::{Diagnostic, counted, did_you_mean, warning};
use crate::limits;

/// Each rule's name and parameters. The value is that of `X`.
const LIBRARY: [(&str, &[&str]); 9] = [
    ("option", &["X"]),
    ("ioption", &["X"]),
    ("list", &["X"]),
    ("nonempty_list", &["X"]),
    ("separated_list", &["separator", "X"]),
    ("separated_nonempty_list", &["separator", "X"]),
    ("preceded", &["opening", "X"]),
    ("terminated", &["X", "closing"]),
    ("delimited", &["opening", "X", "closing"]),
];

pub fn is_in_library(name: &str) -> bool {
    LIBRARY.iter().any(|&(known, _)| known == name)
}

/// The argument, if `symbol` is a parameter.
pub(super) fn bind<'a>(symbol: &'a Spanned<Symbol>, bound: &Bindings<'a>) -> Occurrence<'a> {
    let written = Occurrence::written(symbol);
    let argument = bound.iter().find(|&&(parameter, _)| written.key == Key::Name(parameter));
    argument.map_or(written, |&(parameter, argument)| Occurrence { name: Some(parameter), ..argument })
}

impl<'a> Lowering<'a, '_> {
    pub(super) fn read_templates(&mut self, syntax: &'a Syntax) {
        for entry in &syntax.entries {
            let Entry::Template(template @ Template { name, parameters, .. }) = entry else { continue };
            if let Some((first, _)) = self.templates.insert(&name.value, (template, false)) {
                let error = Diagnostic::error(format!("`%rule {}` is defined twice", name.value)).at(name.span);
                self.refuse::<()>(error.label(first.name.span, "the first").help("join their alternatives with `|`"));
            }
            if (self.declared.symbol)(Key::Name(&name.value)).is_some() {
                let error = Diagnostic::error(format!("`{}` is both a `%rule` and a declared symbol", name.value));
                let help = format!("remove the declaration; give a type as in `%rule {} <type> :`", name.value);
                self.refuse::<()>(error.at(name.span).help(help));
            }
            let mut sorted = Vec::from_iter(parameters);
            sorted.sort_by_key(|parameter| &parameter.value);
            if let Some(pair) = sorted.windows(2).find(|pair| pair[0].value == pair[1].value) {
                let error = Diagnostic::error(format!("two parameters are named `{}`", pair[1].value));
                self.refuse::<()>(error.at(pair[1].span).help("rename one"));
            }
        }
        for entry in &syntax.entries {
            if let Entry::Rules(rules) = entry
                && let Some((template, _)) = self.templates.get(rules.name.value.as_str())
            {
                let error = Diagnostic::error(format!("`{}` is a `%rule` already", rules.name.value));
                let error = error.at(rules.name.span).label(template.name.span, "defined here");
                self.refuse::<()>(error.help("rename one"));
            }
        }
    }

    pub(super) fn report_unused_templates(&mut self) {
        for (Template { name, .. }, _) in self.templates.values().filter(|(_, is_used)| !is_used && !self.is_broken) {
            let warning = warning(format!("`%rule {}` is never used", name.value)).at(name.span);
            self.diagnostics.push(warning.help("use it in a rule, or remove it"));
        }
    }

    pub(super) fn symbol(&mut self, symbol: &'a Spanned<Symbol>, bound: &Bindings<'a>) -> Option<Occurrence<'a>> {
        match bind(symbol, bound) {
            Occurrence { key: Key::Name(name), name: None, span, .. } if self.templates.contains_key(name) => {
                self.within(Some(name), span, |it| it.call(name, span, &[], None, span))
            }
            operand => Some(operand),
        }
    }

    pub(super) fn call(
        &mut self,
        name: &'a str,
        at: Span,
        arguments: &[Occurrence<'a>],
        tag: Option<Name>,
        span: Span,
    ) -> Option<Occurrence<'a>> {
        let template = self.templates.get_mut(name).map(|(template, is_used)| {
            *is_used = true;
            *template
        });
        let own = template.map(|it| it.parameters.iter().map(|parameter| parameter.value.as_str()).collect());
        let in_library = || LIBRARY.iter().find(|&&(known, _)| known == name).map(|(_, list)| list.to_vec());
        let Some(parameters) = own.or_else(in_library) else { return self.refuse(self.unknown(name).at(at)) };
        if parameters.len() != arguments.len() {
            let (wanted, given) = (counted(parameters.len(), "argument"), arguments.len());
            let error = Diagnostic::error(format!("`{name}` takes {wanted}, and is given {given}")).at(span);
            let error = error.label(template.map(|it| it.name.span), "defined here");
            return self.refuse(error.help(format!("write `{}`", spelt(name, &parameters))));
        }
        let text = spelt(name, &Vec::from_iter(arguments.iter().map(|&argument| self.name(argument))));
        let phrase = match (template, name, arguments) {
            (Some(template), ..) => {
                let bound = Vec::from_iter(parameters.into_iter().zip(arguments.iter().copied()));
                self.instance(template, &bound, text, tag.clone(), span)?
            }
            (_, "option" | "ioption", &[item]) => self.option(item, text, span),
            (_, "list" | "separated_list", &[ref separator @ .., item]) => {
                self.list_or_nothing(separator.first().copied(), item, text, span)
            }
            (_, "nonempty_list" | "separated_nonempty_list", &[ref separator @ .., item]) => {
                self.nonempty_list(separator.first().copied(), item, text, span)
            }
            _ => self.sequence(arguments, parameters.iter().position(|&it| it == "X")?, text, span),
        };
        self.check_type(phrase, arguments, tag.as_ref());
        Some(Occurrence { name: Some(name), ..phrase })
    }

    fn unknown(&self, name: &str) -> Diagnostic {
        let mut known = Vec::from_iter(self.templates.keys().copied().chain(LIBRARY.map(|(name, _)| name)));
        known.sort_unstable();
        let otherwise = format!("define it, or write `{name} (` for a symbol and then a group");
        Diagnostic::error(format!("there is no `%rule {name}` to call")).help(did_you_mean(name, known, &otherwise))
    }

    /// The symbols in a row, with the value of the one at `kept`.
    fn sequence(&mut self, symbols: &[Occurrence<'a>], kept: usize, name: String, span: Span) -> Occurrence<'a> {
        let mark = Word::Mark(if kept == 0 { "terminated" } else { "preceded" });
        let identity = [mark].into_iter().chain(symbols.iter().map(|&symbol| self.word(symbol))).collect();
        let (phrase, new) = self.intern(identity, PhraseKind::Group, name, span);
        if let Some(id) = new {
            self.add_made(phrase, symbols, Making::Pass(kept as u32 + 1));
            self.type_as(id, symbols[kept]);
        }
        phrase
    }

    fn instance(
        &mut self,
        template: &'a Template,
        bound: &Bindings<'a>,
        name: String,
        tag: Option<Name>,
        span: Span,
    ) -> Option<Occurrence<'a>> {
        let untyped = |it: &Self| {
            let arguments = bound.iter().map(|&(_, argument)| it.word(argument));
            Vec::from_iter([Word::Text(&template.name.value)].into_iter().chain(arguments))
        };
        // Calls that differ only in their types are one phrase, unless the types disagree.
        let mut identity = untyped(self);
        let declared = template.tag.as_ref().and_then(|tag| self.instantiate(tag, bound));
        let other = self.known.get(&identity).map(|&id| self.tag(Occurrence::new(Key::Phrase(id), span)));
        let other = other.or(declared.as_ref().map(|tag| Some(tag.value.trim())));
        let own = tag.as_ref().map(|tag| tag.value.trim()).filter(|&own| other.is_some_and(|other| other != Some(own)));
        identity.extend(own.map(|own| Word::Type(own.into())));
        let kind = if template.is_inline { PhraseKind::Inline } else { PhraseKind::Instance };
        let (phrase, new) = self.intern(identity, kind, name, span);
        let Some(id) = new else { return Some(phrase) };
        let elements = template.alternatives.iter().flat_map(|alternative| &alternative.elements);
        self.size = self.size.saturating_add(template.alternatives.len() + elements.map(size).sum::<usize>());
        if self.size > limits::EXPANSION {
            let error =
                Diagnostic::error(format!("the calls of `%rule`s expand to more than {} symbols", limits::EXPANSION));
            return self.give_up(error.at(span).help("call them with fewer different arguments"));
        }
        let lhs = Occurrence { name: Some(&template.name.value), ..phrase };
        // Where the rule calls itself, it means this instance.
        let outer = self.known.insert(untyped(self), id);
        self.add_alternatives(id, lhs, tag.or(declared), &template.alternatives, bound);
        match outer {
            Some(outer) => self.known.insert(untyped(self), outer),
            None => self.known.remove(&untyped(self)),
        };
        Some(phrase)
    }

    /// The error, if a `%rule` is being lowered within itself again and again.
    pub(super) fn endless(&self) -> Option<Diagnostic> {
        const OFTEN: usize = 3;
        let calls = || self.begun.iter().rev().flatten().filter_map(|name| self.templates.get(name));
        let is_repeated = |name: &Name| calls().filter(|(other, _)| other.name.span == name.span).count() >= OFTEN;
        let name = calls().map(|(template, _)| &template.name).find(|name| is_repeated(name))?;
        let error = Diagnostic::error(format!("`%rule {}` expands for ever", name.value)).at(name.span);
        Some(error.note("each call leads to another, with larger arguments").help("pass the parameters on as they are"))
    }
}

/// `name(a, b)`
fn spelt(name: &str, arguments: &[impl std::borrow::Borrow<str>]) -> String {
    if arguments.is_empty() { name.to_owned() } else { format!("{name}({})", arguments.join(", ")) }
}

/// In the unit of [`limits::EXPANSION`].
fn size(element: &Element) -> usize {
    1 + match element {
        Element::Phrase { phrase, .. } => phrase.elements().into_iter().map(size).sum(),
        Element::Action { code, .. } => code.text.len() / limits::CODE_PER_SYMBOL,
        Element::Directive(directive) => directive.span.range().len() / limits::CODE_PER_SYMBOL,
        Element::Symbol { .. } => 0,
    }
}
