//! The most that is read of one file. A syntax tree takes a hundred times the room of its text, so
//! a large file is measured before its tree is built. docs/limits.md states these for users.

use std::collections::BTreeSet;

use crate::reader::Reader;
use crate::syntax::{Arguments, Dialect, Element, Entry, Listed, Span, Symbol, SyntaxError};
use crate::table::{Scanner, Token};

/// Names, literals, directives, brackets, blocks of code and the references in them.
pub const PARTS: usize = 2_000_000;
pub const TOKENS: usize = 30_000;
/// Mid-rule actions count.
pub const NONTERMINALS: usize = 100_000;
pub const RULES: usize = 500_000;
/// Symbols and mid-rule actions in one rule.
pub const RULE_LENGTH: usize = 10_000;

/// Where the part starts that is one too many.
pub(crate) fn excess(text: &str, dialect: Dialect) -> Option<usize> {
    if text.len() <= PARTS {
        return None;
    }
    let (mut scanner, mut reader) = (Scanner::new(text), Reader::new(text, dialect));
    let (mut parts, mut follows_part, mut end) = (0, false, 0);
    loop {
        let next = scanner.next_token(&mut reader);
        let weight = match next.as_ref().map(|(token, _)| token) {
            Some(Token::CODE(code)) => 1 + code.references.len(),
            Some(Token::Bar | Token::Colon | Token::Semicolon) => usize::from(!follows_part),
            other => usize::from(other.is_some()),
        };
        (parts, follows_part) = (parts + weight, weight > 0);
        if parts + reader.errors.len() + reader.commas.len() + reader.line_marks.len() > PARTS {
            return Some(text.len() - text[end..].trim_start().len());
        }
        end = next?.1.end;
    }
}

/// The error for a file that has too many parts at `offset`. It names a narrower limit, if the `entries`
/// before that place or the `last` elements, whose alternative has not ended, are past one.
pub(crate) fn refusal(entries: &[Entry], last: &[Element], offset: usize) -> SyntaxError {
    let (mut tokens, mut headings, mut alternatives) = (BTreeSet::new(), BTreeSet::new(), vec![last]);
    for entry in entries {
        match entry {
            Entry::Rules(rules) => {
                headings.insert(&rules.name.value);
                alternatives.extend(rules.alternatives.iter().map(|alternative| &alternative.elements[..]));
            }
            Entry::Declaration(declaration) if DECLARING_TOKENS.contains(&&*declaration.directive.value) => {
                match &declaration.arguments {
                    Arguments::Symbols(list) => tokens.extend(list.iter().filter_map(listed_name)),
                    Arguments::Pattern(pattern) => tokens.extend(pattern.subject.iter().flat_map(|it| name(&it.value))),
                    _ => {}
                }
            }
            _ => {}
        }
    }
    let is_action = |element: &&Element| matches!(element, Element::Action { .. });
    let is_symbol = |element: &&Element| !matches!(element, Element::Directive(_));
    let mid_rules = alternatives.iter().flat_map(|it| it.iter().filter(is_symbol).rev().skip(1).filter(is_action));
    let longest = alternatives.iter().map(|it| it.iter().filter(is_symbol).count()).max().unwrap_or(0);
    let narrower = [
        (tokens.len(), TOKENS, "tokens"),
        (longest.saturating_sub(1), RULE_LENGTH, "symbols in one rule"),
        (headings.len() + mid_rules.count(), NONTERMINALS, "nonterminals"),
        (alternatives.len() - 1, RULES, "rules"),
    ];
    let parts = (0, PARTS, "parts (symbols, phrases, declarations, actions and references in code)");
    let (_, limit, what) = narrower.into_iter().find(|(count, limit, _)| count > limit).unwrap_or(parts);
    let message = format!("the grammar has more than {limit} {what}");
    SyntaxError::new(Span::from(offset..offset), message, "split it into several parsers")
}

const DECLARING_TOKENS: [&str; 6] = ["%token", "%left", "%right", "%nonassoc", "%precedence", "%regex"];

fn name(symbol: &Symbol) -> Option<&String> {
    if let Symbol::Name(name) = symbol { Some(name) } else { None }
}

fn listed_name(listed: &Listed) -> Option<&String> {
    if let Listed::Symbol(symbol) = listed { name(&symbol.value) } else { None }
}
