//! Builds the syntax tree for the grammar's actions, which thus seldom change when the tree does.
//!
//! Entries and elements are large, so they go straight to their place and not over the parser's stack.

use std::ops::Range;

use crate::syntax::*;

#[derive(Default)]
pub struct Tree<'s> {
    source: &'s str,
    pub entries: Vec<Entry>,
    pub epilogue: Option<Code>,
    /// In a file with no `%%`.
    pub end_of_declarations: usize,
    /// Those of the alternative that is being read.
    pub elements: Vec<Element>,
    /// The groups and calls that have begun, from the outermost.
    open: Vec<Open>,
    /// The first phrase that nests too deeply.
    pub too_deep: Option<Span>,
    /// The tags in rules that belong to nothing.
    pub stray_tags: Vec<Span>,
    /// A block of code has a value without `$$`.
    has_block_values: bool,
}

#[derive(Default)]
struct Open {
    /// The elements before it.
    outside: Vec<Element>,
    arguments: Vec<Vec<Alternative>>,
    alternatives: Vec<Alternative>,
}

impl<'s> Tree<'s> {
    pub fn new(source: &'s str, dialect: Dialect) -> Self {
        Tree { source, has_block_values: dialect == Dialect::Rust, ..Tree::default() }
    }

    /// Drops the phrases and the elements that a syntax error has cut off, so that they join no later rule.
    pub fn recover(&mut self) {
        self.open.clear();
        self.elements.clear();
    }

    pub fn name(&self, span: Range<usize>) -> Name {
        at(span.clone(), self.source[span].to_owned())
    }

    pub fn prologue(&mut self, code: Code) {
        self.entries.push(Entry::Prologue(code));
    }

    pub fn declare(&mut self, span: Range<usize>, arguments: Arguments) {
        let declaration = self.declaration(span, arguments);
        if let ("%language", Arguments::Text(name)) = (&*declaration.directive.value, &declaration.arguments) {
            self.has_block_values = name.value.eq_ignore_ascii_case("rust");
        }
        self.entries.push(Entry::Declaration(declaration));
    }

    /// The declaration at `span`, which starts with its directive.
    fn declaration(&self, span: Range<usize>, arguments: Arguments) -> Declaration {
        let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
        // `%<`, `%>` and `%?` have no letters.
        let length = 1 + self.source[span.start + 1..].bytes().take_while(is_in_name).count().max(1);
        let has_equals =
            matches!(arguments, Arguments::Text(_)) && self.source[span.start + length..].trim_start().starts_with('=');
        Declaration { directive: self.name(span.start..span.start + length), has_equals, arguments, span: span.into() }
    }

    pub fn heading(&mut self, name: Range<usize>, label: Option<Name>) {
        self.entries.push(Entry::Rules(Rules { name: self.name(name), label, alternatives: Vec::with_capacity(1) }));
    }

    pub fn template(&mut self, name: Name, is_inline: bool, parameters: Vec<Name>, tag: Option<Name>) {
        self.entries.push(Entry::Template(Template { name, is_inline, parameters, tag, alternatives: Vec::new() }));
    }

    /// Ends an alternative of the innermost phrase, or else of the last heading, which only a faulty file lacks.
    pub fn alternative(&mut self, span: Range<usize>) {
        self.settle_tags();
        // A list of just the right size, while this one keeps its room.
        let mut elements = Vec::with_capacity(self.elements.len());
        elements.append(&mut self.elements);
        if let (Some(Open { alternatives, .. }), _)
        | (_, Some(Entry::Rules(Rules { alternatives, .. }) | Entry::Template(Template { alternatives, .. }))) =
            (self.open.last_mut(), self.entries.last_mut())
        {
            alternatives.push(Alternative { elements, span: span.into() });
        }
    }

    /// In `call(X) <type> { action }`, the type is the action's only if that is a mid-rule action with a value.
    fn settle_tags(&mut self) {
        let last = self.elements.iter().rposition(|element| match element {
            Element::Directive(directive) => matches!(directive.arguments, Arguments::Block(..)),
            _ => true,
        });
        for index in 1..self.elements.len() {
            let [before, Element::Action { tag: tag @ Some(_), code, .. }] = &mut self.elements[index - 1..=index]
            else {
                continue;
            };
            let sets_result = code.references.iter().any(|it| it.target == Target::Result && !it.is_location);
            let is_joined = tag.as_ref().is_some_and(|tag| tag.span.end + 1 == code.span.start);
            let has_value = Some(index) != last && (sets_result || is_joined || self.has_block_values);
            if let (false, Element::Phrase { .. }) = (has_value, &before)
                && let Some(free) = free_tag_of(before)
            {
                *free = tag.take();
            }
        }
    }

    /// Gives a type to the call, the repetition or the action before it.
    pub fn type_last(&mut self, tag: Name) {
        match self.elements.last_mut().and_then(free_tag_of) {
            Some(free) => *free = Some(tag),
            None => self.stray_tags.push(tag.span),
        }
    }

    /// Begins a group or a call.
    pub fn open(&mut self) {
        self.open.push(Open { outside: std::mem::take(&mut self.elements), ..Open::default() });
    }

    pub fn end_argument(&mut self) {
        if let Some(open) = self.open.last_mut() {
            open.arguments.push(std::mem::take(&mut open.alternatives));
        }
    }

    pub fn group(&mut self, span: Range<usize>, tag: Option<Name>) {
        let open = self.open.pop().unwrap_or_default();
        self.elements = open.outside;
        self.phrase(span, Form::Group(tag, open.alternatives));
    }

    pub fn call(&mut self, span: Range<usize>, name: Name) {
        let open = self.open.pop().unwrap_or_default();
        self.elements = open.outside;
        self.phrase(span, Form::Call(name, open.arguments));
    }

    /// Repeats the last element. The whole takes over its label.
    pub fn repeat(&mut self, span: Range<usize>, repetition: Repetition) {
        let Some(mut element) = self.elements.pop() else { return };
        let label = label_of(&mut element).and_then(Option::take);
        self.phrase(span, Form::Repetition(element, repetition));
        label.into_iter().for_each(|label| self.label(label));
    }

    fn phrase(&mut self, span: Range<usize>, form: Form) {
        let mut phrase = Phrase { form, tag: None, span: span.into(), depth: 0 };
        let depth = |element: &Element| if let Element::Phrase { phrase, .. } = element { phrase.depth } else { 0 };
        phrase.depth = 1 + phrase.elements().into_iter().map(depth).max().unwrap_or(0);
        if phrase.depth > MAX_NESTING {
            self.too_deep.get_or_insert(Span { end: phrase.span.start + 1, ..phrase.span });
            phrase.form = Form::Group(None, Vec::new());
        }
        self.elements.push(Element::Phrase { phrase: Box::new(phrase), label: None });
    }

    pub fn symbol(&mut self, symbol: Spanned<Symbol>) {
        self.elements.push(Element::Symbol { symbol, label: None });
    }

    pub fn action(&mut self, tag: Option<Name>, code: Code) {
        self.elements.push(Element::Action { tag, code, label: None });
    }

    pub fn rule_directive(&mut self, span: Range<usize>, arguments: Arguments) {
        self.elements.push(Element::Directive(self.declaration(span, arguments)));
    }

    /// Gives the last element a label.
    pub fn label(&mut self, name: Name) {
        if let Some(label) = self.elements.last_mut().and_then(label_of) {
            *label = Some(name);
        }
    }
}

fn label_of(element: &mut Element) -> Option<&mut Option<Name>> {
    match element {
        Element::Symbol { label, .. } | Element::Phrase { label, .. } | Element::Action { label, .. } => Some(label),
        Element::Directive(_) => None,
    }
}

/// The place for a tag that follows `element`, unless it has one or can have none.
fn free_tag_of(element: &mut Element) -> Option<&mut Option<Name>> {
    let tag = match element {
        Element::Phrase { phrase, .. } if !matches!(phrase.form, Form::Group(..)) => &mut phrase.tag,
        Element::Action { tag, .. } => tag,
        _ => return None,
    };
    tag.is_none().then_some(tag)
}

pub fn at<T>(span: Range<usize>, value: T) -> Spanned<T> {
    Spanned { value, span: span.into() }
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
