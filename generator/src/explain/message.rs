//! Words an explanation as a diagnostic.

use super::tree::{is_action, is_shown, quote, show_rule};
use super::{Brackets, Case, Explanation, Side, Verdict, distinct};
use crate::decisions::{Decisions, Move, Outcome};
use crate::diagnostic::{Category, Diagnostic, Span, plural};
use crate::grammar::{Grammar, Symbol};
use crate::ids::{RuleId, TokenId};
use crate::options::{Depth, LrType};

/// How many names a list shows, and how many further rules a diagnostic points at.
const MAX_LISTED: usize = 6;
/// The longest sentence that a headline quotes.
const MAX_QUOTED: usize = 60;

impl Verdict {
    /// A name for programs to match on.
    pub fn keyword(self) -> &'static str {
        match self {
            Verdict::Ambiguous => "ambiguous",
            Verdict::Artefact(_) => "artefact",
            Verdict::Lookahead(_) => "lookahead",
            Verdict::MidRule => "mid-rule-action",
            Verdict::Undecided => "undecided",
        }
    }
}

impl Explanation {
    pub fn diagnostic(&self, grammar: &Grammar, decisions: &Decisions) -> Diagnostic {
        let shown = &self.cases[0];
        let mut diagnostic = Diagnostic::warning(Category::Counterexamples, self.headline(grammar));
        for (span, message) in self.places(grammar) {
            diagnostic = diagnostic.label(span, message);
        }
        diagnostic = diagnostic.note(self.extent(grammar, decisions));
        for (side, drawing) in shown.sides.iter().zip(shown.drawings(grammar)) {
            let drawing = drawing.replace('\n', "\n    ");
            diagnostic = diagnostic.note(format!("{}:\n    {drawing}", side.caption(grammar, shown)));
        }
        if shown.defies_precedence {
            diagnostic =
                diagnostic.note("the grammar's precedence may reject one of these trees, but not at this point");
        }
        if !shown.repeated.is_empty() {
            let tokens: Vec<&str> = shown.repeated.iter().map(|&token| grammar.name(Symbol::Token(token))).collect();
            diagnostic = diagnostic.note(format!("`{}` can recur any number of times before that", tokens.join(" ")));
        }
        let advice: Vec<String> = self.cures.iter().map(|cure| cure.advice(grammar)).collect();
        if advice.is_empty() {
            diagnostic.note(self.prospect(decisions))
        } else {
            diagnostic.help(advice.join("\nor "))
        }
    }

    /// The verdict in one line.
    pub fn headline(&self, grammar: &Grammar) -> String {
        let shown = &self.cases[0];
        let token = quote(grammar, Symbol::Token(shown.token));
        let [first, second] = shown.sides.each_ref().map(|side| side.deed(grammar, shown));
        let choice = format!("whether to {first} or {second}");
        match self.verdict {
            Verdict::Ambiguous => {
                let tree = &shown.sides[0].tree;
                let root = tree.symbol(grammar).map_or_else(String::new, |root| quote(grammar, root));
                let symbols = tree.leaves().filter(|&leaf| is_shown(grammar, leaf)).flatten();
                match symbols.map(|symbol| grammar.name(symbol)).collect::<Vec<_>>().join(" ") {
                    sentence if sentence.is_empty() => format!("ambiguous: {root} can be empty in two ways"),
                    sentence if sentence.len() <= MAX_QUOTED => {
                        format!("ambiguous: `{sentence}` is {root} in two ways")
                    }
                    _ => format!("ambiguous: {root} has two readings, which part before {token}"),
                }
            }
            Verdict::Artefact(kind) => {
                let construction = match kind {
                    LrType::Lr0 => "LR(0)",
                    LrType::Slr => "SLR",
                    LrType::Pager => "Pager's merging",
                    _ => "LALR",
                };
                format!("an artefact of {construction}: its tables lose the context that tells {choice}")
            }
            Verdict::Lookahead(Depth::Tokens(count)) => format!("needs {count} tokens of lookahead to tell {choice}"),
            Verdict::Lookahead(Depth::Unbounded) => match shown.brackets {
                Some(Brackets { opener, closer }) => {
                    let [opener, closer] = [opener, closer].map(|it| quote(grammar, Symbol::Token(it)));
                    format!("needs lookahead past nested {opener} and {closer} to tell {choice}")
                }
                None => format!("needs unbounded lookahead to tell {choice}"),
            },
            Verdict::MidRule => format!("a mid-rule action forces a choice too early, before {token}"),
            Verdict::Undecided => format!("undecided: one token does not tell {choice}"),
        }
    }

    /// `3 shift/reduce conflicts on '+' and '*', in states 7 and 8`
    pub fn extent(&self, grammar: &Grammar, decisions: &Decisions) -> String {
        let shifts = self.cases.iter().filter(|case| case.is_shift_reduce()).count();
        let counts = [(shifts, "shift/reduce"), (self.cases.len() - shifts, "reduce/reduce")];
        let counts = counts.iter().filter(|(count, _)| *count > 0).map(|(count, kind)| format!("{count} {kind}"));
        let tokens = distinct(self.cases.iter().map(|case| case.token));
        let states = distinct(self.cases.iter().filter_map(|case| decisions.rows[case.state].number));
        format!(
            "{} conflict{} on {}, in state{} {}",
            list(counts.collect()),
            plural(self.cases.len()),
            list(tokens.iter().map(|&token| grammar.name(Symbol::Token(token)).to_owned()).collect()),
            plural(states.len()),
            list(states.iter().map(u32::to_string).collect()),
        )
    }

    /// The two rules of the example, then others that are reduced for the same cause.
    fn places(&self, grammar: &Grammar) -> Vec<(Span, String)> {
        let shown = &self.cases[0];
        let mut sides = shown.sides.each_ref();
        sides.sort_by_key(|side| (!side.runs_action(grammar), side.reduced().is_none()));
        let mut places: Vec<_> = sides.iter().filter_map(|side| side.place(grammar, shown)).collect();
        let has_label =
            |rule: &RuleId| sides.iter().any(|side| side.tree.dotted_rule().is_some_and(|(it, _)| it == *rule));
        let reduced = self.cases.iter().flat_map(|case| &case.sides).filter_map(Side::reduced);
        let others = distinct(reduced.filter(|rule| !has_label(rule)));
        // The ways through one written rule have one place.
        let mut spans = Vec::from_iter(others.iter().map(|&rule| grammar.rules[rule].span));
        spans.dedup();
        spans.retain(|span| places.iter().all(|(known, _)| known != span));
        places.extend(spans.into_iter().take(MAX_LISTED).map(|span| (span, "likewise".to_owned())));
        places.dedup();
        places
    }

    /// What is left to say where there is no cure.
    fn prospect(&self, decisions: &Decisions) -> &'static str {
        let Case { state, token, .. } = self.cases[0];
        let mut conflicts = decisions.conflicts.iter().filter(|it| (it.state, it.token) == (state, token));
        let is_split = conflicts.any(|it| matches!(it.outcome, Outcome::Split(_) | Outcome::DefaultSurvives));
        match self.verdict {
            Verdict::Undecided if is_split => "the search found no ambiguity, and the parser decides this at run time",
            Verdict::Lookahead(_) if is_split => "no input allows both moves, and the parser decides this at run time",
            Verdict::Ambiguous => "no lookahead can settle this: the rules must allow only one of the two trees",
            _ => "the search found no ambiguity, and no `lr.type` or `lr.lookahead` that settles this",
        }
    }
}

impl Case {
    pub fn is_shift_reduce(&self) -> bool {
        self.sides[0].reduced().is_none()
    }
}

impl Side {
    pub fn reduced(&self) -> Option<RuleId> {
        self.choice.reduced()
    }

    /// The heading of this side's tree: ``shift `ELSE` (the parser's pick)``.
    pub fn caption(&self, grammar: &Grammar, case: &Case) -> String {
        let mut caption = self.deed(grammar, case);
        match self.decider {
            Some(TokenId::END) => caption += " if the input ends",
            Some(decider) => caption += &format!(" if {} comes", quote(grammar, Symbol::Token(decider))),
            None => {}
        }
        if self.picked { caption + " (the parser's pick)" } else { caption }
    }

    fn deed(&self, grammar: &Grammar, case: &Case) -> String {
        let Some(rule) = self.reduced() else { return format!("shift {}", quote(grammar, Symbol::Token(case.token))) };
        let lhs = grammar.rules[rule].lhs;
        let is_rivals_too = case.sides.iter().all(|side| side.reduced().is_some_and(|it| grammar.rules[it].lhs == lhs));
        match grammar.nonterminals[lhs].mid_rule {
            Some((owner, _)) if case.sides.iter().all(|side| side.runs_action(grammar)) => {
                format!("run the action in `{}`", show_rule(grammar, owner))
            }
            Some((owner, _)) => format!("run the action in {}", quote_lhs(grammar, owner)),
            None if is_rivals_too => format!("reduce `{}`", show_rule(grammar, rule)),
            None => format!("reduce to {}", quote_lhs(grammar, rule)),
        }
    }

    fn runs_action(&self, grammar: &Grammar) -> bool {
        self.reduced().is_some_and(|rule| is_action(grammar, Symbol::Nonterminal(grammar.rules[rule].lhs)))
    }

    fn place(&self, grammar: &Grammar, case: &Case) -> Option<(Span, String)> {
        let (id, dot) = self.tree.dotted_rule().filter(|&(rule, _)| !grammar.accepts(rule))?;
        let (rule, lhs) = (&grammar.rules[id], quote_lhs(grammar, id));
        let token = quote(grammar, Symbol::Token(case.token));
        Some(match self.choice {
            Move::Shift(_) if dot == 0 => (rule.rhs_spans[dot], format!("{lhs} can start here")),
            Move::Shift(_) => (rule.rhs_spans[dot], format!("{lhs} can go on here")),
            Move::Reduce(_) if self.runs_action(grammar) => (rule.span, format!("this action can run before {token}")),
            Move::Reduce(_) if dot == 0 => (rule.span, format!("{lhs} can be empty before {token}")),
            Move::Reduce(_) => (rule.span, format!("{lhs} can end before {token}")),
        })
    }
}

fn quote_lhs(grammar: &Grammar, rule: RuleId) -> String {
    quote(grammar, Symbol::Nonterminal(grammar.rules[rule].lhs))
}

/// `a, b and c`, or `a, b and 9 more`.
fn list(mut words: Vec<String>) -> String {
    if words.len() > MAX_LISTED {
        let hidden = words.drain(MAX_LISTED - 1..).count();
        words.push(format!("{hidden} more"));
    }
    match words.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => words.concat(),
    }
}
