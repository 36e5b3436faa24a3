//! Gives each symbol what is declared for it or for its type: `%destructor`, `%printer`, `%insert`,
//! `%cost` and `%no-insert`.

use rustc_hash::{FxHashMap, FxHashSet};
use xyacc_bootstrap::syntax::{Arguments, Declaration, Listed, Span, Spanned, Syntax};

use super::checker::Checker;
use super::drafts::{Class, DraftId};
use crate::diagnostic::{Diagnostic, warning};
use crate::grammar::{Piece, Snippet};
use crate::limits;
use crate::options::directive_name;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Hook {
    Destructor,
    Printer,
    Insert,
    Cost,
    NoInsert,
}

const HOOKS: [(&str, Hook); 5] = [
    ("destructor", Hook::Destructor),
    ("printer", Hook::Printer),
    ("insert", Hook::Insert),
    ("cost", Hook::Cost),
    ("no-insert", Hook::NoInsert),
];

impl Hook {
    fn serves_repair(self) -> bool {
        !matches!(self, Hook::Destructor | Hook::Printer)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject<'a> {
    Symbol(DraftId),
    /// `*` stands for every type, and the empty tag for none.
    Tag(&'a str),
}

#[derive(Clone, Copy)]
enum Setting {
    /// An index into the snippets, which are resolved once and then typed for each symbol.
    Code(usize),
    Number(u32),
    Flag,
}

type Settings<'a> = FxHashMap<Subject<'a>, Spanned<Setting>>;

impl<'a> Checker<'a> {
    pub(super) fn attach_hooks(&mut self, syntax: &'a Syntax) {
        let tags: FxHashSet<&str> = self.symbols.drafts.iter().filter_map(|draft| draft.tag()).collect();
        self.acting_phrases = self.phrases_with_actions();
        for (name, hook) in HOOKS {
            let mut settings = Settings::default();
            let mut snippets = Vec::new();
            let has_effect = self.has_effect(hook);
            for declaration in syntax.declarations().filter(|declaration| directive_name(declaration) == name) {
                let (setting, list) = match &declaration.arguments {
                    Arguments::CodeForSymbols(code, list) => {
                        snippets.push(Snippet::for_symbol(code, None, self.diagnostics));
                        (Setting::Code(snippets.len() - 1), list)
                    }
                    Arguments::NumberedSymbols(cost, list) => (Setting::Number(self.check_cost(cost)), list),
                    Arguments::Symbols(list) => (Setting::Flag, list),
                    _ => continue,
                };
                if !has_effect {
                    let warning = warning(format!("`%{name}` has no effect here")).at(declaration.directive.span);
                    self.report(warning.help("add `%define parse.repair`, or remove it"));
                }
                self.read_subjects(hook, declaration, list, &tags, |subject, span| {
                    settings.insert(subject, Spanned { value: setting, span }).map(|first| first.span)
                });
            }
            if !settings.is_empty() {
                self.attach(hook, &settings, &snippets);
            }
            if hook == Hook::Destructor {
                self.type_destructors = (settings.iter())
                    .filter_map(|(subject, setting)| match (*subject, setting.value) {
                        (Subject::Tag(tag), Setting::Code(index)) => Some((tag, snippets[index].clone())),
                        _ => None,
                    })
                    .collect();
            }
            if !hook.serves_repair() {
                self.check_reach(name, &settings, &tags);
            }
        }
    }

    fn check_cost(&mut self, cost: &Spanned<u32>) -> u32 {
        if !limits::COST.contains(&cost.value) {
            let help = format!("use one from {} to {}", limits::COST.start(), limits::COST.end());
            self.report(Diagnostic::error("this cost is out of range").at(cost.span).help(help));
        }
        cost.value
    }

    /// `record` returns the place where the subject was named before, if it was.
    fn read_subjects(
        &mut self,
        hook: Hook,
        declaration: &Declaration,
        list: &'a [Listed],
        tags: &FxHashSet<&str>,
        mut record: impl FnMut(Subject<'a>, Span) -> Option<Span>,
    ) {
        let directive = &declaration.directive.value;
        for listed in list {
            let (subject, name, span) = match listed {
                Listed::Symbol(symbol) => {
                    let id = self.symbols.mention_written(symbol);
                    if self.symbols.drafts[id].class != Class::Unknown && !self.applies(hook, id) {
                        let error =
                            Diagnostic::error(format!("`{directive}` does not apply to `{}`", self.spelling(id)));
                        self.report(error.at(symbol.span).help("name a token that a repair could insert"));
                    }
                    (Subject::Symbol(id), self.spelling(id), symbol.span)
                }
                Listed::Tag(Spanned { value, span }) => {
                    self.check_tag_is_used(value.trim(), *span, tags);
                    (Subject::Tag(value.trim()), format!("<{value}>"), *span)
                }
                Listed::Number(Spanned { span, .. }) | Listed::Translatable(Spanned { span, .. }) => {
                    let error = Diagnostic::error(format!("`{directive}` takes only symbols and types"));
                    self.report(error.at(*span).help("remove this"));
                    continue;
                }
            };
            if let Some(first) = record(subject, span) {
                let error = Diagnostic::error(format!("`{name}` has two of `{directive}`")).at(span);
                self.report(error.label(first, "the first").help("remove one"));
            }
        }
    }

    fn has_effect(&self, hook: Hook) -> bool {
        let recovers = hook == Hook::Insert && self.symbols.drafts.iter().any(|draft| draft.recover.is_some());
        !hook.serves_repair() || self.options.parse.repair.is_some() || recovers
    }

    fn check_tag_is_used(&mut self, tag: &str, span: Span, tags: &FxHashSet<&str>) {
        if !matches!(tag, "" | "*") && !tags.contains(tag) {
            let known = self.symbols.drafts.iter().filter_map(|draft| draft.tag());
            let help =
                self.suggest(tag, known).map_or("remove it".to_owned(), |meant| format!("did you mean `<{meant}>`?"));
            self.report(warning(format!("no symbol has the type `<{tag}>`")).at(span).help(help));
        }
    }

    fn applies(&self, hook: Hook, symbol: DraftId) -> bool {
        let draft = &self.symbols.drafts[symbol];
        // The value of any other phrase is made of its symbols', and so is its destructor.
        if draft.phrase.is_some() {
            return !hook.serves_repair() && self.acting_phrases.contains(&symbol);
        }
        let is_insertable = draft.class == Class::Token && symbol > DraftId::UNDEFINED && symbol != self.symbols.end;
        !hook.serves_repair() || is_insertable || (hook == Hook::Insert && draft.recover.is_some())
    }

    /// The symbol's own setting comes first, then its type's, then `<*>` or `<>`.
    fn subject_of(&self, symbol: DraftId, settings: &Settings<'a>) -> Option<Subject<'a>> {
        let tag = self.symbols.drafts[symbol].tag();
        let is_list = tag.is_some_and(|tag| self.backend.containers.item_of(tag).is_some());
        let default =
            (self.symbols.is_users(symbol) && !is_list).then_some(Subject::Tag(if tag.is_some() { "*" } else { "" }));
        let subjects = [Some(Subject::Symbol(symbol)), tag.map(Subject::Tag), default];
        subjects.into_iter().flatten().find(|subject| settings.contains_key(subject))
    }

    /// Reports the types whose setting no symbol gets. One that no symbol has is reported already.
    fn check_reach(&mut self, directive: &str, settings: &Settings<'a>, tags: &FxHashSet<&str>) {
        let mut reached: FxHashSet<_> =
            self.symbols.drafts.ids().filter_map(|symbol| self.subject_of(symbol, settings)).collect();
        // Bison counts the tokens that select a start symbol.
        reached.extend((self.starts.len() > 1).then_some(Subject::Tag("")));
        for (subject, setting) in settings.iter().filter(|(subject, _)| !reached.contains(subject)) {
            let (tag, help) = match *subject {
                Subject::Tag("") => ("", "`<>` stands for the symbols with no type; did you mean `<*>`?"),
                Subject::Tag("*") if tags.is_empty() => {
                    ("*", "`<*>` stands for the symbols with a type; did you mean `<>`?")
                }
                Subject::Tag(tag) if tag == "*" || tags.contains(tag) => (tag, "remove it: each symbol has its own"),
                _ => continue,
            };
            let warning = warning(format!("no symbol gets the `%{directive}` for `<{tag}>`"));
            self.report(warning.at(setting.span).help(help));
        }
    }

    fn attach(&mut self, hook: Hook, settings: &Settings<'a>, snippets: &[Snippet]) {
        let mut bytes = 0;
        for symbol in self.symbols.drafts.ids() {
            let Some(subject) = self.subject_of(symbol, settings).filter(|_| self.applies(hook, symbol)) else {
                continue;
            };
            let setting = &settings[&subject];
            let draft = &mut self.symbols.drafts[symbol];
            match setting.value {
                Setting::Number(cost) => draft.insertion.cost = Some(cost),
                Setting::Flag => draft.insertion.forbidden = true,
                Setting::Code(index) => {
                    bytes += snippets[index].span.range().len();
                    if bytes > limits::HOOK_BYTES {
                        let message =
                            format!("copied for each symbol, this code passes {} MiB", limits::HOOK_BYTES >> 20);
                        return self
                            .report(Diagnostic::error(message).at(setting.span).help("move it into a function"));
                    }
                    let code = Some(typed(&snippets[index], draft.tag()));
                    match hook {
                        Hook::Destructor => draft.destructor = code,
                        Hook::Printer => draft.printer = code,
                        _ => draft.insertion.maker = code,
                    }
                }
            }
        }
    }
}

pub(super) fn typed(snippet: &Snippet, symbol_tag: Option<&str>) -> Snippet {
    let mut snippet = snippet.clone();
    for piece in &mut snippet.pieces {
        if let Piece::Value { tag, tag_is_explicit: false, .. } = piece {
            *tag = symbol_tag.map(str::to_owned);
        }
    }
    snippet
}
