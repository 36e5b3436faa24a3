//! The symbols and rules of a grammar before they are numbered: what has been said about each, and where.

use rustc_hash::{FxBuildHasher, FxHashMap};
use xyacc_bootstrap::syntax::{self, Literal, Name, Span, Spanned};

use crate::grammar::{Insertion, Precedence, Shape, Snippet};
use crate::ids::IdVec;
use crate::lower::{Key, Making, Occurrence, Phrase, PlainRule, character_name};

crate::ids! {
    pub(super) DraftId;
}

impl DraftId {
    pub(super) const END: DraftId = DraftId(0);
    pub(super) const ERROR: DraftId = DraftId(1);
    pub(super) const UNDEFINED: DraftId = DraftId(2);
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Class {
    #[default]
    Unknown,
    Token,
    Nonterminal,
}

#[derive(Debug, Default)]
pub(super) struct Draft<'a> {
    pub key: Key<'a>,
    /// Its `%token` or its first rule's heading, or else its first mention. Symbols are numbered in this order.
    pub span: Span,
    /// `span` is final.
    pub is_defined: bool,
    pub class: Class,
    /// Where it first stands in a rule, or in `%start`.
    pub first_use: Option<Span>,
    pub alias: Option<Alias<'a>>,
    pub phrase: Option<&'a Phrase>,
    /// It has a pattern that is more than the text of its alias.
    pub varies: bool,
    /// Where `%regex` and `%skip` first name it.
    pub regex: Option<Span>,
    pub skip: Option<Span>,
    pub tag: Option<&'a Name>,
    pub code: Option<Spanned<u32>>,
    pub precedence: Option<Spanned<Precedence>>,
    /// Some action sets or reads its value.
    pub value_is_used: bool,
    pub is_read_from_above: bool,
    pub recover: Option<Span>,
    /// The name that it may be, and where `%fallback` lists it.
    pub fallback: Option<Spanned<DraftId>>,
    pub destructor: Option<Snippet>,
    pub printer: Option<Snippet>,
    pub frees_items: bool,
    pub insertion: Insertion,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Alias<'a> {
    pub literal: &'a Literal,
    pub translatable: bool,
    /// Its first mention, which may come before the `%token` that attaches it.
    pub span: Span,
}

impl<'a> Draft<'a> {
    /// Whether the parser destroys its value where no action names it, as the author may not know that it has one.
    pub fn is_dropped_unless_used(&self) -> bool {
        self.phrase.is_some() || self.fallback.is_some() && self.destructor.is_some()
    }

    fn new(key: Key<'a>, span: Span) -> Self {
        let class = match key {
            Key::Name(_) => Class::Unknown,
            Key::MidRule(_) | Key::Phrase(_) => Class::Nonterminal,
            Key::Character(_) | Key::String(_) | Key::Selector(_) => Class::Token,
        };
        Draft { key, span, class, ..Draft::default() }
    }

    pub fn tag(&self) -> Option<&'a str> {
        self.tag.map(|tag| tag.value.trim())
    }

    pub fn is_literal(&self) -> bool {
        let is_spelt = self.alias.is_some_and(|alias| !alias.translatable) && !self.varies && self.skip.is_none();
        matches!(self.key, Key::Character(_)) || is_spelt && self.code.as_ref().is_none_or(|code| code.value != 0)
    }

    pub fn is_mid_rule(&self) -> bool {
        matches!(self.key, Key::MidRule(_))
    }

    /// Its own spelling, whatever its alias.
    pub fn spelling(&self) -> String {
        match self.key {
            Key::Name(text) | Key::String(text) => text.to_owned(),
            Key::Character(byte) => character_name(byte),
            Key::MidRule(number) if self.value_is_used => format!("@{number}"),
            Key::MidRule(number) => format!("$@{number}"),
            Key::Phrase(_) => self.phrase.map(|phrase| phrase.name.clone()).unwrap_or_default(),
            Key::Selector(start) => format!("YY_PARSE_{start}"),
        }
    }
}

/// A plain rule whose symbols have been found.
pub(super) struct DraftRule<'a> {
    pub plain: &'a PlainRule<'a>,
    pub lhs: Member<'a>,
    pub rhs: Vec<Member<'a>>,
    /// `%prec`
    pub precedence: Option<DraftId>,
    pub action: Option<Snippet>,
    pub predicate: Option<Snippet>,
    pub making: Option<Making>,
    pub drops: Vec<u32>,
    pub shape: Option<Shape>,
}

/// A symbol at its place in a rule.
#[derive(Clone, Copy)]
pub(super) struct Member<'a> {
    pub symbol: DraftId,
    pub span: Span,
    pub label: Option<&'a Name>,
    pub name: Option<&'a str>,
    /// The rule's action sets or reads its value, or a mid-rule action reads it.
    pub is_used: bool,
}

pub(super) struct Symbols<'a> {
    pub drafts: IdVec<DraftId, Draft<'a>>,
    ids: FxHashMap<Key<'a>, DraftId>,
    /// The token with the code 0, which the grammar may name.
    pub end: DraftId,
}

impl<'a> Symbols<'a> {
    /// Has room for about `expected` symbols.
    pub fn new(expected: usize) -> Self {
        let ids = FxHashMap::with_capacity_and_hasher(expected, FxBuildHasher);
        let mut symbols = Symbols { drafts: Vec::with_capacity(expected).into(), ids, end: DraftId::END };
        for name in ["YYEOF", "error", "YYUNDEF"] {
            let id = symbols.mention(Key::Name(name), Span::default());
            symbols.drafts[id].class = Class::Token;
        }
        symbols.ids.insert(Key::Name("YYerror"), DraftId::ERROR);
        symbols
    }

    pub fn find(&self, key: Key) -> Option<DraftId> {
        self.ids.get(&key).copied()
    }

    pub fn mention(&mut self, key: Key<'a>, span: Span) -> DraftId {
        let id = *self.ids.entry(key).or_insert_with(|| self.drafts.push(Draft::new(key, span)));
        let draft = &mut self.drafts[id];
        match (&mut draft.alias, key) {
            (Some(alias), Key::String(_)) => alias.span = alias.span.min(span),
            _ if draft.is_defined => {}
            _ if draft.span == Span::default() => draft.span = span,
            _ => draft.span = draft.span.min(span),
        }
        id
    }

    pub fn mention_written(&mut self, symbol: &'a Spanned<syntax::Symbol>) -> DraftId {
        self.mention_occurrence(&Occurrence::written(symbol))
    }

    pub fn mention_occurrence(&mut self, &Occurrence { key, span, literal, .. }: &Occurrence<'a>) -> DraftId {
        let id = self.mention(key, span);
        if let Some(literal) = literal {
            self.drafts[id].alias.get_or_insert(Alias { literal, translatable: false, span });
        }
        id
    }

    pub fn attach_alias(&mut self, id: DraftId, alias: Alias<'a>) {
        self.ids.insert(Key::String(&alias.literal.spelling), id);
        self.drafts[id].alias = Some(alias);
    }

    /// Whether the grammar's author made the symbol, so that `<*>` and `<>` cover it.
    pub fn is_users(&self, id: DraftId) -> bool {
        match self.drafts[id].key {
            Key::MidRule(_) => self.drafts[id].value_is_used,
            Key::Selector(_) => false,
            _ => id > DraftId::UNDEFINED,
        }
    }
}
