//! The generated parser's errors in words: what was expected, what came, and how to mend it.

use crate::directive::Shape;
use crate::pasted;
use crate::reader::Reader;
use crate::syntax::{Span, SyntaxError};
use crate::table::{ParseError, ParseErrorKind, TokenKind};

/// A longer token is described in a message, not quoted.
const MAX_QUOTED: usize = 40;
const AFTER_A_SYMBOL: &str = "put it after a symbol or a group to repeat that, or in quotes to make it a token";

/// The faults that the reader and the parser found, in the order of the text.
pub fn merge(reader: &Reader, parser_errors: Vec<ParseError>) -> Vec<SyntaxError> {
    let mut errors = reader.errors.clone();
    let is_known = |error: &ParseError| {
        let is_at_end = error.span.start == reader.source.len();
        let after = reader.errors.partition_point(|known| (known.span.start as usize) < error.span.start);
        is_at_end && reader.is_cut_short
            || reader.errors.get(after).is_some_and(|known| {
                // An unclosed literal may be reported at a curly quote inside it.
                let is_stray = matches!(error.kind, ParseErrorKind::Unexpected { found: TokenKind::YYUNDEF, .. });
                known.span.range() == error.span || is_stray && known.span.end as usize <= error.span.end
            })
    };
    errors.extend(parser_errors.into_iter().filter(|error| !is_known(error)).map(|error| explain(reader, error)));
    errors.sort_by_key(|error| error.span.start);
    errors
}

pub fn stray_tag(span: Span) -> SyntaxError {
    let message = "in a rule, a type must stand before an action or a group, or after a call or an action";
    SyntaxError::new(span, message, "give a symbol its type with `%type`")
}

fn explain(reader: &Reader, error: ParseError) -> SyntaxError {
    let span = Span::from(error.span.clone());
    let ParseErrorKind::Unexpected { found, expected } = &error.kind else {
        return SyntaxError { span, message: error.to_string(), help: None };
    };
    Fault { reader, span, found: *found, expected }.explain()
}

impl TokenKind {
    fn is_repetition(self) -> bool {
        matches!(self, TokenKind::Question | TokenKind::Star | TokenKind::Plus)
    }
}

struct Fault<'a> {
    reader: &'a Reader<'a>,
    span: Span,
    found: TokenKind,
    expected: &'a [TokenKind],
}

impl Fault<'_> {
    fn explain(&self) -> SyntaxError {
        let text = &self.reader.source[self.span.range()];
        if self.found == TokenKind::YYUNDEF {
            return self.stray_character(text.chars().next().unwrap_or_default());
        }
        let found = match self.found {
            TokenKind::CODE | TokenKind::PROLOGUE | TokenKind::EPILOGUE | TokenKind::YYEOF => describe(self.found),
            _ if text.len() > MAX_QUOTED || text.contains(char::is_control) => describe(self.found),
            _ => format!("`{text}`"),
        };
        let (expected, help) = self.expectation();
        SyntaxError::new(self.place(), format!("expected {expected}, found {found}"), help)
    }

    /// A long token is shown by its start, and the end of the file by the end of what came before.
    fn place(&self) -> Span {
        let Span { start, end } = self.span;
        match self.found {
            TokenKind::CODE => Span { start, end: start + 1 },
            TokenKind::PROLOGUE | TokenKind::EPILOGUE => Span { start, end: start + 2 },
            TokenKind::YYEOF => Span::from(self.before().len()..self.before().len()),
            _ => Span { start, end },
        }
    }

    fn stray_character(&self, character: char) -> SyntaxError {
        let start = self.span.start as usize;
        let span = Span::from(start..start + character.len_utf8());
        if let Some(error) = pasted::curly_quote(self.reader.source, span) {
            return error;
        }
        let (before, rest) = self.reader.source.split_at(start);
        let help = match character {
            '}' => "remove it, or add the `{` that it closes".into(),
            '%' if rest.starts_with("%}") => "remove this `%}`, or add the `%{` that it closes".into(),
            '$' if before.ends_with(|last: char| last.is_ascii_alphanumeric()) => {
                "use letters, digits, `_` and `.` in a name, or pass `--byacc`".into()
            }
            _ if pasted::is_blank(character) => "write a plain space; text pasted from a page often has others".into(),
            '$' | '@' => format!("`{character}` has a meaning only in an action, between braces"),
            '#' => "put preprocessor lines between `%{` and `%}`, and comments between `/*` and `*/`".into(),
            _ if character.is_ascii_graphic() && character != '\\' => format!("write `'{character}'` for the token"),
            _ => "remove it, or put it in a comment".into(),
        };
        let shown = match crate::text::raw_byte(character) {
            Some(byte) => format!("byte 0x{byte:02X}"),
            None if character.is_ascii_graphic() || character.is_alphanumeric() => format!("character `{character}`"),
            None => format!("character U+{:04X}", u32::from(character)),
        };
        SyntaxError::new(span, format!("unexpected {shown}"), help)
    }

    /// The text up to the end of the last token or comment.
    fn before(&self) -> &str {
        self.reader.source[..self.span.start as usize].trim_end()
    }

    fn expects(&self, kind: TokenKind) -> bool {
        self.expected.contains(&kind)
    }

    /// What should have come, and the cure. The tokens that fit tell where the parser stands.
    fn expectation(&self) -> (String, String) {
        let in_rules = self.reader.separator.is_some_and(|separator| separator.start < self.span.start);
        if self.expects(TokenKind::YYEOF) {
            let (expected, help) = if in_rules { self.between_rules() } else { self.between_declarations() };
            return (expected.into(), help.into());
        }
        let listed = alternatives(self.expected);
        let last = self.before().chars().next_back();
        let wants_action = self.expected.iter().all(|kind| matches!(kind, TokenKind::CODE | TokenKind::LeftParen));
        let template = self.template();
        let is_in_heading = template.is_some_and(|text| !text.contains(':'));
        let is_in_rule = !is_in_heading && (in_rules || template.is_some());
        let (expected, help) = match last {
            _ if is_in_rule && self.found.is_repetition() => ("a symbol".into(), AFTER_A_SYMBOL),
            _ if is_in_rule && self.expects(TokenKind::RightParen) => ("`)`".into(), "close each `(` within its rule"),
            _ if template.is_some() && self.expects(TokenKind::Semicolon) => ("`;`".into(), "end a `%rule` with `;`"),
            _ if is_in_heading => (listed, "write `%rule name(X, Y) <type> : symbols ;`, with no space before the `(`"),
            _ if self.expects(TokenKind::Colon) => ("`:`".into(), "write a rule as `name: symbols { action } ;`"),
            _ if self.expects(TokenKind::Semicolon) => ("`;`".into(), "end a declaration among the rules with `;`"),
            _ if last == Some('[') || self.expects(TokenKind::RightBracket) => {
                (listed, "write a label as `symbol[name]`, and `'['` for the token")
            }
            Some('=') if in_rules && wants_action => (listed, "write `'='` for the token, or put the action in braces"),
            _ => return self.in_directive(listed),
        };
        (expected, help.into())
    }

    fn between_declarations(&self) -> (&'static str, &'static str) {
        use TokenKind::*;
        let heads_rule = self.reader.source[self.span.end as usize..].trim_start().starts_with(':');
        match self.found {
            PREC | EMPTY | DPREC | MERGE | NODE | PREDICATE => ("a declaration", "move it into a rule"),
            INLINE => ("a declaration", "write `%rule %inline name: symbols ;`"),
            found if found.is_repetition() || found == LeftParen => {
                ("a declaration", "put a token in quotes, as in `'+'`")
            }
            found if found == Colon || heads_rule => ("a declaration", "put `%%` before the first rule"),
            _ => ("a declaration or `%%`", "start each declaration with a directive, such as `%token`"),
        }
    }

    fn between_rules(&self) -> (&'static str, &'static str) {
        use TokenKind::*;
        match self.found {
            PREC | EMPTY | DPREC | MERGE | NODE | PREDICATE => ("a rule", "move it before the `;` that ends its rule"),
            PROLOGUE | EXPECT => ("a rule", "move it before the first `%%`"),
            Colon => ("a rule's name", "put one before the `:`, or write `':'` for the token"),
            INLINE => ("a rule", "write `%rule %inline name: symbols ;`"),
            RightParen => ("a symbol", "add the `(` that it closes, or write `')'` for the token"),
            found if found.is_repetition() => ("a symbol", AFTER_A_SYMBOL),
            _ if self.before().ends_with([';', '%']) => ("a rule", "start it with a name and a `:`"),
            _ => ("a symbol or an action", "put a token's text in quotes, and code in braces"),
        }
    }

    /// The text so far of the `%rule` that the fault is in.
    fn template(&self) -> Option<&str> {
        let templates = &self.reader.templates;
        let last = templates[..templates.partition_point(|it| it.start < self.span.start)].last();
        last.filter(|it| self.span.start < it.end)
            .map(|it| &self.reader.source[it.start as usize..self.span.start as usize])
    }

    fn in_directive(&self, listed: String) -> (String, String) {
        let directives = &self.reader.directives;
        match directives[..directives.partition_point(|it| it.span.start < self.span.start)].last() {
            Some(directive) => {
                let name = &self.reader.source[directive.span.range()];
                (format!("{listed} in `{name}`"), format!("write it as in `{name}{}`", usage(directive.value)))
            }
            None => (listed, "add it".into()),
        }
    }
}

fn usage(shape: Shape) -> &'static str {
    match shape {
        Shape::Flag | Shape::Empty => "",
        Shape::Text | Shape::OptionalText => " \"text\"",
        Shape::Symbols => " NAME '+' \"alias\"",
        Shape::NumberedSymbols => " 2 NAME ';'",
        Shape::CodeForSymbols => " { code } NAME <tag>",
        Shape::Block | Shape::NamedBlock | Shape::Blocks => " { code }",
        Shape::Define => " variable value",
        Shape::Regex => " NAME r\"[a-z]+\"",
        Shape::Skip => " r\"[ \\t]+\"",
        Shape::Rule | Shape::Inline => " name(X, Y): X Y;",
        Shape::Expect | Shape::Dprec => " 1",
        Shape::Prec => " TOKEN",
        Shape::Node => " name",
        Shape::Merge => " <function>",
    }
}

/// `a, b or c`
fn alternatives(kinds: &[TokenKind]) -> String {
    let takes_symbol = kinds.contains(&TokenKind::CHARACTER);
    let word = |&kind: &TokenKind| match kind {
        TokenKind::NAME if takes_symbol => Some("a symbol".into()),
        TokenKind::CHARACTER | TokenKind::STRING | TokenKind::NUMBER | TokenKind::TRANSLATE if takes_symbol => None,
        TokenKind::CALL => None,
        TokenKind::Equal if kinds.len() > 1 => None,
        _ => Some(describe(kind)),
    };
    let mut words: Vec<_> = kinds.iter().filter_map(word).collect();
    let last = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} or {last}", words.join(", ")) }
}

fn describe(kind: TokenKind) -> String {
    let words = match kind {
        TokenKind::YYEOF => "the end of the file",
        TokenKind::NAME => "a name",
        TokenKind::CALL => "a call",
        TokenKind::TAG => "a `<tag>`",
        TokenKind::RAW_STRING => "a raw string",
        TokenKind::NUMBER => "a number",
        TokenKind::STRING => "a string",
        TokenKind::CHARACTER => "a character literal",
        TokenKind::CODE => "code in braces",
        TokenKind::PROLOGUE => "`%{`",
        TokenKind::EPILOGUE => "`%%`",
        _ => return format!("`{}`", kind.to_string().trim_matches(['\'', '"'])),
    };
    words.into()
}
