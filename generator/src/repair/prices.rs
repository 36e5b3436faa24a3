//! What a repair may do with each token, and what it calls it.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use crate::bits::TokenSet;
use crate::grammar::{Grammar, Piece, Slot, Symbol};
use crate::ids::{IdVec, RuleId, TokenId};
use crate::options::{Language, Options};

/// How many tokens a repair looks at, unless `parse.repair.lookahead` says.
const DEFAULT_WINDOW: u32 = 250;
/// A `$-n` that reaches deeper than this is taken to read any symbol.
const MAX_TRACED: i32 = 16;

#[derive(Clone, Debug)]
pub struct Prices {
    /// The cost of inserting or deleting each token.
    pub costs: Vec<u8>,
    /// The tokens that may be inserted, those first that the rules use most.
    pub insertable: Vec<u32>,
    /// The most tokens that a repair looks at, from the bad one on.
    pub window: usize,
}

impl Prices {
    pub fn new(grammar: &Grammar, options: &Options) -> Prices {
        let repair = options.parse.repair.unwrap_or_default();
        let mut uses: IdVec<TokenId, u32> = IdVec::filled(grammar.tokens.len(), 0);
        for item in &grammar.items {
            if let Some(Symbol::Token(token)) = item.next {
                uses[token] += 1;
            }
        }
        let read = values_read(grammar, options.language);
        let mut insertable: Vec<TokenId> = (grammar.tokens.enumerate())
            .filter(|&(id, token)| {
                let has_value = repair.zeroed || token.insertion.maker.is_some() || !read.contains(id);
                id > TokenId::UNDEFINED && uses[id] > 0 && !token.insertion.forbidden && has_value
            })
            .map(|(id, _)| id)
            .filter(|&id| grammar.starts.iter().all(|start| start.selector != Some(id)))
            .collect();
        insertable.sort_by_key(|&token| Reverse(uses[token]));
        Prices {
            costs: grammar.tokens.iter().map(|token| token.insertion.cost.unwrap_or(1).clamp(1, 255) as u8).collect(),
            insertable: insertable.into_iter().map(|token| token.0).collect(),
            window: repair.lookahead.unwrap_or(DEFAULT_WINDOW) as usize,
        }
    }
}

/// A token as messages call it: as in the grammar, so that an alias stands out by its quotes.
pub fn spoken_name(grammar: &Grammar, token: TokenId) -> &str {
    let name = grammar.name(Symbol::Token(token));
    match token {
        TokenId::END | TokenId::UNDEFINED if grammar.tokens[token].alias.is_some() => name.trim_matches('"'),
        TokenId::END if name == "$end" => "end of file",
        TokenId::UNDEFINED => "invalid token",
        _ => name,
    }
}

/// The tokens whose values some of the author's code can read.
fn values_read(grammar: &Grammar, language: Language) -> TokenSet {
    let mut read = vec![false; grammar.tokens.len() + grammar.nonterminals.len()];
    let mut pending: Vec<Symbol> = (grammar.symbols())
        .filter(|&symbol| {
            let info = grammar.info(symbol);
            // A Rust parser holds a value for every typed symbol.
            let is_typed = language == Language::Rust && info.tag.is_some();
            is_typed || [&info.destructor, &info.printer].into_iter().flatten().any(|code| uses_result(&code.pieces))
        })
        .collect();
    for (id, rule) in grammar.rules.enumerate() {
        let host = grammar.nonterminals[rule.lhs].mid_rule.map_or(id, |(host, _)| host);
        for piece in rule.action.iter().flat_map(|action| &action.pieces) {
            match *piece {
                Piece::Value { slot: Slot::Position(position @ 1..), .. } => {
                    pending.extend(grammar.rules[host].rhs.get(position as usize - 1));
                }
                Piece::Value { slot: Slot::Position(position), .. } => below(grammar, host, position, &mut pending),
                _ => {}
            }
        }
        // With several start symbols, the caller gets the value.
        pending.extend(rule.rhs.get(1).filter(|_| grammar.accepts(id) && grammar.starts.len() > 1));
        // `$$` starts as `$1`, so an action that does more than set it reads that.
        pending.extend(rule.rhs.first().filter(|_| language == Language::C && reads_own_result(grammar, id)));
    }

    while let Some(symbol) = pending.pop() {
        if let (false, Symbol::Nonterminal(heir)) = (std::mem::replace(&mut read[grammar.kind(symbol)], true), symbol) {
            for rule in grammar.nonterminals[heir].rules.iter().map(|&rule| &grammar.rules[rule]) {
                let sets_result = |pieces: &[Piece]| language == Language::Rust || uses_result(pieces);
                if !rule.action.as_ref().is_some_and(|action| sets_result(&action.pieces)) {
                    pending.extend(rule.rhs.first());
                }
            }
        }
    }
    TokenSet::of(grammar.tokens.len(), grammar.tokens.ids().filter(|token| read[token.0 as usize]))
}

fn is_result(piece: &Piece) -> bool {
    matches!(piece, Piece::Value { slot: Slot::Result, .. })
}

fn uses_result(pieces: &[Piece]) -> bool {
    pieces.iter().any(is_result)
}

/// Whether the first `$$` of a rule's action is anything but the target of an assignment.
fn reads_own_result(grammar: &Grammar, rule: RuleId) -> bool {
    let pieces = grammar.rules[rule].action.as_ref().map_or(&[][..], |action| &action.pieces);
    pieces.iter().position(is_result).is_some_and(|first| match pieces.get(first + 1) {
        Some(Piece::Text(text)) => {
            let rest = text.trim_start_matches(|c: char| c.is_whitespace() || c.is_alphanumeric() || "._".contains(c));
            !rest.starts_with('=') || rest.starts_with("==")
        }
        _ => true,
    })
}

/// Adds the symbols that `$0`, `$-1` and so on can be in `rule`.
fn below(grammar: &Grammar, rule: RuleId, position: i32, found: &mut Vec<Symbol>) {
    if position < -MAX_TRACED {
        return found.extend(grammar.symbols());
    }
    let mut seen = FxHashSet::default();
    let mut pending = vec![(grammar.rules[rule].lhs, position.unsigned_abs() as usize + 1)];
    while let Some((phrase, distance)) = pending.pop() {
        if !seen.insert((phrase, distance)) {
            continue;
        }
        for (id, item) in grammar.items.enumerate().filter(|(_, item)| item.next == Some(Symbol::Nonterminal(phrase))) {
            let (user, dot) = (&grammar.rules[item.rule], grammar.dot(id));
            match dot.checked_sub(distance) {
                Some(index) => found.push(user.rhs[index]),
                None => pending.push((user.lhs, distance - dot)),
            }
        }
    }
}
