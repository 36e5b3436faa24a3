//! Keeps bytes that are not UTF-8 out of a language whose source cannot hold them.

use xyacc_bootstrap::syntax::{Arguments, Element, Entry, Form, Listed, Name, Span, Syntax, Value};
use xyacc_bootstrap::text::raw_byte;

use super::checker::Checker;
use crate::diagnostic::Diagnostic;

impl Checker<'_> {
    /// Comments of the grammar and its patterns are not copied as they stand, and may hold any bytes.
    pub(super) fn check_encoding(&mut self, syntax: &Syntax) {
        if !self.backend.needs_utf8 {
            return;
        }
        let copied = syntax.entries.iter().flat_map(copied_texts);
        let copied = copied.chain(syntax.epilogue.iter().map(|code| (&code.text, code.span)));
        for (text, span) in copied {
            let found = text.char_indices().find_map(|(at, character)| Some((at, character, raw_byte(character)?)));
            let Some((at, character, byte)) = found else { continue };
            // The span of a tag or a value has its delimiters too.
            let start = span.start as usize + at + usize::from(span.range().len() > text.len());
            let error =
                Diagnostic::error(format!("the byte 0x{byte:02X} is not UTF-8, as {} code must be", self.backend.name));
            self.report(error.at(Span::from(start..start + character.len_utf8())).help("save the file as UTF-8"));
        }
    }
}

fn copied_texts(entry: &Entry) -> Vec<(&String, Span)> {
    match entry {
        Entry::Prologue(code) => vec![(&code.text, code.span)],
        Entry::Declaration(declaration) => arguments(&declaration.arguments),
        Entry::Rules(_) | Entry::Template(_) => {
            let tag = if let Entry::Template(template) = entry { template.tag.as_ref() } else { None };
            let elements = entry.alternatives().iter().flat_map(|alternative| &alternative.elements);
            tag.map(named).into_iter().chain(elements.flat_map(element)).collect()
        }
    }
}

fn named(tag: &Name) -> (&String, Span) {
    (&tag.value, tag.span)
}

fn element(outer: &Element) -> Vec<(&String, Span)> {
    match outer {
        Element::Symbol { .. } => Vec::new(),
        Element::Phrase { phrase, .. } => {
            let tag = if let Form::Group(tag, _) = &phrase.form { tag.as_ref() } else { None };
            tag.map(named).into_iter().chain(phrase.elements().into_iter().flat_map(element)).collect()
        }
        Element::Action { tag, code, .. } => tag.iter().map(named).chain([(&code.text, code.span)]).collect(),
        Element::Directive(directive) => arguments(&directive.arguments),
    }
}

fn arguments(arguments: &Arguments) -> Vec<(&String, Span)> {
    match arguments {
        Arguments::Symbols(list) => {
            list.iter().filter_map(|it| if let Listed::Tag(tag) = it { Some(named(tag)) } else { None }).collect()
        }
        Arguments::CodeForSymbols(code, _) | Arguments::Block(_, code) => vec![(&code.text, code.span)],
        Arguments::Blocks(blocks) => blocks.iter().map(|code| (&code.text, code.span)).collect(),
        Arguments::Pattern(pattern) => pattern.action.iter().map(|code| (&code.text, code.span)).collect(),
        Arguments::Define(_, Some(value)) => match &value.value {
            Value::Code(text) => vec![(text, value.span)],
            Value::Word(_) | Value::String(_) => Vec::new(),
        },
        _ => Vec::new(),
    }
}
