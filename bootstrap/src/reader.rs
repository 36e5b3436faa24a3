//! The work behind the scanner's patterns: the values of tokens, and the tokens that no regular
//! expression can match. A fault here is noted and reading goes on, so one run reports them all.

use crate::code::{self, Delimiters};
use crate::directive::{self, Shape};
use crate::syntax::{Code, Dialect, LineMark, Literal, Name, Span, Spanned, SyntaxError};
use crate::{literal, text};
use logos::{Lexer, Logos};

/// Any scanner of text. The generated one is not named here, so these functions build without it.
pub trait Scanner<'s>: Logos<'s, Source = str> {}

impl<'s, T: Logos<'s, Source = str>> Scanner<'s> for T {}

#[derive(Default)]
pub struct Reader {
    pub errors: Vec<SyntaxError>,
    pub line_marks: Vec<LineMark>,
    dialect: Dialect,
    context: Context,
    in_rules: bool,
}

/// The directives that change how their arguments are read.
#[derive(Default, PartialEq, Eq)]
enum Context {
    #[default]
    Plain,
    Language,
    Pattern,
}

impl Reader {
    pub fn new(dialect: Dialect) -> Reader {
        Reader { dialect, ..Reader::default() }
    }

    /// What follows the directive `spelling`; None if it is unknown.
    pub fn directive(&mut self, spelling: &str, span: Span) -> Option<Shape> {
        let name = &spelling[1..];
        let shape = directive::shape(name);
        self.context = match shape {
            Some(Shape::Regex | Shape::Skip) => Context::Pattern,
            _ if name == "language" => Context::Language,
            _ => Context::Plain,
        };
        if shape.is_none() {
            let help = directive::nearest(name).map(|known| format!("did you mean `%{known}`?"));
            self.errors.push(SyntaxError { span, message: format!("unknown directive `{spelling}`"), help });
        }
        shape
    }

    /// Notes a `;` or a `%%`.
    pub fn end_declaration(&mut self) {
        self.context = Context::Plain;
    }

    /// Whether `r"` starts a raw string. Elsewhere it is a name and then an alias, as in Bison.
    pub fn in_pattern(&self) -> bool {
        self.context == Context::Pattern
    }

    /// After a `%%`: the rest of the file, if it is the second.
    pub fn epilogue<'s>(&mut self, lexer: &mut Lexer<'s, impl Scanner<'s>>) -> Option<Code> {
        self.end_declaration();
        std::mem::replace(&mut self.in_rules, true).then(|| {
            let (start, rest) = (lexer.span().end, lexer.remainder());
            lexer.bump(rest.len());
            Code { text: rest.to_owned(), span: (start..start + rest.len()).into(), references: Vec::new() }
        })
    }

    /// After a `{` or a `%{`.
    pub fn code<'s>(&mut self, lexer: &mut Lexer<'s, impl Scanner<'s>>, delimiters: Delimiters) -> Code {
        let (code, end) = code::block(lexer.source(), lexer.span().into(), delimiters, self.dialect, &mut self.errors);
        lexer.bump(end - lexer.span().end);
        code
    }

    /// After a `<`.
    pub fn tag<'s>(&mut self, lexer: &mut Lexer<'s, impl Scanner<'s>>) -> Name {
        let rest = lexer.remainder();
        let length = literal::tag_length(rest.as_bytes());
        if length.is_none() {
            self.errors.push(SyntaxError::unclosed(lexer.span().into(), "tag", ">"));
        }
        lexer.bump(length.map_or(rest.len(), |length| length + 1));
        Spanned { value: rest[..length.unwrap_or(0)].to_owned(), span: lexer.span().into() }
    }

    /// After a `/*`.
    pub fn comment<'s>(&mut self, lexer: &mut Lexer<'s, impl Scanner<'s>>) {
        self.up_to(lexer, "comment", "*/");
    }

    /// After `r"` or `r#"`.
    pub fn raw_string<'s>(&mut self, lexer: &mut Lexer<'s, impl Scanner<'s>>) -> Name {
        let closer = format!("\"{}", lexer.slice().trim_matches(['r', '"']));
        Spanned { value: self.up_to(lexer, "raw string", &closer).to_owned(), span: lexer.span().into() }
    }

    /// Extends the token over the next `closer`, and gives the text before that.
    fn up_to<'s>(&mut self, lexer: &mut Lexer<'s, impl Scanner<'s>>, what: &str, closer: &str) -> &'s str {
        let rest = lexer.remainder();
        let (inside, after) = rest.split_once(closer).unwrap_or_else(|| {
            self.errors.push(SyntaxError::unclosed(lexer.span().into(), what, closer));
            (rest, "")
        });
        lexer.bump(rest.len() - after.len());
        inside
    }

    pub fn number(&mut self, spelling: &str, span: Span) -> Spanned<u32> {
        Spanned { value: self.or_default(literal::number(spelling, span)), span }
    }

    pub fn character(&mut self, spelling: &str, span: Span) -> u8 {
        self.or_default(literal::character(&spelling[1..spelling.len() - 1], span))
    }

    pub fn string(&mut self, spelling: &str, span: Span) -> Spanned<Literal> {
        let bytes = self.or_default(literal::unescape(&spelling[1..spelling.len() - 1], span.start as usize + 1));
        if bytes.contains(&0) && !self.in_pattern() {
            self.errors.push(literal::null(span));
        }
        if self.context == Context::Language {
            self.dialect = if bytes.eq_ignore_ascii_case(b"rust") { Dialect::Rust } else { Dialect::C };
        }
        Spanned { value: Literal { spelling: spelling.to_owned(), text: text::from_bytes(&bytes) }, span }
    }

    /// Notes a string or a character literal that the line's end cuts off.
    pub fn unclosed_quote(&mut self, spelling: &str, span: Span) {
        let what = if spelling.starts_with('"') { "string" } else { "character literal" };
        self.errors.push(SyntaxError::unclosed(span, what, &spelling[..1]));
    }

    /// Notes `#line 12 "file"`, with its line end.
    pub fn line_mark(&mut self, spelling: &str, span: Span) {
        let digits = spelling.split(|character: char| !character.is_ascii_digit()).find(|run| !run.is_empty());
        let line = self.or_default(literal::number(digits.unwrap_or_default(), span));
        let quoted = spelling.split_once('"').and_then(|(_, rest)| rest.rsplit_once('"'));
        // Some tools write a Windows path without escaping it.
        let file = quoted.map(|(name, _)| {
            literal::unescape(name, 0).map_or_else(|_| name.to_owned(), |name| text::from_bytes(&name))
        });
        self.line_marks.push(LineMark { offset: span.end, line, file });
    }

    fn or_default<T: Default>(&mut self, result: Result<T, SyntaxError>) -> T {
        result.map_err(|error| self.errors.push(error)).unwrap_or_default()
    }
}
