//! `--explain`: runs the search, shows its progress, and gives its findings as JSON.

use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use serde_json::{Value, json};
use xyacc_backends::Parser;
use xyacc_generator::explain::{self, Case, Cure, Explanation, Progress, Side, Tree, Verdict};
use xyacc_generator::grammar::Grammar;
use xyacc_generator::options::Depth;

use super::reporter::Reporter;

/// Work that ends sooner shows no progress.
const PATIENCE: Duration = Duration::from_secs(1);
const REFRESH: Duration = Duration::from_millis(200);
/// The derivation of a whole input can be as deep as the grammar has nonterminals.
const STACK_SIZE: usize = 128 << 20;

pub fn explain(parser: &Parser, shows_progress: bool) -> Vec<Explanation> {
    let Parser { grammar, automaton, decisions, options, .. } = *parser;
    let (sender, receiver) = mpsc::channel();
    let search = move || {
        let mut report = |progress| _ = sender.send(progress);
        explain::explain(grammar, automaton, decisions, &options.lr, &mut report)
    };
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, search.clone());
        let Ok(worker) = worker else { return search() };
        drop(search);
        if shows_progress {
            _ = show_progress(receiver, PATIENCE, &mut io::stderr());
        }
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

pub fn report(explanations: &[Explanation], parser: &Parser, reporter: &mut Reporter) {
    for explanation in explanations {
        let diagnostic = explanation.diagnostic(parser.grammar, parser.decisions);
        reporter.report_explained(parser.places, diagnostic, || to_json(explanation, parser));
    }
}

/// Keeps one line of `terminal` up to date until the sender is gone, then wipes it.
fn show_progress(updates: Receiver<Progress>, patience: Duration, terminal: &mut impl Write) -> io::Result<()> {
    let start = Instant::now();
    let (mut due, mut latest, mut width) = (patience, Progress::default(), 0);
    loop {
        match updates.recv_timeout(due.saturating_sub(start.elapsed())) {
            Ok(progress) => latest = progress,
            Err(RecvTimeoutError::Timeout) => {
                let Progress { done, total } = latest;
                let line = format!("explaining conflicts: {done} of {total}, {} s", start.elapsed().as_secs());
                write!(terminal, "\r{line}")?;
                (due, width) = (start.elapsed() + REFRESH, line.len());
            }
            Err(RecvTimeoutError::Disconnected) if width == 0 => return Ok(()),
            Err(RecvTimeoutError::Disconnected) => return write!(terminal, "\r{:width$}\r", ""),
        }
    }
}

/// docs/conflicts.md describes the fields.
pub fn to_json(explanation: &Explanation, parser: &Parser) -> Value {
    let grammar = parser.grammar;
    json!({
        "verdict": explanation.verdict.keyword(),
        "lookahead": match explanation.verdict {
            Verdict::Lookahead(Depth::Tokens(count)) => json!(count),
            Verdict::Lookahead(Depth::Unbounded) => json!("unbounded"),
            _ => Value::Null,
        },
        "conflicts": explanation.cases.iter().map(|case| case_json(case, parser)).collect::<Value>(),
        "cures": explanation.cures.iter().map(|cure| cure_json(cure, grammar)).collect::<Value>(),
    })
}

fn case_json(case: &Case, parser: &Parser) -> Value {
    json!({
        "kind": if case.is_shift_reduce() { "shift/reduce" } else { "reduce/reduce" },
        "state": parser.decisions.rows[case.state].number,
        "token": parser.grammar.tokens[case.token].info.name,
        "sides": case.sides.iter().map(|side| side_json(side, parser.grammar)).collect::<Value>(),
    })
}

fn side_json(side: &Side, grammar: &Grammar) -> Value {
    json!({
        "reduces": side.reduced().map(|rule| grammar.show_rule(rule)),
        "picked": side.picked,
        "decider": side.decider.map(|token| &grammar.tokens[token].info.name),
        "sentence": side.tree.sentence(grammar),
        "tree": tree_json(&side.tree, grammar),
    })
}

fn tree_json(tree: &Tree, grammar: &Grammar) -> Value {
    let symbol = tree.symbol(grammar).map(|symbol| grammar.name(symbol));
    match tree {
        Tree::Dot => json!({ "dot": true }),
        Tree::Leaf(_) => json!({ "symbol": symbol }),
        Tree::Node(_, children) => {
            json!({ "symbol": symbol, "children": children.iter().map(|child| tree_json(child, grammar)).collect::<Value>() })
        }
    }
}

fn cure_json(cure: &Cure, grammar: &Grammar) -> Value {
    let kind = match cure {
        Cure::Precedence(_) => "precedence",
        Cure::Inline(_) => "inline",
        Cure::Overlap(_) => "overlap",
        Cure::LrType(_) | Cure::Lookahead(_) | Cure::Nested => "define",
        Cure::MoveActions(_) => "move-action",
    };
    json!({ "kind": kind, "directive": cure.directive(), "advice": cure.advice(grammar) })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A terminal that ends the work once it has been written to.
    struct Terminal(Vec<u8>, Option<mpsc::Sender<Progress>>);

    impl Write for Terminal {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.1 = None;
            self.0.write(bytes)
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn long_work_shows_a_line_and_wipes_it() {
        let (sender, receiver) = mpsc::channel();
        sender.send(Progress { done: 3, total: 7 }).unwrap();
        let mut terminal = Terminal(Vec::new(), Some(sender));
        show_progress(receiver, Duration::ZERO, &mut terminal).unwrap();
        let shown = String::from_utf8(terminal.0).unwrap();
        let lines: Vec<&str> = shown.split('\r').collect();
        assert!(lines[1].starts_with("explaining conflicts: 3 of 7"), "{shown:?}");
        assert_eq!(lines[2..], [&" ".repeat(lines[1].len()), ""]);
    }

    #[test]
    fn short_work_shows_nothing() {
        let (sender, receiver) = mpsc::channel();
        sender.send(Progress { done: 3, total: 7 }).unwrap();
        drop(sender);
        let mut terminal = Vec::new();
        show_progress(receiver, Duration::from_secs(3600), &mut terminal).unwrap();
        assert_eq!(terminal, b"");
    }
}
