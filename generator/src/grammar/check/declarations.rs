//! Reads what the declarations say about symbols, and sorts the blocks of code.

use xyacc_bootstrap::syntax::{self, Arguments, Code, Declaration, Entry, Listed, Name, Span, Spanned, Syntax};

use super::checker::Checker;
use super::drafts::{Alias, Class, DraftId};
use crate::diagnostic::{Diagnostic, did_you_mean, warning};
use crate::grammar::{Associativity, Piece, Precedence, Snippet};
use crate::limits;
use crate::lower::Key;
use crate::options::{Dialect, ValueType, directive_name};

/// What a list of symbols declares.
#[derive(Clone, Copy, PartialEq, Eq)]
enum List {
    Tokens,
    Nonterminals,
    Types,
    Precedence(Precedence),
}

impl<'a> Checker<'a> {
    pub(super) fn read_declarations(&mut self, syntax: &'a Syntax) {
        // Aliases come first, since a string may be used above the `%token` that attaches it.
        // byacc has none: its strings are tokens of their own.
        let has_aliases = !self.is_byacc();
        for declaration in syntax.declarations().filter(|_| has_aliases) {
            if let ("token", Arguments::Symbols(list)) = (&*directive_name(declaration), &declaration.arguments) {
                self.read_aliases(list);
            }
        }
        let mut levels = 0;
        for entry in &syntax.entries {
            match entry {
                Entry::Prologue(code) if self.blocks.unions.is_empty() => {
                    self.blocks.prologue.push(Snippet::plain(code))
                }
                Entry::Prologue(code) => self.blocks.late_prologue.push(Snippet::plain(code)),
                Entry::Declaration(declaration) => self.read_declaration(declaration, &mut levels),
                Entry::Rules(_) | Entry::Template(_) => {}
            }
        }
        self.blocks.epilogue.extend(syntax.epilogue.as_ref().map(Snippet::plain));
        for &comma in &syntax.commas {
            if !self.is_byacc() && self.backend.warns_of_commas {
                let warning = warning("this comma is read as white space").at(comma);
                self.report(warning.help("remove it, or write `','` for the token"));
            }
        }
    }

    fn read_declaration(&mut self, declaration: &'a Declaration, levels: &mut u32) {
        let mut next_level = |associativity| {
            *levels += 1;
            List::Precedence(Precedence { level: *levels, associativity })
        };
        match (&*directive_name(declaration), &declaration.arguments) {
            ("token", Arguments::Symbols(list)) => self.read_list(List::Tokens, list),
            ("nterm", Arguments::Symbols(list)) => self.read_list(List::Nonterminals, list),
            ("type", Arguments::Symbols(list)) => self.read_list(List::Types, list),
            ("left", Arguments::Symbols(list)) => self.read_list(next_level(Associativity::Left), list),
            ("right", Arguments::Symbols(list)) => self.read_list(next_level(Associativity::Right), list),
            ("nonassoc", Arguments::Symbols(list)) => self.read_list(next_level(Associativity::Nonassoc), list),
            ("precedence", Arguments::Symbols(list)) => self.read_list(next_level(Associativity::Unspecified), list),
            ("start", Arguments::Symbols(list)) => {
                let starts = self.read_bare_list(declaration, list);
                if let (true, Some(first), Some(second)) = (self.is_byacc(), self.starts.last(), starts.first())
                    && first.value != second.value
                {
                    let warning = warning("the start symbol is declared twice").at(second.span);
                    self.report(warning.label(first.span, "this one is replaced").help("remove one"));
                    self.starts.clear();
                }
                self.starts.extend(starts);
            }
            ("ident", Arguments::Text(text)) => {
                let line = format!("#ident \"{}\"\n", text.value.replace('\\', "\\\\").replace('"', "\\\""));
                self.blocks.prologue.push(Snippet { pieces: vec![Piece::Text(line)], span: text.span });
            }
            // The lowering has made rules of these.
            ("recover", Arguments::Symbols(list)) => _ = self.read_bare_list(declaration, list),
            ("default-prec", _) => self.default_precedence = true,
            ("no-default-prec", _) => self.default_precedence = false,
            ("union", Arguments::Block(_, code)) => self.read_union(declaration, code),
            ("code", Arguments::Block(qualifier, code)) => self.read_code(qualifier.as_ref(), code),
            ("initial-action", Arguments::Block(_, code)) => self.read_initial_action(code),
            ("regex", Arguments::Pattern(syntax::Pattern { subject: Some(subject), regex, .. })) => {
                let token = self.symbols.mention_written(subject);
                let draft = &mut self.symbols.drafts[token];
                draft.varies |= draft.alias.is_some_and(|alias| !is_spelling(&regex.value, &alias.literal.text));
                draft.regex.get_or_insert(subject.span);
                self.classify(token, Class::Token, subject.span);
            }
            ("skip", Arguments::Pattern(syntax::Pattern { subject: Some(subject), .. })) => {
                let token = self.symbols.mention_written(subject);
                self.symbols.drafts[token].skip.get_or_insert(subject.span);
                self.classify(token, Class::Token, subject.span);
            }
            _ => {}
        }
    }

    fn read_aliases(&mut self, list: &'a [Listed]) {
        let mut owner = None;
        for listed in list {
            let alias = match listed {
                Listed::Symbol(Spanned { value: syntax::Symbol::String(literal), span }) => {
                    Alias { literal, translatable: false, span: *span }
                }
                Listed::Translatable(Spanned { value: literal, span }) => {
                    Alias { literal, translatable: true, span: *span }
                }
                Listed::Symbol(symbol) => {
                    owner = Some(symbol);
                    continue;
                }
                Listed::Tag(_) | Listed::Number(_) => continue,
            };
            if alias.translatable && !self.backend.translates_aliases {
                let error = Diagnostic::error(format!("a {} parser does not translate aliases", self.backend.name));
                self.report(error.at(alias.span).help("write the string without `_( )`"));
            }
            match owner.take() {
                Some(owner) => {
                    let token = self.symbols.mention_written(owner);
                    self.set_alias(token, alias);
                }
                None => {
                    let error = Diagnostic::error("this alias follows no token").at(alias.span);
                    self.report(error.help(format!("name the token first: `%token NAME {}`", alias.literal.spelling)));
                }
            }
        }
    }

    fn set_alias(&mut self, token: DraftId, alias: Alias<'a>) {
        let spelling = &alias.literal.spelling;
        let (message, holder) = match self.symbols.find(Key::String(spelling)) {
            Some(holder) if holder == token => return,
            Some(holder) => (format!("{spelling} is already the alias of `{}`", self.spelling(holder)), holder),
            None if self.symbols.drafts[token].alias.is_some() => {
                (format!("`{}` already has an alias", self.spelling(token)), token)
            }
            None if token == DraftId::ERROR => {
                return self.report(warning("`error` cannot have an alias").at(alias.span).help("remove it"));
            }
            None => return self.symbols.attach_alias(token, alias),
        };
        let first = self.symbols.drafts[holder].alias.map(|alias| alias.span);
        self.report(warning(message).at(alias.span).label(first, "the first stands").help("remove this one"));
    }

    fn read_list(&mut self, kind: List, list: &'a [Listed]) {
        let (mut tag, mut last) = (None, None);
        for listed in list {
            match listed {
                Listed::Tag(name) if matches!(name.value.trim(), "" | "*") => {
                    let error = Diagnostic::error(format!("`<{}>` is not a type", name.value)).at(name.span);
                    self.report(error.help("name one: `<*>` and `<>` serve `%destructor` and `%printer`"));
                }
                Listed::Tag(name) => {
                    self.is_typed = true;
                    (tag, last) = (Some(name), None);
                }
                Listed::Symbol(Spanned { value: syntax::Symbol::String(_), .. }) | Listed::Translatable(_)
                    if kind == List::Tokens && !self.is_byacc() => {}
                Listed::Symbol(symbol) => last = Some(self.declare(kind, symbol, tag)),
                Listed::Number(code) => match (kind, last.take()) {
                    (List::Tokens | List::Precedence(_), Some(token)) => self.set_code(token, code),
                    _ => {
                        let error = Diagnostic::error("this code follows no token").at(code.span);
                        self.report(error.help(format!("write `%token NAME {}`", code.value)));
                    }
                },
                Listed::Translatable(alias) => {
                    let error = Diagnostic::error("only `%token` declares aliases").at(alias.span);
                    self.report(error.help("write the string without `_( )`"));
                }
            }
        }
    }

    /// A list that holds nothing but symbols.
    fn read_bare_list(&mut self, declaration: &Declaration, list: &'a [Listed]) -> Vec<Spanned<DraftId>> {
        let mut symbols = Vec::new();
        for listed in list {
            match listed {
                Listed::Symbol(symbol) => {
                    let id = self.symbols.mention_written(symbol);
                    self.symbols.drafts[id].first_use.get_or_insert(symbol.span);
                    symbols.push(Spanned { value: id, span: symbol.span });
                }
                _ => {
                    let error = Diagnostic::error(format!("`{}` takes only nonterminals", declaration.directive.value));
                    self.report(error.at(listed.span()).help("remove this"));
                }
            }
        }
        symbols
    }

    fn declare(&mut self, kind: List, symbol: &'a Spanned<syntax::Symbol>, tag: Option<&'a Name>) -> DraftId {
        let (id, span) = (self.symbols.mention_written(symbol), symbol.span);
        match kind {
            List::Tokens => self.declare_token(id, span),
            List::Nonterminals => self.declare_nonterminal(id, span),
            List::Types => {}
            List::Precedence(precedence) => self.set_precedence(id, Spanned { value: precedence, span }),
        }
        if let Some(tag) = tag {
            self.set_tag(id, tag, span);
        }
        id
    }

    /// Whether the symbol can be of this class.
    pub(super) fn classify(&mut self, id: DraftId, class: Class, span: Span) -> bool {
        let draft = &mut self.symbols.drafts[id];
        if draft.class == Class::Unknown || draft.class == class {
            draft.class = class;
            return true;
        }
        let (is, is_not) = if class == Class::Token { ("nonterminal", "token") } else { ("token", "nonterminal") };
        let first = Some(draft.span).filter(|&first| first != span && id > DraftId::UNDEFINED);
        let error = Diagnostic::error(format!("`{}` is a {is}, so it cannot be a {is_not}", draft.spelling()));
        self.report(error.at(span).label(first, format!("a {is} here")).help("give the two different names"));
        false
    }

    fn declare_token(&mut self, id: DraftId, span: Span) {
        if !self.classify(id, Class::Token, span) {
            return;
        }
        let is_byacc = self.is_byacc();
        let draft = &mut self.symbols.drafts[id];
        match (is_byacc, std::mem::replace(&mut draft.is_defined, true)) {
            // byacc numbers a token where it is first mentioned, and lets it be declared again.
            (true, _) => {}
            (false, true) => self.report_redeclaration(id, span),
            (false, false) => draft.span = span,
        }
    }

    fn declare_nonterminal(&mut self, id: DraftId, span: Span) {
        if self.symbols.drafts[id].class == Class::Nonterminal {
            self.report_redeclaration(id, span);
        }
        self.classify(id, Class::Nonterminal, span);
    }

    fn report_redeclaration(&mut self, id: DraftId, span: Span) {
        let draft = &self.symbols.drafts[id];
        let warning = warning(format!("`{}` is declared twice", draft.spelling())).at(span);
        self.report(warning.label(draft.span, "first declared here").help("remove one declaration"));
    }

    /// A declaration that contradicts an earlier one. byacc only warns, and takes the later.
    fn contradiction(&self, message: String) -> Diagnostic {
        if self.is_byacc() { warning(message) } else { Diagnostic::error(message) }
    }

    fn set_tag(&mut self, id: DraftId, tag: &'a Name, span: Span) {
        let Some(first) = self.symbols.drafts[id].tag.replace(tag) else { return };
        let name = self.spelling(id);
        let diagnostic = match first.value.trim() == tag.value.trim() {
            true if self.is_byacc() => return,
            true => warning(format!("`{name}` is given its type twice")),
            false => self.contradiction(format!("`{name}` is given two types")),
        };
        self.report(diagnostic.at(span).label(first.span, "its first type").help("remove one"));
    }

    fn set_precedence(&mut self, id: DraftId, precedence: Spanned<Precedence>) {
        self.classify(id, Class::Token, precedence.span);
        let Some(first) = self.symbols.drafts[id].precedence.replace(precedence.clone()) else { return };
        let message = format!("`{}` is given a precedence twice", self.spelling(id));
        let diagnostic = match first.value == precedence.value {
            true if self.is_byacc() => return,
            true => warning(message),
            false => self.contradiction(message),
        };
        let diagnostic = diagnostic.at(precedence.span).label(first.span, "first given here");
        self.report(diagnostic.help("remove one; `%prec` gives a rule another token's precedence"));
    }

    fn set_code(&mut self, id: DraftId, code: &Spanned<u32>) {
        let is_byacc = self.is_byacc();
        let draft = &mut self.symbols.drafts[id];
        let name = draft.spelling();
        let current = match draft.key {
            // POSIX lets a literal be given a code, and Bison does not.
            Key::Character(byte) if self.options.dialect == Dialect::Bison => Some(u32::from(byte)),
            _ if id == DraftId::END => Some(0),
            _ => draft.code.as_ref().map(|code| code.value),
        };
        let error = match current {
            Some(current) if current == code.value => return,
            Some(current @ 1..) if is_byacc && draft.code.is_some() => {
                draft.code = None;
                let warning = warning(format!("`{name}` already has the code {current}")).at(code.span);
                self.report(warning.help("remove one code; the later stands"));
                return self.set_code(id, code);
            }
            Some(current) => {
                Diagnostic::error(format!("`{name}` already has the code {current}")).help("remove this code")
            }
            None if code.value > limits::TOKEN_CODE => Diagnostic::error(format!("the code of `{name}` is too large"))
                .help(format!("use one up to {}", limits::TOKEN_CODE)),
            None if code.value == 0 && id <= DraftId::UNDEFINED => {
                Diagnostic::error(format!("`{name}` cannot be the end of the input")).help("remove this code")
            }
            None => {
                draft.code = Some(code.clone());
                if code.value == 0 && self.symbols.end == DraftId::END {
                    self.symbols.end = id;
                }
                return;
            }
        };
        self.report(error.at(code.span));
    }

    fn read_union(&mut self, declaration: &Declaration, code: &Code) {
        if self.blocks.unions.is_empty() && self.options.api.value_type != ValueType::Declared {
            let error = Diagnostic::error("`%union` and `api.value.type` both give the type of values");
            self.report(error.at(declaration.directive.span).help("remove one"));
        }
        // byacc checks types only once there is a tag.
        self.is_typed |= !self.is_byacc();
        self.blocks.unions.push(Snippet::plain(code));
    }

    fn read_code(&mut self, qualifier: Option<&Name>, code: &Code) {
        let has_printers = self.backend.refusal_of("printer").is_none();
        let blocks = match qualifier.map(|name| (name.value.as_str(), name.span)) {
            None => &mut self.blocks.unqualified,
            Some(("top", _)) => &mut self.blocks.top,
            Some(("requires", _)) => &mut self.blocks.requires,
            Some(("provides", _)) => &mut self.blocks.provides,
            Some(("epilogue", _)) => &mut self.blocks.epilogue,
            Some(("pre-printer", _)) if has_printers => &mut self.blocks.pre_printer,
            Some(("post-printer", _)) if has_printers => &mut self.blocks.post_printer,
            Some((other, span)) => {
                let printers = ["pre-printer", "post-printer"].into_iter().filter(|_| has_printers);
                let known = ["top", "requires", "provides", "epilogue"].into_iter().chain(printers);
                let help =
                    did_you_mean(other, known, "write `top`, `requires`, `provides`, `epilogue` or no qualifier");
                return self.report(Diagnostic::error(format!("there is no `%code {other}`")).at(span).help(help));
            }
        };
        blocks.push(Snippet::plain(code));
    }

    fn read_initial_action(&mut self, code: &Code) {
        if !self.backend.initial_value
            && let Some(reference) = code.references.iter().find(|reference| reference.target == syntax::Target::Result)
        {
            let message = format!("a {} parser has no value or location before its first token", self.backend.name);
            self.report(Diagnostic::error(message).at(reference.span).help("remove this use"));
        }
        self.blocks.initial_actions.push(Snippet::for_symbol(code, None, self.diagnostics));
    }
}

/// Whether `regex` matches `text` and nothing else.
fn is_spelling(regex: &str, text: &str) -> bool {
    regex_syntax::parse(regex).is_ok_and(|meaning| meaning == regex_syntax::hir::Hir::literal(text.as_bytes()))
}
