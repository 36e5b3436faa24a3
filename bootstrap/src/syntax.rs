//! The syntax tree of a grammar file: what was written, and where.

use std::ops::Range;

/// A range of bytes in the decoded text. [`Sources`](crate::sources::Sources) gives its file, line and column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Span {
        Span { start: range.start as u32, end: range.end as u32 }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spanned<T> {
    pub value: T,
    pub span: Span,
}

pub type Name = Spanned<String>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub span: Span,
    pub message: String,
    pub help: Option<String>,
}

impl SyntaxError {
    pub(crate) fn new(span: Span, message: impl Into<String>, help: impl Into<String>) -> SyntaxError {
        SyntaxError { span, message: message.into(), help: Some(help.into()) }
    }

    pub(crate) fn unclosed(span: Span, what: &str, closer: &str) -> SyntaxError {
        SyntaxError::new(span, format!("this {what} is never closed"), format!("end it with `{closer}`"))
    }
}

/// What a reader makes of a file. Even with errors, `tree` holds all that lies around them.
#[derive(Debug, Default)]
pub struct Parsed<T> {
    pub tree: T,
    /// In the order of the text.
    pub errors: Vec<SyntaxError>,
}

impl<T> Parsed<T> {
    pub fn into_result(self) -> Result<T, Vec<SyntaxError>> {
        if self.errors.is_empty() { Ok(self.tree) } else { Err(self.errors) }
    }
}

/// The language of the code blocks, which decides where one ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    C,
    /// C, in a file with byacc's spellings of directives and literals.
    Byacc,
    Rust,
}

#[derive(Clone, Debug, Default)]
pub struct Syntax {
    /// Both sections' declarations and rules, in the order written.
    pub entries: Vec<Entry>,
    /// The first `%%`.
    pub separator: Span,
    pub epilogue: Option<Code>,
    /// The `#line` directives outside code blocks, in order.
    pub line_marks: Vec<LineMark>,
    /// The commas that were read as white space.
    pub commas: Vec<Span>,
    /// The numbers that are written `0x...`.
    pub hexadecimals: Vec<Span>,
}

impl Syntax {
    pub fn declarations(&self) -> impl Iterator<Item = &Declaration> + Clone {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Declaration(declaration) => Some(declaration),
            _ => None,
        })
    }
}

impl Entry {
    pub fn alternatives(&self) -> &[Alternative] {
        match self {
            Entry::Rules(Rules { alternatives, .. }) | Entry::Template(Template { alternatives, .. }) => alternatives,
            Entry::Prologue(_) | Entry::Declaration(_) => &[],
        }
    }
}

/// `#line line "file"`: the text from `offset` on comes from there.
#[derive(Clone, Debug)]
pub struct LineMark {
    pub offset: u32,
    pub line: u32,
    pub file: Option<String>,
}

#[derive(Clone, Debug)]
pub enum Entry {
    /// `%{ ... %}`
    Prologue(Code),
    Declaration(Declaration),
    Rules(Rules),
    Template(Template),
}

#[derive(Clone, Debug)]
pub struct Declaration {
    /// As spelled, with its `%`: `%pure_parser`, `%<`.
    pub directive: Name,
    /// It is followed by `=`, as in `%output="p.c"`.
    pub has_equals: bool,
    pub arguments: Arguments,
    pub span: Span,
}

/// What follows a directive, by shape.
#[derive(Clone, Debug)]
pub enum Arguments {
    /// `%locations`, `%header`
    None,
    /// `%expect 2`
    Number(Spanned<u32>),
    /// `%require "3.2"`, `%name-prefix="x"`, with escapes undone.
    Text(Name),
    /// `%token`, `%nterm`, `%type`, `%left` and its kin, `%start`, `%recover`, `%no-insert`
    Symbols(Vec<Listed>),
    /// `%cost 2 ';' <name>`
    NumberedSymbols(Spanned<u32>, Vec<Listed>),
    /// `%destructor { } a <b>`, `%printer`, `%insert`
    CodeForSymbols(Code, Vec<Listed>),
    /// `%union name { }`, `%code requires { }`, `%initial-action { }`
    Block(Option<Name>, Code),
    /// `%param { } { }` and its kin
    Blocks(Vec<Code>),
    /// `%define name value`
    Define(Name, Option<Spanned<Value>>),
    /// `%regex TOKEN r"..."`, `%skip NAME? r"..."`, `%subpattern name r"..."`
    Pattern(Pattern),
}

/// One member of a declaration's list. In `%token A 300 "a"` each of the three is one.
#[derive(Clone, Debug)]
pub enum Listed {
    /// Between `<` and `>`: a type, `*`, or nothing.
    Tag(Name),
    Symbol(Spanned<Symbol>),
    Number(Spanned<u32>),
    /// `_("alias")`
    Translatable(Spanned<Literal>),
}

impl Listed {
    pub fn span(&self) -> Span {
        match self {
            Listed::Tag(Spanned { span, .. })
            | Listed::Symbol(Spanned { span, .. })
            | Listed::Number(Spanned { span, .. })
            | Listed::Translatable(Spanned { span, .. }) => *span,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Name(String),
    Character(u8),
    String(Literal),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Literal {
    /// With its quotes and escapes.
    pub spelling: String,
    /// What it denotes; see [`crate::text`] for bytes that are not UTF-8.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// A name or a number.
    Word(String),
    String(String),
    /// Between braces, untrimmed.
    Code(String),
}

#[derive(Clone, Debug)]
pub struct Pattern {
    /// The token of `%regex`, or the name of `%subpattern`.
    pub subject: Option<Spanned<Symbol>>,
    /// The regular expression: `r"..."` and `r#"..."#` as written, `"..."` with escapes undone.
    pub regex: Name,
    pub attributes: Vec<Attribute>,
    pub action: Option<Code>,
}

/// `pop`, `ignore(case)`, `in(a, b)` or `priority = 1`
#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: Name,
    pub arguments: Vec<Name>,
    pub number: Option<Spanned<u32>>,
}

/// `name[label] : alternatives`
#[derive(Clone, Debug)]
pub struct Rules {
    pub name: Name,
    pub label: Option<Name>,
    pub alternatives: Vec<Alternative>,
}

/// `%rule %inline name(X, Y) <tag> : alternatives ;`
#[derive(Clone, Debug)]
pub struct Template {
    pub name: Name,
    pub is_inline: bool,
    pub parameters: Vec<Name>,
    pub tag: Option<Name>,
    pub alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug)]
pub struct Alternative {
    pub elements: Vec<Element>,
    /// Its elements, or the mark before it if it has none.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Element {
    Symbol {
        symbol: Spanned<Symbol>,
        label: Option<Name>,
    },
    Phrase {
        phrase: Box<Phrase>,
        label: Option<Name>,
    },
    Action {
        tag: Option<Name>,
        code: Code,
        label: Option<Name>,
    },
    /// `%prec X`, `%empty`, `%expect 1`, `%dprec 1`, `%merge <f>`, `%node name`, `%?{ }`
    Directive(Declaration),
}

/// Phrases nest no deeper than this, so they can be walked by recursion.
pub const MAX_NESTING: u32 = 100;

/// What stands for a symbol that the generator makes.
#[derive(Clone, Debug)]
pub struct Phrase {
    pub form: Form,
    /// The `<type>` after a call or a repetition.
    pub tag: Option<Name>,
    pub span: Span,
    /// How many phrases lie on the longest way into it, itself included.
    pub(crate) depth: u32,
}

#[derive(Clone, Debug)]
pub enum Form {
    /// Of a symbol or a phrase.
    Repetition(Element, Repetition),
    /// `<tag>( a b | c )`
    Group(Option<Name>, Vec<Alternative>),
    /// `name(a, b c | d)`
    Call(Name, Vec<Vec<Alternative>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repetition {
    /// `?`
    AtMostOnce,
    /// `*`
    AnyNumber,
    /// `+`
    AtLeastOnce,
}

impl Phrase {
    /// Those that it holds directly.
    pub fn elements(&self) -> Vec<&Element> {
        match &self.form {
            Form::Repetition(element, _) => vec![element],
            Form::Group(_, alternatives) => alternatives.iter().flat_map(|it| &it.elements).collect(),
            Form::Call(_, arguments) => arguments.iter().flatten().flat_map(|it| &it.elements).collect(),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Code {
    /// Without its delimiters.
    pub text: String,
    /// Of `text`.
    pub span: Span,
    /// The `$` and `@` forms outside strings and comments, in order. Braced code only.
    pub references: Vec<Reference>,
}

/// `$$`, `$<tag>-1`, `$name`, `$[a.b]`, `@2`, ...
#[derive(Clone, Debug)]
pub struct Reference {
    pub is_location: bool,
    pub tag: Option<String>,
    pub target: Target,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    Result,
    Position(i32),
    /// Without brackets, the name stops before any `.` or `-`, unless it starts with `.`, which is a fault.
    Name {
        name: String,
        bracketed: bool,
    },
    /// A `$` or `@` that starts no reference.
    Stray,
}
