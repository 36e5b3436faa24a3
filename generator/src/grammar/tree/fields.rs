//! Follows labels through the rules that make no node: which they reach, and how many children each field has.

use std::collections::BTreeMap;

use crate::diagnostic::Diagnostic;
use crate::digraph::{Relation, reachable};
use crate::grammar::{FieldId, Grammar, KindId, Rule, Shape};
use crate::ids::{IdVec, NonterminalId};

/// How many children of a node are in a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    One,
    AtMostOne,
    Any,
}

/// The fields of some nodes side by side. Those that have yet to get one are under [`FieldId::NONE`].
type Counts = BTreeMap<FieldId, Count>;

fn hidden_shape(rule: &Rule) -> Option<&Shape> {
    rule.shape.as_ref().filter(|shape| shape.kind.is_none())
}

impl Grammar {
    /// From each nonterminal to those in its rules that make no node.
    fn hidden_parts(&self) -> Relation<NonterminalId> {
        let hidden = self.rules.iter().filter(|rule| hidden_shape(rule).is_some());
        let edges = hidden.flat_map(|rule| rule.rhs.iter().filter_map(|part| Some((rule.lhs, part.nonterminal()?))));
        Relation::new(self.nonterminals.len(), &Vec::from_iter(edges))
    }

    /// Drops the marks of punctuation that no label would reach, and refuses a label that would be given to
    /// the same nodes at each level of a nest, in quadratic time.
    pub(crate) fn settle_fields(&mut self, diagnostics: &mut Vec<Diagnostic>) {
        let parts = self.hidden_parts();
        let mut cycle_of = IdVec::filled(self.nonterminals.len(), NonterminalId::ACCEPT);
        parts.components(|members| members.iter().for_each(|&member| cycle_of[member] = members[0]));
        let fielded =
            self.rules.iter().flat_map(|rule| rule.shape.iter().flat_map(|it| it.fields.iter().zip(&rule.rhs)));
        let labelled = fielded.filter(|(field, _)| field.is_named()).filter_map(|(_, symbol)| symbol.nonterminal());
        let reached =
            reachable(self.nonterminals.len(), labelled.collect(), |it, next| next.extend(parts.successors(it)));
        for Rule { shape, lhs, rhs, rhs_spans, .. } in self.rules.iter_mut() {
            let Some(shape) = shape.as_mut().filter(|shape| shape.kind.is_none()) else { continue };
            for ((field, symbol), &span) in shape.fields.iter_mut().zip(&*rhs).zip(&*rhs_spans) {
                let is_nested = symbol.nonterminal().is_some_and(|part| cycle_of[part] == cycle_of[*lhs]);
                if field.is_named() && is_nested {
                    let error = Diagnostic::error("this label has no node to be a field of").at(span);
                    let error =
                        error.note("what it labels leads back to its rule, and no rule on the way makes a node");
                    diagnostics.push(error.help("name this alternative with `%node`"));
                } else if *field == FieldId::PUNCTUATION && (is_nested || !reached.contains(*lhs)) {
                    *field = FieldId::NONE;
                }
            }
        }
    }

    /// The named fields of each kind of node.
    pub fn fields_of_kinds(&self) -> IdVec<KindId, BTreeMap<FieldId, Count>> {
        let grammar = self.expansion.as_ref().map_or(self, |expansion| &expansion.written);
        let Some(tree) = &grammar.tree else { return IdVec::new() };
        let mut known: IdVec<NonterminalId, Option<Counts>> = IdVec::filled(grammar.nonterminals.len(), None);
        grammar.hidden_parts().components(|members| {
            let mut has_changed = true;
            while std::mem::take(&mut has_changed) {
                for &member in members {
                    let nonterminal = &grammar.nonterminals[member];
                    let rules = nonterminal.rules.iter().map(|&rule| &grammar.rules[rule]).chain(&nonterminal.recovery);
                    let own =
                        |rule| if hidden_shape(rule).is_some() { in_rule(rule, &known) } else { Some(one_node()) };
                    let counts = rules.filter_map(own).reduce(either);
                    has_changed |= std::mem::replace(&mut known[member], counts.clone()) != counts;
                }
            }
        });
        let mut kinds: IdVec<KindId, Option<Counts>> = IdVec::filled(tree.kinds.len(), None);
        let made = grammar.rules.iter().filter_map(|rule| Some((rule.shape.as_ref()?.kind?, in_rule(rule, &known)?)));
        // A start symbol that leaves no one node of its own is shown all the same.
        let roots = grammar.starts.iter().zip(&tree.roots).filter_map(|(start, &kind)| {
            let (id, is_shown) = (start.symbol.nonterminal()?, |rule: &Rule| hidden_shape(rule).is_none());
            let own = &grammar.nonterminals[id];
            let is_node = own.recovery.is_none() && own.rules.iter().all(|&rule| is_shown(&grammar.rules[rule]));
            Some((kind, known[id].clone().filter(|_| !is_node)?))
        });
        for (kind, counts) in made.chain(roots) {
            kinds[kind] = kinds[kind].take().into_iter().chain([counts]).reduce(either);
        }
        let named = |counts: &Option<Counts>| {
            counts.iter().flatten().filter(|it| it.0.is_named()).map(|(&field, &count)| (field, count)).collect()
        };
        kinds.iter().map(named).collect()
    }
}

fn one_node() -> Counts {
    Counts::from([(FieldId::NONE, Count::One)])
}

/// None while a nonterminal of the rule has no counts.
fn in_rule(rule: &Rule, known: &IdVec<NonterminalId, Option<Counts>>) -> Option<Counts> {
    let mut all = Counts::new();
    for (symbol, &label) in rule.rhs.iter().zip(&rule.shape.as_ref()?.fields) {
        for (field, count) in symbol.nonterminal().map_or(Some(one_node()), |part| known[part].clone())? {
            let field = if field == FieldId::NONE { label } else { field };
            all.entry(field).and_modify(|count| *count = Count::Any).or_insert(count);
        }
    }
    Some(all)
}

fn either(one: Counts, other: Counts) -> Counts {
    let count = |field| match (one.get(field), other.get(field)) {
        (Some(Count::Any), _) | (_, Some(Count::Any)) => Count::Any,
        (Some(Count::One), Some(Count::One)) => Count::One,
        _ => Count::AtMostOne,
    };
    one.keys().chain(other.keys()).map(|field| (*field, count(field))).collect()
}
