//! Resolves the `$` and `@` forms in code to places on the stack, and to types.

use rustc_hash::FxHashMap;
use xyacc_bootstrap::syntax::{Code, Reference, Span, Target};

use super::checker::Checker;
use super::drafts::{DraftRule, Member};
use crate::diagnostic::{Diagnostic, warning};
use crate::grammar::{Piece, Slot, Snippet};
use crate::ids::Id;
use crate::lower::{Action, Key, Origin};

/// Bounds the searches that are repeated for each reference.
const MOST_CANDIDATES: usize = 100;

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

impl Scope<'_> {
    /// The position in the host that `$$` stands for; 0 is the heading.
    fn result(self) -> usize {
        if self.rule == self.host { 0 } else { self.visible + 1 }
    }
}

/// The positions that each name of a rule stands for, in order; 0 is the heading.
#[derive(Default)]
struct Names<'a> {
    visible: FxHashMap<&'a str, Vec<usize>>,
    /// The first symbol of each name that a label hides.
    hidden: FxHashMap<&'a str, usize>,
}

impl<'a> Checker<'a> {
    pub(super) fn resolve_actions(&mut self) {
        let mut names: Option<(usize, Names)> = None;
        for rule in 0..self.rules.len() {
            let Some(Action { code, is_predicate }) = self.rules[rule].plain.action else { continue };
            let (host, visible) = match self.rules[rule].plain.origin {
                Origin::MidRule { host, position } => (host.index(), position as usize),
                _ => (rule, self.rules[rule].rhs.len()),
            };
            let scope = Scope { code, rule, host, visible };
            names.take_if(|(owner, _)| *owner != host);
            let mut action = Snippet::split(code, |reference| {
                let slot = match &reference.target {
                    Target::Result => Ok(Slot::Result),
                    Target::Position(position) => self.check_position(scope, reference, *position),
                    Target::Name { name, bracketed: false } if name.starts_with('.') => {
                        let written = spelling(code, reference);
                        let error = Diagnostic::error(format!("`{written}` is not a reference")).at(reference.span);
                        let sigil = written.strip_suffix(name).unwrap_or_default();
                        Err(error.help(format!("a name that starts with `.` needs brackets: `{sigil}[{name}]`")))
                    }
                    Target::Name { name, .. } => {
                        let (_, names) = names.get_or_insert_with(|| (host, self.names(host)));
                        let slot = self.look_up(scope, reference, name, names);
                        if let Ok(slot) = slot {
                            self.diagnostics.extend(self.misleading(scope, reference, slot, names));
                        }
                        slot
                    }
                    Target::Stray => Err(warning(format!("this `{}` refers to nothing", spelling(code, reference)))
                        .at(reference.span)
                        .help("write a position or a name after it, or remove it")),
                };
                slot.map(|slot| self.refer(scope, reference, slot)).map_err(|fault| self.report(fault)).ok()
            });
            if is_predicate {
                self.rules[rule].predicate = Some(action.clone());
                action.pieces.insert(0, Piece::Text("if (!(".into()));
                // The condition may end in a `//` comment.
                action.pieces.push(Piece::Text("\n)) YYERROR".into()));
            }
            self.rules[rule].action = Some(action);
        }
    }

    /// The action that gives a skipped phrase its value: the author's `%insert`, or else zero.
    pub(super) fn recovery_action(&self, rule: &DraftRule) -> Option<Snippet> {
        let (phrase, span) = (&self.symbols.drafts[rule.lhs.symbol], rule.plain.span);
        phrase.insertion.maker.clone().or_else(|| self.zeroing(phrase.tag(), span))
    }

    /// The action that makes `$$` the zero of the type `tag`.
    pub(super) fn zeroing(&self, tag: Option<&str>, span: Span) -> Option<Snippet> {
        let tag = if self.backend.strict_types { Some(tag?) } else { None };
        let [before, after] = self.backend.zeroing.map(|text| Piece::Text(text.into()));
        Some(Snippet { pieces: vec![before, Piece::value(Slot::Result, tag, span), after], span })
    }

    fn check_position(&self, scope: Scope, reference: &Reference, position: i32) -> Result<Slot, Diagnostic> {
        let help = match (position, scope.visible) {
            (..=0, _) if !self.backend.reads_below_rule => {
                format!("a {} action sees only its own rule; pass the value in a `%param`", self.backend.name)
            }
            (..=0, _) if matches!(self.rules[scope.host].plain.lhs.key, Key::Phrase(_)) => {
                "an action in a group or a `%rule` sees only the symbols there".to_owned()
            }
            (..=0, visible) if i32::try_from(visible as i64 - i64::from(position) + 1).is_err() => {
                "no stack is that deep".to_owned()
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

    fn own_name(&self, member: &Member<'a>) -> Option<&'a str> {
        match self.symbols.drafts[member.symbol].key {
            Key::Name(name) => member.name.or(Some(name)),
            _ => member.name,
        }
    }

    /// A label hides the symbol's own name. A token that is written as its alias has its name only if that is free.
    fn names(&self, rule: usize) -> Names<'a> {
        let mut names = Names::default();
        let (mut aliased, rhs) = (FxHashMap::<_, Vec<_>>::default(), &self.rules[rule].plain.rhs);
        for (position, member) in self.members(rule).enumerate() {
            let (label, own_name) = (member.label.map(|label| label.value.as_str()), self.own_name(member));
            let is_alias = position > 0 && member.name.is_none() && matches!(rhs[position - 1].key, Key::String(_));
            if let Some(name) = label.or(own_name) {
                let positions = if is_alias && label.is_none() { &mut aliased } else { &mut names.visible };
                positions.entry(name).or_default().push(position);
            }
            if let Some(name) = own_name.filter(|&name| !is_alias && label.is_some_and(|label| label != name)) {
                names.hidden.entry(name).or_insert(position);
            }
        }
        aliased.into_iter().for_each(|(name, positions)| _ = names.visible.entry(name).or_insert(positions));
        names
    }

    /// A reference that means `slot`, but reads as if it meant another symbol: one whose name a label
    /// hides, one that a mid-rule action cannot see, or `a.b` where `$a.b` is a member of `$a`.
    fn misleading(&self, scope: Scope, reference: &Reference, slot: Slot, names: &Names) -> Option<Diagnostic> {
        let Target::Name { name, bracketed } = &reference.target else { return None };
        let meant = match slot {
            Slot::Position(position) => position as usize,
            _ => scope.result(),
        };
        let other = |name: &str| {
            let visible = names.visible.get(name).into_iter().flatten();
            visible.chain(names.hidden.get(name)).copied().find(|&position| position != meant)
        };
        let span = |position| self.members(scope.host).nth(position).map(|member| member.span);
        let written = spelling(scope.code, reference);
        if let Some(position) = other(name) {
            let reason = match names.hidden.get(name.as_str()) == Some(&position) {
                true => "not this, which its label renames",
                false => "not this, which a mid-rule action cannot see",
            };
            let warning = warning(format!("`{written}` could be taken for another symbol")).at(reference.span);
            let warning = warning.label(span(meant), "it refers to this").label(span(position), reason);
            return Some(warning.help("give the one that you mean a label of its own, and use that"));
        }
        let rest = &scope.code.text[(reference.span.end - scope.code.span.start) as usize..];
        let dotted = rest.split(|next: char| !next.is_ascii_alphanumeric() && !"_.-".contains(next)).next()?;
        let ends = dotted.match_indices(['.', '-']).map(|(end, _)| end).chain([dotted.len()]);
        let mut suffixes = ends.take(MOST_CANDIDATES).filter(|&end| end > 0 && !bracketed).map(|end| &dotted[..end]);
        let suffix = suffixes.find(|suffix| other(&format!("{name}{suffix}")).is_some())?;
        let warning = warning(format!("`{written}{suffix}` refers to `{name}`, not to `{name}{suffix}`"));
        let help = format!("write `{0}[{name}]{suffix}` or `{0}[{name}{suffix}]`", &written[..1]);
        Some(warning.at(reference.span).help(help))
    }

    fn look_up(&self, scope: Scope, reference: &Reference, name: &str, names: &Names) -> Result<Slot, Diagnostic> {
        let is_mid_rule = scope.rule != scope.host;
        let result = scope.result();
        let positions = names.visible.get(name).map_or(&[][..], Vec::as_slice);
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
            _ => None,
        };
        if let (Slot::Position(position), Some(Member { is_used: true, .. })) = (slot, &member)
            && self.options.class.automove
        {
            let warning = warning(format!("multiple occurrences of ${position} with `api.value.automove`"));
            let help = "each use may move the value: keep it in a variable, and use that";
            self.diagnostics.push(warning.at(reference.span).help(help));
        }
        let symbol = member.map(|member| {
            let draft = &mut self.symbols.drafts[member.symbol];
            // A mid-rule action only borrows the value of a phrase from the stack.
            member.is_used |= !(draft.is_dropped_unless_used() && scope.rule != scope.host && slot != Slot::Result);
            draft.value_is_used = true;
            member.symbol
        });
        let draft = symbol.map(|symbol| &self.symbols.drafts[symbol]);
        let tag = draft.and_then(|draft| draft.tag());
        let written = spelling(scope.code, reference);
        if reference.tag.is_some() && self.backend.strict_types {
            let language = self.backend.name;
            let error = Diagnostic::error(format!("`{written}` casts a value, which a {language} action cannot do"));
            let help = "declare the symbol's type, or write `<Type>{ }` for a mid-rule action";
            self.report(error.at(reference.span).help(help));
        } else if let Some(phrase) = draft.and_then(|draft| draft.phrase).filter(|it| !it.has_value) {
            let error = Diagnostic::error(format!("`{written}` has no value")).at(reference.span);
            self.report(error.label(phrase.span, "it is this").help(self.how_to_give_value(phrase)));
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
