//! Resolves the `$` and `@` forms in code to places on the stack, and to types.

use rustc_hash::FxHashMap;
use xyacc_bootstrap::syntax::{Code, Reference, Target};

use super::check::{Checker, warning};
use super::rules::Member;
use super::symbols::Key;
use super::{Piece, Slot, Snippet};
use crate::diagnostic::Diagnostic;

impl Snippet {
    /// Code in which `$` and `@` mean nothing.
    pub fn plain(code: &Code) -> Snippet {
        Snippet { pieces: vec![Piece::Text(code.text.clone())], span: code.span }
    }

    /// Code about one symbol, whose type is `tag`: `$$` and `@$` are its value and location.
    pub fn for_symbol(code: &Code, tag: Option<&str>, diagnostics: &mut Vec<Diagnostic>) -> Snippet {
        Snippet::split(code, |reference| {
            if reference.target == Target::Result {
                return Some(piece(reference, Slot::Result, tag));
            }
            let warning = warning(format!("`{}` refers to nothing here, and stays as text", spelling(code, reference)));
            diagnostics.push(warning.at(reference.span).help("outside a rule, only `$$` and `@$` have a meaning"));
            None
        })
    }

    /// A reference that `resolve` makes nothing of stays text.
    pub(super) fn split(code: &Code, mut resolve: impl FnMut(&Reference) -> Option<Piece>) -> Snippet {
        let mut pieces = Vec::with_capacity(2 * code.references.len() + 1);
        let mut done = 0;
        let text = |text: &str| (!text.is_empty()).then(|| Piece::Text(text.to_owned()));
        for reference in &code.references {
            if let Some(piece) = resolve(reference) {
                pieces.extend(text(&code.text[done..(reference.span.start - code.span.start) as usize]));
                pieces.push(piece);
                done = (reference.span.end - code.span.start) as usize;
            }
        }
        pieces.extend(text(&code.text[done..]));
        Snippet { pieces, span: code.span }
    }
}

fn piece(reference: &Reference, slot: Slot, tag: Option<&str>) -> Piece {
    if reference.is_location {
        return Piece::Location(slot);
    }
    let tag = reference.tag.as_deref().map(str::trim).or(tag).map(str::to_owned);
    Piece::Value { slot, tag, tag_is_explicit: reference.tag.is_some(), span: reference.span }
}

fn spelling<'a>(code: &'a Code, reference: &Reference) -> &'a str {
    &code.text[(reference.span.start - code.span.start) as usize..(reference.span.end - code.span.start) as usize]
}

/// `$a.b` is a member of `$a`, even in a rule that has a symbol `a.b`.
fn misleading(code: &Code, reference: &Reference, name: &str, names: &Names) -> Option<Diagnostic> {
    let rest = &code.text[(reference.span.end - code.span.start) as usize..];
    let suffix = rest.split(|next: char| !next.is_ascii_alphanumeric() && !"_.-".contains(next)).next()?;
    let longer = format!("{name}{suffix}");
    (!suffix.is_empty() && names.contains_key(longer.as_str())).then(|| {
        let written = spelling(code, reference);
        let warning = warning(format!("`{written}{suffix}` refers to `{name}`, not to `{longer}`")).at(reference.span);
        warning.help(format!("write `{0}[{name}]{suffix}` or `{0}[{longer}]`", &written[..1]))
    })
}

/// What one action can see.
#[derive(Clone, Copy)]
struct Scope<'a> {
    code: &'a Code,
    /// The rule whose action it is.
    rule: usize,
    /// The rule as written: the same one, unless this is a mid-rule action.
    host: usize,
    /// How many of the host's symbols precede the action.
    visible: usize,
}

/// The positions that each name of a rule stands for, in order; 0 is the heading.
type Names<'a> = FxHashMap<&'a str, Vec<usize>>;

impl<'a> Checker<'a> {
    pub(super) fn resolve_actions(&mut self) {
        let mut names: Option<(usize, Names)> = None;
        for rule in 0..self.rules.len() {
            let Some(code) = self.rules[rule].code else { continue };
            let (host, visible) = self.rules[rule].host.unwrap_or((rule, self.rules[rule].rhs.len()));
            let scope = Scope { code, rule, host, visible };
            names.take_if(|(owner, _)| *owner != host);
            let action = Snippet::split(code, |reference| {
                let slot = match &reference.target {
                    Target::Result => Ok(Slot::Result),
                    Target::Position(position) => self.check_position(scope, reference, *position),
                    Target::Name { name, bracketed } => {
                        let (_, names) = names.get_or_insert_with(|| (host, self.names(host)));
                        let slot = self.look_up(scope, reference, name, names);
                        if slot.is_ok() && !bracketed {
                            self.diagnostics.extend(misleading(code, reference, name, names));
                        }
                        slot
                    }
                    Target::Stray => Err(warning(format!("this `{}` refers to nothing", spelling(code, reference)))
                        .at(reference.span)
                        .help("write a position or a name after it, or remove it")),
                };
                slot.map(|slot| self.refer(scope, reference, slot)).map_err(|fault| self.report(fault)).ok()
            });
            self.rules[rule].action = Some(action);
        }
    }

    fn check_position(&self, scope: Scope, reference: &Reference, position: i32) -> Result<Slot, Diagnostic> {
        let help = match (position, scope.visible) {
            (..=0, _) if self.is_rust() => {
                "a Rust action sees only its own rule; pass the value in a `%param`".to_owned()
            }
            (..=0, _) => return Ok(Slot::Position(position)),
            (_, visible) if position as usize <= visible => return Ok(Slot::Position(position)),
            (_, 0) => "no symbol precedes this action".to_owned(),
            (_, visible) => format!("the last symbol before this action is `${visible}`"),
        };
        let error = Diagnostic::error(format!("`{}` is out of range", spelling(scope.code, reference)));
        Err(error.at(reference.span).help(help))
    }

    fn members(&self, rule: usize) -> impl Iterator<Item = &Member<'a>> {
        [&self.rules[rule].lhs].into_iter().chain(&self.rules[rule].rhs)
    }

    fn own_name(&self, member: &Member) -> Option<&'a str> {
        match self.symbols.drafts[member.symbol].key {
            Key::Name(name) => Some(name),
            _ => None,
        }
    }

    /// A label hides the symbol's own name.
    fn names(&self, rule: usize) -> Names<'a> {
        let mut names = Names::default();
        for (position, member) in self.members(rule).enumerate() {
            if let Some(name) = member.label.map(|label| label.value.as_str()).or_else(|| self.own_name(member)) {
                names.entry(name).or_default().push(position);
            }
        }
        names
    }

    fn look_up(&self, scope: Scope, reference: &Reference, name: &str, names: &Names) -> Result<Slot, Diagnostic> {
        let is_mid_rule = scope.rule != scope.host;
        let result = if is_mid_rule { scope.visible + 1 } else { 0 };
        let positions = names.get(name).map_or(&[][..], Vec::as_slice);
        let mut seen = (positions.iter().copied())
            .filter(|&position| !(is_mid_rule && position == 0))
            .take_while(|&position| position <= scope.visible.max(result));
        let written = spelling(scope.code, reference);
        match (seen.next(), seen.next()) {
            (Some(position), None) if position == result => Ok(Slot::Result),
            (Some(position), None) => Ok(Slot::Position(position as i32)),
            (Some(first), Some(second)) => {
                let span = |position| self.members(scope.host).nth(position).map(|member| member.span);
                let error = Diagnostic::error(format!("`{written}` is ambiguous")).at(reference.span);
                let error = error.label(span(first), "it could be this").label(span(second), "or this");
                Err(error.help(format!("label the one that you mean, as in `{name}[left]`, and write `$left`")))
            }
            (None, _) => {
                let help = match positions.is_empty() {
                    true => self.suggest_name(scope, &written[..1], name),
                    false => "a mid-rule action sees only the symbols before it".to_owned(),
                };
                let error = Diagnostic::error(format!("`{written}` names no symbol that this action can see"));
                Err(error.at(reference.span).help(help))
            }
        }
    }

    fn suggest_name(&self, scope: Scope, sigil: &str, name: &str) -> String {
        // The search is repeated for each faulty reference.
        const MOST_CANDIDATES: usize = 100;
        let members = || self.members(scope.host).take(MOST_CANDIDATES);
        let label = |member: &Member<'a>| member.label.map(|label| label.value.as_str());
        let names = || members().filter_map(|member| label(member).or_else(|| self.own_name(member)));
        let hidden = members().find(|member| self.own_name(member) == Some(name)).and_then(label);
        let longer = || names().find(|known| known.strip_prefix(name).is_some_and(|rest| rest.starts_with(['.', '-'])));
        match hidden.or_else(longer).or_else(|| self.suggest(name, names())) {
            Some(meant) if meant.contains(['.', '-']) => format!("did you mean `{sigil}[{meant}]`?"),
            Some(meant) => format!("did you mean `{sigil}{meant}`?"),
            None => format!("use a symbol's name or position, or label one, as in `symbol[{name}]`"),
        }
    }

    fn refer(&mut self, scope: Scope, reference: &Reference, slot: Slot) -> Piece {
        if reference.is_location {
            return Piece::Location(slot);
        }
        let member = match slot {
            Slot::Result => Some(&mut self.rules[scope.rule].lhs),
            Slot::Position(position @ 1..) => Some(&mut self.rules[scope.host].rhs[position as usize - 1]),
            Slot::Position(_) => None,
        };
        let symbol = member.map(|member| {
            member.is_used = true;
            self.symbols.drafts[member.symbol].value_is_used = true;
            member.symbol
        });
        let draft = symbol.map(|symbol| &self.symbols.drafts[symbol]);
        let tag = draft.and_then(|draft| draft.tag());
        let written = spelling(scope.code, reference);
        if reference.tag.is_some() && self.is_rust() {
            let error = Diagnostic::error(format!("`{written}` casts a value, which a Rust action cannot do"));
            self.report(
                error.at(reference.span).help("declare the symbol's type, or write `<Type>{ }` for a mid-rule action"),
            );
        } else if reference.tag.is_none() && tag.is_none() && self.is_typed {
            let help = match draft {
                Some(draft) if draft.is_mid_rule() => "give the mid-rule action a type: `<type>{ ... }`".to_owned(),
                Some(draft) => format!("declare one: `%type <type> {}`", draft.spelling()),
                None => format!("say which it has: `$<type>{}`", &written[1..]),
            };
            self.report(Diagnostic::error(format!("`{written}` has no type")).at(reference.span).help(help));
        }
        piece(reference, slot, tag)
    }
}
