//! Reports what the decisions left: conflicts, rules never reduced, and precedence that decides nothing.

use std::collections::BTreeSet;

use xyacc_bootstrap::syntax::Spanned;

use crate::bits::{IdSet, TokenSet};
use crate::decisions::{Action, Conflict, Decisions, Outcome, Resolved};
use crate::diagnostic::{Category, Diagnostic, Severity, counted, warning};
use crate::grammar::{Associativity, Grammar, Resolution, Rule};
use crate::ids::{IdVec, RuleId};
use crate::options::{Dialect, Options, Splitting};
use crate::shared::Visited;

const ADVICE: &str = "`--explain` shows the cause of each conflict, and its cure";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    ShiftReduce,
    ReduceReduce,
}

impl Kind {
    fn count(self, conflict: &Conflict) -> usize {
        let (shift_reduce, reduce_reduce) = conflict.counts();
        if self == Kind::ShiftReduce { shift_reduce } else { reduce_reduce }
    }

    fn phrase(self, count: usize) -> String {
        counted(count, if self == Kind::ShiftReduce { "shift/reduce conflict" } else { "reduce/reduce conflict" })
    }

    fn category(self) -> Category {
        if self == Kind::ShiftReduce { Category::ConflictsSr } else { Category::ConflictsRr }
    }

    fn directive(self) -> &'static str {
        if self == Kind::ShiftReduce { "%expect" } else { "%expect-rr" }
    }

    fn expected_of(self, rule: &Rule) -> Option<u32> {
        if self == Kind::ShiftReduce { rule.expect_shift_reduce } else { rule.expect_reduce_reduce }
    }
}

pub fn check(grammar: &Grammar, decisions: &Decisions, options: &Options) -> Vec<Diagnostic> {
    let mut diagnostics = Vec::new();
    for kind in [Kind::ShiftReduce, Kind::ReduceReduce] {
        diagnostics.extend(check_rule_counts(grammar, decisions, options, kind));
        let count = check_count(decisions, options, kind);
        diagnostics.extend(count.map(|count| Diagnostic { notes: reasons(grammar, decisions, kind), ..count }));
    }
    let meant = decisions.conflicts.iter().filter(|_| options.lr.is_generalized).flat_map(|it| &it.choices);
    let meant = IdSet::of(grammar.rules.len(), meant.filter_map(|choice| choice.reduced()));
    diagnostics.extend(never_reduced(grammar, decisions).filter(|&rule| !meant.contains(rule)).map(|rule| {
        let message = format!("the rule `{}` is never reduced, because of conflicts", grammar.show_rule(rule));
        let warning = warning(message).at(grammar.rules[rule].span);
        warning.help("settle them in its favour, or remove it")
    }));
    diagnostics.extend(useless_precedence(grammar, decisions));
    diagnostics.extend(ignored_nonassoc(grammar, decisions));
    if options.lr.splitting.is_some() && decisions.unsettled().next().is_some() {
        diagnostics.extend(grammar.refuse_cycles());
    }
    diagnostics
}

fn check_count(decisions: &Decisions, options: &Options, kind: Kind) -> Option<Diagnostic> {
    let found: usize = decisions.unsettled().map(|conflict| kind.count(conflict)).sum();
    let declared = match kind {
        Kind::ShiftReduce => options.expect_shift_reduce.as_ref(),
        Kind::ReduceReduce => options.expect_reduce_reduce.as_ref(),
    };
    let (like_byacc, is_generalized) = (options.dialect == Dialect::Byacc, options.lr.is_generalized);
    // Bison's deterministic parsers ignore `%expect-rr`, so a stale one alone must not stop a build.
    let binding =
        options.expect_shift_reduce.as_ref().or(options.expect_reduce_reduce.as_ref().filter(|_| is_generalized));
    // To Bison, one count alone says that there is no conflict of the other kind.
    let implied = binding.map(|count| Spanned { value: 0, span: count.span });
    let Some(expected) = declared.cloned().or(implied.filter(|_| !like_byacc)) else {
        let mut own = decisions.unsettled().filter(|conflict| kind.count(conflict) > 0);
        let is_nested = options.lr.splitting == Some(Splitting::Nested)
            && own.all(|conflict| matches!(conflict.outcome, Outcome::Split(_) | Outcome::DefaultSurvives));
        let message = kind.phrase(found) + if is_nested { ", decided at run time" } else { "" };
        return (found > 0).then(|| Diagnostic::warning(kind.category(), message).help(ADVICE));
    };
    let wanted = expected.value as usize;
    // byacc compares the counts only if there is a conflict of either kind.
    if found == wanted || (like_byacc && decisions.unsettled().next().is_none()) {
        return None;
    }
    let before_lookahead: usize = decisions.conflicts.iter().map(|conflict| kind.count(conflict)).sum();
    let is_binding = like_byacc || is_generalized || (binding.is_some() && (kind == Kind::ShiftReduce || found > 0));
    let severity =
        if is_binding && wanted != before_lookahead { Severity::Error } else { Severity::Warning(kind.category()) };
    let help = if found < wanted { format!("write `{} {found}`", kind.directive()) } else { ADVICE.to_owned() };
    let message = format!("{}, but {wanted} expected", kind.phrase(found));
    Some(Diagnostic::new(severity, message).at(expected.span).help(help))
}

/// What extended lookahead made of the conflicts that it left: a line for each outcome, with its first conflict.
fn reasons(grammar: &Grammar, decisions: &Decisions, kind: Kind) -> Vec<String> {
    let mut groups: Vec<(String, &Conflict, usize)> = Vec::new();
    for conflict in decisions.unsettled().filter(|conflict| kind.count(conflict) > 0) {
        let outcome = match conflict.outcome {
            Outcome::Unsettled { reason, .. } => Outcome::Unsettled { reason, short_look: None }.to_string(),
            Outcome::Split(Some(_)) | Outcome::DefaultSurvives => conflict.outcome.to_string(),
            _ => continue,
        };
        match groups.iter_mut().find(|(known, ..)| *known == outcome) {
            Some((.., count)) => *count += kind.count(conflict),
            None => groups.push((outcome, conflict, kind.count(conflict))),
        }
    }
    let line = |(outcome, first, count): (String, &Conflict, usize)| {
        let token = &grammar.tokens[first.token].info.name;
        let state = decisions.rows[first.state].number.unwrap_or_default();
        let others = if count > 1 { format!(", and {} more", count - 1) } else { String::new() };
        outcome.replacen(':', &format!(" on {token} in state {state}{others}:"), 1)
    };
    groups.into_iter().map(line).collect()
}

fn check_rule_counts(
    grammar: &Grammar,
    decisions: &Decisions,
    options: &Options,
    kind: Kind,
) -> impl Iterator<Item = Diagnostic> {
    let mut counts: IdVec<RuleId, usize> = IdVec::filled(grammar.rules.len(), 0);
    for conflict in decisions.unsettled() {
        for rule in conflict.choices.iter().filter_map(|choice| choice.reduced()) {
            counts[rule] += kind.count(conflict);
        }
    }
    grammar.rules.enumerate().filter_map(move |(id, rule)| {
        let expected = kind.expected_of(rule).filter(|_| grammar.ways_through(id).next() == Some(id))?;
        let count =
            Some(grammar.ways_through(id).map(|way| counts[way]).sum()).filter(|&it| it != expected as usize)?;
        let is_binding = kind == Kind::ShiftReduce || options.lr.is_generalized;
        let severity = if is_binding { Severity::Error } else { Severity::Warning(kind.category()) };
        let message = format!("this rule has {}, but {expected} expected", kind.phrase(count));
        Some(Diagnostic::new(severity, message).at(rule.span).help(ADVICE))
    })
}

/// The rules that lose every conflict that they are in.
pub fn never_reduced(grammar: &Grammar, decisions: &Decisions) -> impl Iterator<Item = RuleId> {
    let mut reduced = IdSet::of(grammar.rules.len(), decisions.reachable().filter_map(|(_, row)| row.default));
    let mut read = Visited::default();
    for (_, action) in decisions.reachable().flat_map(|(_, row)| read.unless_seen(&row.actions)) {
        if let Action::Reduce(rule) = *action {
            reduced.insert(rule);
        }
    }
    let choices = decisions.lookahead.forks.iter().flat_map(|fork| &fork.choices);
    choices.filter_map(|choice| choice.reduced()).for_each(|rule| _ = reduced.insert(rule));
    grammar.rules.ids().filter(move |&rule| !reduced.contains(rule) && !grammar.accepts(rule))
}

/// Only byacc's default reductions take a token that `%nonassoc` has ruled out.
fn ignored_nonassoc(grammar: &Grammar, decisions: &Decisions) -> impl Iterator<Item = Diagnostic> {
    let errors = decisions.resolved.iter().filter(|(_, resolved)| resolved.resolution == Resolution::Fail);
    let ignored = errors
        .filter(|&&(state, Resolved { rule, token, .. })| decisions.rows[state].action(token) == Action::Reduce(rule));
    let rules = BTreeSet::from_iter(ignored.map(|(_, resolved)| resolved.rule));
    rules.into_iter().map(|rule| {
        let message = format!("as in byacc, `%nonassoc` does not stop a chain of `{}`", grammar.show_rule(rule));
        warning(message).at(grammar.rules[rule].span).help("to reject such a chain, make the operands another symbol")
    })
}

fn useless_precedence(grammar: &Grammar, decisions: &Decisions) -> impl Iterator<Item = Diagnostic> {
    let mut level_decides = TokenSet::new(grammar.tokens.len());
    let mut associativity_decides = level_decides.clone();
    for (_, resolved) in &decisions.resolved {
        let is_tie = grammar.precedence(resolved.rule) == grammar.tokens[resolved.token].precedence;
        let deciding = if is_tie { &mut associativity_decides } else { &mut level_decides };
        for token in grammar.rules[resolved.rule].precedence_token.into_iter().chain([resolved.token]) {
            deciding.insert(token);
        }
    }
    grammar.tokens.enumerate().filter_map(move |(id, token)| {
        let has_associativity = token.precedence?.associativity != Associativity::Unspecified;
        let (what, help) = match (level_decides.contains(id), has_associativity) {
            _ if associativity_decides.contains(id) => return None,
            (true, false) => return None,
            (true, true) => ("associativity", "declare it with `%precedence`"),
            (false, _) => ("precedence", "declare it with `%token`"),
        };
        let message = format!("the {what} of `{}` settles no conflict", token.info.name);
        Some(Diagnostic::warning(Category::Precedence, message).at(token.precedence_span).help(help))
    })
}
