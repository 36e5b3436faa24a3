//! Gives each option, list and group a nonterminal, and that its rules.

use xyacc_bootstrap::syntax::{
    self, Alternative, Arguments, Declaration, Element, Form, Listed, Name, Repetition, Span,
};
use xyacc_bootstrap::words::mentions;

use super::{Bindings, Key, Lowering, Making, Occurrence, Phrase, PhraseId, PhraseKind, PlainRule, Word};
use super::{character_name, templates};
use crate::diagnostic::Diagnostic;
use crate::limits;

/// A phrase's name is cut after this many characters, as each call in a call may double it.
const MAX_NAME: usize = 100;

impl<'a> Lowering<'a, '_> {
    /// The symbol that an element stands for, unless it is an action, a directive or faulty.
    pub(super) fn operand(&mut self, element: &'a Element, bound: &Bindings<'a>) -> Option<Occurrence<'a>> {
        let (operand, label) = match element {
            Element::Symbol { symbol, label } => (self.symbol(symbol, bound)?, label),
            Element::Phrase { phrase, label } => {
                let callee = if let Form::Call(name, _) = &phrase.form { Some(name.value.as_str()) } else { None };
                (self.within(callee, phrase.span, |it| it.phrase(phrase, bound))?, label)
            }
            Element::Action { .. } | Element::Directive(_) => return None,
        };
        Some(self.labelled(operand, label))
    }

    /// Runs `lower` one level further in.
    pub(super) fn within(
        &mut self,
        callee: Option<&'a str>,
        span: Span,
        lower: impl FnOnce(&mut Self) -> Option<Occurrence<'a>>,
    ) -> Option<Occurrence<'a>> {
        if self.size > limits::EXPANSION {
            return None;
        }
        if self.begun.len() == limits::PHRASE_DEPTH {
            return self.give_up(self.endless().unwrap_or_else(|| too_deep(span)));
        }
        self.begun.push(callee);
        let operand = lower(self);
        self.begun.pop();
        operand
    }

    pub(super) fn refuse<T>(&mut self, error: Diagnostic) -> Option<T> {
        self.diagnostics.push(error);
        self.is_broken = true;
        None
    }

    /// Lowers no further phrase.
    pub(super) fn give_up<T>(&mut self, error: Diagnostic) -> Option<T> {
        self.size = usize::MAX;
        self.refuse(error)
    }

    fn phrase(&mut self, written: &'a syntax::Phrase, bound: &Bindings<'a>) -> Option<Occurrence<'a>> {
        let span = written.span;
        self.check_size(span)?;
        let tag = written.tag.as_ref().and_then(|tag| self.instantiate(tag, bound));
        match &written.form {
            Form::Repetition(element, repetition) => {
                let item = self.operand(element, bound)?;
                let name = |mark| format!("{}{mark}", self.name(item));
                let phrase = match repetition {
                    Repetition::AtMostOnce => self.option(item, name('?'), span),
                    Repetition::AnyNumber => self.list_or_nothing(None, item, name('*'), span),
                    Repetition::AtLeastOnce => self.nonempty_list(None, item, name('+'), span),
                };
                self.check_type(phrase, &[item], tag.as_ref());
                let own_name = if let Key::Name(name) = item.key { Some(name) } else { None };
                Some(Occurrence { name: item.name.or(own_name), ..phrase })
            }
            Form::Group(tag, alternatives) => self.group(tag.as_ref(), alternatives, span, bound),
            Form::Call(name, arguments) => {
                let group = |alternatives: &'a Vec<Alternative>| {
                    let span = alternatives[0].span.to(alternatives[alternatives.len() - 1].span);
                    self.group(None, alternatives, span, bound)
                };
                let is_empty = matches!(&arguments[..], [only] if only.len() == 1 && only[0].elements.is_empty());
                let arguments = arguments.iter().filter(|_| !is_empty).map(group).collect::<Option<Vec<_>>>()?;
                self.call(&name.value, name.span, &arguments, tag, span)
            }
        }
    }

    /// As the author would write it.
    pub(super) fn name(&self, operand: Occurrence) -> String {
        match operand.key {
            Key::Name(text) | Key::String(text) | Key::Selector(text) => text.to_owned(),
            Key::Character(byte) => character_name(byte),
            Key::MidRule(_) => "{…}".to_owned(),
            Key::Phrase(id) => self.plain.phrases[id].name.clone(),
        }
    }

    pub(super) fn word(&self, operand: Occurrence<'a>) -> Word<'a> {
        Word::Symbol((self.declared.symbol)(operand.key).map_or(operand.key, |(key, _)| key))
    }

    /// The phrase that `identity` stands for, and its number if it is new, and has yet to get its rules.
    pub(super) fn intern(
        &mut self,
        identity: Vec<Word<'a>>,
        kind: PhraseKind,
        name: String,
        span: Span,
    ) -> (Occurrence<'a>, Option<PhraseId>) {
        let mut new = None;
        let id = *self.known.entry(identity).or_insert_with(|| {
            let name = name.char_indices().nth(MAX_NAME).map_or(name.clone(), |(end, _)| format!("{}…", &name[..end]));
            *new.insert(self.plain.phrases.push(Phrase { kind, name, span, tag: None, has_value: false }))
        });
        (Occurrence::new(Key::Phrase(id), span), new)
    }

    pub(super) fn add_made(&mut self, lhs: Occurrence<'a>, rhs: &[Occurrence<'a>], making: Making) {
        let is_punctuation = |position: u32| match making {
            Making::Pass(kept) => position != kept,
            _ => 1 < position && position < rhs.len() as u32,
        };
        let part =
            |(position, &operand)| Occurrence { label: None, is_punctuation: is_punctuation(position), ..operand };
        let rhs = (1..).zip(rhs).map(part).collect();
        self.plain.rules.push(PlainRule { lhs, rhs, span: lhs.span, making: Some(making), ..PlainRule::default() });
    }

    pub(super) fn option(&mut self, item: Occurrence<'a>, name: String, span: Span) -> Occurrence<'a> {
        let (option, new) = self.intern(vec![Word::Mark("?"), self.word(item)], PhraseKind::Option, name, span);
        if let Some(id) = new {
            self.add_made(option, &[item], Making::Present(self.has_value(item).then_some(1)));
            self.add_made(option, &[], Making::Blank);
            self.type_option(id, item);
        }
        option
    }

    pub(super) fn nonempty_list(
        &mut self,
        separator: Option<Occurrence<'a>>,
        item: Occurrence<'a>,
        name: String,
        span: Span,
    ) -> Occurrence<'a> {
        let step = Vec::from_iter(separator.into_iter().chain([item]));
        let identity = [Word::Mark("+")].into_iter().chain(step.iter().map(|&part| self.word(part))).collect();
        let (list, new) = self.intern(identity, PhraseKind::List, name, span);
        if let Some(id) = new {
            let at = |position: usize| self.has_value(item).then_some(position as u32);
            let (first, append) = (Making::First(at(1)), Making::Append(at(1 + step.len())));
            self.add_made(list, &[item], first);
            self.add_made(list, &[&[list], &step[..]].concat(), append);
            self.type_list(id, item);
        }
        list
    }

    /// A rule of its own for the empty list would be reduced before the first item is seen, which makes conflicts.
    pub(super) fn list_or_nothing(
        &mut self,
        separator: Option<Occurrence<'a>>,
        item: Occurrence<'a>,
        name: String,
        span: Span,
    ) -> Occurrence<'a> {
        let list = self.nonempty_list(separator, item, name.clone(), span);
        let (either, new) = self.intern(vec![Word::Mark("*"), self.word(list)], PhraseKind::ListOrNothing, name, span);
        if let Some(id) = new {
            self.add_made(either, &[list], Making::Pass(1));
            self.add_made(either, &[], Making::Blank);
            self.type_as(id, list);
        }
        either
    }

    fn group(
        &mut self,
        tag: Option<&'a Name>,
        alternatives: &'a [Alternative],
        span: Span,
        bound: &Bindings<'a>,
    ) -> Option<Occurrence<'a>> {
        if let (None, [Alternative { elements, .. }]) = (tag, alternatives)
            && let [only @ (Element::Symbol { label: None, .. } | Element::Phrase { label: None, .. })] = &elements[..]
        {
            return self.operand(only, bound);
        }
        let tag = tag.and_then(|tag| self.instantiate(tag, bound));
        let (mut identity, mut texts) = (vec![Word::Mark("(")], Vec::new());
        identity.extend(tag.as_ref().map(|tag| Word::Type(tag.value.clone())));
        for alternative in alternatives {
            identity.push(Word::Mark("|"));
            texts.push(self.describe(alternative, bound, &mut identity)?);
        }
        let (group, new) = self.intern(identity, PhraseKind::Group, format!("({})", texts.join(" | ")), span);
        if let Some(id) = new {
            self.add_alternatives(id, group, tag, alternatives, bound);
        }
        Some(group)
    }

    /// Adds what tells an alternative from others to `identity`, and gives its text.
    fn describe(
        &mut self,
        alternative: &'a Alternative,
        bound: &Bindings<'a>,
        identity: &mut Vec<Word<'a>>,
    ) -> Option<String> {
        let has_action = alternative.elements.iter().any(|element| matches!(element, Element::Action { .. }));
        let mut names = Vec::new();
        for element in &alternative.elements {
            match element {
                Element::Symbol { .. } | Element::Phrase { .. } => {
                    let operand = self.operand(element, bound)?;
                    let name = operand.label.map(|label| label.value.as_str()).or(operand.name);
                    identity.push(self.word(operand));
                    let is_field = operand.label.is_some() && self.options.api.tree;
                    identity.extend(name.filter(|_| has_action || is_field).map(Word::Text));
                    names.push(self.name(operand));
                }
                Element::Action { tag, code, label } => {
                    // Two actions that are written alike each have their own variables.
                    let has_state = mentions(&code.text, "static");
                    identity.extend(has_state.then_some(Word::Place(code.span)));
                    let texts = [tag, label].map(|name| Word::Text(name.as_ref().map_or("", |name| &name.value)));
                    identity.extend([Word::Mark("{"), Word::Text(&code.text)].into_iter().chain(texts));
                }
                Element::Directive(Declaration { arguments: Arguments::None, .. }) => {}
                Element::Directive(Declaration { arguments: Arguments::Text(kind), .. }) => {
                    identity.extend([Word::Mark("%node"), Word::Text(&kind.value)]);
                }
                Element::Directive(directive) => {
                    if let Arguments::Symbols(list) = &directive.arguments
                        && let [Listed::Symbol(token)] = &list[..]
                    {
                        identity.extend([Word::Mark("%prec"), self.word(templates::bind(token, bound))]);
                    } else {
                        identity.push(Word::Place(directive.span));
                    }
                }
            }
        }
        Some(if names.is_empty() { "%empty".to_owned() } else { names.join(" ") })
    }

    /// Gives a new group or instance its rules, and its type if it has no `tag`.
    pub(super) fn add_alternatives(
        &mut self,
        id: PhraseId,
        lhs: Occurrence<'a>,
        tag: Option<Name>,
        alternatives: &'a [Alternative],
        bound: &Bindings<'a>,
    ) {
        let phrase = &mut self.plain.phrases[id];
        (phrase.has_value, phrase.tag) = (tag.is_some() || !self.declared.is_typed, tag);
        let add = |it: &'a Alternative| self.check_size(it.span).map(|()| self.add_alternative(lhs, it, bound));
        let rules = Vec::from_iter(alternatives.iter().map_while(add));
        self.type_choice(id, &rules);
    }
}

pub fn too_deep(span: Span) -> Diagnostic {
    let depth = limits::PHRASE_DEPTH;
    let message = format!("through the rules that they call, phrases are nested more than {depth} deep");
    Diagnostic::error(message).at(span).help("give a part an ordinary rule")
}
