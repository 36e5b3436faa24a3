//! Builds the syntax tree for the grammar's actions, which thus seldom change when the tree does.

use std::ops::Range;

use crate::syntax::*;

pub fn at<T>(span: Range<usize>, value: T) -> Spanned<T> {
    Spanned { value, span: span.into() }
}

pub fn add<T>(mut list: Vec<T>, item: T) -> Vec<T> {
    list.push(item);
    list
}

pub fn file(mut entries: Vec<Entry>, separator: Range<usize>, body: Vec<Entry>, epilogue: Option<Code>) -> Syntax {
    entries.extend(body);
    Syntax { entries, separator: separator.into(), epilogue, line_marks: Vec::new() }
}

/// The declaration at `span`, which starts with its directive.
pub fn declaration(source: &str, span: Range<usize>, arguments: Arguments) -> Declaration {
    let text = &source[span.clone()];
    let name = text[1..].bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_');
    // `%<`, `%>` and `%?` have no letters.
    let length = 1 + name.count().max(1);
    Declaration {
        directive: at(span.start..span.start + length, text[..length].to_owned()),
        arguments,
        span: span.into(),
    }
}

pub fn pattern(
    subject: Option<Spanned<Symbol>>,
    regex: Name,
    attributes: Vec<Attribute>,
    action: Option<Code>,
) -> Arguments {
    Arguments::Pattern(Pattern { subject, regex, attributes, action })
}

pub fn attribute(name: Name, arguments: Vec<Name>, number: Option<Spanned<u32>>) -> Attribute {
    Attribute { name, arguments, number }
}

pub fn heading(name: Name, label: Option<Name>) -> Rules {
    Rules { name, label, alternatives: Vec::new() }
}

pub fn alternative(mut rules: Rules, elements: Vec<Element>, span: Range<usize>) -> Rules {
    rules.alternatives.push(Alternative { elements, span: span.into() });
    rules
}

pub fn symbol(symbol: Spanned<Symbol>, label: Option<Name>) -> Element {
    Element::Symbol { symbol, label }
}

pub fn action(tag: Option<Name>, code: Code, label: Option<Name>) -> Element {
    Element::Action { tag, code, label }
}
