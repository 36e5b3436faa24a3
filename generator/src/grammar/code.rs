//! The user's code, with its `$` and `@` forms resolved.

use xyacc_bootstrap::{text::is_in_word, words};

use crate::diagnostic::Span;
use crate::ids::{NonterminalId, RuleId};

/// A block of code without its delimiters.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Snippet {
    pub pieces: Vec<Piece>,
    pub span: Span,
}

impl Snippet {
    /// `template`, with pieces in the place of `$$`, `$1`, `$2` and `$!`.
    pub(super) fn compose(template: &str, fillings: [&[Piece]; 4], span: Span) -> Snippet {
        let (mut pieces, mut rest) = (Vec::new(), template);
        while let Some((before, after)) = rest.split_once('$') {
            pieces.push(Piece::Text(before.into()));
            pieces.extend_from_slice(fillings["$12!".find(&after[..1]).expect("a back end's code has no other `$`")]);
            rest = &after[1..];
        }
        pieces.push(Piece::Text(rest.into()));
        Snippet { pieces, span }
    }

    /// The same code, with other slots for its values and its locations.
    pub(super) fn moved(&self, value: impl Fn(Slot) -> Slot, location: impl Fn(Slot) -> Slot) -> Snippet {
        let mut moved = self.clone();
        for piece in &mut moved.pieces {
            match piece {
                Piece::Text(_) => {}
                Piece::Value { slot, .. } => *slot = value(*slot),
                Piece::Location(slot) => *slot = location(*slot),
            }
        }
        moved
    }

    /// The positions whose values it uses.
    pub fn positions(&self) -> impl Iterator<Item = i32> {
        self.pieces.iter().filter_map(|piece| match *piece {
            Piece::Value { slot: Slot::Position(position), .. } => Some(position),
            _ => None,
        })
    }

    pub fn is_blank(&self) -> bool {
        self.pieces.iter().all(|piece| matches!(piece, Piece::Text(text) if text.trim_ascii().is_empty()))
    }

    /// The code between its `$` and `@` forms.
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.pieces.iter().filter_map(Piece::text)
    }

    /// Whether it has the words of `phrase` in a row, outside its comments and strings.
    pub fn mentions(&self, phrase: &str) -> bool {
        self.texts().any(|text| words::mentions(text, phrase))
    }

    /// The names in its comments too, for a search that only adds: a comment can name what a header's macro uses.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.texts().flat_map(|text| text.split(|character| !is_in_word(character)))
    }

    /// Its names, literals and operators. A `$` or `@` form is the one word `$`.
    pub fn words(&self) -> Vec<&str> {
        self.pieces.iter().flat_map(|piece| words::of(piece.text().unwrap_or("$"))).collect()
    }
}

impl Blocks {
    /// The code whose macros an action can use.
    pub fn before_actions(&self) -> impl Iterator<Item = &Snippet> {
        let Blocks { top, prologue, requires, unions, provides, late_prologue, unqualified, .. } = self;
        [top, prologue, requires, unions, provides, late_prologue, unqualified].into_iter().flatten()
    }
}

/// What is done before a rule's action, for a phrase that is written out in the rule.
#[derive(Clone, Debug)]
pub enum Step {
    Run {
        /// Where it leaves its `$$`. With none, that is the rule's own.
        local: Option<Local>,
        code: Snippet,
        /// The written rule, if the code is the action of a `%rule %inline`.
        source: Option<RuleId>,
        holdings: Holdings,
    },
    /// Runs the destructor of a value that no action takes.
    Destroy { value: Slot, location: Slot },
}

/// The values with destructors that exist while an action runs, in a rule with steps.
#[derive(Clone, Debug, Default)]
pub struct Holdings {
    /// Those that the action owns.
    pub own: Vec<Slot>,
    /// The rule's others, which are to be destroyed if the action leaves by `YYERROR` or the like.
    pub others: Vec<Slot>,
}

impl Step {
    pub fn code(&self) -> Option<&Snippet> {
        if let Step::Run { code, .. } = self { Some(code) } else { None }
    }
}

#[derive(Clone, Debug)]
pub struct Local {
    /// Its [`Slot::Local`].
    pub number: u32,
    /// Whose value it is, in the written grammar.
    pub phrase: NonterminalId,
    pub tag: Option<String>,
    /// Its first symbol's value, in a language where `$$` starts as `$1`.
    pub start: Option<Slot>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    Text(String),
    /// `tag` is the one written in the reference, or else the symbol's own.
    Value {
        slot: Slot,
        tag: Option<String>,
        tag_is_explicit: bool,
        span: Span,
    },
    Location(Slot),
}

impl Piece {
    pub fn text(&self) -> Option<&str> {
        if let Piece::Text(text) = self { Some(text) } else { None }
    }

    pub fn value(slot: Slot, tag: Option<&str>, span: Span) -> Piece {
        Piece::Value { slot, tag: tag.map(str::to_owned), tag_is_explicit: false, span }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    /// `$$`
    Result,
    /// `$n`, counted from the start of the rule as written, in a mid-rule action too.
    Position(i32),
    /// The value that a [`Step`] has left.
    Local(u32),
    /// The location of the symbols that come after the first so many, up to another count.
    Between(u32, u32),
}

/// The code that belongs to no rule or symbol, each kind in the order written.
#[derive(Clone, Debug, Default)]
pub struct Blocks {
    /// `%code top`
    pub top: Vec<Snippet>,
    /// `%{ %}` before any `%union`.
    pub prologue: Vec<Snippet>,
    pub requires: Vec<Snippet>,
    /// The members that each `%union` lists.
    pub unions: Vec<Snippet>,
    pub provides: Vec<Snippet>,
    /// `%{ %}` after a `%union`.
    pub late_prologue: Vec<Snippet>,
    /// `%code` with no qualifier.
    pub unqualified: Vec<Snippet>,
    /// `%code pre-printer`: runs before the `%printer` of any symbol, or where it would.
    pub pre_printer: Vec<Snippet>,
    /// `%code post-printer`: runs after it.
    pub post_printer: Vec<Snippet>,
    pub initial_actions: Vec<Snippet>,
    /// Each `%code epilogue`, and then what follows the second `%%`.
    pub epilogue: Vec<Snippet>,
}
