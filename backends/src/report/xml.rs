//! `y.xml`: the grammar and its states in the elements of Bison's XML report, for the tools that read that.

use std::fmt::{Result, Write};

use xyacc_generator::automaton::Closure;
use xyacc_generator::conflicts;
use xyacc_generator::decisions::{Allowed, Resolved, resolve};
use xyacc_generator::grammar::{Symbol, SymbolInfo};
use xyacc_generator::ids::{IdVec, ItemId, RuleId, StateId, TokenId};

use super::facts::{Grounds, printable, verb};
use crate::Parser;

pub fn xml(parser: &Parser) -> String {
    let grammar = parser.grammar;
    let item = |id| format!(r#"        <item rule-number="{}" dot="{}""#, grammar.items[id].rule.0, grammar.dot(id));
    let report = Report {
        parser,
        names: grammar.symbols().map(|symbol| escaped(grammar.name(symbol))).collect(),
        items: grammar.items.ids().map(item).collect(),
    };
    let mut out = String::new();
    report.write(&mut out).expect("a string takes any text");
    out
}

/// A large grammar's states repeat the same names and items a million times, so those are made once.
struct Report<'a> {
    parser: &'a Parser<'a>,
    /// Escaped, by [`Grammar::kind`](xyacc_generator::grammar::Grammar::kind).
    names: Vec<String>,
    /// Each item's start tag, but for its end.
    items: IdVec<ItemId, String>,
}

impl Report<'_> {
    fn write(&self, out: &mut String) -> Result {
        out.push_str("<?xml version=\"1.0\"?>\n\n");
        // The version is that of the format. The other two would send xyacc's faults to Bison's authors.
        out.push_str("<bison-xml-report version=\"3.8.2\" bug-report=\"\" url=\"\">\n\n");
        writeln!(out, "  <filename>{}</filename>\n", escaped(&self.parser.places.files[0].output_name))?;
        element(out, 1, "grammar", |out| {
            element(out, 2, "rules", |out| self.rules(out))?;
            element(out, 2, "terminals", |out| self.terminals(out))?;
            element(out, 2, "nonterminals", |out| self.nonterminals(out))
        })?;
        out.push('\n');
        let mut closure = Closure::new(self.parser.grammar);
        element(out, 1, "automaton", |out| {
            self.parser.decisions.reachable().try_for_each(|(state, _)| self.state(state, &mut closure, out))
        })?;
        writeln!(out, "</bison-xml-report>")
    }

    fn name(&self, symbol: Symbol) -> &str {
        &self.names[self.parser.grammar.kind(symbol)]
    }

    fn token(&self, token: TokenId) -> &str {
        self.name(Symbol::Token(token))
    }

    /// Useless rules are numbered after the others.
    fn rules(&self, out: &mut String) -> Result {
        let Parser { grammar, decisions, .. } = *self.parser;
        let mut never_reduced = conflicts::never_reduced(grammar, decisions).peekable();
        let kept = grammar.rules.ids().map(|id| match never_reduced.next_if_eq(&id) {
            Some(_) => (grammar.outline(id), "useless-in-parser"),
            None => (grammar.outline(id), "useful"),
        });
        let removed = grammar.useless.rules.iter().map(|rule| (rule.clone(), "useless-in-grammar"));
        for (number, (rule, usefulness)) in kept.chain(removed).enumerate() {
            write!(out, r#"      <rule number="{number}" usefulness="{usefulness}""#)?;
            if let Some(token) = rule.named_precedence {
                write!(out, r#" percent_prec="{}""#, self.token(token))?;
            }
            writeln!(out, ">\n        <lhs>{}</lhs>", escaped(&rule.lhs))?;
            element(out, 4, "rhs", |out| {
                out.extend(rule.rhs.is_empty().then_some("          <empty/>\n"));
                rule.rhs.iter().try_for_each(|name| writeln!(out, "          <symbol>{}</symbol>", escaped(name)))
            })?;
            out.push_str("      </rule>\n");
        }
        Ok(())
    }

    /// In the order of their codes.
    fn terminals(&self, out: &mut String) -> Result {
        let grammar = self.parser.grammar;
        let mut is_used = IdVec::filled(grammar.tokens.len(), true);
        self.parser.unused_tokens().into_iter().for_each(|token| is_used[token] = false);
        grammar.useless.rules.iter().filter_map(|rule| rule.named_precedence).for_each(|token| is_used[token] = true);
        let mut tokens = Vec::from_iter(grammar.tokens.enumerate().filter(|&(id, _)| id != TokenId::UNDEFINED));
        tokens.sort_by_key(|(_, token)| token.code);
        for (id, token) in tokens {
            write!(out, r#"      <terminal symbol-number="{}" token-number="{}""#, id.0, token.code)?;
            describe(&token.info, if is_used[id] { "useful" } else { "unused-in-grammar" }, out)?;
            if let Some(precedence) = token.precedence {
                write!(out, r#" prec="{}" assoc="{}""#, precedence.level, &precedence.associativity.directive()[1..])?;
            }
            out.push_str("/>\n");
        }
        Ok(())
    }

    fn nonterminals(&self, out: &mut String) -> Result {
        let grammar = self.parser.grammar;
        let kept = grammar.nonterminals.iter().map(|nonterminal| (&nonterminal.info, "useful"));
        let removed = grammar.useless.nonterminals.iter().map(|info| (info, "useless-in-grammar"));
        for (number, (info, usefulness)) in (grammar.tokens.len()..).zip(kept.chain(removed)) {
            write!(out, r#"      <nonterminal symbol-number="{number}""#)?;
            describe(info, usefulness, out)?;
            out.push_str("/>\n");
        }
        Ok(())
    }

    fn state(&self, id: StateId, closure: &mut Closure, out: &mut String) -> Result {
        let Parser { grammar, automaton, .. } = *self.parser;
        let state = &automaton.states[id];
        let allowed = resolve(grammar, state, state.shifted(grammar), |_| {});
        writeln!(out, "\n    <state number=\"{}\">", self.parser.number(id))?;
        element(out, 3, "itemset", |out| self.itemset(id, closure, &allowed, out))?;
        element(out, 3, "actions", |out| {
            element(out, 4, "transitions", |out| self.transitions(id, &allowed, out))?;
            element(out, 4, "errors", |out| {
                let mut names = allowed.errors.iter().map(|token| self.token(token));
                names.try_for_each(|name| writeln!(out, r#"          <error symbol="{name}">nonassociative</error>"#))
            })?;
            element(out, 4, "reductions", |out| self.reductions(id, &allowed, out))
        })?;
        element(out, 3, "solved-conflicts", |out| {
            self.parser.resolved_in(id).try_for_each(|resolved| self.resolution(resolved, out))
        })?;
        writeln!(out, "    </state>")
    }

    /// An item's lookaheads are those that precedence has left it.
    fn itemset(&self, id: StateId, closure: &mut Closure, allowed: &Allowed, out: &mut String) -> Result {
        let Parser { grammar, automaton, .. } = *self.parser;
        let state = &automaton.states[id];
        let mut items = Vec::from_iter(closure.items(&state.kernel));
        items.sort_unstable();
        for item in items {
            out.push_str(&self.items[item]);
            let reduction = self.parser.lookahead(id, item).and_then(|_| {
                state.reductions.binary_search_by_key(&grammar.items[item].rule, |reduction| reduction.rule).ok()
            });
            let Some(reduction) = reduction else {
                out.push_str("/>\n");
                continue;
            };
            out.push_str(">\n");
            element(out, 5, "lookaheads", |out| {
                for token in allowed.reductions[reduction].iter() {
                    out.extend(["            <symbol>", self.token(token), "</symbol>\n"]);
                }
                Ok(())
            })?;
            out.push_str("        </item>\n");
        }
        Ok(())
    }

    fn transitions(&self, id: StateId, allowed: &Allowed, out: &mut String) -> Result {
        let mut digits = itoa::Buffer::new();
        for (symbol, target) in self.parser.automaton.states[id].transitions() {
            let start = match symbol {
                Symbol::Token(token) if !allowed.shifts.contains(token) => continue,
                Symbol::Token(_) => r#"          <transition type="shift" symbol=""#,
                Symbol::Nonterminal(_) => r#"          <transition type="goto" symbol=""#,
            };
            out.extend([start, self.name(symbol), "\" state=\"", digits.format(self.parser.number(target)), "\"/>\n"]);
        }
        Ok(())
    }

    /// The default reduction is listed by token only where it beats another.
    fn reductions(&self, id: StateId, allowed: &Allowed, out: &mut String) -> Result {
        let Parser { grammar, automaton, decisions, .. } = *self.parser;
        let (state, default) = (&automaton.states[id], decisions.rows[id].default);
        let mut write = |symbol: &str, rule: RuleId, is_enabled: bool| {
            let mut digits = itoa::Buffer::new();
            let rule = if grammar.accepts(rule) { "accept" } else { digits.format(rule.0) };
            writeln!(out, r#"          <reduction symbol="{symbol}" rule="{rule}" enabled="{is_enabled}"/>"#)
        };
        let mut claims = Vec::new();
        for (reduction, tokens) in state.reductions.iter().zip(&allowed.reductions) {
            claims.extend(tokens.iter().map(|token| (token, reduction.rule)));
        }
        claims.sort_unstable();
        let conflicts = self.parser.conflicts_in(id);
        for rivals in claims.chunk_by(|one, other| one.0 == other.0) {
            let (token, first) = rivals[0];
            let is_taken = allowed.shifts.contains(token) || allowed.errors.contains(token);
            if !is_taken && rivals.len() == 1 && Some(first) == default {
                continue;
            }
            // Where later tokens decide, the parser may take any of them.
            let conflict = conflicts.binary_search_by_key(&token, |conflict| conflict.token);
            let is_settled = conflict.is_ok_and(|index| conflicts[index].outcome.is_settled());
            for &(_, rule) in rivals {
                write(self.token(token), rule, is_settled || !is_taken && rule == first)?;
            }
        }
        default.map_or(Ok(()), |rule| write("$default", rule, true))
    }

    fn resolution(&self, resolved: Resolved, out: &mut String) -> Result {
        let (token, verb) = (self.token(resolved.token), verb(resolved.resolution));
        write!(out, r#"        <resolution rule="{}" symbol="{token}" type="{verb}">"#, resolved.rule.0)?;
        match self.parser.grounds(resolved) {
            Grounds::Tie(associativity) => write!(out, "{} {token}", associativity.directive())?,
            Grounds::Levels { looser, tighter } => write!(out, "{} &lt; {}", self.token(looser), self.token(tighter))?,
        }
        writeln!(out, "</resolution>")
    }
}

/// The attributes that tokens and nonterminals share.
fn describe(info: &SymbolInfo, usefulness: &str, out: &mut String) -> Result {
    let (name, tag) = (escaped(&info.name), escaped(info.tag.as_deref().unwrap_or_default()));
    write!(out, r#" name="{name}" type="{tag}" usefulness="{usefulness}""#)
}

/// An element with no attributes, around the lines that `content` writes.
fn element(out: &mut String, depth: usize, name: &str, content: impl FnOnce(&mut String) -> Result) -> Result {
    let indent = || std::iter::repeat_n("  ", depth);
    out.extend(indent().chain(["<", name, ">\n"]));
    let start = out.len();
    content(out)?;
    if out.len() == start {
        out.replace_range(start - ">\n".len().., "/>\n");
    } else {
        out.extend(indent().chain(["</", name, ">\n"]));
    }
    Ok(())
}

/// What XML cannot hold, even as a reference, becomes C's octal escapes.
fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in printable(text).chars() {
        match character {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '"' => escaped.push_str("&quot;"),
            '\u{FFFE}' => escaped.push_str(r"\357\277\276"),
            '\u{FFFF}' => escaped.push_str(r"\357\277\277"),
            _ => escaped.push(character),
        }
    }
    escaped
}
