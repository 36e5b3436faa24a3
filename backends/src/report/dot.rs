//! The automaton as a Graphviz graph: a box for each state, with its items and its reductions,
//! a solid arrow for each shift and a dashed one for each goto.

use std::collections::BTreeMap;
use std::fmt::{Result, Write};

use xyacc_generator::decisions::{Action, LookStep};
use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::StateId;

use super::facts::{Standing, printable};
use crate::Parser;

pub fn dot(parser: &Parser) -> String {
    let mut out = String::new();
    write_graph(parser, &mut out).expect("a string takes any text");
    out
}

fn write_graph(parser: &Parser, out: &mut String) -> Result {
    writeln!(out, "digraph parser {{")?;
    writeln!(out, "  rankdir = LR")?;
    writeln!(out, "  node [shape = box, style = rounded, fontname = monospace]")?;
    writeln!(out, "  edge [fontname = monospace]")?;
    for (state, _) in parser.decisions.reachable() {
        write_state(parser, state, out)?;
    }
    write_lookahead_states(parser, out)?;
    writeln!(out, "}}")
}

fn write_state(parser: &Parser, state: StateId, out: &mut String) -> Result {
    let (grammar, number) = (parser.grammar, parser.number(state));
    let mut arrows = String::new();
    let mut tokens_by_move: BTreeMap<String, Vec<&str>> = BTreeMap::new();
    for entry in parser.entries(state) {
        let token = parser.token_name(entry.token);
        match entry.action {
            Action::Shift(target) => {
                writeln!(arrows, "  {number} -> {} [label = {}]", parser.number(target), quoted(token))?
            }
            Action::Look(fork) => {
                if let Some(start) = parser.decisions.lookahead.forks[fork].start {
                    writeln!(arrows, "  {number} -> L{} [label = {}, style = dotted]", start.0, quoted(token))?;
                }
            }
            Action::Reduce(_) | Action::Fail => {}
        }
        let action = match (entry.standing, entry.action) {
            (Standing::Taken, Action::Shift(_) | Action::Look(_)) => continue,
            (Standing::Taken, action) => parser.describe(action),
            (Standing::Discarded, action) => format!("[{}]", parser.describe(action)),
            (Standing::Choice(index), action) => format!("choice {}: {}", index + 1, parser.describe(action)),
        };
        tokens_by_move.entry(action).or_default().push(token);
    }
    for &(nonterminal, target) in &parser.automaton.states[state].gotos {
        let label = quoted(grammar.name(Symbol::Nonterminal(nonterminal)));
        writeln!(arrows, "  {number} -> {} [label = {label}, style = dashed]", parser.number(target))?;
    }

    let items = parser.items(state, None).into_iter();
    let mut lines = vec![format!("State {number}")];
    lines.extend(items.map(|item| format!("{} {}", grammar.items[item].rule.0, grammar.show_item(item))));
    lines.extend((!parser.automaton.states[state].reductions.is_empty()).then(String::new));
    lines.extend(tokens_by_move.iter().map(|(action, tokens)| format!("{action} on {}", tokens.join(", "))));
    let default = parser.decisions.rows[state].default;
    lines.extend(default.map(|rule| parser.describe(Action::Reduce(rule)) + " by default"));
    let colour = if parser.conflict_summary(state).is_some() { ", color = red, penwidth = 2" } else { "" };
    write!(out, "\n  {number} [label = {}{colour}]\n{arrows}", flush_left(&lines))
}

fn write_lookahead_states(parser: &Parser, out: &mut String) -> Result {
    for (id, state) in parser.decisions.lookahead.states.enumerate() {
        let mut tokens_by_step: BTreeMap<LookStep, Vec<&str>> = BTreeMap::new();
        for &(token, step) in &state.edges {
            tokens_by_step.entry(step).or_default().push(parser.token_name(token));
        }
        let mut lines = vec![format!("L{}", id.0)];
        let mut arrows = String::new();
        for (step, tokens) in tokens_by_step {
            let tokens = tokens.join(", ");
            match step {
                LookStep::Next(next) => {
                    writeln!(arrows, "  L{} -> L{} [label = {}, style = dotted]", id.0, next.0, quoted(&tokens))?
                }
                LookStep::Take(choice) => lines.push(format!("choice {} on {tokens}", choice + 1)),
            }
        }
        lines.push(format!("choice {} otherwise", state.otherwise + 1));
        write!(out, "\n  L{} [label = {}, style = dotted]\n{arrows}", id.0, flush_left(&lines))?;
    }
    Ok(())
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", escaped(text))
}

fn flush_left(lines: &[String]) -> String {
    let lines: Vec<_> = lines.iter().map(|line| format!("\"{}\\l\"", escaped(line))).collect();
    lines.join("\n    + ")
}

/// Graphviz reads entities as well as backslashes in a label, and cannot lay out a very long line.
fn escaped(text: &str) -> String {
    const LONGEST_LINE: usize = 120;
    let mut out = String::new();
    let mut column = 0;
    for character in printable(text).chars() {
        column += 1;
        if column > LONGEST_LINE || (column > LONGEST_LINE * 2 / 3 && character == ' ') {
            out.push_str("\\l\" + \"    ");
            column = 0;
        }
        match character {
            '"' | '\\' => out.extend(['\\', character]),
            '&' => out.push_str("&amp;"),
            _ => out.push(character),
        }
    }
    out
}
