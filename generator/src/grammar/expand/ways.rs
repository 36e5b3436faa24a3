//! A way through a written rule: a choice of one alternative for each phrase that is written out in it.

use std::rc::Rc;

use crate::grammar::{Grammar, PhraseKind, Rule};
use crate::ids::{RuleId, TokenId};
use crate::limits;

#[derive(Clone)]
pub(super) struct Way {
    pub rule: RuleId,
    /// None for a symbol that stays.
    pub parts: Vec<Option<Rc<Way>>>,
    /// The indices of the phrases that stay only to keep the rules few.
    pub spared: Vec<usize>,
    /// In the unit of [`limits::EXPANSION`].
    pub size: usize,
}

impl Way {
    pub fn new(id: RuleId, rule: &Rule, spared: Vec<usize>) -> Way {
        let code = rule.authors_action().map_or(0, |it| it.span.range().len());
        Way { rule: id, parts: Vec::new(), spared, size: 1 + rule.rhs.len() + code / limits::CODE_PER_SYMBOL }
    }

    pub fn push(&mut self, part: Option<Rc<Way>>) {
        self.size += part.as_ref().map_or(0, |way| way.size);
        self.parts.push(part);
    }

    /// The token whose precedence it has: the outermost `%prec`, or else its last.
    pub fn precedence_token(&self, grammar: &Grammar) -> Option<TokenId> {
        let by_default = || self.last_token(grammar).filter(|_| !grammar.rules[self.rule].names_precedence);
        self.named_precedence(grammar).or_else(by_default)
    }

    pub fn named_precedence(&self, grammar: &Grammar) -> Option<TokenId> {
        let rule = &grammar.rules[self.rule];
        let own = rule.precedence_token.filter(|_| rule.names_precedence);
        own.or_else(|| self.parts.iter().flatten().find_map(|inner| inner.named_precedence(grammar)))
    }

    fn last_token(&self, grammar: &Grammar) -> Option<TokenId> {
        let mut parts = self.parts.iter().zip(&grammar.rules[self.rule].rhs).rev();
        parts.find_map(|(part, symbol)| part.as_ref().map_or(symbol.token(), |inner| inner.last_token(grammar)))
    }

    /// Whether the part at `index` is a mid-rule action, or a `%rule %inline` that holds one.
    pub fn acts_at(&self, index: usize, grammar: &Grammar) -> bool {
        match &self.parts[index] {
            Some(inner) => {
                grammar.nonterminals[grammar.rules[inner.rule].lhs].phrase == Some(PhraseKind::Inline)
                    && (0..inner.parts.len()).any(|index| inner.acts_at(index, grammar))
            }
            None => grammar.mid_rule_of(grammar.rules[self.rule].rhs[index]).is_some(),
        }
    }
}
