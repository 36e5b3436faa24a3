//! The grammar that writing phrases out gives, while it is being made.

use std::collections::VecDeque;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::ways::Way;
use crate::grammar::{Expansion, Grammar, Nonterminal, Origin, Rule, Site, Snippet, Spared, Symbol, useless};
use crate::ids::{IdVec, NonterminalId, RuleId};

/// What is still to get its productions.
pub(super) enum Pending {
    /// Each way through this written rule.
    Rule(RuleId),
    /// One way, which has a nonterminal of its own.
    Way(Rc<Way>, NonterminalId),
}

pub(super) struct Expanded<'a> {
    pub written: &'a Grammar,
    /// The author's rules come first, and then those of the phrases that stay.
    pub pending: VecDeque<Pending>,
    grammar: Grammar,
    /// What each rule and nonterminal is in `written`.
    sources: IdVec<RuleId, RuleId>,
    nonterminals: IdVec<NonterminalId, NonterminalId>,
    spared: Vec<Spared>,
    staying: FxHashSet<NonterminalId>,
    /// The planner keeps each way of a phrase, so its address tells it from the others.
    of_way: FxHashMap<*const Way, NonterminalId>,
    of_zero: FxHashMap<RuleId, NonterminalId>,
    of_mid_rule: FxHashMap<(RuleId, Vec<Symbol>, Option<Snippet>), NonterminalId>,
    /// The mid-rule actions that the next production is the first to have, with their positions in it.
    unhosted: Vec<(RuleId, u32)>,
}

impl<'a> Expanded<'a> {
    pub fn new(written: &'a Grammar) -> Self {
        let is_own = |&rule: &RuleId| {
            let lhs = &written.nonterminals[written.rules[rule].lhs];
            lhs.phrase.is_none() && lhs.mid_rule.is_none()
        };
        let (sources, spared, staying, of_way, of_zero, of_mid_rule, unhosted) = Default::default();
        Expanded {
            written,
            pending: written.rules.ids().filter(is_own).map(Pending::Rule).collect(),
            grammar: Grammar { rules: IdVec::new(), ..written.clone() },
            nonterminals: written.nonterminals.ids().collect(),
            sources,
            spared,
            staying,
            of_way,
            of_zero,
            of_mid_rule,
            unhosted,
        }
    }

    /// A new nonterminal like the one that the written `rule` belongs to.
    fn copy_nonterminal(&mut self, rule: RuleId) -> NonterminalId {
        let source = self.written.rules[rule].lhs;
        self.nonterminals.push(source);
        self.grammar.nonterminals.push(self.written.nonterminals[source].clone())
    }

    /// A nonterminal that has just this way through a phrase.
    pub fn nonterminal_for(&mut self, way: &Rc<Way>) -> Symbol {
        let known = self.of_way.get(&Rc::as_ptr(way)).copied();
        Symbol::Nonterminal(known.unwrap_or_else(|| {
            let lhs = self.copy_nonterminal(way.rule);
            self.of_way.insert(Rc::as_ptr(way), lhs);
            self.pending.push_back(Pending::Way(way.clone(), lhs));
            lhs
        }))
    }

    /// An empty nonterminal with the value that the written `rule` gives, which is a zero.
    pub fn nonterminal_for_zero(&mut self, rule: RuleId) -> Symbol {
        let known = self.of_zero.get(&rule).copied();
        Symbol::Nonterminal(known.unwrap_or_else(|| {
            let (lhs, written) = (self.copy_nonterminal(rule), &self.written.rules[rule]);
            self.of_zero.insert(rule, lhs);
            self.sources.push(rule);
            let (action, making, span) = (written.action.clone(), written.making, written.span);
            self.grammar.rules.push(Rule { lhs, action, making, span, ..Rule::default() });
            lhs
        }))
    }

    /// The symbol for `rule`, a copy of the written mid-rule action `source`, that comes after the symbols `before`.
    pub fn mid_rule(&mut self, source: RuleId, rule: Rule, before: &[Symbol]) -> Symbol {
        // Ways that have yet to part share their symbol, or they would be in conflict.
        let key = (source, before.to_vec(), rule.action.clone());
        let known = self.of_mid_rule.get(&key).copied();
        Symbol::Nonterminal(known.unwrap_or_else(|| {
            let lhs = self.copy_nonterminal(source);
            self.of_mid_rule.insert(key, lhs);
            self.sources.push(source);
            self.unhosted.push((self.grammar.rules.push(Rule { lhs, ..rule }), before.len() as u32));
            lhs
        }))
    }

    /// Adds a production of the written rule `source`.
    pub fn add(&mut self, source: RuleId, rule: Rule, spared: Vec<(usize, Site)>) {
        let nonterminals = rule.rhs.iter().filter_map(|symbol| symbol.nonterminal());
        for id in nonterminals.filter(|&id| self.nonterminals[id] == id) {
            let Nonterminal { phrase, rules, .. } = &self.written.nonterminals[id];
            if phrase.is_some() && self.staying.insert(id) {
                self.pending.extend(rules.iter().copied().map(Pending::Rule));
            }
        }
        self.sources.push(source);
        let host = self.grammar.rules.push(rule);
        for (rule, position) in self.unhosted.drain(..) {
            self.grammar.rules[rule].origin = Origin::MidRule { host, position };
        }
        self.spared.extend(spared.into_iter().map(|(index, site)| Spared { site, rule: host, index }));
    }

    /// Drops the nonterminals that were written out everywhere.
    pub fn finish(self, needed: Vec<Site>) -> Grammar {
        let Expanded { written, mut grammar, sources, mut nonterminals, spared, .. } = self;
        grammar.index();
        let kept = grammar.nonterminals.iter().map(|Nonterminal { rules, .. }| !rules.is_empty()).collect();
        let all_rules = IdVec::filled(grammar.rules.len(), true);
        useless::retain(&mut grammar, &kept, &all_rules);
        grammar.index();
        useless::compact(&mut nonterminals, &kept);
        let expansion = Expansion { written: written.clone(), rules: sources, nonterminals, spared, needed };
        Grammar { expansion: Some(Box::new(expansion)), ..grammar }
    }
}
