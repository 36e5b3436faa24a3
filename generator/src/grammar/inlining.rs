//! Writes options and groups out in the rules that hold them, so that the parser decides nothing
//! before it must: `a: B? C` becomes `a: B C | C`.
//!
//! The rules multiply, so in a rule with many phrases the last are spared, and stay nonterminals. One
//! that is then in a conflict is written out after all.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::steps::{Way, write_out};
use super::{
    Expansion, Grammar, Making, Nonterminal, Origin, PhraseKind, Piece, Rule, Site, Slot, Snippet, Spared, Symbol,
    useless,
};
use crate::diagnostic::Diagnostic;
use crate::ids::{IdVec, NonterminalId, RuleId};
use crate::limits;
use crate::lower::too_deep;
use crate::options::Capabilities;

/// A rule that has more ways through it than this spares some phrases.
const FEW_WAYS: usize = 32;

/// The ways through a phrase.
#[derive(Default)]
struct Ways {
    all: Vec<Rc<Way>>,
    /// Some have an action of the author's at an end, and some have one between symbols.
    acts: bool,
    acts_midway: bool,
    /// Some have a value that only code can make.
    computes: bool,
    depth: usize,
}

struct Planner<'a> {
    grammar: &'a Grammar,
    needed: FxHashSet<Site>,
    /// None for a phrase that is being planned.
    phrases: FxHashMap<NonterminalId, Option<Rc<Ways>>>,
    depth: usize,
    /// What the ways so far add, in the unit of [`limits::EXPANSION`].
    size: usize,
}

impl Grammar {
    pub(super) fn expand(self, needed: Vec<Site>, backend: &Capabilities) -> Result<Grammar, Diagnostic> {
        let mut planner = Planner {
            grammar: &self,
            needed: needed.iter().copied().collect(),
            phrases: FxHashMap::default(),
            depth: 0,
            size: 0,
        };
        let mut expanded = Grammar { rules: IdVec::new(), ..self.clone() };
        let (mut sources, mut spared, mut mid_rules) = (IdVec::new(), Vec::new(), FxHashMap::default());
        let mut nonterminals: IdVec<NonterminalId, _> = self.nonterminals.ids().collect();
        // The phrases that stay get their rules after the author's.
        let is_own = |rule: &Rule| {
            self.nonterminals[rule.lhs].phrase.is_none() && self.nonterminals[rule.lhs].mid_rule.is_none()
        };
        let mut pending = Vec::from_iter(self.rules.ids().filter(|&rule| is_own(&self.rules[rule])));
        let (mut next, mut staying) = (0, FxHashSet::default());
        while let Some(&source) = pending.get(next) {
            next += 1;
            for way in planner.ways_of_rule(source)?.all {
                let mut written_out = write_out(&self, &way, backend);
                let mut own_mid_rules = Vec::new();
                for (index, source, rule) in written_out.mid_rules {
                    // Ways that have yet to part share their action, or they would be in conflict.
                    let key = (source, written_out.rule.rhs[..index].to_vec(), rule.action.clone());
                    let lhs = *mid_rules.entry(key).or_insert_with(|| {
                        nonterminals.push(rule.lhs);
                        let lhs = expanded.nonterminals.push(self.nonterminals[rule.lhs].clone());
                        sources.push(source);
                        own_mid_rules.push((expanded.rules.push(Rule { lhs, ..rule }), index as u32));
                        lhs
                    });
                    written_out.rule.rhs[index] = Symbol::Nonterminal(lhs);
                }
                let phrases = written_out.rule.rhs.iter().filter_map(|symbol| symbol.nonterminal());
                for phrase in phrases.filter(|&it| expanded.nonterminals[it].phrase.is_some() && staying.insert(it)) {
                    pending.extend(&self.nonterminals[phrase].rules);
                }
                sources.push(source);
                let host = expanded.rules.push(written_out.rule);
                for (rule, position) in own_mid_rules {
                    expanded.rules[rule].origin = Origin::MidRule { host, position };
                }
                spared.extend(written_out.spared.into_iter().map(|(index, site)| Spared { site, rule: host, index }));
            }
        }
        let kept = expanded.drop_unused_nonterminals();
        useless::compact(&mut nonterminals, &kept);
        expanded.expansion = Some(Box::new(Expansion { written: self, rules: sources, nonterminals, spared, needed }));
        Ok(expanded)
    }

    /// Gives those that are kept.
    fn drop_unused_nonterminals(&mut self) -> IdVec<NonterminalId, bool> {
        self.index();
        let kept = self.nonterminals.iter().map(|Nonterminal { rules, .. }| !rules.is_empty()).collect();
        useless::retain(self, &kept, &IdVec::filled(self.rules.len(), true));
        self.index();
        kept
    }

    /// The grammar with more phrases written out, if one that was spared may be why the `contested` rules
    /// compete with another move. None if that would pass a limit.
    pub fn expand_further(&self, contested: impl Iterator<Item = RuleId>, backend: &Capabilities) -> Option<Grammar> {
        let Expansion { written, spared, needed, .. } = self.expansion.as_deref()?;
        let rules = FxHashSet::from_iter(contested);
        let phrases = FxHashSet::from_iter(rules.iter().map(|&rule| Symbol::Nonterminal(self.rules[rule].lhs)));
        let has_precedence = self.tokens.iter().any(|token| token.precedence.is_some());
        let is_to_blame = |&&Spared { rule: id, index, .. }: &&Spared| {
            let rule = &self.rules[id];
            let may_lend_precedence = has_precedence && rule.rhs[index..].iter().all(|symbol| symbol.token().is_none());
            phrases.contains(&rule.rhs[index]) || rules.contains(&id) && may_lend_precedence
        };
        let blamed = Vec::from_iter(spared.iter().filter(is_to_blame).map(|spared| spared.site));
        (!blamed.is_empty()).then(|| written.clone().expand([&needed[..], &blamed].concat(), backend).ok())?
    }
}

impl Planner<'_> {
    /// None unless `symbol` is a phrase that can be written out.
    fn ways_of_phrase(&mut self, symbol: Symbol) -> Result<Option<Rc<Ways>>, Diagnostic> {
        let Symbol::Nonterminal(id) = symbol else { return Ok(None) };
        let Nonterminal { phrase, rules, info, .. } = &self.grammar.nonterminals[id];
        let makes_node = |&rule: &RuleId| self.grammar.rules[rule].shape.as_ref().is_some_and(|it| it.kind.is_some());
        if matches!(phrase, None | Some(PhraseKind::List | PhraseKind::Instance)) || rules.iter().any(makes_node) {
            return Ok(None);
        }
        match self.phrases.get(&id) {
            Some(Some(known)) => return Ok(Some(known.clone())),
            Some(None) => {
                let error = Diagnostic::error(format!("`{}` holds itself, so it expands for ever", info.name));
                return Err(error.at(info.span).help("remove `%inline` from a `%rule` that calls itself"));
            }
            None if self.depth == limits::PHRASE_DEPTH => return Err(too_deep(info.span)),
            None => self.phrases.insert(id, None),
        };
        let mut ways = Ways::default();
        self.depth += 1;
        for &rule in rules {
            let Ways { all, acts, acts_midway, computes, depth } = self.ways_of_rule(rule)?;
            ways.all.extend(all);
            (ways.acts, ways.acts_midway) = (ways.acts | acts, ways.acts_midway | acts_midway);
            (ways.computes, ways.depth) = (ways.computes | computes, ways.depth.max(depth + 1));
        }
        self.depth -= 1;
        if ways.depth > limits::PHRASE_DEPTH {
            return Err(too_deep(info.span));
        }
        Ok(self.phrases.entry(id).or_default().insert(Rc::new(ways)).clone().into())
    }

    fn ways_of_rule(&mut self, id: RuleId) -> Result<Ways, Diagnostic> {
        let rule = &self.grammar.rules[id];
        let mut parts = rule.rhs.iter().map(|&symbol| self.ways_of_phrase(symbol)).collect::<Result<Vec<_>, _>>()?;
        let acts_midway = self.keep_those_needed_midway(rule, &mut parts);
        let spared = self.spare(id, &mut parts);

        let mut ways = vec![Way::new(id, rule, spared)];
        for part in &parts {
            let Some(inner) = part else {
                ways.iter_mut().for_each(|way| way.push(None));
                continue;
            };
            let (so_far, added) = (ways.iter().map(|way| way.size), inner.all.iter().map(|way| way.size));
            let size = (so_far.sum::<usize>() * inner.all.len()).saturating_add(added.sum::<usize>() * ways.len());
            self.check_size(rule, self.size.saturating_add(size))?;
            let longer = |way: &Way, inner: &Rc<Way>| {
                let mut longer = way.clone();
                longer.push(Some(inner.clone()));
                longer
            };
            ways = ways.iter().flat_map(|way| inner.all.iter().map(move |inner| longer(way, inner))).collect();
        }
        if parts.iter().any(Option::is_some) {
            self.size += ways.iter().map(|way| way.size).sum::<usize>();
            self.check_size(rule, self.size)?;
        }
        let inner = || parts.iter().flatten();
        let is_plain = matches!(rule.making, Some(Making::Blank | Making::Pass(_))) || rule.action.is_none();
        Ok(Ways {
            all: ways.into_iter().map(Rc::new).collect(),
            acts: rule.making.is_none() && rule.action.is_some() || inner().any(|ways| ways.acts),
            acts_midway,
            computes: !is_plain || inner().any(|ways| ways.computes),
            depth: inner().map(|ways| ways.depth).max().unwrap_or(0),
        })
    }

    fn check_size(&self, rule: &Rule, size: usize) -> Result<(), Diagnostic> {
        let message = || format!("written out, the phrases pass the limit of {} symbols", limits::EXPANSION);
        let error = || Diagnostic::error(message()).at(rule.span).help("give a part of this rule a rule of its own");
        if size > limits::EXPANSION { Err(error()) } else { Ok(()) }
    }

    /// A phrase stays a nonterminal if code that runs before the rule's end needs it to have been reduced.
    /// Says whether there is such code.
    fn keep_those_needed_midway(&self, rule: &Rule, parts: &mut [Option<Rc<Ways>>]) -> bool {
        let grammar = self.grammar;
        // A predicate has no steps before it, so what it tests must be a symbol.
        let mut tested = FxHashSet::from_iter(rule.predicate.iter().flat_map(mentioned));
        let mut read = FxHashSet::default();
        let mut is_followed = rule.predicate.is_some();
        for (index, (part, symbol)) in parts.iter_mut().zip(&rule.rhs).enumerate().rev() {
            let is_read = read.contains(&(index as i32 + 1));
            let is_tested = tested.contains(&(index as i32 + 1));
            part.take_if(|ways| is_followed && ways.acts || is_read && ways.computes || is_tested);
            let action = symbol.nonterminal().map(|it| &grammar.nonterminals[it]).filter(|it| it.mid_rule.is_some());
            if let Some(action) = action.map(|action| &grammar.rules[action.rules[0]]) {
                read.extend(action.action.iter().flat_map(Snippet::positions));
                tested.extend(action.predicate.iter().flat_map(mentioned));
            }
            is_followed |= action.is_some() || part.as_ref().is_some_and(|ways| ways.acts_midway);
        }
        is_followed
    }

    /// Gives the indices of the phrases that it has taken out of `parts`. Only those with no action can go unseen.
    fn spare(&self, id: RuleId, parts: &mut [Option<Rc<Ways>>]) -> Vec<usize> {
        let count = |part: &Option<Rc<Ways>>| part.as_ref().map_or(1, |ways| ways.all.len());
        let may_spare = |index: usize, ways: &Ways| {
            let is_inline = |it| self.grammar.nonterminals[it].phrase == Some(PhraseKind::Inline);
            let is_wanted = self.grammar.rules[id].rhs[index].nonterminal().is_some_and(is_inline);
            !(ways.acts || ways.acts_midway || is_wanted || self.needed.contains(&(id, index)))
        };
        let is_optional =
            |index: usize| parts[index].as_ref().is_some_and(|ways| ways.all.len() > 1 && may_spare(index, ways));
        let (optional, others): (Vec<_>, Vec<_>) = (0..parts.len()).partition(|&index| is_optional(index));
        let mut product = others.iter().fold(1_usize, |product, &index| product.saturating_mul(count(&parts[index])));
        let mut spared = Vec::new();
        for index in optional {
            match product.saturating_mul(count(&parts[index])) {
                more if more <= FEW_WAYS || product == 1 => product = more,
                _ => spared.extend(parts[index].take().map(|_| index)),
            }
        }
        spared
    }
}

/// The positions whose values or locations `code` uses.
fn mentioned(code: &Snippet) -> impl Iterator<Item = i32> {
    code.pieces.iter().filter_map(|piece| match *piece {
        Piece::Value { slot: Slot::Position(position), .. } | Piece::Location(Slot::Position(position)) => {
            Some(position)
        }
        _ => None,
    })
}
