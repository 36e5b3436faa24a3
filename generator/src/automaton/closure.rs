//! The closure of an LR(0) kernel.

use crate::grammar::{Grammar, Symbol};
use crate::ids::{IdVec, ItemId, NonterminalId};

/// Finds the nonterminals whose rules a kernel's closure adds.
pub struct Closure<'a> {
    grammar: &'a Grammar,
    /// The nonterminals that each one's rules start with.
    leaders: IdVec<NonterminalId, Vec<NonterminalId>>,
    seen: IdVec<NonterminalId, bool>,
    found: Vec<NonterminalId>,
}

impl<'a> Closure<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut leaders: IdVec<NonterminalId, Vec<_>> = IdVec::filled(grammar.nonterminals.len(), Vec::new());
        for rule in &grammar.rules {
            if let Some(&Symbol::Nonterminal(leader)) = rule.rhs.first()
                && leaders[rule.lhs].last() != Some(&leader)
            {
                leaders[rule.lhs].push(leader);
            }
        }
        Closure { grammar, seen: IdVec::filled(leaders.len(), false), leaders, found: Vec::new() }
    }

    pub fn nonterminals(&mut self, kernel: &[ItemId]) -> &[NonterminalId] {
        self.found.drain(..).for_each(|nonterminal| self.seen[nonterminal] = false);
        for &item in kernel {
            if let Some(Symbol::Nonterminal(next)) = self.grammar.items[item].next
                && !std::mem::replace(&mut self.seen[next], true)
            {
                self.found.push(next);
            }
        }
        let mut done = 0;
        while let Some(&nonterminal) = self.found.get(done) {
            done += 1;
            for &leader in &self.leaders[nonterminal] {
                if !std::mem::replace(&mut self.seen[leader], true) {
                    self.found.push(leader);
                }
            }
        }
        &self.found
    }

    /// The kernel, then the items that its closure adds.
    pub fn items<'b>(&'b mut self, kernel: &'b [ItemId]) -> impl Iterator<Item = ItemId> + 'b {
        let grammar = self.grammar;
        let rules = self.nonterminals(kernel).iter().flat_map(|&added| &grammar.nonterminals[added].rules);
        kernel.iter().copied().chain(rules.map(|&rule| grammar.rules[rule].first_item))
    }
}
