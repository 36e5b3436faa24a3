//! The work behind the scanner's patterns: the values of tokens, and the tokens that no regular
//! expression can match. Those take the span of their opening, and give the offset of their end.
//!
//! A fault here is noted and reading goes on, so that one run reports them all.

use crate::code::{self, Delimiters};
use crate::directive::{self, Shape};
use crate::syntax::{Code, Dialect, LineMark, Literal, Name, Span, Spanned, Symbol, SyntaxError};
use crate::{limits, literal, pasted, text};

const UNENDED: u32 = u32::MAX;

#[derive(Default)]
pub struct Reader<'s> {
    pub source: &'s str,
    pub errors: Vec<SyntaxError>,
    pub line_marks: Vec<LineMark>,
    pub commas: Vec<Span>,
    pub hexadecimals: Vec<Span>,
    /// The directives so far, for messages to show how they are written.
    pub directives: Vec<Spanned<Shape>>,
    /// Each `%rule`, up to its `;`. One that has none yet ends at [`UNENDED`].
    pub templates: Vec<Span>,
    /// The first `%%`.
    pub separator: Option<Span>,
    /// Something unclosed took the rest of the file.
    pub is_cut_short: bool,
    dialect: Dialect,
    context: Context,
    is_in_declaration: bool,
    /// For each `(` that is open, whether it is that of a call.
    brackets: Vec<bool>,
}

/// The directives that change how their arguments are read.
#[derive(Default, PartialEq, Eq)]
enum Context {
    #[default]
    Plain,
    Language,
    Pattern,
}

impl<'s> Reader<'s> {
    pub fn new(source: &'s str, dialect: Dialect) -> Self {
        Reader { source, dialect, ..Reader::default() }
    }

    fn is_byacc(&self) -> bool {
        self.dialect == Dialect::Byacc
    }

    /// Reports a form that only byacc reads, unless it is byacc that is stood in for.
    fn check_byacc(&mut self, span: Span, message: &str, cure: &str) -> bool {
        if !self.is_byacc() {
            self.errors.push(SyntaxError::new(span, message, format!("{cure}, or pass `--byacc`")));
        }
        self.is_byacc()
    }

    /// The first yacc took `\` for `%`, and byacc still does.
    pub fn check_backslash(&mut self, span: Span) -> bool {
        let spelling = &self.source[span.range()];
        !spelling.contains('\\') || self.check_byacc(span, "unexpected character `\\`", "write `%` in its place")
    }

    pub fn check_late_prologue(&mut self, span: Span) {
        let opening = Span { end: span.start + 2, ..span };
        self.check_byacc(opening, "a prologue cannot stand among the rules", "move it above the first `%%`");
    }

    /// Where a name ends. Only byacc's may hold `$`.
    pub fn name_end(&self, span: Span) -> usize {
        let dollar = self.source[span.range()].find('$').filter(|_| !self.is_byacc());
        dollar.map_or(span.end as usize, |offset| span.start as usize + offset)
    }

    /// byacc's `= statement;`, an action with no braces, and where it ends.
    pub fn bare_action(&mut self, equals: Span) -> Option<(Code, usize)> {
        let is_in_rule = self.is_byacc() && self.separator.is_some() && !self.is_in_declaration;
        let is_bare = is_in_rule && !self.source[equals.end as usize..].trim_start().starts_with(['{', '/']);
        is_bare.then(|| self.code(equals, Delimiters::Statement))
    }

    /// What follows a directive; None if it is unknown.
    pub fn directive(&mut self, span: Span) -> Option<Shape> {
        let name = &self.source[span.range()][1..];
        let shape = if self.is_byacc() { directive::byacc_shape(name) } else { directive::shape(name) };
        let is_stray_backslash = shape.is_none() && self.source[span.range()].starts_with('\\');
        if is_stray_backslash || !self.check_backslash(span) {
            return None;
        }
        self.is_in_declaration = !matches!(
            shape,
            Some(Shape::Expect | Shape::Prec | Shape::Empty | Shape::Dprec | Shape::Merge | Shape::Node)
        );
        self.templates.extend((shape == Some(Shape::Rule)).then_some(Span { end: UNENDED, ..span }));
        self.context = match shape {
            Some(Shape::Regex | Shape::Skip) => Context::Pattern,
            _ if name == "language" => Context::Language,
            _ => Context::Plain,
        };
        match shape {
            Some(value) => self.directives.push(Spanned { value, span }),
            None => {
                let help = match directive::nearest(name) {
                    _ if directive::byacc_shape(name).is_some() => "it is byacc's: pass `--byacc`".into(),
                    Some(near) => format!("did you mean `%{near}`?"),
                    None => "remove it".into(),
                };
                self.errors.push(SyntaxError::new(span, format!("unknown directive `%{name}`"), help));
            }
        }
        shape
    }

    /// Notes a `;`, and says whether it counts. To byacc it is white space, but a declaration among the
    /// rules needs it, as does `%rule`.
    pub fn semicolon(&mut self, span: Span) -> bool {
        let is_in_template = self.templates.last().is_some_and(|template| template.end == UNENDED);
        let counts = !self.is_byacc() || is_in_template || self.is_in_declaration && self.separator.is_some();
        self.end_declaration(span);
        counts
    }

    fn end_declaration(&mut self, at: Span) {
        if let Some(template) = self.templates.last_mut() {
            template.end = template.end.min(at.end);
        }
        (self.context, self.is_in_declaration) = (Context::Plain, false);
        self.brackets.clear();
    }

    /// Whether the name that ends at `end` is called. If so, notes its `(`.
    pub fn starts_call(&mut self, end: usize) -> bool {
        let is_call = self.source[end..].starts_with('(') && !self.in_pattern();
        self.brackets.extend(is_call.then_some(true));
        is_call
    }

    pub fn open_bracket(&mut self) {
        self.brackets.push(false);
    }

    pub fn close_bracket(&mut self) {
        self.brackets.pop();
    }

    /// The name of a call, whose token ends with the `(`.
    pub fn callee(&self, span: Span) -> Name {
        let span = Span { end: span.end - 1, ..span };
        Spanned { value: self.source[span.range()].to_owned(), span }
    }

    /// Whether `r"` starts a raw string. Elsewhere it is a name and then an alias, as in Bison.
    pub fn in_pattern(&self) -> bool {
        self.context == Context::Pattern
    }

    /// Notes a `%%`, and gives the rest of the file if it is the second.
    pub fn epilogue(&mut self, separator: Span) -> Option<Code> {
        self.end_declaration(separator);
        (*self.separator.get_or_insert(separator) != separator).then(|| {
            let span = Span::from(separator.end as usize..self.source.len());
            Code { text: self.after(separator).to_owned(), span, references: Vec::new() }
        })
    }

    pub fn code(&mut self, opening: Span, delimiters: Delimiters) -> (Code, usize) {
        let (code, end) = code::block(self.source, opening, delimiters, self.dialect, &mut self.errors);
        self.is_cut_short |= code.span.end as usize == end;
        (code, end)
    }

    pub fn tag(&mut self, opening: Span) -> (Name, usize) {
        self.enclosed(opening, literal::tag_length(self.after(opening)), "tag", ">")
    }

    pub fn comment(&mut self, opening: Span) -> usize {
        self.enclosed(opening, self.after(opening).find("*/"), "comment", "*/").1
    }

    pub fn raw_string(&mut self, opening: Span) -> (Name, usize) {
        let closer = format!("\"{}", self.source[opening.range()].trim_matches(['r', '"']));
        self.enclosed(opening, self.after(opening).find(&closer), "raw string", &closer)
    }

    /// The `length` bytes between `opening` and `closer`, if it is closed.
    fn enclosed(&mut self, opening: Span, length: Option<usize>, what: &str, closer: &str) -> (Name, usize) {
        if length.is_none() {
            self.errors.push(SyntaxError::unclosed(opening, what, closer));
            self.is_cut_short = true;
        }
        let end = length.map_or(self.source.len(), |length| opening.end as usize + length + closer.len());
        let value = self.after(opening)[..length.unwrap_or(0)].to_owned();
        (Spanned { value, span: (opening.start as usize..end).into() }, end)
    }

    fn after(&self, span: Span) -> &'s str {
        &self.source[span.end as usize..]
    }

    pub fn number(&mut self, span: Span) -> Spanned<u32> {
        let spelling = &self.source[span.range()];
        self.hexadecimals.extend(spelling.contains(['x', 'X']).then_some(span));
        Spanned { value: self.or_default(literal::number(spelling, span)), span }
    }

    pub fn character(&mut self, span: Span) -> u8 {
        self.or_default(literal::character(self.unquoted(span), span, self.dialect))
    }

    pub fn string(&mut self, span: Span) -> Literal {
        let bytes = self.or_default(literal::unescape(self.unquoted(span), span.start as usize + 1, self.dialect));
        if bytes.contains(&0) && !self.in_pattern() {
            self.errors.push(literal::null(span));
        }
        if self.context == Context::Language {
            self.dialect = if bytes.eq_ignore_ascii_case(b"rust") { Dialect::Rust } else { Dialect::C };
        }
        Literal { spelling: self.source[span.range()].to_owned(), text: text::from_bytes(&bytes) }
    }

    /// To byacc both quotes are alike, so `'<='` is a string.
    pub fn long_character(&mut self, span: Span) -> Option<Literal> {
        let inside = self.unquoted(span);
        let is_long = self.is_byacc() && literal::unescape(inside, 0, self.dialect).is_ok_and(|bytes| bytes.len() > 1);
        is_long.then(|| Literal { spelling: format!("\"{inside}\""), ..self.string(span) })
    }

    /// The symbol that a string names. To byacc, `"+"` is `'+'`.
    pub fn string_symbol(&self, literal: Literal) -> Symbol {
        match text::to_bytes(&literal.text)[..] {
            [byte] if self.is_byacc() => Symbol::Character(byte),
            _ => Symbol::String(literal),
        }
    }

    fn unquoted(&self, span: Span) -> &'s str {
        &self.source[span.start as usize + 1..span.end as usize - 1]
    }

    /// Notes a string or a character literal that the line's end cuts off.
    pub fn unclosed_quote(&mut self, span: Span) {
        let quote = &self.source[span.range()][..1];
        let what = if quote == "'" { "character literal" } else { "string" };
        self.errors.push(pasted::curly_quote(self.source, span).unwrap_or(SyntaxError::unclosed(span, what, quote)));
    }

    /// Where the token ends that starts with a character beyond ASCII.
    pub fn stray(&self, start: usize) -> usize {
        start + pasted::stray_length(&self.source[start..])
    }

    /// Whether a comma parts the arguments of a call. Any other is white space, and is noted outside a pattern.
    pub fn comma(&mut self, span: Span) -> bool {
        let counts = self.brackets.last() == Some(&true);
        self.commas.extend((!counts && !self.in_pattern() && self.commas.len() <= limits::PARTS).then_some(span));
        counts
    }

    /// Notes `#line 12 "file"`, with its line end.
    pub fn line_mark(&mut self, span: Span) {
        if self.line_marks.len() + self.errors.len() <= limits::PARTS {
            let mark = literal::line_mark(self.source, span, self.dialect);
            self.line_marks.extend(mark.map_err(|error| self.errors.push(error)));
        }
    }

    fn or_default<T: Default>(&mut self, result: Result<T, SyntaxError>) -> T {
        result.map_err(|error| self.errors.push(error)).unwrap_or_default()
    }
}
