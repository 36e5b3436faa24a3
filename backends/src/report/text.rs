//! `y.output`: the conflicts, the grammar, its symbols and its states, as plain text.

use std::fmt::{Result, Write};

use xyacc_generator::automaton::Closure;
use xyacc_generator::bits::TokenSet;
use xyacc_generator::conflicts;
use xyacc_generator::decisions::{Action, LookStep};
use xyacc_generator::diagnostic::counted;
use xyacc_generator::explain::Explanation;
use xyacc_generator::grammar::{Sets, Symbol};
use xyacc_generator::ids::{RuleId, StateId};

use super::facts::{Standing, outcome, verb};
use crate::Parser;

/// What `--report` adds to the states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Contents {
    /// Each state's closure.
    pub itemsets: bool,
    /// The tokens on which each item is reduced.
    pub lookaheads: bool,
    /// What precedence decided.
    pub solved: bool,
}

/// `explanations` are the counterexamples to show: all, or none.
pub fn text(parser: &Parser, contents: Contents, explanations: &[Explanation]) -> String {
    let rule_width = (parser.grammar.rules.len() - 1).to_string().len();
    let mut report = Report { parser, contents, explanations, rule_width, out: String::new() };
    report.write().expect("a string takes any text");
    report.out
}

/// Lists are wrapped at this column.
const WIDTH: usize = 100;
/// One long name must not pad every line of its table.
const WIDEST_COLUMN: usize = 40;

struct Report<'a> {
    parser: &'a Parser<'a>,
    contents: Contents,
    explanations: &'a [Explanation],
    rule_width: usize,
    out: String,
}

impl Report<'_> {
    fn write(&mut self) -> Result {
        let Parser { grammar, decisions, places, .. } = *self.parser;
        writeln!(
            self.out,
            "{}: {}, {}, {}, {}",
            places.files[0].output_name,
            counted(grammar.tokens.len(), "token"),
            counted(grammar.nonterminals.len(), "nonterminal"),
            counted(grammar.rules.len(), "rule"),
            counted(decisions.reachable().count(), &format!("{} state", self.parser.construction())),
        )?;
        self.conflicts()?;
        self.causes()?;
        self.useless()?;
        self.rules()?;
        let uses = self.parser.uses();
        self.tokens(&uses)?;
        self.nonterminals(&uses)?;
        let mut closure = self.contents.itemsets.then(|| Closure::new(grammar));
        for (state, _) in decisions.reachable() {
            self.state(state, closure.as_mut())?;
        }
        self.lookahead_states()
    }

    fn heading(&mut self, title: &str) -> Result {
        writeln!(self.out, "\n\n{title}\n")
    }

    /// A section of lines, left out if there are none.
    fn section(&mut self, title: &str, lines: impl IntoIterator<Item = impl AsRef<str>>) -> Result {
        let mut lines = lines.into_iter().peekable();
        if lines.peek().is_some() {
            self.heading(title)?;
        }
        lines.try_for_each(|line| writeln!(self.out, "    {}", line.as_ref()))
    }

    fn conflicts(&mut self) -> Result {
        let parser = self.parser;
        let summaries = parser.decisions.reachable().filter_map(|(state, _)| {
            Some(format!("State {} conflicts: {}", parser.number(state), parser.conflict_summary(state)?))
        });
        self.section("Conflicts", summaries)?;
        let outcomes = parser.decisions.conflicts.iter().filter_map(|conflict| {
            let (state, token) = (parser.number(conflict.state), parser.token_name(conflict.token));
            Some(format!("State {state} on {token}: {}", outcome(conflict)?))
        });
        self.section("Looking further ahead", outcomes)
    }

    /// Each cause with its cures. The trees stand with the states.
    fn causes(&mut self) -> Result {
        let Parser { grammar, decisions, .. } = *self.parser;
        for (index, explanation) in self.explanations.iter().enumerate() {
            self.heading(&format!("Cause {}: {}", index + 1, explanation.headline(grammar)))?;
            self.indented(4, &explanation.extent(grammar, decisions));
            for cure in &explanation.cures {
                self.indented(4, &format!("cure: {}", cure.advice(grammar)));
            }
        }
        Ok(())
    }

    fn counterexamples(&mut self, state: StateId) -> Result {
        let grammar = self.parser.grammar;
        for (index, explanation) in self.explanations.iter().enumerate() {
            for case in explanation.cases.iter().filter(|case| case.state == state) {
                let token = self.parser.token_name(case.token);
                writeln!(self.out, "\n    Conflict on {token}, from cause {}", index + 1)?;
                for side in &case.sides {
                    writeln!(self.out, "      {}:", side.caption(grammar, case))?;
                    self.indented(8, &side.tree.draw(grammar));
                }
            }
        }
        Ok(())
    }

    fn useless(&mut self) -> Result {
        let parser = self.parser;
        self.section("Useless nonterminals", parser.grammar.useless.nonterminals.iter().map(|info| &info.name))?;
        self.section("Useless rules", parser.grammar.useless.rules.iter().map(|rule| rule.to_string()))?;
        self.section("Unused tokens", parser.unused_tokens().into_iter().map(|token| parser.token_name(token)))?;
        let rules = conflicts::never_reduced(parser.grammar, parser.decisions);
        self.section("Rules never reduced", rules.map(|rule| format!("{} {}", rule.0, parser.grammar.show_rule(rule))))
    }

    fn rules(&mut self) -> Result {
        let grammar = self.parser.grammar;
        self.heading("Grammar")?;
        let mut previous = None;
        for (id, rule) in grammar.rules.enumerate() {
            if previous.is_some_and(|previous| grammar.rules[previous].lhs != rule.lhs) {
                self.out.push('\n');
            }
            self.rule(id, None, previous.replace(id))?;
            self.out.push('\n');
        }
        Ok(())
    }

    /// `3 a: b • c`, with a bar for the name if the line above has the same.
    fn rule(&mut self, id: RuleId, dot: Option<usize>, above: Option<RuleId>) -> Result {
        let grammar = self.parser.grammar;
        let (rule, name) = (&grammar.rules[id], self.parser.lhs_name(id));
        write!(self.out, "    {:1$} ", id.0, self.rule_width)?;
        match above {
            Some(above) if grammar.rules[above].lhs == rule.lhs && name.len() <= WIDEST_COLUMN => {
                self.spaces(name.chars().count());
                self.out.push('|');
            }
            _ => self.out.extend([name, ":"]),
        }
        for position in 0..=rule.rhs.len() {
            self.out.extend((dot == Some(position)).then_some(" •"));
            self.out.extend(rule.rhs.get(position).into_iter().flat_map(|&symbol| [" ", grammar.name(symbol)]));
        }
        self.out.extend((rule.rhs.is_empty() && dot.is_none()).then_some(" %empty"));
        Ok(())
    }

    fn tokens(&mut self, uses: &[Vec<RuleId>]) -> Result {
        let grammar = self.parser.grammar;
        self.heading("Tokens")?;
        for (id, token) in grammar.tokens.enumerate() {
            self.symbol(Symbol::Token(id))?;
            write!(self.out, " ({})", token.code)?;
            if let Some(precedence) = token.precedence {
                write!(self.out, " {} at level {}", precedence.associativity.directive(), precedence.level)?;
            }
            self.out.push('\n');
            self.rule_list("used in:", &uses[grammar.kind(Symbol::Token(id))]);
        }
        Ok(())
    }

    fn nonterminals(&mut self, uses: &[Vec<RuleId>]) -> Result {
        let grammar = self.parser.grammar;
        let sets = Sets::new(grammar);
        self.heading("Nonterminals")?;
        for (id, nonterminal) in grammar.nonterminals.enumerate() {
            self.symbol(Symbol::Nonterminal(id))?;
            self.out.push_str(if nonterminal.nullable { " (nullable)\n" } else { "\n" });
            self.rule_list("rules:", &nonterminal.rules);
            self.rule_list("used in:", &uses[grammar.kind(Symbol::Nonterminal(id))]);
            self.token_list("FIRST:", &sets.first[id]);
            self.token_list("FOLLOW:", &sets.follow[id]);
        }
        Ok(())
    }

    fn symbol(&mut self, symbol: Symbol) -> Result {
        let info = self.parser.grammar.info(symbol);
        write!(self.out, "    {}", info.name)?;
        info.tag.iter().try_for_each(|tag| write!(self.out, " <{tag}>"))
    }

    fn rule_list(&mut self, label: &str, rules: &[RuleId]) {
        self.list(label, rules.iter().map(|rule| rule.0.to_string()));
    }

    fn token_list(&mut self, label: &str, tokens: &TokenSet) {
        let parser = self.parser;
        self.list(label, tokens.iter().map(|token| parser.token_name(token)));
    }

    /// Words under a label, wrapped. Nothing if there are none.
    fn list(&mut self, label: &str, words: impl Iterator<Item = impl AsRef<str>>) {
        const INDENT: usize = 8;
        const LABEL_WIDTH: usize = 8;
        let mut column = None;
        for word in words {
            let word = word.as_ref();
            if column.is_none_or(|column| column + 1 + word.len() > WIDTH) {
                self.out.extend(column.map(|_| '\n'));
                self.spaces(INDENT);
                self.padded(if column.is_none() { label } else { "" }, LABEL_WIDTH);
                column = Some(INDENT + LABEL_WIDTH);
            }
            self.out.extend([" ", word]);
            column = column.map(|column| column + 1 + word.len());
        }
        self.out.extend(column.map(|_| '\n'));
    }

    fn state(&mut self, state: StateId, closure: Option<&mut Closure>) -> Result {
        let parser = self.parser;
        let Parser { grammar, automaton, decisions, .. } = *parser;
        self.heading(&format!("State {}", parser.number(state)))?;
        let mut above = None;
        for item in parser.items(state, closure) {
            let rule = grammar.items[item].rule;
            self.rule(rule, Some(grammar.dot(item)), above.replace(rule))?;
            if let Some(tokens) = parser.lookahead(state, item).filter(|_| self.contents.lookaheads) {
                let names: Vec<_> = tokens.iter().map(|token| parser.token_name(token)).collect();
                write!(self.out, "  [{}]", names.join(", "))?;
            }
            self.out.push('\n');
        }

        let actions = parser.entries(state).into_iter().map(|entry| {
            let action = parser.describe(entry.action);
            let line = match entry.standing {
                Standing::Taken => action,
                Standing::Discarded => format!("[{action}]"),
                Standing::Choice(index) => format!("  choice {}: {action}", index + 1),
            };
            (parser.token_name(entry.token), line)
        });
        let default = decisions.rows[state].default.map(|rule| ("$default", parser.describe(Action::Reduce(rule))));
        self.table(actions.chain(default).collect());
        let gotos = automaton.states[state].gotos.iter().map(|&(nonterminal, target)| {
            (grammar.name(Symbol::Nonterminal(nonterminal)), format!("go to state {}", parser.number(target)))
        });
        self.table(gotos.collect());

        if self.contents.solved {
            for (index, resolved) in parser.resolved_in(state).enumerate() {
                self.out.extend((index == 0).then_some('\n'));
                let (token, verb) = (parser.token_name(resolved.token), verb(resolved.resolution));
                let (rule, reason) = (resolved.rule.0, parser.reason(resolved));
                writeln!(self.out, "    Rule {rule} against {token}: {verb} ({reason})")?;
            }
        }
        self.counterexamples(state)
    }

    /// The automata share their states, so a state names a choice by its place in the conflict.
    fn lookahead_states(&mut self) -> Result {
        let parser = self.parser;
        let describe = |step| match step {
            LookStep::Next(next) => format!("read on in L{}", next.0),
            LookStep::Take(choice) => format!("take choice {}", choice + 1),
        };
        for (id, state) in parser.decisions.lookahead.states.enumerate() {
            writeln!(self.out, "\n\nLookahead state L{}", id.0)?;
            let edges = state.edges.iter().map(|&(token, step)| (parser.token_name(token), describe(step)));
            self.table(edges.chain([("$default", describe(LookStep::Take(state.otherwise)))]).collect());
        }
        Ok(())
    }

    /// Two columns after a blank line. Nothing if there are no rows.
    fn table(&mut self, rows: Vec<(&str, String)>) {
        let widths = rows.iter().map(|(name, _)| name.chars().count());
        let width = widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0);
        self.out.extend((!rows.is_empty()).then_some('\n'));
        for (name, line) in rows {
            self.spaces(4);
            self.padded(name, width);
            self.out.extend(["  ", &line, "\n"]);
        }
    }

    fn indented(&mut self, indent: usize, lines: &str) {
        for line in lines.lines() {
            self.spaces(indent);
            self.out.extend([line, "\n"]);
        }
    }

    fn padded(&mut self, word: &str, width: usize) {
        self.out.push_str(word);
        self.spaces(width.saturating_sub(word.chars().count()));
    }

    fn spaces(&mut self, count: usize) {
        self.out.extend(std::iter::repeat_n(' ', count));
    }
}
