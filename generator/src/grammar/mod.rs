//! The checked grammar: numbered symbols and rules, with their code resolved.
//!
//! `check` makes it from a syntax tree, `expand` writes its phrases out, and `tree` has the shapes of its nodes.

pub mod brackets;
mod check;
mod code;
mod cycles;
mod expand;
mod macros;
mod mergers;
mod precedence;
mod sets;
pub mod smallest;
mod tree;
mod useless;

pub use check::UNIT_MEMBER;
pub use code::{Blocks, Holdings, Local, Piece, Slot, Snippet, Step};
pub use expand::Call;
pub(crate) use macros::Macros;
pub use precedence::{Associativity, Precedence, Resolution};
pub use sets::Sets;
pub use tree::{Count, FieldId, KindId, Shape, TreeNames};
pub use useless::{Outline, Useless};

use xyacc_bootstrap::syntax::Spanned;
use xyacc_bootstrap::text;

use crate::diagnostic::Span;
use crate::ids::{IdVec, ItemId, NonterminalId, RuleId, TokenId};
pub use crate::lower::{Making, Origin, PhraseKind};

impl TokenId {
    pub const END: TokenId = TokenId(0);
    pub const ERROR: TokenId = TokenId(1);
    /// Stands for every code that names no token.
    pub const UNDEFINED: TokenId = TokenId(2);
}

impl NonterminalId {
    pub const ACCEPT: NonterminalId = NonterminalId(0);
}

/// Tokens sort before nonterminals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    Token(TokenId),
    Nonterminal(NonterminalId),
}

impl Symbol {
    pub fn token(self) -> Option<TokenId> {
        if let Symbol::Token(token) = self { Some(token) } else { None }
    }

    pub fn nonterminal(self) -> Option<NonterminalId> {
        if let Symbol::Nonterminal(nonterminal) = self { Some(nonterminal) } else { None }
    }
}

/// Useless nonterminals and rules are gone; what remains is numbered as Bison numbers it.
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    pub tokens: IdVec<TokenId, Token>,
    pub nonterminals: IdVec<NonterminalId, Nonterminal>,
    /// First comes `$accept: start $end`; with several start symbols, one rule
    /// `$accept: selector start $end` for each.
    pub rules: IdVec<RuleId, Rule>,
    /// Each rule's items, side by side.
    pub items: IdVec<ItemId, Item>,
    pub starts: Vec<Start>,
    pub blocks: Blocks,
    /// `%locations` was given, or some code uses `@`.
    pub has_locations: bool,
    pub useless: Useless,
    /// The file declares a scanner and no rules; its one empty rule is made up.
    pub scanner_only: bool,
    /// None if the author wrote plain rules.
    pub expansion: Option<Box<Expansion>>,
    /// `api.tree`
    pub tree: Option<TreeNames>,
}

/// How a grammar came from one that has a nonterminal for each phrase.
#[derive(Clone, Debug)]
pub struct Expansion {
    pub written: Grammar,
    /// What each rule and nonterminal is there.
    pub rules: IdVec<RuleId, RuleId>,
    pub nonterminals: IdVec<NonterminalId, NonterminalId>,
    /// The phrases that were left as nonterminals to keep the rules few, each with the rule that it came to be in.
    spared: Vec<Spared>,
    /// Those that may not be, as that made a conflict.
    needed: Vec<Site>,
}

/// A written rule, and an index in it.
type Site = (RuleId, usize);

#[derive(Clone, Debug)]
struct Spared {
    site: Site,
    rule: RuleId,
    index: usize,
}

#[derive(Clone, Copy, Debug)]
pub struct Start {
    /// A token only when there are several.
    pub symbol: Symbol,
    /// The token that picks this start symbol, when there are several.
    pub selector: Option<TokenId>,
}

/// What tokens and nonterminals both have.
#[derive(Clone, Debug, Default)]
pub struct SymbolInfo {
    /// As Bison's reports and `yytname` show it: `expr`, `'+'`, `"alias"`, `$end`, `$@1`.
    pub name: String,
    /// The name that it was declared by, if any: `NUM`, `YYEOF`, `YYerror`, `YYUNDEF`, `a.b`.
    pub identifier: Option<String>,
    /// Its declaration, or its first rule's heading, or its first use.
    pub span: Span,
    pub tag: Option<String>,
    /// With `<tag>`, `<*>` and `<>` already applied.
    pub destructor: Option<Snippet>,
    pub printer: Option<Snippet>,
    /// In a grammar with `%merge`: it is an option or a list whose items have a `%destructor`.
    pub frees_items: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Token {
    pub info: SymbolInfo,
    /// What `yylex` returns for it.
    pub code: u32,
    /// The byte of a character literal.
    pub character: Option<u8>,
    /// The text of its alias, with escapes undone.
    pub alias: Option<String>,
    pub translatable: bool,
    /// It is always spelt as its character or its alias.
    pub is_literal: bool,
    /// It names a `%skip`, so only a tree has it.
    pub is_skipped: bool,
    pub precedence: Option<Precedence>,
    /// Where its precedence is declared.
    pub precedence_span: Span,
    pub insertion: Insertion,
    /// The name that a keyword is taken for, where it has no use of its own.
    pub fallback: Option<TokenId>,
}

/// What the author said about inserting a token in a repair.
#[derive(Clone, Debug, Default)]
pub struct Insertion {
    /// `%cost`
    pub cost: Option<u32>,
    /// `%no-insert`
    pub forbidden: bool,
    /// `%insert`: makes its value.
    pub maker: Option<Snippet>,
}

#[derive(Clone, Debug, Default)]
pub struct Nonterminal {
    pub info: SymbolInfo,
    pub rules: Vec<RuleId>,
    pub nullable: bool,
    /// If it stands for an option, a list, a group or a call.
    pub phrase: Option<PhraseKind>,
    /// It is a phrase that a `$0` or a `$-n` may reach or pass over.
    pub is_read_from_above: bool,
    /// For a mid-rule action's symbol: the rule that it stands in, and how many symbols precede it.
    pub mid_rule: Option<(RuleId, u32)>,
    /// `phrase: error`, if `%recover` names it. It joins the rules once every conflict is decided.
    pub recovery: Option<Rule>,
}

#[derive(Clone, Debug, Default)]
pub struct Rule {
    pub origin: Origin,
    pub lhs: NonterminalId,
    pub rhs: Vec<Symbol>,
    /// The token whose precedence it has: its `%prec`, or else its last.
    pub precedence_token: Option<TokenId>,
    /// Its last token has no say in that.
    pub names_precedence: bool,
    /// A rule with steps has an action.
    pub steps: Vec<Step>,
    /// Those of its own action, if it has steps.
    pub holdings: Holdings,
    pub action: Option<Snippet>,
    /// What the action does, if it is not the author's.
    pub making: Option<Making>,
    /// The positions whose values the parser destroys, as no action takes them. Expansion makes steps of these.
    pub drops: Vec<u32>,
    pub shape: Option<Shape>,
    /// The item with the dot at the start.
    pub first_item: ItemId,
    pub span: Span,
    pub rhs_spans: Vec<Span>,
    /// The rule's own `%expect` and `%expect-rr`.
    pub expect_shift_reduce: Option<u32>,
    pub expect_reduce_reduce: Option<u32>,
    /// `%dprec`, and the function of `%merge`.
    pub dprec: Option<u32>,
    pub merger: Option<Spanned<String>>,
    /// The condition, if the action is that of a `%?{ }`.
    pub predicate: Option<Snippet>,
}

#[derive(Clone, Copy, Debug)]
pub struct Item {
    pub rule: RuleId,
    /// The symbol after the dot.
    pub next: Option<Symbol>,
}

impl Rule {
    /// Its shape, unless it leaves the tree and its first symbol's mark as they are.
    pub fn building(&self) -> Option<&Shape> {
        let labels = |shape: &Shape| shape.fields.iter().any(|&field| field != FieldId::NONE);
        self.shape.as_ref().filter(|shape| shape.kind.is_some() || self.rhs.is_empty() || labels(shape))
    }

    /// Whether it holds `error`, so that no input spells it.
    pub fn has_error(&self) -> bool {
        self.rhs.contains(&Symbol::Token(TokenId::ERROR))
    }

    /// All that runs when it is reduced.
    pub fn code(&self) -> impl Iterator<Item = &Snippet> {
        self.steps.iter().filter_map(Step::code).chain(&self.action)
    }

    /// Its action, unless xyacc made that.
    pub fn authors_action(&self) -> Option<&Snippet> {
        self.action.as_ref().filter(|_| self.making.is_none())
    }

    /// The values that its steps make.
    pub fn locals(&self) -> impl Iterator<Item = &Local> {
        self.steps.iter().filter_map(|step| if let Step::Run { local, .. } = step { local.as_ref() } else { None })
    }
}

impl Nonterminal {
    pub fn is_transparent(&self) -> bool {
        self.phrase.is_some_and(PhraseKind::is_transparent)
    }
}

impl ItemId {
    pub fn advanced(self) -> ItemId {
        ItemId(self.0 + 1)
    }
}

impl Grammar {
    /// Derives `items`, `first_item`, and each nonterminal's `rules`, `nullable` and `mid_rule` from
    /// the rules. Call it again after changing them.
    pub fn index(&mut self) {
        self.items = Vec::with_capacity(self.rules.iter().map(|rule| rule.rhs.len() + 1).sum()).into();
        self.nonterminals.iter_mut().for_each(|nonterminal| nonterminal.rules.clear());
        for rule in self.rules.ids() {
            let nonterminal = &mut self.nonterminals[self.rules[rule].lhs];
            nonterminal.rules.push(rule);
            if let Origin::MidRule { host, position } = self.rules[rule].origin {
                nonterminal.mid_rule = Some((host, position));
            }
            self.rules[rule].first_item = ItemId(self.items.len() as u32);
            for next in self.rules[rule].rhs.iter().copied().map(Some).chain([None]) {
                self.items.push(Item { rule, next });
            }
        }
        self.nonterminals.iter_mut().for_each(|nonterminal| nonterminal.nullable = false);
        for (size, rule) in smallest::trees(self, |_| smallest::TOKEN) {
            self.nonterminals[self.rules[rule].lhs].nullable |= size.weight == 0;
        }
    }

    pub fn info(&self, symbol: Symbol) -> &SymbolInfo {
        match symbol {
            Symbol::Token(token) => &self.tokens[token].info,
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal].info,
        }
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        &self.info(symbol).name
    }

    /// Each keyword that may be a name, and that name.
    pub fn fallbacks(&self) -> impl Iterator<Item = (TokenId, TokenId)> {
        self.tokens.enumerate().filter_map(|(id, token)| Some((id, token.fallback?)))
    }

    /// What a tree calls a token.
    pub fn leaf_name(&self, id: TokenId) -> String {
        let Token { info, character, alias, is_literal, .. } = &self.tokens[id];
        let text = character.map(|byte| text::from_bytes(&[byte])).or(alias.clone()).filter(|_| *is_literal);
        match id {
            TokenId::END => "EOF".into(),
            TokenId::ERROR => "ERROR".into(),
            TokenId::UNDEFINED => "INVALID".into(),
            _ => text.or(info.identifier.clone()).or(alias.clone()).unwrap_or_default(),
        }
    }

    /// The number of a kind in a tree, where the tokens come first.
    pub fn node_kind(&self, kind: KindId) -> u16 {
        (self.tokens.len() as u32 + kind.0) as u16
    }

    /// The name that the start symbol was declared by, whatever its alias.
    pub fn start_name(&self, start: Start) -> &str {
        let info = self.info(start.symbol);
        info.identifier.as_deref().unwrap_or(&info.name)
    }

    /// Tokens, then nonterminals: the order of Bison's symbol kinds.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        self.tokens.ids().map(Symbol::Token).chain(self.nonterminals.ids().map(Symbol::Nonterminal))
    }

    /// The types of the symbols, and of the phrases that are written out. One may come many times.
    pub fn tags(&self) -> impl Iterator<Item = &str> {
        let written = self.expansion.as_ref().map_or(self, |expansion| &expansion.written);
        written.symbols().filter_map(|symbol| written.info(symbol).tag.as_deref())
    }

    /// The symbol's place in [`Self::symbols`].
    pub fn kind(&self, symbol: Symbol) -> usize {
        match symbol {
            Symbol::Token(token) => token.0 as usize,
            Symbol::Nonterminal(nonterminal) => self.tokens.len() + nonterminal.0 as usize,
        }
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        matches!(symbol, Symbol::Nonterminal(nonterminal) if self.nonterminals[nonterminal].nullable)
    }

    pub fn are_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.is_nullable(symbol))
    }

    /// The nonterminal whose rule `item` is in.
    pub fn lhs(&self, item: ItemId) -> NonterminalId {
        self.rules[self.items[item].rule].lhs
    }

    /// Whether reducing `rule` ends the parse.
    pub fn accepts(&self, rule: RuleId) -> bool {
        self.rules[rule].lhs == NonterminalId::ACCEPT
    }

    pub fn precedence(&self, rule: RuleId) -> Option<Precedence> {
        self.tokens[self.rules[rule].precedence_token?].precedence
    }

    /// How many symbols stand before the dot.
    pub fn dot(&self, item: ItemId) -> usize {
        (item.0 - self.rules[self.items[item].rule].first_item.0) as usize
    }

    /// The symbols from the dot on.
    pub fn rest(&self, item: ItemId) -> &[Symbol] {
        &self.rules[self.items[item].rule].rhs[self.dot(item)..]
    }

    /// The rule of `symbol`, if it stands for a mid-rule action.
    pub fn mid_rule_of(&self, symbol: Symbol) -> Option<RuleId> {
        let nonterminal = &self.nonterminals[symbol.nonterminal()?];
        nonterminal.mid_rule.and(nonterminal.rules.first().copied())
    }

    /// `a: b c`
    pub fn show_rule(&self, rule: RuleId) -> String {
        self.show(rule, None)
    }

    /// The grammar and the rule in it that have the author's phrases, where `rule` has one way through them.
    pub fn as_written(&self, rule: RuleId) -> (&Grammar, RuleId) {
        let written = |it: &Expansion| it.rules.as_slice().get(rule.0 as usize).copied();
        self.expansion.as_deref().and_then(|it| Some((&it.written, written(it)?))).unwrap_or((self, rule))
    }

    /// `rule`, and the others that were written as one with it.
    pub fn ways_through(&self, rule: RuleId) -> impl Iterator<Item = RuleId> {
        let (written, siblings) = (self.as_written(rule).1, &self.nonterminals[self.rules[rule].lhs].rules);
        siblings.iter().copied().filter(move |&other| self.as_written(other).1 == written)
    }

    /// `a: b? c*`
    pub fn show_written(&self, rule: RuleId) -> String {
        let (grammar, rule) = self.as_written(rule);
        grammar.show_rule(rule)
    }

    /// `a: b • c`
    pub fn show_item(&self, item: ItemId) -> String {
        self.show(self.items[item].rule, Some(self.dot(item)))
    }

    fn show(&self, rule: RuleId, dot: Option<usize>) -> String {
        let rule = &self.rules[rule];
        let mut shown = String::with_capacity(80);
        shown.extend([&self.nonterminals[rule.lhs].info.name, ":"]);
        for (position, &symbol) in rule.rhs.iter().enumerate() {
            shown.extend([if dot == Some(position) { " • " } else { " " }, self.name(symbol)]);
        }
        match dot {
            Some(dot) if dot == rule.rhs.len() => shown + " •",
            None if rule.rhs.is_empty() => shown + " %empty",
            _ => shown,
        }
    }
}
