//! What the lowering gives.

use xyacc_bootstrap::syntax::{Code, Literal, Name, Span, Spanned, Symbol};

use crate::ids::{IdVec, RuleId};

crate::ids! {
    pub PhraseId;
}

/// What a plain rule stands for in the author's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// An alternative.
    #[default]
    Written,
    /// An action that has `position` symbols before it in `host`.
    MidRule { host: RuleId, position: u32 },
    /// A name in `%recover`.
    Recovery,
    /// Nothing: it accepts, or it stands in for the rules of a file that has only a scanner.
    Start,
}

#[derive(Default)]
pub struct PlainRules<'a> {
    /// In the order written, but a mid-rule action's rule comes before its host.
    pub rules: IdVec<RuleId, PlainRule<'a>>,
    /// `phrase: error` for each name in `%recover`. They are kept apart, so as to be in no conflict.
    pub recovery: Vec<PlainRule<'a>>,
    pub phrases: IdVec<PhraseId, Phrase>,
}

/// The nonterminal of an option, a list, a group or a call.
#[derive(Debug)]
pub struct Phrase {
    pub kind: PhraseKind,
    /// As it is first written, and where.
    pub name: String,
    pub span: Span,
    pub tag: Option<Name>,
    /// It has a type, or in a grammar with no types it has some symbol's value.
    pub has_value: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PhraseKind {
    /// `X?`
    Option,
    /// `X+`, with or without a separator.
    List,
    /// `X*`: nothing, or a list.
    ListOrNothing,
    Group,
    /// A call of a `%rule %inline`.
    Inline,
    /// A call of any other `%rule`.
    Instance,
}

impl PhraseKind {
    /// Whether trees and drawings show its parts in its place.
    pub fn is_transparent(self) -> bool {
        self != PhraseKind::Instance
    }
}

/// How a phrase's rule with no action gets its value. A number is a position in the rule, from 1; an
/// item with no position has no value of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Making {
    Blank,
    Pass(u32),
    Present(Option<u32>),
    First(Option<u32>),
    /// To the list that is the first symbol.
    Append(Option<u32>),
}

#[derive(Default)]
pub struct PlainRule<'a> {
    pub origin: Origin,
    pub lhs: Occurrence<'a>,
    pub rhs: Vec<Occurrence<'a>>,
    pub span: Span,
    pub action: Option<Action<'a>>,
    pub making: Option<Making>,
    /// The token of each `%prec`. Only byacc allows several, and the last stands.
    pub precedence: Vec<Occurrence<'a>>,
    pub expect_shift_reduce: Option<u32>,
    pub expect_reduce_reduce: Option<u32>,
    pub dprec: Option<u32>,
    pub merger: Option<&'a Name>,
    /// `%node`
    pub node: Option<&'a str>,
}

/// A symbol at its place in a rule.
#[derive(Clone, Copy, Default)]
pub struct Occurrence<'a> {
    pub key: Key<'a>,
    pub span: Span,
    pub label: Option<&'a Name>,
    /// What actions call it, if not its symbol's name: a parameter, or the `x` of `x*`.
    pub name: Option<&'a str>,
    /// The string, if it is written as one.
    pub literal: Option<&'a Literal>,
    /// The type of a symbol that is made up here.
    pub tag: Option<&'a Name>,
    /// A rule of the library leaves it out of its value.
    pub is_punctuation: bool,
}

#[derive(Clone, Copy)]
pub struct Action<'a> {
    pub code: &'a Code,
    /// `code` is the condition of a `%?{ }`, which on a single stack is an action that may raise an error.
    pub is_predicate: bool,
}

/// How a grammar file names a symbol. Strings are told apart by their spelling, as in Bison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key<'a> {
    Name(&'a str),
    Character(u8),
    String(&'a str),
    /// The symbol of a mid-rule action, counted from 1.
    MidRule(u32),
    Phrase(PhraseId),
    /// The token that selects this start symbol.
    Selector(&'a str),
}

impl Default for Key<'_> {
    fn default() -> Self {
        Key::Name("")
    }
}

impl<'a> From<&'a Symbol> for Key<'a> {
    fn from(symbol: &'a Symbol) -> Self {
        match symbol {
            Symbol::Name(name) => Key::Name(name),
            Symbol::Character(byte) => Key::Character(*byte),
            Symbol::String(literal) => Key::String(&literal.spelling),
        }
    }
}

impl<'a> Occurrence<'a> {
    pub(super) fn new(key: Key<'a>, span: Span) -> Self {
        Occurrence { key, span, ..Occurrence::default() }
    }

    pub fn written(symbol: &'a Spanned<Symbol>) -> Self {
        let literal = if let Symbol::String(literal) = &symbol.value { Some(literal) } else { None };
        Occurrence { literal, ..Occurrence::new((&symbol.value).into(), symbol.span) }
    }
}

impl<'a> PlainRule<'a> {
    /// Whether its nonterminal has a name of its own.
    pub fn has_heading(&self) -> bool {
        matches!(self.lhs.key, Key::Name(_))
    }

    pub(super) fn empty(origin: Origin, lhs: Occurrence<'a>, span: Span) -> Self {
        PlainRule { origin, lhs, span, ..PlainRule::default() }
    }
}

pub fn character_name(byte: u8) -> String {
    match byte {
        7..=13 => format!("'\\{}'", char::from(b"abtnvfr"[usize::from(byte - 7)])),
        b'\'' | b'\\' => format!("'\\{}'", char::from(byte)),
        b' '..=b'~' => format!("'{}'", char::from(byte)),
        _ => format!("'\\{byte:03o}'"),
    }
}
