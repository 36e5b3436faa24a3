//! The grammar's actions, and the stacks of values that they work on.
//!
//! Each type has a stack of its own, so a value needs no tag, a symbol without a type costs
//! nothing, and `$$ = $1` is no work at all.

use std::collections::BTreeSet;

use xyacc_bootstrap::is_whole_rust;
use xyacc_generator::grammar::{Call, Local, Piece, Rule, Slot, Snippet, Step, Symbol};
use xyacc_generator::ids::{RuleId, TokenId};
use xyacc_generator::repair::Prices;

use super::{Module, comment, lines};

impl Module<'_> {
    /// The name and the type of each field of the values.
    fn fields(&self) -> impl Iterator<Item = (String, String)> {
        let stacks =
            self.types.iter().enumerate().map(|(stack, tag)| (format!("stack{stack}"), format!("yy::Vec<{tag}>")));
        let kept = self.types.iter().enumerate().filter(|_| self.features.merges);
        stacks.chain(kept.map(|(stack, tag)| (format!("kept{stack}"), format!("yy::BTreeMap<yy::Slot, {tag}>"))))
    }

    pub(super) fn write_stacks(&self, out: &mut String) {
        lines(out, 1, self.fields().map(|(name, kind)| format!("{name}: {kind},")));
    }

    pub(super) fn write_empty_stacks(&self, out: &mut String) {
        lines(out, 3, self.fields().map(|(name, _)| format!("{name}: yy::Default::default(),")));
    }

    pub(super) fn write_shift_arms(&self, out: &mut String) {
        let shifts = self.tokens().filter_map(|(id, name)| {
            Some(format!("Token::{name}(value) => yy::push(&mut self.stack{}, value),", self.stack(Symbol::Token(id))?))
        });
        lines(out, 3, shifts);
    }

    pub(super) fn write_discard_arms(&self, out: &mut String) {
        lines(out, 3, (0..self.types.len()).map(|stack| format!("{stack} => _ = self.stack{stack}.pop(),")));
    }

    pub(super) fn write_initial_actions(&self, out: &mut String) {
        let condition = if self.features.push { "if yyfirst " } else { "" };
        let actions = self.parser.grammar.blocks.initial_actions.iter();
        lines(out, 1, actions.map(|code| format!("{condition}{}", self.block(code, false))));
    }

    pub(super) fn write_rule_arms(&self, out: &mut String) {
        let grammar = self.parser.grammar;
        let mut shared = grammar.shared_actions();
        shared.values_mut().for_each(|calls| calls.retain(|call| call.step.is_none()));
        let arm = |rule| {
            let source = grammar.as_written(rule).1;
            let calls = shared.get(&source).filter(|calls| calls.len() > 1 && calls.iter().any(|it| it.rule == rule));
            match calls {
                Some(calls) => (calls[0].rule == rule).then(|| self.shared_arm(source, calls)),
                None => self.rule_arm(rule),
            }
        };
        lines(out, 3, grammar.rules.ids().filter_map(arm));
    }

    /// An expression for the top value of `symbol`'s type, taken off its stack.
    pub(super) fn pop(&self, symbol: Symbol) -> Option<String> {
        self.stack(symbol).map(|stack| format!("yy::pop(&mut yyvalues.stack{stack})"))
    }

    /// Whether `rule` leaves every stack of values, and any tree, as it is.
    pub(super) fn only_passes_on(&self, rule: RuleId) -> bool {
        let rule = &self.parser.grammar.rules[rule];
        let stacks = rule.rhs.iter().filter_map(|&symbol| self.stack(symbol));
        rule.action.is_none() && rule.building().is_none() && stacks.eq(self.stack(Symbol::Nonterminal(rule.lhs)))
    }

    /// An arm of the `match` on the rule.
    fn rule_arm(&self, id: RuleId) -> Option<String> {
        let grammar = self.parser.grammar;
        let rule = &grammar.rules[id];
        if grammar.accepts(id) {
            return Some(format!("{} => return yy::Some(true),", id.0));
        }
        // A tree is built from its tables, so a rule costs no code.
        if self.only_passes_on(id) || self.features.tree && rule.action.is_none() {
            return None;
        }
        let body = match &rule.action {
            Some(action) => {
                let (binding, steps) = self.prepare(rule);
                binding + &self.run_action(rule, &steps, action)
            }
            None => self.default_action(rule),
        };
        let origin = grammar.show_written(id);
        Some(format!("// {}\n            {1} => {{ {body}yy.reduce({1}, yydone, yyvalues) }}", comment(&origin), id.0))
    }

    /// `$1` stays where it is as the result, and the other values are dropped.
    fn default_action(&self, rule: &Rule) -> String {
        let result = self.stack(Symbol::Nonterminal(rule.lhs));
        let dropped = rule.rhs.iter().skip(usize::from(result.is_some())).rev();
        let mut body: String = dropped.filter_map(|&symbol| Some(format!("_ = {}; ", self.pop(symbol)?))).collect();
        if let (Some(stack), []) = (result, &rule.rhs[..]) {
            body += &format!("yyvalues.stack{stack}.push(yy::Default::default()); ");
        }
        body + "let yydone = yy::Ok(()); "
    }

    /// The statements that give names to the rule's values and spans, and those that run its steps.
    fn prepare(&self, rule: &Rule) -> (String, String) {
        let grammar = self.parser.grammar;
        let host = grammar.nonterminals[rule.lhs].mid_rule;
        let seen = host.map_or(&rule.rhs[..], |(host, count)| &grammar.rules[host].rhs[..count as usize]);
        let mut binding = match host {
            Some(_) => self.borrow_values(seen),
            None => self.take_values(seen),
        };
        let pieces = rule.code().flat_map(|code| &code.pieces);
        binding.extend(BTreeSet::from_iter(pieces.filter_map(|piece| bind_span(piece, rule, seen.len()))));
        let steps = rule.steps.iter().filter_map(|step| {
            let Step::Run { local: Some(Local { number, tag, .. }), code, .. } = step else { return None };
            let value = self.value_of(code, tag.as_deref(), false);
            Some(format!("let mut yylocal{number} = yy::act(|| yy::Ok({value}))?; "))
        });
        (binding, steps.collect())
    }

    /// Runs `steps` and then `action`, and pushes its value.
    fn run_action(&self, rule: &Rule, steps: &str, action: &Snippet) -> String {
        let (result, host) = (Symbol::Nonterminal(rule.lhs), self.parser.grammar.nonterminals[rule.lhs].mid_rule);
        let value = self.value_of(action, self.tag(result), host.is_some());
        let done = match steps.is_empty() {
            true => format!("let yydone = yy::act(|| yy::Ok({value}))"),
            false => format!("let yydone = yy::act(|| {{ {steps}yy::Ok({value}) }})"),
        };
        match self.stack(result) {
            Some(stack) => done + &format!(".map(|yyval| yy::push(&mut yyvalues.stack{stack}, yyval)); "),
            None => done + "; ",
        }
    }

    /// One arm for all the productions that run the action of the written rule `source`. Each brings its values
    /// into the layout of that rule.
    fn shared_arm(&self, source: RuleId, calls: &[Call]) -> String {
        let grammar = self.parser.grammar;
        let written = &grammar.as_written(calls[0].rule).0.rules[source];
        let (action, first) = (written.action.as_ref().expect("it is shared"), &grammar.rules[calls[0].rule]);
        let mut seen = BTreeSet::new();
        let is_new = |&index: &usize| variable(&action.pieces[index]).is_some_and(|name| seen.insert(name));
        let forms = Vec::from_iter((0..action.pieces.len()).filter(is_new));
        let tuple = |code: &Snippet, before: &str| {
            String::from_iter(forms.iter().filter_map(|&at| Some(format!("{before}{}, ", variable(&code.pieces[at])?))))
        };
        let (mut arms, mut keepers) = (String::new(), BTreeSet::new());
        for (index, call) in calls.iter().enumerate() {
            let rule = &grammar.rules[call.rule];
            let pattern = if index + 1 == calls.len() { "_".to_owned() } else { call.rule.0.to_string() };
            let ((binding, steps), values) = (self.prepare(rule), tuple(call.code, ""));
            let kept = self.unnamed_values(rule);
            let keeping = String::from_iter(kept.iter().map(|(keeper, at)| format!("{keeper} = yy{at}; ")));
            keepers.extend(kept.into_iter().map(|(keeper, _)| format!("let {keeper}; ")));
            arms += &format!("                {pattern} => {{ {binding}{steps}{keeping}({values}) }}\n");
        }
        let (keepers, names) = (String::from_iter(keepers), tuple(action, "mut "));
        let layout = format!("{keepers}let ({names}) = match yyrule {{\n{arms}            }}; ");
        let (rules, body) =
            (Vec::from_iter(calls.iter().map(|it| it.rule.0.to_string())), self.run_action(first, &layout, action));
        let origin = comment(&grammar.show_written(calls[0].rule));
        format!("// {origin}\n            {} => {{ {body}yy.reduce(yyrule, yydone, yyvalues) }}", rules.join(" | "))
    }

    /// The positions of the values that no code names, each with a variable that keeps it until the action ends.
    fn unnamed_values(&self, rule: &Rule) -> Vec<(String, i32)> {
        let named = BTreeSet::from_iter(rule.code().flat_map(Snippet::positions));
        let mut counts = vec![0; self.types.len()];
        let unnamed = (1..).zip(&rule.rhs).filter(|(position, _)| !named.contains(position));
        let keep = |(position, &symbol)| {
            let stack = self.stack(symbol)?;
            counts[stack] += 1;
            Some((format!("_yykept{stack}_{}", counts[stack]), position))
        };
        unnamed.filter_map(keep).collect()
    }

    fn take_values(&self, symbols: &[Symbol]) -> String {
        let take = |(index, &symbol)| Some(format!("let mut yy{} = {}; ", index + 1, self.pop(symbol)?));
        symbols.iter().enumerate().rev().filter_map(take).collect()
    }

    /// A mid-rule action leaves the values before it on their stacks.
    fn borrow_values(&self, symbols: &[Symbol]) -> String {
        let stacks = BTreeSet::from_iter(symbols.iter().filter_map(|&symbol| self.stack(symbol)));
        let borrow = |stack| {
            let held = (1..).zip(symbols).filter(|&(_, &symbol)| self.stack(symbol) == Some(stack));
            let names: Vec<_> = held.map(|(position, _)| format!("yy{position}")).collect();
            format!("let [{}] = yy::top(&mut yyvalues.stack{stack}); ", names.join(", "))
        };
        stacks.into_iter().map(borrow).collect()
    }

    /// An expression of the type `tag`: what `code` puts in `$$`, or else its own value.
    pub(super) fn value_of(&self, code: &Snippet, tag: Option<&str>, is_borrowed: bool) -> String {
        let block = self.block(code, is_borrowed);
        let sets_result = code.pieces.iter().any(|piece| matches!(piece, Piece::Value { slot: Slot::Result, .. }));
        match (tag, sets_result) {
            (Some(tag), true) => format!("{{ let mut yyval: {tag}; {block}; yyval }}"),
            (Some(tag), false) => format!("{{ let yyval: {tag} = {block}; yyval }}"),
            (None, _) => format!("{{ {block}; }}"),
        }
    }

    /// The code in braces, on lines of its own that start with their place in the grammar, for rustc to quote.
    pub(super) fn block(&self, code: &Snippet, is_borrowed: bool) -> String {
        let (text, place) = (substitute(code, is_borrowed), self.parser.places.at(code.span.start));
        let file = comment(place.file).replace("*/", "* /").replace("/*", "/ *");
        // `start` is that of the last line which began outside every string and comment.
        let (mut block, mut start, mut end) = (String::from("{\n"), 0, 0);
        for (number, line) in (place.line..).zip(text.split_inclusive('\n')) {
            if is_whole_rust(&text[start..end]) {
                start = end;
                if !self.parser.options.files.no_lines && !line.trim().is_empty() {
                    block += &format!("/* {file}:{number} */ ");
                }
            }
            block += line;
            end += line.len();
        }
        block.trim_end().to_owned() + "\n            }"
    }

    /// The arms that give a token its value once a repair has inserted it.
    pub(super) fn write_insert_arms(&self, out: &mut String) {
        let crate::Parser { grammar, options, .. } = self.parser;
        let arm = |id: TokenId| {
            let (name, tag) = (&self.variants[id], self.tag(Symbol::Token(id)));
            let value = grammar.tokens[id].insertion.maker.as_ref().map(|code| self.value_of(code, tag, false));
            let value = match tag {
                Some(_) => format!("*yytoken = Token::{name}({})", value.unwrap_or("yy::Default::default()".into())),
                None => value?,
            };
            Some(format!("TokenKind::{name} => {value},"))
        };
        lines(out, 6, Prices::new(grammar, options).insertable.into_iter().map(TokenId).filter_map(arm));
    }
}

/// The statement that gives `piece` its span, if it is one. The action sees `seen` symbols.
fn bind_span(piece: &Piece, rule: &Rule, seen: usize) -> Option<String> {
    match *piece {
        Piece::Location(Slot::Result) => Some(format!("let yyat = yy.covering({}); ", rule.rhs.len())),
        Piece::Location(Slot::Position(at)) => Some(format!("let yyat{at} = yy.span({}); ", seen - at as usize)),
        Piece::Location(Slot::Between(start, end)) => {
            Some(format!("let yyat{start}_{end} = yy.covering_below({}, {}); ", seen - end as usize, end - start))
        }
        _ => None,
    }
}

/// The variable behind a `$` or `@` form other than `$$`.
fn variable(piece: &Piece) -> Option<String> {
    let name = |slot| match slot {
        Slot::Result => String::new(),
        Slot::Position(at) => at.to_string(),
        Slot::Local(number) => format!("local{number}"),
        Slot::Between(start, end) => format!("{start}_{end}"),
    };
    match *piece {
        Piece::Text(_) | Piece::Value { slot: Slot::Result, .. } => None,
        Piece::Value { slot, .. } => Some(format!("yy{}", name(slot))),
        Piece::Location(slot) => Some(format!("yyat{}", name(slot))),
    }
}

/// The code, with variables for its `$` and `@` forms.
pub fn substitute(code: &Snippet, is_borrowed: bool) -> String {
    let text = |piece: &Piece| match (piece, variable(piece)) {
        (Piece::Text(own), _) => own.clone(),
        (_, None) => "yyval".to_owned(),
        (Piece::Location(_), Some(name)) => format!("{name}.range()"),
        (_, Some(name)) if is_borrowed => format!("(*{name})"),
        (_, Some(name)) => name,
    };
    code.pieces.iter().map(text).collect()
}
