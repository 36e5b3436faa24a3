//! Which symbols' values the author's code can read, so that neither a repair nor `%recover` may make them up.
//!
//! In C, `$$` starts as `$1`. Where the text of an action leaves it in doubt whether that value lives
//! on, it is taken to.

use rustc_hash::FxHashSet;

use crate::grammar::{Grammar, Piece, Rule, Slot, Symbol};
use crate::ids::RuleId;
use crate::options::Capabilities;

/// A `$-n` that reaches deeper than this is taken to read any symbol.
const MAX_TRACED: i32 = 16;

/// For each symbol, by its kind.
pub(super) fn values_read(grammar: &Grammar, backend: &Capabilities) -> Vec<bool> {
    let mut read = vec![false; grammar.tokens.len() + grammar.nonterminals.len()];
    let mut pending: Vec<Symbol> = (grammar.symbols())
        .filter(|&symbol| {
            let info = grammar.info(symbol);
            // Such a parser holds a value for every typed symbol.
            let is_typed = backend.manages_values && info.tag.is_some();
            is_typed || [&info.destructor, &info.printer].into_iter().flatten().any(|code| uses_result(&code.pieces))
        })
        .collect();
    for (id, rule) in grammar.rules.enumerate() {
        let host = grammar.nonterminals[rule.lhs].mid_rule.map_or(id, |(host, _)| host);
        for position in rule.code().flat_map(|code| code.positions()) {
            match position {
                1.. => pending.extend(grammar.rules[host].rhs.get(position as usize - 1)),
                _ => below(grammar, host, position, &mut pending),
            }
        }
        // A phrase's `$$` starts as its own first symbol.
        for start in rule.locals().filter_map(|local| local.start) {
            let first = if let Slot::Position(position) = start { rule.rhs.get(position as usize - 1) } else { None };
            pending.extend(first.filter(|&&first| grammar.info(first).tag.is_some()));
        }
        pending.extend(rule.merger.as_ref().map(|_| Symbol::Nonterminal(rule.lhs)));
        // With several start symbols, the caller gets the value.
        pending.extend(rule.rhs.get(1).filter(|_| grammar.accepts(id) && grammar.starts.len() > 1));
        // `$$` starts as `$1`, so an action that does more than set it reads that.
        pending.extend(rule.rhs.first().filter(|_| backend.result_starts_as_first && reads_own_result(grammar, rule)));
    }

    while let Some(symbol) = pending.pop() {
        if let (false, Symbol::Nonterminal(heir)) = (std::mem::replace(&mut read[grammar.kind(symbol)], true), symbol) {
            for rule in grammar.nonterminals[heir].rules.iter().map(|&rule| &grammar.rules[rule]) {
                pending.extend(rule.rhs.first().filter(|_| passes_first_on(grammar, rule, backend)));
            }
        }
    }
    read
}

fn is_result(piece: &Piece) -> bool {
    matches!(piece, Piece::Value { slot: Slot::Result, .. })
}

fn uses_result(pieces: &[Piece]) -> bool {
    pieces.iter().any(is_result)
}

fn as_text(piece: &Piece) -> &str {
    piece.text().unwrap_or("$")
}

/// The text after `pieces[at]`, up to the next reference.
fn text_after(pieces: &[Piece], at: usize) -> &str {
    pieces.get(at + 1).map_or("", as_text)
}

fn starts_assignment(text: &str) -> bool {
    text.trim_start().strip_prefix('=').is_some_and(|rest| !rest.starts_with('='))
}

/// Whether `pieces[at]`, or a member of it, is the target of an assignment.
fn is_target(pieces: &[Piece], at: usize) -> bool {
    let in_member = |next: char| next.is_whitespace() || next.is_alphanumeric() || "._".contains(next);
    starts_assignment(text_after(pieces, at).trim_start_matches(in_member))
}

/// Whether the first `$$` starts a statement `$$ = ...;` that is in no branch and reads no `$$`.
fn overwrites_result(pieces: &[Piece]) -> bool {
    let Some(first) = pieces.iter().position(is_result) else { return false };
    let before: String = pieces[..first].iter().map(as_text).collect();
    let statement = before.rsplit([';', '}']).next().unwrap_or_default().trim();
    let is_unconditional = before.matches('{').count() == before.matches('}').count()
        && (statement.is_empty() || statement.starts_with("/*") && statement.ends_with("*/"));
    let mut value = pieces[first + 1..].iter().take_while(|&piece| !as_text(piece).contains(';'));
    is_unconditional && starts_assignment(text_after(pieces, first)) && !value.any(is_result)
}

fn action(rule: &Rule) -> &[Piece] {
    rule.action.as_ref().map_or(&[], |action| &action.pieces)
}

/// Whether the first symbol has no type, though the rule has one: then `$$` starts with no meaning.
fn starts_without_value(grammar: &Grammar, rule: &Rule) -> bool {
    grammar.nonterminals[rule.lhs].info.tag.is_some() && !starts_typed(grammar, rule)
}

fn starts_typed(grammar: &Grammar, rule: &Rule) -> bool {
    rule.rhs.first().is_some_and(|&first| grammar.info(first).tag.is_some())
}

/// Whether a C action can read `$1` as `$$`.
fn reads_own_result(grammar: &Grammar, rule: &Rule) -> bool {
    let pieces = action(rule);
    let uses = (0..pieces.len()).filter(|&at| is_result(&pieces[at]));
    let is_set_at_once = starts_without_value(grammar, rule) || overwrites_result(pieces);
    uses.take(if is_set_at_once { 1 } else { usize::MAX }).any(|at| !is_target(pieces, at))
}

/// Whether the rule's value can be its first symbol's. A macro can leave an action early, so no
/// assignment is trusted to replace a value that has a type.
fn passes_first_on(grammar: &Grammar, rule: &Rule, backend: &Capabilities) -> bool {
    match backend.result_starts_as_first {
        false => rule.action.is_none(),
        true if starts_without_value(grammar, rule) => !uses_result(action(rule)),
        true => starts_typed(grammar, rule) || !overwrites_result(action(rule)),
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_that_may_survive_its_action_counts_as_read() {
        const TYPED: &str = "%token <n> A %type <n> item";
        for (declarations, action, is_read) in [
            ("", "$$ = 1;", false),
            ("", "if (x) { log(); } /* fresh */ $$ = make(); use($$);", false),
            ("", "$$ = wrap($$);", true),
            ("", "if (x) $$ = 1;", true),
            ("", "if (x) { log(); $$ = 1; }", true),
            ("", "$$.line = 1;", true),
            ("", "SET($$);", true),
            (TYPED, "LEAVE_IF(x); $$ = 1;", true),
            ("%type <n> item", "if (x) $$ = 1; else $$ = 2;", false),
        ] {
            let text = format!("{declarations} %left A %% top: item {{ use($1); }}; item: A {{ {action} }};");
            let (options, grammar) = Grammar::from_text(&text).unwrap();
            let token = grammar.tokens.ids().last().unwrap();
            assert_eq!(values_read(&grammar, options.backend())[token.0 as usize], is_read, "{text}");
        }
    }
}
