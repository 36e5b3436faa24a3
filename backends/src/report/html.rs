//! One web page that needs no network. It holds the parser as compact JSON, and the scripts in
//! `page/` draw only the part that is in view. `page/model.js` describes the data.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use xyacc_generator::conflicts;
use xyacc_generator::decisions::{Action, Conflict, LookState, LookStep};
use xyacc_generator::explain::{self, Case, Explanation, Tree};
use xyacc_generator::grammar::{Sets, Symbol};
use xyacc_generator::ids::{StateId, TokenId};

use super::facts::{Standing, outcome, printable, verb};
use super::tracks::tracks;
use crate::Parser;

/// Each after those that it imports. They come to share one scope, so their names must differ.
const MODULES: [&str; 10] = [
    include_str!("page/dom.js"),
    include_str!("page/model.js"),
    include_str!("page/links.js"),
    include_str!("page/railroad.js"),
    include_str!("page/tree.js"),
    include_str!("page/conflicts.js"),
    include_str!("page/grammar.js"),
    include_str!("page/states.js"),
    include_str!("page/search.js"),
    include_str!("page/main.js"),
];

pub fn html(parser: &Parser, explanations: &[Explanation]) -> String {
    // With no `<`, no name can end the element that holds the data.
    let data = data(parser, explanations).to_string().replace('<', "\\u003c");
    include_str!("page/page.html")
        .replacen("<!-- style -->", &format!("<style>\n{}</style>", include_str!("page/page.css")), 1)
        .replacen("<!-- script -->", &format!("<script type=\"module\">\n{}</script>", script()), 1)
        .replacen("<!-- data -->", &format!("<script type=\"application/json\" id=\"data\">{data}</script>"), 1)
}

/// The modules as one, since a page on its own has nowhere to import from.
fn script() -> String {
    let bodies = MODULES.iter().map(|&module| module.rsplit_once(".js\";").map_or(module, |(_imports, body)| body));
    let lines = bodies.flat_map(str::lines);
    lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect()
}

fn data(parser: &Parser, explanations: &[Explanation]) -> Value {
    let Parser { grammar, decisions, places, .. } = *parser;
    let sets = Sets::new(grammar);
    let rules = grammar.rules.enumerate().zip(tracks(grammar)).map(|((id, rule), track)| {
        let line = (!grammar.accepts(id)).then(|| places.at(rule.span.start).line);
        let rhs: Vec<_> = rule.rhs.iter().map(|&symbol| grammar.kind(symbol)).collect();
        let parts = [json!(grammar.kind(Symbol::Nonterminal(rule.lhs))), json!(rhs), json!(line)];
        list(parts.into_iter().chain(Some(track).filter(|track| !track.is_null())))
    });
    let (shift_reduce, reduce_reduce) = decisions.conflict_counts();
    json!({
        "file": printable(&places.files[0].output_name),
        "construction": parser.construction(),
        "tokenCount": grammar.tokens.len(),
        "symbols": list(grammar.symbols().map(|id| symbol(parser, &sets, id))),
        "rules": list(rules),
        "states": list(decisions.reachable().map(|(id, _)| state(parser, id))),
        "looks": list(decisions.lookahead.states.iter().map(look)),
        "shiftReduce": shift_reduce,
        "reduceReduce": reduce_reduce,
        "explanations": list(explanations.iter().map(|one| explanation(parser, one))),
        "settled": list(decisions.conflicts.iter().filter(|one| one.outcome.is_settled()).map(|one| settled(parser, one))),
        "uselessRules": list(grammar.useless.rules.iter().map(|rule| printable(&rule.to_string()).into_owned())),
        "unusedTokens": list(parser.unused_tokens().iter().map(|token| token.0)),
        "neverReduced": list(conflicts::never_reduced(grammar, decisions).map(|rule| rule.0)),
    })
}

fn symbol(parser: &Parser, sets: &Sets, symbol: Symbol) -> Value {
    let (grammar, info) = (parser.grammar, parser.grammar.info(symbol));
    let mut value = json!({
        "name": printable(&info.name),
        "identifier": info.identifier.as_ref().filter(|&identifier| *identifier != info.name),
        "tag": info.tag.as_deref().map(printable),
    });
    match symbol {
        Symbol::Token(id) => {
            let token = &grammar.tokens[id];
            value["code"] = token.code.into();
            value["precedence"] = json!(token.precedence.map(|it| (it.associativity.directive(), it.level)));
        }
        Symbol::Nonterminal(id) => {
            let word = explain::word(grammar, symbol);
            value["word"] = json!((word != info.name).then_some(word));
            value["isPhrase"] = json!(grammar.nonterminals[id].is_transparent().then_some(true));
            value["nullable"] = grammar.nonterminals[id].nullable.into();
            value["first"] = token_runs(sets.first[id].iter());
            value["follow"] = token_runs(sets.follow[id].iter());
        }
    }
    without_blanks(value)
}

fn state(parser: &Parser, id: StateId) -> Value {
    let grammar = parser.grammar;
    let items = parser.items(id, None).into_iter().map(|item| {
        let lookahead = parser.lookahead(id, item).map(|tokens| token_runs(tokens.iter()));
        list([grammar.items[item].rule.0.into(), grammar.dot(item).into()].into_iter().chain(lookahead))
    });

    // A state is entered on one symbol only, so a transition is just its target.
    let mut targets = Vec::new();
    let mut tokens_by_action: BTreeMap<Action, Vec<TokenId>> = BTreeMap::new();
    let mut others_by_token: BTreeMap<TokenId, Vec<Value>> = BTreeMap::new();
    for entry in parser.entries(id) {
        match (entry.standing, entry.action) {
            (Standing::Discarded | Standing::Choice(_), other) => {
                others_by_token.entry(entry.token).or_default().push(action(parser, other));
            }
            (Standing::Taken, Action::Shift(target)) => targets.push(parser.number(target)),
            (Standing::Taken, other) => tokens_by_action.entry(other).or_default().push(entry.token),
        }
    }
    targets.extend(parser.automaton.states[id].gotos.iter().map(|&(_, target)| parser.number(target)));

    let contests = parser.conflicts_in(id).iter().map(|conflict| {
        let others = others_by_token.remove(&conflict.token).unwrap_or_default();
        json!([conflict.token.0, others, outcome(conflict)])
    });
    let solved = parser.resolved_in(id).map(|resolved| {
        json!([resolved.rule.0, resolved.token.0, verb(resolved.resolution), printable(&parser.reason(resolved))])
    });
    without_blanks(json!({
        "items": list(items),
        "targets": runs(targets),
        "actions": list(tokens_by_action.into_iter().map(|(taken, tokens)| json!([action(parser, taken), token_runs(tokens)]))),
        "otherwise": parser.decisions.rows[id].default.map(|rule| action(parser, Action::Reduce(rule))),
        "contests": list(contests),
        "conflicts": parser.conflict_summary(id),
        "solved": list(solved),
    }))
}

fn action(parser: &Parser, action: Action) -> Value {
    match action {
        Action::Shift(target) => json!(["shift", parser.number(target)]),
        Action::Reduce(rule) if parser.grammar.accepts(rule) => json!(["accept"]),
        Action::Reduce(rule) => json!(["reduce", rule.0]),
        Action::Fail => json!(["error"]),
        Action::Look(fork) => {
            parser.decisions.lookahead.forks[fork].start.map_or(json!(["split"]), |start| json!(["look", start.0]))
        }
    }
}

fn look(state: &LookState) -> Value {
    let step = |step| match step {
        LookStep::Next(next) => json!(["look", next.0]),
        LookStep::Take(choice) => json!(["take", choice + 1]),
    };
    let mut tokens_by_step: BTreeMap<LookStep, Vec<TokenId>> = BTreeMap::new();
    state.edges.iter().for_each(|&(token, step)| tokens_by_step.entry(step).or_default().push(token));
    json!({
        "actions": list(tokens_by_step.into_iter().map(|(taken, tokens)| json!([step(taken), token_runs(tokens)]))),
        "otherwise": step(LookStep::Take(state.otherwise)),
    })
}

fn settled(parser: &Parser, conflict: &Conflict) -> Value {
    json!([parser.number(conflict.state), conflict.token.0, conflict.outcome.to_string()])
}

fn explanation(parser: &Parser, explanation: &Explanation) -> Value {
    let grammar = parser.grammar;
    let advice = |cure: &explain::Cure| list(cure.advice(grammar).lines().map(printable));
    json!({
        "verdict": explanation.verdict.keyword(),
        "headline": printable(&explanation.headline(grammar)),
        "extent": printable(&explanation.extent(grammar, parser.decisions)),
        "cures": list(explanation.cures.iter().map(advice)),
        "cases": list(explanation.cases.iter().map(|one| case(parser, one))),
    })
}

fn case(parser: &Parser, case: &Case) -> Value {
    let sides = case.sides.iter().map(|side| {
        json!({
            "caption": printable(&side.caption(parser.grammar, case)),
            "picked": side.picked,
            "tree": tree(parser, &side.tree),
        })
    });
    json!({ "state": parser.number(case.state), "token": case.token.0, "sides": list(sides) })
}

fn tree(parser: &Parser, node: &Tree) -> Value {
    match node {
        Tree::Leaf(symbol) => parser.grammar.kind(*symbol).into(),
        Tree::Dot => Value::Null,
        Tree::Node(rule, _) => {
            json!([rule.0, list(node.parts(parser.grammar).into_iter().map(|child| tree(parser, child)))])
        }
    }
}

fn list(values: impl Iterator<Item = impl Into<Value>>) -> Value {
    values.collect()
}

fn without_blanks(mut object: Value) -> Value {
    if let Value::Object(members) = &mut object {
        members.retain(|_, member| !member.is_null() && member.as_array().is_none_or(|list| !list.is_empty()));
    }
    object
}

fn token_runs(tokens: impl IntoIterator<Item = TokenId>) -> Value {
    runs(tokens.into_iter().map(|token| token.0))
}

/// Each run of consecutive numbers as its first and, negated, how many follow. Keywords and the
/// states that they lead to come in long runs.
fn runs(numbers: impl IntoIterator<Item = u32>) -> Value {
    let numbers: Vec<i64> = numbers.into_iter().map(i64::from).collect();
    let runs = numbers.chunk_by(|one, next| one + 1 == *next);
    list(runs.flat_map(|run| [run[0], 1 - run.len() as i64].into_iter().take(run.len())))
}
