//! The rules of a lex file, with their scopes and start conditions resolved.

use std::collections::BTreeSet;

use regex_syntax::hir::Hir;
use rustc_hash::FxHashMap;
use xyacc_bootstrap::lex::syntax::{self, Action, Code, Condition, Conditions, Item, Pattern};

use super::patterns::{length, meaning};
use crate::dfa::{ModeId, PatternId};
use crate::diagnostic::{Diagnostic, Span, did_you_mean, warning};
use crate::ids::Id;

const INITIAL: &str = "INITIAL";
const MAX_CONDITIONS: usize = 2000;
/// The most rules and scopes, in millions, if each counts once for each of its start conditions.
const MAX_PAIRS: usize = 2;
/// No more are reported, since each costs a search for a like name.
const MAX_UNDECLARED: usize = 100;

pub enum Entry {
    Code(Code),
    Rule(Rule),
}

pub struct Rule {
    pub trigger: Trigger,
    /// None if it shares the next rule's.
    pub action: Option<Code>,
    /// That of its pattern.
    pub span: Span,
}

pub enum Trigger {
    /// The end of the input, in these start conditions.
    End(Vec<usize>),
    Text(Box<Text>),
}

pub struct Text {
    pub pattern: PatternId,
    /// With its trailing context.
    pub meaning: Hir,
    pub modes: Vec<ModeId>,
    pub cut: Option<Cut>,
}

/// How to part a match from its trailing context.
pub enum Cut {
    /// Keep this many bytes.
    Keep(usize),
    /// Give back this many.
    Drop(usize),
    /// Keep the longest start that the first pattern matches, which has this mode to itself. The second is the context.
    Head(ModeId, Hir, Hir),
}

impl Entry {
    pub fn rule(&self) -> Option<&Rule> {
        match self {
            Entry::Code(_) => None,
            Entry::Rule(rule) => Some(rule),
        }
    }

    pub fn code(&self) -> Option<&Code> {
        match self {
            Entry::Code(code) => Some(code),
            Entry::Rule(rule) => rule.action.as_ref(),
        }
    }
}

#[derive(Default)]
struct Lowering {
    names: Vec<String>,
    numbers: FxHashMap<String, usize>,
    inclusive: Vec<usize>,
    /// For each condition, its `<<EOF>>` rule so far.
    ends: Vec<Option<Span>>,
    entries: Vec<Entry>,
    patterns: usize,
    modes: usize,
    /// The last rule, if its action is `|`.
    sharing: Option<Span>,
    pairs: usize,
    undeclared: usize,
    found: Vec<Diagnostic>,
}

/// The names of the start conditions, and the rules.
pub fn lower(conditions: &[Condition], items: Vec<Item>, found: &mut Vec<Diagnostic>) -> (Vec<String>, Vec<Entry>) {
    if let Some(surplus) = conditions.get(MAX_CONDITIONS) {
        let message = format!("there are more than {MAX_CONDITIONS} start conditions");
        found.push(Diagnostic::error(message).at(surplus.name.span));
        return Default::default();
    }
    let (mut names, mut inclusive) = (vec![INITIAL.to_owned()], vec![0]);
    let mut numbers = FxHashMap::from_iter([(INITIAL.to_owned(), 0)]);
    for Condition { name, is_exclusive } in conditions {
        if *numbers.entry(name.value.clone()).or_insert(names.len()) == names.len() {
            inclusive.extend((!is_exclusive).then_some(names.len()));
            names.push(name.value.clone());
        } else {
            found.push(warning(format!("the start condition `{}` is declared already", name.value)).at(name.span));
        }
    }
    let (ends, modes) = (vec![None; names.len()], 2 * names.len());
    let mut lowering = Lowering { names, numbers, inclusive, ends, modes, ..Lowering::default() };
    lowering.items(items, &BTreeSet::new());
    found.append(&mut lowering.found);
    if lowering.is_too_large() {
        let message = format!("there are more than {MAX_PAIRS} million pairs of a rule and a start condition");
        let help = "give the rules fewer conditions, or make the conditions exclusive";
        let last = lowering.entries.iter().rev().find_map(Entry::rule).map(|rule| rule.span);
        found.push(Diagnostic::error(message).at(last).help(help));
    }
    (lowering.names, lowering.entries)
}

impl Lowering {
    fn is_too_large(&self) -> bool {
        self.pairs > MAX_PAIRS * 1_000_000
    }

    fn items(&mut self, items: Vec<Item>, scope: &BTreeSet<usize>) {
        for item in items {
            if self.is_too_large() {
                return;
            }
            match item {
                Item::Code(code) => self.entries.push(Entry::Code(code)),
                Item::Scope(conditions, items) => {
                    let scope = self.widened(scope, Some(conditions));
                    self.items(items, &scope);
                }
                Item::Rule(conditions, trigger, Action { code, pattern_span: span }) => {
                    let named = self.widened(scope, conditions);
                    let trigger = match trigger {
                        syntax::Trigger::End => self.end(named, span),
                        syntax::Trigger::Text { starts_line, head, context } => {
                            self.text(named, starts_line, &head, context)
                        }
                    };
                    self.sharing = code.is_none().then_some(span);
                    self.entries.push(Entry::Rule(Rule { trigger, action: code, span }));
                }
            }
        }
    }

    fn widened(&mut self, scope: &BTreeSet<usize>, conditions: Option<Conditions>) -> BTreeSet<usize> {
        let mut widened = scope.clone();
        match conditions {
            None => {}
            Some(Conditions::All) => widened.extend(0..self.names.len()),
            Some(Conditions::Named(names)) => {
                for name in names {
                    let number = self.numbers.get(&name.value).copied();
                    self.undeclared += usize::from(number.is_none());
                    if number.is_none() && self.undeclared <= MAX_UNDECLARED {
                        let known = self.names.iter().map(String::as_str);
                        let help = did_you_mean(&name.value, known, "declare it with `%x` or `%s`");
                        let error = Diagnostic::error(format!("the start condition `{}` is not declared", name.value));
                        self.found.push(error.at(name.span).help(help));
                    }
                    widened.insert(number.unwrap_or(0));
                }
            }
        }
        self.pairs += if widened.is_empty() { self.inclusive.len() } else { widened.len() };
        widened
    }

    /// With no condition named, it is for all that have none so far.
    fn end(&mut self, named: BTreeSet<usize>, span: Span) -> Trigger {
        let wanted =
            Vec::from_iter((0..self.names.len()).filter(|condition| named.is_empty() || named.contains(condition)));
        let (free, taken): (Vec<_>, Vec<_>) = wanted.into_iter().partition(|&condition| self.ends[condition].is_none());
        if let Some(&first) = taken.first().filter(|_| !named.is_empty() || free.is_empty()) {
            let message = format!("`{}` has a rule for the end of the input already", self.names[first]);
            self.found.push(warning(message).at(span).label(self.ends[first], "this one wins"));
        }
        free.iter().for_each(|&condition| self.ends[condition] = Some(span));
        Trigger::End(free)
    }

    fn text(&mut self, named: BTreeSet<usize>, starts_line: bool, head: &Pattern, context: Option<Pattern>) -> Trigger {
        let conditions = if named.is_empty() { self.inclusive.clone() } else { Vec::from_iter(named) };
        let modes = conditions.iter().flat_map(|condition| 2 * condition + usize::from(starts_line)..2 * condition + 2);
        let modes = modes.map(ModeId::new).collect();
        let whole = Hir::concat([head].into_iter().chain(&context).map(meaning).collect());
        let cut = context.map(|context| match (length(head), length(&context)) {
            (Some(length), _) => Cut::Keep(length),
            // After a `|`, flex takes no length for fixed.
            (_, Some(length)) if self.sharing.is_none() => Cut::Drop(length),
            _ => {
                self.modes += 1;
                Cut::Head(ModeId::new(self.modes - 1), meaning(head), meaning(&context))
            }
        });
        self.patterns += 1;
        Trigger::Text(Box::new(Text { pattern: PatternId::new(self.patterns - 1), meaning: whole, modes, cut }))
    }
}
