//! The parser that reads the first grammar, from which the first table is generated.

use crate::code::Delimiters;
use crate::directive::Shape;
use crate::reader::Reader;
use crate::syntax::*;
use logos::Logos;

#[derive(Logos)]
#[logos(skip r"[ \t\n\r\x0B\x0C,]+")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
enum Raw {
    #[token("/*")]
    Comment,
    #[regex(r#"#[ \t]*(line)?[ \t]+[0-9]+([ \t]+"[^\n]*")?[ \t0-9]*\n"#, allow_greedy = true)]
    Line,
    #[regex(r"[.A-Za-z_][-.0-9A-Za-z_]*")]
    Name,
    #[regex(r"[0-9][0-9A-Za-z_]*")]
    Number,
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    String,
    #[regex(r"'([^'\\\n]|\\.)*'")]
    Character,
    #[regex(r#""([^"\\\n]|\\.)*|'([^'\\\n]|\\.)*"#)]
    Unclosed,
    #[regex(r#"r#*""#)]
    RawString,
    #[regex(r"%[A-Za-z_][-0-9A-Za-z_]*|%[<>]")]
    Directive,
    #[token("%%")]
    Separator,
    #[token("%{")]
    Prologue,
    #[token("{")]
    Code,
    #[token("<")]
    Tag,
    #[regex(r"[:;|=()\[\]]|%\?|_\(")]
    Punctuation,
}

#[derive(Clone)]
enum T {
    Name(String),
    Number(u32),
    String(Literal),
    Character(u8),
    Raw(String),
    Directive(Shape),
    Separator,
    Epilogue(Code),
    Prologue(Code),
    Code(Code),
    Tag(String),
    Punctuation,
    End,
}

/// Reads a grammar file. `%language` switches the dialect from there on.
pub fn parse(text: &str, dialect: Dialect) -> Result<Syntax, Vec<SyntaxError>> {
    let mut reader = Reader::new(dialect);
    let mut lexer = Raw::lexer(text);
    let mut tokens = Vec::new();
    while let Some(raw) = lexer.next() {
        let (slice, span) = (lexer.slice(), Span::from(lexer.span()));
        let token = match raw {
            Err(()) => {
                reader.errors.push(SyntaxError::new(span, "unexpected character", "remove it"));
                continue;
            }
            Ok(Raw::Comment) => {
                reader.comment(&mut lexer);
                continue;
            }
            Ok(Raw::Line) => {
                reader.line_mark(slice, span);
                continue;
            }
            Ok(Raw::Unclosed) => {
                reader.unclosed_quote(slice, span);
                continue;
            }
            Ok(Raw::Name) => T::Name(slice.into()),
            Ok(Raw::Number) => T::Number(reader.number(slice, span).value),
            Ok(Raw::String) => T::String(reader.string(slice, span).value),
            Ok(Raw::Character) => T::Character(reader.character(slice, span)),
            Ok(Raw::RawString) => T::Raw(reader.raw_string(&mut lexer).value),
            Ok(Raw::Directive) => T::Directive(reader.directive(slice, span).unwrap_or(Shape::Flag)),
            Ok(Raw::Separator) => reader.epilogue(&mut lexer).map_or(T::Separator, T::Epilogue),
            Ok(Raw::Prologue) => T::Prologue(reader.code(&mut lexer, Delimiters::Prologue)),
            Ok(Raw::Code) => T::Code(reader.code(&mut lexer, Delimiters::Braces)),
            Ok(Raw::Tag) => T::Tag(reader.tag(&mut lexer).value),
            Ok(Raw::Punctuation) => T::Punctuation,
        };
        tokens.push((token, Span::from(lexer.span())));
    }
    tokens.extend(std::iter::repeat_n((T::End, Span::from(text.len()..text.len())), 6));
    let mut parser = Parser { text, tokens, at: 0 };
    let syntax = parser.file();
    if syntax.is_none() {
        reader.errors.push(SyntaxError {
            span: parser.tokens[parser.at].1,
            message: "syntax error".into(),
            help: None,
        });
    }
    syntax
        .filter(|_| reader.errors.is_empty())
        .map(|syntax| Syntax { line_marks: reader.line_marks, ..syntax })
        .ok_or(reader.errors)
}

struct Parser<'s> {
    text: &'s str,
    tokens: Vec<(T, Span)>,
    at: usize,
}

macro_rules! take {
    ($p:ident, $kind:ident) => {
        match &$p.tokens[$p.at] {
            (T::$kind(value), span) => {
                $p.at += 1;
                Some(Spanned { value: value.clone(), span: *span })
            }
            _ => None,
        }
    };
}

fn map<A, B>(a: Spanned<A>, f: impl FnOnce(A) -> B) -> Spanned<B> {
    Spanned { value: f(a.value), span: a.span }
}

impl Parser<'_> {
    fn is(&self, ahead: usize, text: &str) -> bool {
        &self.text[self.tokens[self.at + ahead].1.range()] == text
    }
    fn eat(&mut self, text: &str) -> Option<()> {
        self.is(0, text).then(|| self.at += 1)
    }
    fn last(&self) -> Span {
        self.tokens[self.at - 1].1
    }
    fn code(&mut self) -> Option<Code> {
        take!(self, Code).map(|code| code.value)
    }
    fn string(&mut self) -> Option<Name> {
        take!(self, String).map(|s| map(s, |s| s.text))
    }
    fn symbol(&mut self) -> Option<Spanned<Symbol>> {
        take!(self, Name)
            .map(|s| map(s, Symbol::Name))
            .or_else(|| take!(self, Character).map(|s| map(s, Symbol::Character)))
            .or_else(|| take!(self, String).map(|s| map(s, Symbol::String)))
    }
    fn label(&mut self) -> Option<Option<Name>> {
        if self.eat("[").is_none() {
            return Some(None);
        }
        let name = take!(self, Name)?;
        self.eat("]").map(|()| Some(name))
    }
    fn list(&mut self) -> Option<Vec<Listed>> {
        let mut list = Vec::new();
        loop {
            if let Some(symbol) = self.symbol() {
                list.push(Listed::Symbol(symbol))
            } else if let Some(tag) = take!(self, Tag) {
                list.push(Listed::Tag(tag))
            } else if let Some(number) = take!(self, Number) {
                list.push(Listed::Number(number))
            } else if self.eat("_(").is_some() {
                list.push(Listed::Translatable(take!(self, String)?));
                self.eat(")")?
            } else {
                return Some(list).filter(|list| !list.is_empty());
            }
        }
    }
    fn pattern(&mut self, subject: Option<Spanned<Symbol>>) -> Option<Arguments> {
        let regex = take!(self, Raw).or_else(|| self.string())?;
        let mut attributes = Vec::new();
        while let Some(name) = take!(self, Name) {
            let mut attribute = Attribute { name, arguments: Vec::new(), number: None };
            if self.eat("=").is_some() {
                attribute.number = Some(take!(self, Number)?)
            } else if self.eat("(").is_some() {
                while let Some(name) = take!(self, Name) {
                    attribute.arguments.push(name)
                }
                self.eat(")")?;
            }
            attributes.push(attribute);
        }
        Some(Arguments::Pattern(Pattern { subject, regex, attributes, action: self.code() }))
    }
    fn declaration(&mut self) -> Option<Declaration> {
        let Spanned { value: shape, span } = take!(self, Directive)?;
        let arguments = match shape {
            Shape::Flag | Shape::Empty => Arguments::None,
            Shape::Text => {
                self.eat("=");
                Arguments::Text(self.string()?)
            }
            Shape::OptionalText => {
                self.eat("=");
                self.string().map_or(Arguments::None, Arguments::Text)
            }
            Shape::Symbols => Arguments::Symbols(self.list()?),
            Shape::NumberedSymbols => Arguments::NumberedSymbols(take!(self, Number)?, self.list()?),
            Shape::CodeForSymbols => Arguments::CodeForSymbols(self.code()?, self.list()?),
            Shape::Block => Arguments::Block(None, self.code()?),
            Shape::NamedBlock => Arguments::Block(take!(self, Name), self.code()?),
            Shape::Blocks => {
                let mut all = vec![self.code()?];
                all.extend(std::iter::from_fn(|| self.code()));
                Arguments::Blocks(all)
            }
            Shape::Define => {
                let name = take!(self, Name).or_else(|| self.string())?;
                let value = take!(self, Name)
                    .map(|s| map(s, Value::Word))
                    .or_else(|| take!(self, Number).map(|s| map(s, |n| Value::Word(n.to_string()))))
                    .or_else(|| self.string().map(|s| map(s, Value::String)))
                    .or_else(|| take!(self, Code).map(|s| map(s, |code| Value::Code(code.text))));
                Arguments::Define(name, value)
            }
            Shape::Regex => {
                let subject = self.symbol()?;
                self.pattern(Some(subject))?
            }
            Shape::Skip => self.pattern(None)?,
            Shape::Expect | Shape::Dprec => Arguments::Number(take!(self, Number)?),
            Shape::Prec => Arguments::Symbols(vec![Listed::Symbol(self.symbol()?)]),
            Shape::Merge => Arguments::Symbols(vec![Listed::Tag(take!(self, Tag)?)]),
        };
        Some(Declaration {
            directive: Spanned { value: self.text[span.range()].into(), span },
            arguments,
            span: span.to(self.last()),
        })
    }
    fn alternative(&mut self) -> Option<Alternative> {
        let (first, mut elements) = (self.tokens[self.at].1, Vec::new());
        while !(matches!(self.tokens[self.at].0, T::Name(_)) && (self.is(1, ":") || self.is(1, "[") && self.is(4, ":")))
        {
            elements.push(if let Some(symbol) = self.symbol() {
                Element::Symbol { symbol, label: self.label()? }
            } else if self.eat("%?").is_some() {
                let span = self.last();
                let arguments = Arguments::Block(None, self.code()?);
                Element::Directive(Declaration {
                    directive: Spanned { value: "%?".into(), span },
                    arguments,
                    span: span.to(self.last()),
                })
            } else if self.eat("=").is_some() || matches!(self.tokens[self.at].0, T::Code(_) | T::Tag(_)) {
                Element::Action { tag: take!(self, Tag), code: self.code()?, label: self.label()? }
            } else if matches!(
                self.tokens[self.at].0,
                T::Directive(Shape::Expect | Shape::Prec | Shape::Empty | Shape::Dprec | Shape::Merge)
            ) {
                Element::Directive(self.declaration()?)
            } else {
                break;
            });
        }
        Some(Alternative { span: if elements.is_empty() { self.last() } else { first.to(self.last()) }, elements })
    }
    fn file(&mut self) -> Option<Syntax> {
        let mut syntax = Syntax::default();
        while self.eat("%%").is_none() {
            if let Some(code) = take!(self, Prologue) {
                syntax.entries.push(Entry::Prologue(code.value))
            } else if self.eat(";").is_none() {
                syntax.entries.push(Entry::Declaration(self.declaration()?))
            }
        }
        syntax.separator = self.last();
        loop {
            if let Some(name) = take!(self, Name) {
                let label = self.label()?;
                self.eat(":")?;
                let mut alternatives = vec![self.alternative()?];
                loop {
                    if self.eat("|").is_some() {
                        alternatives.push(self.alternative()?)
                    } else if self.eat(";").is_none() {
                        break;
                    }
                }
                syntax.entries.push(Entry::Rules(Rules { name, label, alternatives }));
            } else if matches!(self.tokens[self.at].0, T::Directive(_)) {
                syntax.entries.push(Entry::Declaration(self.declaration()?));
                self.eat(";")?;
            } else {
                syntax.epilogue = take!(self, Epilogue).map(|code| code.value);
                return matches!(self.tokens[self.at].0, T::End).then_some(syntax);
            }
        }
    }
}
