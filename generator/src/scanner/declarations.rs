//! From `%regex`, `%skip` and `%subpattern` to checked patterns.

use regex_syntax::hir::Hir;
use rustc_hash::FxHashSet;
use xyacc_bootstrap::syntax::{self, Arguments, Attribute, Code, Name, Spanned, Syntax};
use xyacc_bootstrap::text::to_bytes;

use super::regex::{Reader, default_priority};
use super::{Context, ModeChange, ModeId, Pattern, PatternId, ScannedToken, Scanner, Text, automaton, misuse, modes};
use crate::bits::TokenSet;
use crate::dfa::Prioritized;
use crate::diagnostic::{Diagnostic, did_you_mean};
use crate::grammar::{Grammar, Macros, Piece, Snippet, Symbol, Token};
use crate::ids::{IdVec, TokenId};
use crate::options::{Options, ValueType, directive_name};

#[derive(Default)]
struct Attributes {
    ignore_case: bool,
    priority: Option<u32>,
    modes: Vec<ModeId>,
    change: Option<ModeChange>,
}

/// Each attribute, and how it is written.
const ATTRIBUTES: [(&str, &str); 6] = [
    ("ignore", "ignore(case)"),
    ("priority", "priority = 3"),
    ("in", "in(mode, other)"),
    ("push", "push(mode)"),
    ("pop", "pop"),
    ("switch", "switch(mode)"),
];

struct Checker<'a> {
    grammar: &'a Grammar,
    options: &'a Options,
    reader: Reader<'a>,
    macros: &'a Macros<'a>,
    modes: IdVec<ModeId, String>,
    patterns: IdVec<PatternId, Pattern>,
    /// The tokens that have a pattern, be it good or bad.
    scanned: TokenSet,
}

impl Scanner {
    /// The scanner that a grammar declares. None after an error.
    pub fn build(
        syntax: &Syntax,
        grammar: &Grammar,
        options: &Options,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Scanner> {
        let bytes = options.api.scanner.is_some_and(|scanner| scanner.bytes);
        let written = syntax.declarations().filter_map(|declaration| match &declaration.arguments {
            Arguments::Pattern(pattern) => Some((&declaration.directive, pattern)),
            _ => None,
        });
        let (subpatterns, patterns): (Vec<_>, Vec<_>) =
            written.partition(|(directive, _)| directive.value == "%subpattern");
        let macros = Macros::find(grammar.blocks.before_actions());
        let earlier = diagnostics.len();
        let context = Context::read(syntax, grammar, diagnostics);
        let mut checker = Checker {
            grammar,
            options,
            macros: &macros,
            reader: Reader::new(bytes, diagnostics),
            modes: mode_names(patterns.iter().map(|(_, pattern)| *pattern)),
            patterns: IdVec::new(),
            scanned: TokenSet::new(grammar.tokens.len()),
        };
        for (directive, subpattern) in subpatterns {
            checker.add_subpattern(directive, subpattern);
        }
        let find = grammar.token_finder();
        for (_, pattern) in patterns {
            let token = pattern.subject.as_ref().and_then(|subject| checker.token(subject, find(&subject.value)));
            checker.add_pattern(pattern, token);
        }
        // Their aliases are only names for messages.
        context.synthetic().for_each(|token| _ = checker.scanned.insert(token));
        checker.add_literals();
        checker.share_actions();
        let at_end = checker.end_action(syntax);
        checker.report_unscanned(at_end.as_ref());
        let Checker { modes, patterns, .. } = checker;
        let of_token = |token| patterns.iter().find(|it| it.token.as_ref().is_some_and(|own| own.id == token));
        if !diagnostics[earlier..].iter().any(Diagnostic::is_error) {
            diagnostics.extend(context.refuse_misuse(grammar, |token| Some(of_token(token)?.span)));
        }
        if diagnostics[earlier..].iter().any(Diagnostic::is_error) {
            return None;
        }
        let Prioritized { dfa, contests, overlaps } =
            automaton(&patterns, modes.len(), |token| context.is_conditional(token), diagnostics)?;
        let mut words =
            FxHashSet::from_iter(grammar.blocks.before_actions().flat_map(Snippet::names).map(String::from));
        let macros_use_text = words.contains("yytext");
        let actions = patterns.iter().filter_map(|pattern| pattern.action.as_ref()).chain(&at_end);
        words.extend(actions.flat_map(Snippet::names).map(String::from));
        let undefined_code = grammar.tokens[TokenId::UNDEFINED].code;
        let must_close = IdVec::new();
        let mut scanner = Scanner {
            bytes,
            modes,
            must_close,
            patterns,
            dfa,
            contests,
            context,
            overlaps,
            undefined_code,
            macros_use_text,
            at_end,
            words,
            tables: Default::default(),
        };
        scanner.must_close = modes::must_close(&scanner, &macros);
        misuse::check(&scanner, grammar, options, &macros, diagnostics);
        Some(scanner).filter(|_| !diagnostics[earlier..].iter().any(Diagnostic::is_error))
    }
}

/// A mode exists once a pattern is in it.
fn mode_names<'a>(patterns: impl Iterator<Item = &'a syntax::Pattern>) -> IdVec<ModeId, String> {
    let lists = patterns.flat_map(|pattern| &pattern.attributes).filter(|attribute| attribute.name.value == "in");
    let names = lists.flat_map(|list| &list.arguments).map(|name| name.value.as_str());
    let mut seen = FxHashSet::default();
    ["initial"].into_iter().chain(names).filter(|&name| seen.insert(name)).map(String::from).collect()
}

/// What a token matches if it has no pattern. A translatable alias describes a token, and is not its text.
fn own_text(token: &Token) -> Option<Vec<u8>> {
    let alias = token.alias.as_deref().filter(|_| !token.translatable);
    token.character.map(|byte| vec![byte]).or(alias.map(|alias| to_bytes(alias).into()))
}

impl Checker<'_> {
    fn add_subpattern(&mut self, directive: &Name, subpattern: &syntax::Pattern) {
        let extra = subpattern.attributes.first().map(|attribute| attribute.name.span);
        if let Some(span) = extra.or(subpattern.action.as_ref().map(|action| action.span)) {
            self.reader.report(Diagnostic::error("a subpattern takes no attribute and no action").at(span));
        }
        match &subpattern.subject {
            Some(Spanned { value: syntax::Symbol::Name(name), span }) => {
                self.reader.define(Name { value: name.clone(), span: *span }, &subpattern.regex);
            }
            _ => self.reader.report(Diagnostic::error("a subpattern needs a name").at(directive.span)),
        }
    }

    fn add_pattern(&mut self, pattern: &syntax::Pattern, token: Option<TokenId>) {
        if let Some(token) = token {
            self.scanned.insert(token);
        }
        let leaf = token.filter(|&token| self.grammar.tokens[token].is_skipped);
        let token = token.filter(|_| leaf.is_none());
        let Attributes { ignore_case, priority, modes, change } = self.attributes(&pattern.attributes);
        let action = pattern.action.as_ref().map(|code| self.action(code, token));
        let Some((regex, meaning)) = self.reader.read(&pattern.regex, ignore_case) else { return };
        let priority = priority.unwrap_or_else(|| default_priority(&meaning));
        let (text, span) = (Text::Regex(regex), pattern.regex.span);
        let token = token.map(|id| self.scanned_token(id));
        self.patterns.push(Pattern { token, leaf, text, meaning, priority, modes, change, action, span });
    }

    fn end_action(&mut self, syntax: &Syntax) -> Option<Snippet> {
        let mut written = syntax.declarations().filter(|declaration| directive_name(declaration) == "eof");
        let first = written.next()?;
        for other in written {
            let error = Diagnostic::error("a scanner can have only one `%eof`").at(other.directive.span);
            self.reader.report(error.label(first.directive.span, "the first").help("join them, and test the mode"));
        }
        let Arguments::Block(_, code) = &first.arguments else { return None };
        Some(self.action(code, None))
    }

    fn scanned_token(&self, id: TokenId) -> ScannedToken {
        let Token { code, info, .. } = &self.grammar.tokens[id];
        ScannedToken { id, code: *code, name: info.name.clone(), tag: info.tag.clone() }
    }

    fn action(&mut self, code: &Code, token: Option<TokenId>) -> Snippet {
        let tag = token.and_then(|token| self.grammar.tokens[token].info.tag.as_deref());
        let action = Snippet::for_symbol(code, tag, self.reader.diagnostics);
        let backend = self.options.backend();
        let has_own_type = backend.strict_types || self.options.api.value_type == ValueType::Variant;
        let is_union = self.options.api.value_type == ValueType::Union || !self.grammar.blocks.unions.is_empty();
        for piece in &action.pieces {
            let Piece::Value { tag, tag_is_explicit, span, .. } = piece else { continue };
            let error = if self.options.api.tree {
                Diagnostic::error("with `api.tree`, a token has no value").help("read its text from the tree")
            } else if has_own_type && *tag_is_explicit {
                let message = format!("in {}, a token's value has the token's type and no other", backend.name);
                Diagnostic::error(message).help("write `$$`")
            } else if tag.is_none() && (has_own_type || is_union) {
                Diagnostic::error("`$$` has no type here").help("give the token a type with `%token <type>`")
            } else {
                continue;
            };
            self.reader.report(error.at(*span));
        }
        action
    }

    fn token(&mut self, subject: &Spanned<syntax::Symbol>, found: Option<TokenId>) -> Option<TokenId> {
        let error = match found {
            Some(TokenId::ERROR) => Diagnostic::error("`error` cannot have a pattern")
                .help("to make a match a syntax error, give the pattern to `YYUNDEF`"),
            Some(token) => return Some(token),
            None => Diagnostic::error("only a token can have a pattern").help("declare it with `%token`"),
        };
        self.reader.report(error.at(subject.span));
        None
    }

    fn attributes(&mut self, written: &[Attribute]) -> Attributes {
        let mut attributes = Attributes::default();
        for attribute in written {
            if let Err(error) = self.apply(attribute, &mut attributes) {
                self.reader.report(error);
            }
        }
        if attributes.modes.is_empty() {
            attributes.modes.push(ModeId::INITIAL);
        }
        attributes.modes.sort();
        attributes.modes.dedup();
        attributes
    }

    fn apply(&self, attribute: &Attribute, attributes: &mut Attributes) -> Result<(), Diagnostic> {
        let Attribute { name, arguments, number } = attribute;
        let mut repeated = None;
        let mut change_mode = |change| repeated = attributes.change.replace(change).map(|_| "change of mode");
        match (name.value.as_str(), arguments.as_slice(), number) {
            ("ignore", [what], None) if what.value == "case" => attributes.ignore_case = true,
            ("priority", [], Some(number)) => repeated = attributes.priority.replace(number.value).map(|_| "priority"),
            ("in", [_, ..], None) => attributes.modes.extend(arguments.iter().flat_map(|mode| self.mode(mode))),
            ("push", [mode], None) => change_mode(ModeChange::Push(self.mode(mode)?)),
            ("pop", [], None) => change_mode(ModeChange::Pop),
            ("switch", [mode], None) => change_mode(ModeChange::Switch(self.mode(mode)?)),
            _ => return Err(bad_attribute(name)),
        }
        repeated
            .map_or(Ok(()), |what| Err(Diagnostic::error(format!("a pattern can have only one {what}")).at(name.span)))
    }

    fn mode(&self, name: &Name) -> Result<ModeId, Diagnostic> {
        let modes = &self.modes;
        modes.ids().find(|&mode| modes[mode] == name.value).ok_or_else(|| {
            let help = format!("put a pattern in it with `in({})`", name.value);
            let help = did_you_mean(&name.value, modes.iter().map(String::as_str), &help);
            Diagnostic::error(format!("no pattern is in the mode `{}`", name.value)).at(name.span).help(help)
        })
    }

    fn add_literals(&mut self) {
        for (id, token) in self.grammar.tokens.enumerate().filter(|&(id, _)| id > TokenId::UNDEFINED) {
            let Some(text) = own_text(token).filter(|_| self.scanned.insert(id)) else { continue };
            // As logos ranks a literal: twice its bytes.
            let priority = 2 * text.len() as u32;
            let keyword = token.alias.as_deref().filter(|alias| alias.chars().any(char::is_alphabetic));
            let (text, meaning) = match keyword.filter(|_| self.options.api.keywords_ignore_case) {
                None => (Text::Literal(text.clone()), Hir::literal(text)),
                Some(keyword) => {
                    let regex = Name { value: regex_syntax::escape(keyword), span: token.info.span };
                    let Some((regex, meaning)) = self.reader.read(&regex, true) else { continue };
                    (Text::Regex(regex), meaning)
                }
            };
            if self.reader.is_scannable(&meaning, token.info.span) {
                self.patterns.push(Pattern {
                    token: Some(self.scanned_token(id)),
                    leaf: None,
                    priority,
                    text,
                    meaning,
                    modes: vec![ModeId::INITIAL],
                    change: None,
                    action: None,
                    span: token.info.span,
                });
            }
        }
    }

    /// A keyword that may be a name gets its value as that name would.
    fn share_actions(&mut self) {
        for id in self.patterns.ids() {
            let Pattern { token: Some(token), action: None, .. } = &self.patterns[id] else { continue };
            let keyword = &self.grammar.tokens[token.id];
            let Some(name) = keyword.fallback else { continue };
            let of_name = self.patterns.iter().filter(|it| it.token.as_ref().is_some_and(|token| token.id == name));
            let of_name = Vec::from_iter(of_name);
            let text = own_text(keyword).filter(|_| of_name.len() > 1);
            let matching = of_name.iter().find(|it| text.as_ref().is_some_and(|text| it.matches(text)));
            self.patterns[id].action = matching.or(of_name.first()).and_then(|pattern| pattern.action.clone());
        }
    }

    /// Reports each token that the rules use, unless it has a pattern or an action might return it.
    fn report_unscanned(&mut self, at_end: Option<&Snippet>) {
        let actions = self.patterns.iter().filter_map(|pattern| pattern.action.as_ref()).chain(at_end);
        let named: FxHashSet<&str> = actions.flat_map(|it| it.names().chain(self.macros.words(it))).collect();
        let is_named = |name: &String| {
            named.contains(name.as_str()) || named.contains(format!("{}{name}", self.options.api.token_prefix).as_str())
        };
        for rule in self.grammar.rules.ids().filter(|&rule| !self.grammar.accepts(rule)) {
            let rule = &self.grammar.rules[rule];
            for (&symbol, &span) in rule.rhs.iter().zip(&rule.rhs_spans) {
                let Symbol::Token(token) = symbol else { continue };
                let info = self.grammar.info(symbol);
                if token > TokenId::UNDEFINED && self.scanned.insert(token) && !info.identifier.iter().any(is_named) {
                    let name = info.identifier.as_ref().unwrap_or(&info.name);
                    let help = format!("write `%regex {name} r\"...\"`, or return it from a pattern's action");
                    let error = Diagnostic::error(format!("the rules use `{name}`, but nothing scans it"));
                    self.reader.report(error.at(span).help(help));
                }
            }
        }
    }
}

fn bad_attribute(name: &Name) -> Diagnostic {
    let error = match ATTRIBUTES.iter().find(|(known, _)| *known == name.value) {
        Some((known, form)) => Diagnostic::error(format!("`{known}` is written as in `{form}`")),
        None => Diagnostic::error(format!("a pattern has no attribute `{}`", name.value))
            .help(format!("there are `{}`", ATTRIBUTES.map(|(_, form)| form).join("`, `"))),
    };
    error.at(name.span)
}
