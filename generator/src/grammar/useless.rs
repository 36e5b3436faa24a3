//! Removes the nonterminals that derive no sentence or that the start cannot reach, with their rules.

use std::fmt;

use super::{Grammar, Origin, Rule, Symbol, SymbolInfo, smallest};
use crate::diagnostic::{Diagnostic, warning};
use crate::digraph::reachable;
use crate::ids::{Id, IdVec, NonterminalId, RuleId, TokenId};

/// What was removed, as reports show it.
#[derive(Clone, Debug, Default)]
pub struct Useless {
    pub nonterminals: Vec<SymbolInfo>,
    pub rules: Vec<Outline>,
}

/// A rule by the names of its symbols, which outlive their numbers.
#[derive(Clone, Debug)]
pub struct Outline {
    pub lhs: String,
    pub rhs: Vec<String>,
    /// The token of its `%prec`.
    pub named_precedence: Option<TokenId>,
}

impl Grammar {
    pub fn outline(&self, rule: RuleId) -> Outline {
        let rule = &self.rules[rule];
        Outline {
            lhs: self.nonterminals[rule.lhs].info.name.clone(),
            rhs: rule.rhs.iter().map(|&symbol| self.name(symbol).to_owned()).collect(),
            named_precedence: rule.precedence_token.filter(|_| rule.names_precedence),
        }
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}", self.lhs, if self.rhs.is_empty() { "%empty".into() } else { self.rhs.join(" ") })
    }
}

fn nonterminals(rule: &Rule) -> impl Iterator<Item = NonterminalId> + '_ {
    rule.rhs.iter().filter_map(|symbol| symbol.nonterminal())
}

pub(super) fn remove(grammar: &mut Grammar, diagnostics: &mut Vec<Diagnostic>) {
    let mut productive = IdVec::filled(grammar.nonterminals.len(), false);
    smallest::trees(grammar, |_| smallest::TOKEN)
        .iter()
        .for_each(|&(_, rule)| productive[grammar.rules[rule].lhs] = true);
    let starts = grammar.starts.iter().filter_map(|start| start.symbol.nonterminal());
    let errors: Vec<_> =
        starts.filter(|&start| !productive[start]).map(|start| unproductive_start(grammar, start)).collect();
    if !errors.is_empty() {
        return diagnostics.extend(errors);
    }

    let mut kept = IdVec::filled(grammar.rules.len(), false);
    let reached = reachable(grammar.nonterminals.len(), vec![NonterminalId::ACCEPT], |nonterminal, next| {
        for &rule in &grammar.nonterminals[nonterminal].rules {
            kept[rule] = nonterminals(&grammar.rules[rule]).all(|used| productive[used]);
            next.extend(nonterminals(&grammar.rules[rule]).filter(|_| kept[rule]));
        }
    });
    let reached: IdVec<NonterminalId, bool> = productive.ids().map(|id| reached.contains(id)).collect();
    if reached.iter().chain(&kept).any(|is_useful| !is_useful) {
        report(grammar, &productive, &reached, &kept, diagnostics);
        retain(grammar, &reached, &kept);
        grammar.index();
    }
}

const NEEDS_A_WAY_OUT: &str = "give it a rule that does not lead back to it";

fn unproductive_start(grammar: &Grammar, start: NonterminalId) -> Diagnostic {
    let info = &grammar.nonterminals[start].info;
    Diagnostic::error(format!("the start symbol `{}` derives no sentence", info.name))
        .at(info.span)
        .help(NEEDS_A_WAY_OUT)
}

fn report(
    grammar: &mut Grammar,
    productive: &IdVec<NonterminalId, bool>,
    reached: &IdVec<NonterminalId, bool>,
    kept: &IdVec<RuleId, bool>,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let mut useless = Useless::default();
    for (id, nonterminal) in grammar.nonterminals.enumerate().filter(|&(id, _)| !reached[id]) {
        let name = &nonterminal.info.name;
        useless.nonterminals.push(nonterminal.info.clone());
        let (reason, help) = match productive[id] {
            _ if nonterminal.mid_rule.is_some() || nonterminal.is_transparent() => continue,
            _ if nonterminal.rules.is_empty() => ("it has no rules", "give it a rule, or remove it"),
            false => ("it derives no sentence", NEEDS_A_WAY_OUT),
            true => ("the start symbol never leads to it", "use it in a rule, or remove it"),
        };
        diagnostics.push(warning(format!("`{name}` is useless: {reason}")).at(nonterminal.info.span).help(help));
    }
    for (id, rule) in grammar.rules.enumerate().filter(|&(id, _)| !kept[id]) {
        useless.rules.push(grammar.outline(id));
        let is_unproductive = |symbol| matches!(symbol, Symbol::Nonterminal(used) if !productive[used]);
        if let Some(position) =
            rule.rhs.iter().position(|&symbol| is_unproductive(symbol)).filter(|_| reached[rule.lhs])
        {
            let name = grammar.name(rule.rhs[position]);
            let warning = warning("this rule is useless").label(rule.rhs_spans[position], "this derives no sentence");
            diagnostics.push(warning.help(format!("mend `{name}`, or remove the rule")));
        }
    }
    grammar.useless = useless;
}

/// Drops the values that are not `kept`, and returns the new index of each of the others.
pub(super) fn compact<I: Id, T>(values: &mut IdVec<I, T>, kept: &IdVec<I, bool>) -> IdVec<I, I> {
    let old = std::mem::take(values).into_vec();
    old.into_iter().zip(kept).map(|(value, &keep)| if keep { values.push(value) } else { I::new(0) }).collect()
}

pub(super) fn retain(grammar: &mut Grammar, reached: &IdVec<NonterminalId, bool>, kept: &IdVec<RuleId, bool>) {
    let new_nonterminal = compact(&mut grammar.nonterminals, reached);
    let new_rule = compact(&mut grammar.rules, kept);
    let renumber = |symbol: &mut Symbol| {
        if let Symbol::Nonterminal(used) = symbol {
            *used = new_nonterminal[*used];
        }
    };
    let recovery_rules = grammar.nonterminals.iter_mut().filter_map(|nonterminal| nonterminal.recovery.as_mut());
    for rule in grammar.rules.iter_mut().chain(recovery_rules) {
        rule.lhs = new_nonterminal[rule.lhs];
        rule.rhs.iter_mut().for_each(renumber);
        if let Origin::MidRule { host, .. } = &mut rule.origin {
            *host = new_rule[*host];
        }
    }
    grammar.starts.iter_mut().for_each(|start| renumber(&mut start.symbol));
}
