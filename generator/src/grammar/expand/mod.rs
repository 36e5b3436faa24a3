//! Writes options and groups out in the rules that hold them, so that the parser decides nothing
//! before it must: `a: B? C` becomes `a: B C | C`.
//!
//! The rules multiply, so in a rule with many phrases the last are spared, and stay nonterminals. One
//! that is then in a conflict is written out after all.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

mod copies;
mod expanded;
mod steps;
mod ways;

pub use copies::Call;

use self::expanded::{Expanded, Pending};
use self::steps::write_out;
use self::ways::Way;
use crate::diagnostic::Diagnostic;
use crate::grammar::{Expansion, Grammar, Nonterminal, PhraseKind, Piece, Rule, Site, Slot, Snippet, Spared, Symbol};
use crate::ids::{NonterminalId, RuleId};
use crate::limits;
use crate::lower::too_deep;
use crate::options::Capabilities;

/// A rule that has more ways through it than this spares some phrases.
const FEW_WAYS: usize = 32;

/// The ways through a phrase.
#[derive(Default)]
struct Ways {
    all: Vec<Rc<Way>>,
    /// Some hold an action of a `%rule %inline`, which waits for the rule around them.
    defers: bool,
    depth: usize,
}

struct Planner<'a> {
    grammar: &'a Grammar,
    needed: FxHashSet<Site>,
    has_precedence: bool,
    /// None for a phrase that is being planned.
    phrases: FxHashMap<NonterminalId, Option<Rc<Ways>>>,
    depth: usize,
    /// What the ways so far add, in the unit of [`limits::EXPANSION`].
    size: usize,
}

impl Grammar {
    pub(super) fn expand(&self, needed: Vec<Site>, backend: &Capabilities) -> Result<Grammar, Diagnostic> {
        let mut planner = Planner {
            grammar: self,
            needed: needed.iter().copied().collect(),
            has_precedence: self.has_precedence(),
            phrases: FxHashMap::default(),
            depth: 0,
            size: 0,
        };
        let mut expanded = Expanded::new(self);
        while let Some(pending) = expanded.pending.pop_front() {
            let (ways, lhs) = match pending {
                Pending::Rule(rule) => (planner.ways_of_rule(rule)?.all, self.rules[rule].lhs),
                Pending::Way(way, lhs) => (vec![way], lhs),
            };
            for way in ways {
                let (rule, spared) = write_out(&way, &mut expanded, backend);
                expanded.add(way.rule, Rule { lhs, ..rule }, spared);
            }
        }
        let expanded = expanded.finish(needed);
        expanded.refuse_copied_statics(backend)?;
        expanded.refuse_shared_items(backend)?;
        Ok(expanded)
    }

    fn has_precedence(&self) -> bool {
        self.tokens.iter().any(|token| token.precedence.is_some())
    }

    /// The spared phrases that may be why the `contested` rules compete with another move.
    fn blame(&self, contested: impl Iterator<Item = RuleId>) -> Vec<Site> {
        let Some(Expansion { spared, .. }) = self.expansion.as_deref() else { return Vec::new() };
        let rules = FxHashSet::from_iter(contested);
        let phrases = FxHashSet::from_iter(rules.iter().map(|&rule| Symbol::Nonterminal(self.rules[rule].lhs)));
        let has_precedence = self.has_precedence();
        let is_to_blame = |&&Spared { rule: id, index, .. }: &&Spared| {
            let rule = &self.rules[id];
            let may_lend_precedence = has_precedence && rule.rhs[index..].iter().all(|symbol| symbol.token().is_none());
            phrases.contains(&rule.rhs[index]) || rules.contains(&id) && may_lend_precedence
        };
        spared.iter().filter(is_to_blame).map(|spared| spared.site).collect()
    }

    /// The grammar with more phrases written out, if a spared one is to blame for a `contested` rule. Past the
    /// limit, that is an error if it is to blame for an `undecided` one too.
    pub fn expand_further(
        &self,
        contested: impl Iterator<Item = RuleId>,
        undecided: impl Iterator<Item = RuleId>,
        backend: &Capabilities,
    ) -> Result<Option<Grammar>, Diagnostic> {
        let blamed = self.blame(contested);
        let Some(Expansion { written, needed, .. }) = self.expansion.as_deref().filter(|_| !blamed.is_empty()) else {
            return Ok(None);
        };
        match written.expand([&needed[..], &blamed].concat(), backend) {
            Ok(further) => Ok(Some(further)),
            Err(error) => self.blame(undecided).first().map_or(Ok(None), |&(rule, index)| {
                let error = error
                    .label(written.rules[rule].rhs_spans[index], "unless it is written out, this is in a conflict");
                Err(error.note("`%define lr.lookahead unbounded` may settle that with no more ways"))
            }),
        }
    }
}

impl Planner<'_> {
    fn stays(&self, Nonterminal { phrase, rules, is_read_from_above, .. }: &Nonterminal) -> bool {
        let rules = || rules.iter().map(|&rule| &self.grammar.rules[rule]);
        let makes_node = |rule: &Rule| rule.shape.as_ref().is_some_and(|it| it.kind.is_some());
        let is_weighed = |rule: &Rule| rule.dprec.is_some() || rule.merger.is_some();
        match phrase {
            None | Some(PhraseKind::List | PhraseKind::Instance) => true,
            _ if *is_read_from_above || rules().any(|rule| makes_node(rule) || is_weighed(rule)) => true,
            // Each alternative would have a nonterminal anyway, so only its precedence could tell.
            Some(PhraseKind::Group) => !self.has_precedence && rules().all(|rule| rule.authors_action().is_some()),
            Some(_) => false,
        }
    }

    /// None unless `symbol` is a phrase that can be written out.
    fn ways_of_phrase(&mut self, symbol: Symbol) -> Result<Option<Rc<Ways>>, Diagnostic> {
        let Symbol::Nonterminal(id) = symbol else { return Ok(None) };
        let nonterminal @ Nonterminal { rules, info, .. } = &self.grammar.nonterminals[id];
        if self.stays(nonterminal) {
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
            let Ways { all, defers, depth } = self.ways_of_rule(rule)?;
            ways.all.extend(all);
            (ways.defers, ways.depth) = (ways.defers | defers, ways.depth.max(depth + 1));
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
        self.keep_those_tested(rule, &mut parts);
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
        let is_inline = self.grammar.nonterminals[rule.lhs].phrase == Some(PhraseKind::Inline);
        Ok(Ways {
            all: ways.into_iter().map(Rc::new).collect(),
            defers: if rule.authors_action().is_some() { is_inline } else { inner().any(|ways| ways.defers) },
            depth: inner().map(|ways| ways.depth).max().unwrap_or(0),
        })
    }

    fn check_size(&self, rule: &Rule, size: usize) -> Result<(), Diagnostic> {
        let message = || format!("written out, the phrases pass the limit of {} symbols", limits::EXPANSION);
        let error = || Diagnostic::error(message()).at(rule.span).help("give a part of this rule a rule of its own");
        if size > limits::EXPANSION { Err(error()) } else { Ok(()) }
    }

    /// A predicate runs while the parser is split, so what it tests must be a symbol.
    fn keep_those_tested(&self, rule: &Rule, parts: &mut [Option<Rc<Ways>>]) {
        let mid_rules = rule.rhs.iter().filter_map(|&symbol| self.grammar.mid_rule_of(symbol));
        let predicates = mid_rules.map(|it| &self.grammar.rules[it]).chain([rule]).flat_map(|it| &it.predicate);
        predicates.flat_map(mentioned).filter(|&position| position > 0).for_each(|it| parts[it as usize - 1] = None);
    }

    /// Gives the indices of the phrases that it has taken out of `parts`.
    fn spare(&self, id: RuleId, parts: &mut [Option<Rc<Ways>>]) -> Vec<usize> {
        let count = |part: &Option<Rc<Ways>>| part.as_ref().map_or(1, |ways| ways.all.len());
        let may_spare = |index: usize, ways: &Ways| {
            let is_inline = |it| self.grammar.nonterminals[it].phrase == Some(PhraseKind::Inline);
            let is_wanted = self.grammar.rules[id].rhs[index].nonterminal().is_some_and(is_inline);
            !(ways.defers || is_wanted || self.needed.contains(&(id, index)))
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
