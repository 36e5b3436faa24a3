//! The values of options, lists and groups: the actions that make them, and their destructors.

use rustc_hash::FxHashSet;
use xyacc_bootstrap::syntax::{Span, Syntax};

use super::checker::Checker;
use super::drafts::DraftId;
use super::hooks::typed;
use crate::diagnostic::{Diagnostic, warning};
use crate::digraph::reachable;
use crate::grammar::{Grammar, Piece, Slot, Snippet};
use crate::ids::IdVec;
use crate::lower::{Declared, Making, Phrase, PhraseKind, PlainRules, lower};
use crate::options::ValueType;

/// The member that a `%union` gains, for an item with no value of its own.
pub const UNIT_MEMBER: &str = "yyunit";

impl<'a> Checker<'a> {
    pub(super) fn lower(&mut self, syntax: &'a Syntax) -> Option<PlainRules<'a>> {
        let symbols = &self.symbols;
        let symbol = |key| symbols.find(key).map(|id| (symbols.drafts[id].key, symbols.drafts[id].tag()));
        let declared = Declared { symbol: &symbol, is_typed: self.is_typed, unit: self.unit() };
        lower(syntax, self.options, declared, self.diagnostics)
    }

    fn unit(&self) -> Option<&'static str> {
        let tags_are_types = matches!(self.options.api.value_type, ValueType::Union | ValueType::Variant);
        match tags_are_types || self.backend.strict_types {
            true => Some(self.backend.containers.unit[0]),
            false => (!self.blocks.unions.is_empty()).then_some(UNIT_MEMBER),
        }
    }

    pub(super) fn how_to_give_value(&self, phrase: &Phrase) -> &'static str {
        match phrase.kind {
            PhraseKind::Option | PhraseKind::List | PhraseKind::ListOrNothing if self.unit().is_none() => {
                "add `%define api.value.type union` or a `%union`, and give the item a type"
            }
            PhraseKind::Option | PhraseKind::List | PhraseKind::ListOrNothing => "give the item a type",
            _ if !self.is_typed => "give each alternative an action that sets `$$`",
            PhraseKind::Group => "give it a type, and actions that set `$$`, as in `<type>( a b { $$ = ...; } )`",
            PhraseKind::Inline | PhraseKind::Instance => "give its `%rule` a type, as in `%rule name(X) <type> : ...`",
        }
    }

    pub(super) fn phrases_with_actions(&self) -> FxHashSet<DraftId> {
        let acting = self.rules.iter().filter(|rule| rule.action.is_some()).map(|rule| rule.lhs.symbol);
        acting.filter(|&symbol| self.symbols.drafts[symbol].phrase.is_some_and(|it| it.has_value)).collect()
    }

    /// Only a value that something takes is made. The parser destroys the symbols of any other at once.
    pub(super) fn fill_phrases(&mut self) {
        let drafts = &self.symbols.drafts;
        if !drafts.iter().any(|draft| draft.is_dropped_unless_used() || self.item_tag(draft.tag()).is_some()) {
            return;
        }
        let mut rules_of: IdVec<DraftId, Vec<usize>> = IdVec::filled(drafts.len(), Vec::new());
        self.rules.iter().enumerate().for_each(|(index, rule)| rules_of[rule.lhs.symbol].push(index));
        self.find_taken_values(&rules_of);
        self.make_destructors(&rules_of);
        (0..self.rules.len()).for_each(|rule| self.fill_rule(rule));
        self.check_ownership(&rules_of);
    }

    pub(super) fn item_tag<'t>(&self, tag: Option<&'t str>) -> Option<&'t str> {
        self.backend.containers.item_of(tag?)
    }

    /// The positions whose values a rule with no action of the author's makes its own from.
    pub(super) fn sources(&self, rule: usize) -> Vec<u32> {
        let rule = &self.rules[rule];
        match rule.making {
            Some(Making::Pass(position)) => vec![position],
            Some(Making::Present(item) | Making::First(item)) => Vec::from_iter(item),
            Some(Making::Append(item)) => [1].into_iter().chain(item).collect(),
            None if rule.plain.action.is_none() && !rule.rhs.is_empty() => vec![1],
            Some(Making::Blank) | None => Vec::new(),
        }
    }

    pub(super) fn member(&self, rule: usize, position: u32) -> DraftId {
        self.rules[rule].rhs[position as usize - 1].symbol
    }

    fn find_taken_values(&mut self, rules_of: &IdVec<DraftId, Vec<usize>>) {
        let drafts = &self.symbols.drafts;
        let roots = drafts.enumerate().filter(|&(id, draft)| match draft.phrase {
            _ if self.options.api.tree => false,
            Some(_) => draft.value_is_used || self.acting_phrases.contains(&id),
            None if self.is_typed => draft.tag.is_some(),
            None => draft.value_is_used || draft.destructor.is_some() || self.starts.iter().any(|it| it.value == id),
        });
        let taken = reachable(drafts.len(), roots.map(|(id, _)| id).collect(), |symbol, next| {
            for &rule in rules_of[symbol].iter().filter(|_| drafts[symbol].phrase.is_none_or(|it| it.has_value)) {
                next.extend(self.sources(rule).into_iter().map(|position| self.member(rule, position)));
            }
        });
        for (id, rules) in rules_of.enumerate() {
            let draft = &mut self.symbols.drafts[id];
            let is_taken = taken.contains(id) && draft.phrase.is_none_or(|phrase| phrase.has_value);
            if draft.phrase.is_some() && !is_taken {
                draft.tag = None;
                rules.iter().for_each(|&rule| self.rules[rule].making = None);
            }
            for &rule in rules.iter().filter(|_| is_taken) {
                for position in self.sources(rule) {
                    self.rules[rule].rhs[position as usize - 1].is_used = true;
                }
            }
        }
    }

    /// A phrase's rules come after those of the phrases in them.
    fn make_destructors(&mut self, rules_of: &IdVec<DraftId, Vec<usize>>) {
        for id in rules_of.ids().filter(|&id| self.symbols.drafts[id].phrase.is_none()).collect::<Vec<_>>() {
            let draft = &self.symbols.drafts[id];
            if draft.destructor.is_none() && self.item_tag(draft.tag()).is_some() {
                self.symbols.drafts[id].destructor = self.destructor_of_type(draft.tag(), draft.span);
            }
        }
        for rule in 0..self.rules.len() {
            let id = self.rules[rule].lhs.symbol;
            if let Some(phrase) = self.symbols.drafts[id].phrase.filter(|_| rules_of[id].last() == Some(&rule)) {
                self.symbols.drafts[id].destructor = self.destructor_of_phrase(id, phrase, &rules_of[id]);
            }
        }
    }

    /// That of the type, or else the one that all its symbols have.
    pub(super) fn destructor_of_type(&self, tag: Option<&str>, span: Span) -> Option<Snippet> {
        let declared = |tag: &str| self.type_destructors.get(tag);
        if let Some(code) = declared(tag?) {
            return Some(typed(code, tag));
        }
        if let Some(item) = self.item_tag(tag) {
            return self.list_destructor(tag, self.destructor_of_type(Some(item), span).as_ref(), span);
        }
        let symbols = self.symbols.drafts.iter().filter(|draft| draft.tag() == tag && draft.phrase.is_none());
        let mut own = symbols.map(|draft| draft.destructor.as_ref());
        let shared = own.next().flatten().filter(|&first| own.all(|other| other == Some(first)));
        declared("*").filter(|_| tag != Some(UNIT_MEMBER)).map(|code| typed(code, tag)).or(shared.cloned())
    }

    fn destructor_of_phrase(&mut self, id: DraftId, phrase: &Phrase, rules: &[usize]) -> Option<Snippet> {
        let drafts = &self.symbols.drafts;
        let (tag, span) = (drafts[id].tag(), phrase.span);
        let made = rules.iter().copied().filter(|&rule| self.rules[rule].making.is_some());
        let items = made.clone().flat_map(|rule| self.sources(rule).into_iter().map(move |at| (rule, at)));
        let items = Vec::from_iter(items.map(|(rule, at)| self.member(rule, at)).filter(|&item| item != id));
        let of_item = items.iter().find_map(|&item| drafts[item].destructor.as_ref());
        let Some(destruction) = &self.backend.containers.destruction else {
            let message = format!("in {}, a value in `{}` cannot have a `%destructor`", self.backend.name, phrase.name);
            let error =
                Diagnostic::error(message).at(span).help("give it a type that frees itself, such as `std::unique_ptr`");
            self.diagnostics.extend(of_item.map(|_| error));
            return drafts[id].destructor.clone();
        };
        let own = match phrase.kind {
            PhraseKind::List => return self.list_destructor(tag, of_item, span),
            _ if self.acting_phrases.contains(&id) => drafts[id].destructor.clone(),
            _ => None,
        };
        let is_list = self.item_tag(tag).is_some();
        let own =
            own.or_else(|| of_item.cloned()).or_else(|| self.destructor_of_type(tag.filter(|_| is_list), span))?;
        let differs = |item: &&DraftId| drafts[**item].destructor.as_ref().is_none_or(|it| it.span != own.span);
        if let Some(&odd) = items.iter().find(differs).filter(|_| !is_list) {
            let message = format!("`{}` lacks the `%destructor` that `{}` runs", self.spelling(odd), phrase.name);
            let help = "give them one destructor, or give the alternatives actions that make their values alike";
            self.diagnostics.push(warning(message).at(span).label(own.span, "this one").help(help));
        }
        let may_be_blank = made.into_iter().any(|rule| self.rules[rule].making == Some(Making::Blank));
        let result = [Piece::value(Slot::Result, tag, span)];
        let guarded = || Snippet::compose(destruction.option, [&result, &[], &[], &statement(&own)], span);
        Some(if may_be_blank && !is_list { Snippet { span: own.span, ..guarded() } } else { own })
    }

    fn list_destructor(&self, tag: Option<&str>, of_item: Option<&Snippet>, span: Span) -> Option<Snippet> {
        let destruction = self.backend.containers.destruction.as_ref()?;
        let depth = std::iter::successors(Some(tag?), |&tag| self.item_tag(Some(tag))).count().to_string();
        let list = Piece::value(Slot::Result, tag, span);
        let item = [list.clone(), Piece::Text(destruction.item.replace('#', &depth))];
        let pieces = of_item.map(statement).unwrap_or_default().into_iter().flat_map(|piece| match piece {
            Piece::Value { .. } => item.to_vec(),
            other => vec![other],
        });
        let code = destruction.list.replace('#', &depth);
        Some(Snippet::compose(&code, [&[list], &[], &[], &Vec::from_iter(pieces)], span))
    }

    fn fill_rule(&mut self, index: usize) {
        let (rule, drafts) = (&self.rules[index], &self.symbols.drafts);
        let (lhs, containers) = (&drafts[rule.lhs.symbol], &self.backend.containers);
        let first = rule.rhs.first().filter(|first| first.is_used).and_then(|first| drafts[first.symbol].phrase);
        let making = match (rule.making, first) {
            (Some(Making::Present(Some(item))), _) if containers.option.is_none() => Some(Making::Pass(item)),
            (None, Some(first)) if lhs.phrase.is_none() && rule.plain.action.is_none() => {
                if !first.has_value && lhs.tag.is_some() {
                    let message = format!("`{}` gets the value of `{}`, which has none", lhs.spelling(), first.name);
                    let error = Diagnostic::error(message).at(rule.rhs[0].span).help(self.how_to_give_value(first));
                    self.diagnostics.push(error);
                }
                first.has_value.then_some(Making::Pass(1))
            }
            (making, _) => making,
        };
        let action = making.and_then(|making| self.action_for(index, making));
        let has_no_say = lhs.phrase.is_some() && rule.plain.action.is_none();
        let rule = &mut self.rules[index];
        for (position, member) in (1..).zip(&mut rule.rhs) {
            if !member.is_used && (has_no_say || drafts[member.symbol].is_dropped_unless_used()) {
                member.is_used = true;
                rule.drops.push(position);
            }
        }
        (rule.making, rule.action) = (making, action.or(rule.action.take()));
    }

    fn action_for(&self, index: usize, making: Making) -> Option<Snippet> {
        let (rule, drafts, containers) = (&self.rules[index], &self.symbols.drafts, &self.backend.containers);
        let (lhs, span) = (&drafts[rule.lhs.symbol], rule.plain.span);
        let (code, item) = match making {
            Making::Blank => return self.zeroing(lhs.tag(), span),
            Making::Pass(item) => (containers.pass, Some(item)),
            Making::Present(None) => (containers.flag[1], None),
            Making::Present(item) => (containers.option?[1], item),
            Making::First(item) => (containers.first, item),
            Making::Append(item) => (containers.append, item),
        };
        let at = |position: u32| Slot::Position(position as i32);
        let value = |position| Piece::value(at(position), drafts[self.member(index, position)].tag(), span);
        let of_item = item.and_then(|position| {
            let destructor = drafts[self.member(index, position)].destructor.as_ref()?;
            Some(destructor.moved(|_| at(position), |_| at(position)))
        });
        let destruction = Vec::from_iter(lhs.destructor.iter().chain(&of_item).flat_map(statement));
        let item = item.map_or(Piece::Text(containers.unit[1].into()), value);
        let result = Piece::value(Slot::Result, lhs.tag(), span);
        Some(Snippet::compose(code, [&[result], &[value(1)], &[item], &destruction], span))
    }
}

/// `code` as one statement, which a `break` leaves. It may end in a `//` comment.
fn statement(code: &Snippet) -> Vec<Piece> {
    [&[Piece::Text("do {".into())], &code.pieces[..], &[Piece::Text("\nYYLR_SEMICOLON } while (0);".into())]].concat()
}

impl Grammar {
    pub(super) fn refuse_empty_repetitions(&self) -> impl Iterator<Item = Diagnostic> {
        let lists = self.nonterminals.iter().filter(|nonterminal| nonterminal.phrase == Some(PhraseKind::List));
        let steps = lists.filter_map(|list| Some((list, &self.rules[*list.rules.get(1)?])));
        steps.filter(|(_, step)| self.are_nullable(&step.rhs[1..])).map(|(list, step)| {
            let message = format!("what `{}` repeats can be empty, so a text has endless readings", list.info.name);
            let error = Diagnostic::error(message).label(step.rhs_spans.last().copied(), "this can be empty");
            error.help("repeat something that takes at least one token")
        })
    }
}
