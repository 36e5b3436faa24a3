//! The rules whose action may end the parse by `YYACCEPT` while there is input left. What was read ahead
//! belongs to the next parse.

use std::collections::BTreeSet;

use crate::automaton::Automaton;
use crate::bits::TokenSet;
use crate::decisions::{Action, Decisions, LookStep};
use crate::diagnostic::Diagnostic;
use crate::grammar::{Grammar, Macros, Snippet, Symbol};
use crate::ids::{IdVec, NonterminalId, RuleId, TokenId};
use crate::options::{Options, Splitting};

pub fn stopping_rules(grammar: &Grammar, automaton: &Automaton, decisions: &Decisions) -> BTreeSet<RuleId> {
    let macros = Macros::find(grammar.blocks.before_actions());
    let says = |code: &Snippet| code.names().chain(macros.words(code)).any(|word| word == "YYACCEPT");
    let accepting = BTreeSet::from_iter(
        grammar.rules.ids().filter(|&it| !grammar.accepts(it) && grammar.rules[it].code().any(says)),
    );
    let reductions = decisions.reachable().flat_map(|(state, row)| {
        let reductions = automaton.states[state].reductions.iter().filter(|it| accepting.contains(&it.rule));
        reductions.filter(|it| !row.reads_token() || it.lookahead.iter().any(|token| token != TokenId::END))
    });
    reductions.map(|reduction| reduction.rule).collect()
}

/// The tokens that `rules` can end in.
pub fn last_tokens(grammar: &Grammar, rules: &BTreeSet<RuleId>) -> TokenSet {
    ends_of(grammar, rules, &grammar.last_sets())
}

fn ends_of(grammar: &Grammar, rules: &BTreeSet<RuleId>, last: &IdVec<NonterminalId, TokenSet>) -> TokenSet {
    let mut tokens = TokenSet::new(grammar.tokens.len());
    rules.iter().for_each(|&rule| _ = grammar.add_first(last, grammar.rules[rule].rhs.iter().rev(), &mut tokens));
    tokens
}

/// The user's scanner cannot take a token back, so no fork may read past the end of a stopping rule. A GLR parser
/// drops such tokens, as Bison's does.
pub fn refuse_lost_tokens(
    grammar: &Grammar,
    automaton: &Automaton,
    decisions: &Decisions,
    options: &Options,
) -> Option<Diagnostic> {
    let lookahead = &decisions.lookahead;
    if lookahead.forks.is_empty() || options.api.scanner.is_some() || options.lr.splitting == Some(Splitting::Glr) {
        return None;
    }
    let rules = stopping_rules(grammar, automaton, decisions);
    let action = grammar.rules[*rules.first()?].code().next()?;
    let last = grammar.last_sets();
    let stops = ends_of(grammar, &rules, &last);
    let may_end = |symbol| match symbol {
        Symbol::Token(token) => stops.contains(token),
        Symbol::Nonterminal(phrase) => grammar.is_nullable(symbol) || last[phrase].intersects(&stops),
    };
    let starts_late = decisions.conflicts.iter().any(|conflict| {
        matches!(decisions.rows[conflict.state].action(conflict.token), Action::Look(_))
            && (stops.contains(conflict.token) || automaton.entered_by(grammar, conflict.state).is_some_and(may_end))
    });
    let mut edges = lookahead.states.iter().flat_map(|state| &state.edges);
    let passes = edges.any(|&(token, step)| stops.contains(token) && matches!(step, LookStep::Next(_)));
    (starts_late || passes || lookahead.has_splits()).then(|| {
        Diagnostic::error("`YYACCEPT` may drop tokens that were read ahead, which `yylex` cannot take back")
            .at(action.span)
            .note("a conflict is decided by tokens that may come after this rule")
            .help(
                "if the rest of the input does not matter, write `goto yyacceptlab;`; or else use the built-in scanner",
            )
    })
}
