//! What a token depends on beside its text: the parser, the token before it, and the layout.

use xyacc_bootstrap::syntax::{Arguments, Listed, Spanned, Syntax};

use crate::diagnostic::{Diagnostic, Span};
use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, TokenId};
use crate::options::directive_name;

#[derive(Clone, Debug, Default)]
pub struct Context {
    pub conditions: IdVec<TokenId, Conditions>,
    pub implied: Option<Implied>,
    pub indentation: Option<Indentation>,
}

/// A token's patterns compete only where all of these hold.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conditions {
    /// `%contextual`: the parser can take it.
    pub must_fit: bool,
    /// `%after`: unless this is empty, the last token is one of these.
    pub after: Vec<TokenId>,
    /// `%adjacent` and `%same-line`.
    pub widest_gap: Gap,
}

/// What has been skipped since the last token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    Nothing,
    WithinLine,
    #[default]
    LineBreak,
}

/// `%implied`: where the next token does not fit and `token` does, that comes first. This happens at most once between
/// two tokens, and only after a line break, at the end of the input, or before one of `before`.
#[derive(Clone, Debug)]
pub struct Implied {
    pub token: TokenId,
    pub before: Vec<TokenId>,
}

/// `%indent`. A match of `newline` ends with the indentation of the next line.
#[derive(Clone, Debug)]
pub struct Indentation {
    pub newline: TokenId,
    pub indent: TokenId,
    pub dedent: TokenId,
    /// Each opener with its closer.
    pub brackets: Vec<[TokenId; 2]>,
}

impl Context {
    /// The grammar's check has seen that each directive lists enough tokens, and nothing else.
    pub(super) fn read(syntax: &Syntax, grammar: &Grammar, diagnostics: &mut Vec<Diagnostic>) -> Context {
        let conditions = IdVec::filled(grammar.tokens.len(), Conditions::default());
        let (mut context, find) = (Context { conditions, ..Context::default() }, grammar.token_finder());
        let token_of = |listed: &Listed| match listed {
            Listed::Symbol(Spanned { value, .. }) => find(value),
            _ => None,
        };
        for declaration in syntax.declarations() {
            let Arguments::Symbols(list) = &declaration.arguments else { continue };
            let tokens = Vec::from_iter(list.iter().filter_map(token_of));
            if let Err(error) = context.declare(&directive_name(declaration), &tokens, grammar) {
                diagnostics.push(error.at(declaration.directive.span));
            }
        }
        context
    }

    fn declare(&mut self, directive: &str, tokens: &[TokenId], grammar: &Grammar) -> Result<(), Diagnostic> {
        let is_second = match (directive, tokens) {
            ("adjacent" | "same-line" | "contextual", _) => {
                for &token in tokens {
                    let own = &mut self.conditions[token];
                    match directive {
                        "adjacent" => own.widest_gap = Gap::Nothing,
                        "same-line" => own.widest_gap = own.widest_gap.min(Gap::WithinLine),
                        _ => own.must_fit = true,
                    }
                }
                false
            }
            ("after", &[token, ref others @ ..]) => {
                self.conditions[token].after.extend(others);
                false
            }
            ("implied", &[token, ref before @ ..]) => {
                self.implied.replace(Implied { token, before: before.to_vec() }).is_some()
            }
            ("indent", &[newline, indent, dedent, ref brackets @ ..]) => {
                let (pairs, []) = brackets.as_chunks() else {
                    return Err(
                        Diagnostic::error("`%indent` lists an opener with no closer").help("list them in pairs")
                    );
                };
                if let Some(at) = (1..tokens.len()).find(|&at| at < 3 && tokens[..at].contains(&tokens[at])) {
                    let name = grammar.name(Symbol::Token(tokens[at]));
                    return Err(Diagnostic::error(format!("`%indent` gives `{name}` two roles")));
                }
                self.indentation.replace(Indentation { newline, indent, dedent, brackets: pairs.to_vec() }).is_some()
            }
            _ => false,
        };
        if is_second { Err(Diagnostic::error(format!("a grammar can have only one `%{directive}`"))) } else { Ok(()) }
    }

    pub fn is_conditional(&self, token: TokenId) -> bool {
        self.conditions[token] != Conditions::default()
    }

    /// The tokens that come with no text.
    pub fn synthetic(&self) -> impl Iterator<Item = TokenId> {
        let indents = self.indentation.iter().flat_map(|it| [it.indent, it.dedent]);
        self.implied.iter().map(|it| it.token).chain(indents)
    }

    /// Whether the scanner asks the parser if a token fits.
    pub fn asks_parser(&self) -> bool {
        self.implied.is_some() || self.conditions.iter().any(|it| it.must_fit)
    }

    /// Whether it must know what it has skipped.
    pub fn has_gaps(&self) -> bool {
        self.synthetic().next().is_some() || self.conditions.iter().any(|it| it.widest_gap != Gap::LineBreak)
    }

    /// Whether the grammar has any of these directives.
    pub fn is_used(&self) -> bool {
        self.synthetic().next().is_some() || self.conditions.ids().any(|token| self.is_conditional(token))
    }

    /// `has_pattern` gives the place of a token's first pattern.
    pub(super) fn refuse_misuse(
        &self,
        grammar: &Grammar,
        has_pattern: impl Fn(TokenId) -> Option<Span>,
    ) -> Option<Diagnostic> {
        let (name, place) = (|token| grammar.name(Symbol::Token(token)), |token| grammar.tokens[token].info.span);
        let conditional = || self.conditions.ids().filter(|&token| self.is_conditional(token));
        let newline = self.indentation.as_ref().map(|it| it.newline);
        if let Some(token) = conditional().chain(newline).find(|&token| has_pattern(token).is_none()) {
            let error = Diagnostic::error(format!("`{}` needs a pattern", name(token))).at(place(token));
            return Some(error.help(format!("write `%regex {} r\"...\"`", name(token))));
        }
        if let Some(token) = newline.filter(|&token| self.is_conditional(token)) {
            let error = Diagnostic::error(format!("`%indent` alone says where `{}` counts", name(token)));
            return Some(error.at(place(token)).help("give it no other condition"));
        }
        let (token, span) = self
            .indentation
            .iter()
            .flat_map(|it| [it.indent, it.dedent])
            .find_map(|it| Some((it, has_pattern(it)?)))?;
        let error = Diagnostic::error(format!("`{}` comes from indentation, and can have no pattern", name(token)));
        Some(error.at(span).help("remove this"))
    }
}
