//! A lex file, lowered to the scanners' automaton.
//!
//! The earlier rule has the higher priority. A start condition is two modes, the second for the start of a
//! line. The default rule comes last and matches any byte, so every token has a match to back up to.

mod context;
mod default_rule;
mod input;
mod options;
mod patterns;
mod rules;

pub use options::{Given, Interaction, Options, option_names, takes_value};
use regex_syntax::hir::{Dot, Hir};
pub use rules::{Cut, Entry, Rule, Text, Trigger};
use xyacc_bootstrap::lex::syntax::{Code, File, Setting};
use xyacc_bootstrap::words::mentions;

use crate::dfa::{Dfa, Expression, ModeId, PatternId, Spec};
use crate::diagnostic::{Diagnostic, Span, warning};
use crate::ids::{Id, IdVec};

pub struct Lexer {
    pub options: Options,
    /// Their names, from `INITIAL` on.
    pub conditions: Vec<String>,
    /// The rules and the code between them, as they stand in the file.
    pub entries: Vec<Entry>,
    /// The rules that match text have the patterns before this one.
    pub default: PatternId,
    pub dfa: Dfa,
    /// `REJECT` and `yymore` have a cost, and so are offered only where they are mentioned or asked for.
    pub rejects: bool,
    pub takes_more: bool,
    pub top: Vec<Code>,
    pub prologue: Vec<Code>,
    /// What runs at each call.
    pub entry: Vec<Code>,
    pub epilogue: Option<Code>,
}

impl Lexer {
    /// None after an error.
    pub fn build(file: File, flags: &[Setting], found: &mut Vec<Diagnostic>) -> Option<Lexer> {
        let File { top, prologue, settings, conditions, entry, items, epilogue, warnings, .. } = file;
        found.extend(
            warnings.into_iter().map(|fault| Diagnostic { help: fault.help, ..warning(fault.message).at(fault.span) }),
        );
        let options = Options::resolve(flags.iter().chain(&settings), found);
        let (conditions, entries) = rules::lower(&conditions, items, found);
        if found.iter().any(Diagnostic::is_error) {
            return None;
        }
        let code = || code(&top, &prologue, &entry, &entries);
        let rejects = options.reject.unwrap_or_else(|| code().any(|code| mentions(&code.value, "REJECT")));
        let takes_more =
            options.more.unwrap_or_else(|| code().chain(&epilogue).any(|code| mentions(&code.value, "yymore")));
        let dfa = automaton(&entries, conditions.len(), rejects, found)?;
        let default = PatternId::new(texts(&entries).count());
        let lexer =
            Lexer { options, conditions, entries, default, dfa, rejects, takes_more, top, prologue, entry, epilogue };
        lexer.check_winners(found);
        found.extend(lexer.check_default_rule());
        lexer.check_contexts(found);
        found.extend(lexer.check_input());
        Some(lexer)
    }

    /// The rules that match text, in the order of their patterns.
    pub fn texts(&self) -> impl Iterator<Item = (&Rule, &Text)> {
        texts(&self.entries)
    }

    /// The user's code, but for the epilogue.
    fn code(&self) -> impl Iterator<Item = &Code> {
        code(&self.top, &self.prologue, &self.entry, &self.entries)
    }

    /// The modes in which tokens start. The others match the heads of [`Cut::Head`].
    pub fn token_modes(&self) -> usize {
        2 * self.conditions.len()
    }

    /// Whether a rule is only for the start of a line.
    pub fn has_anchors(&self) -> bool {
        self.texts().any(|(_, text)| text.modes.first().is_some_and(|mode| mode.0 % 2 == 1))
    }

    fn check_winners(&self, found: &mut Vec<Diagnostic>) {
        let winners = self.dfa.winners();
        found.extend(self.texts().filter(|(_, text)| !winners.contains(&text.pattern)).map(|(rule, _)| {
            warning("this rule can never match")
                .at(rule.span)
                .note("earlier rules match all that it does, if it matches anything")
        }));
    }
}

fn code<'a>(
    top: &'a [Code],
    prologue: &'a [Code],
    entry: &'a [Code],
    entries: &'a [Entry],
) -> impl Iterator<Item = &'a Code> {
    [top, prologue, entry].into_iter().flatten().chain(entries.iter().filter_map(Entry::code))
}

fn texts(entries: &[Entry]) -> impl Iterator<Item = (&Rule, &Text)> {
    entries.iter().filter_map(|entry| match entry {
        Entry::Rule(rule @ Rule { trigger: Trigger::Text(text), .. }) => Some((rule, &**text)),
        _ => None,
    })
}

fn automaton(entries: &[Entry], conditions: usize, keeps_losers: bool, found: &mut Vec<Diagnostic>) -> Option<Dfa> {
    let (any, everywhere) = (Hir::dot(Dot::AnyByte), Vec::from_iter((0..2 * conditions).map(ModeId::new)));
    let wholes = texts(entries).map(|(rule, text)| (&text.meaning, &text.modes[..], rule.span));
    let heads = Vec::from_iter(texts(entries).filter_map(|(rule, text)| match &text.cut {
        Some(Cut::Head(mode, meaning, _)) => Some((meaning, std::slice::from_ref(mode), rule.span)),
        _ => None,
    }));
    let mode_count = everywhere.len() + heads.len();
    let all = wholes.chain([(&any, &everywhere[..], Span::default())]).chain(heads);
    let patterns = all.map(|(meaning, modes, span)| Expression {
        meaning,
        priority: 0,
        modes,
        is_conditional: false,
        name: "",
        span,
    });
    let spec = Spec { mode_count, patterns: IdVec::from_iter(patterns) };
    Dfa::of_ordered(&spec, keeps_losers).map_err(|error| found.push(error)).ok()
}
