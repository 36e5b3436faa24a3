//! The reductions: each rule's action between the steps that pop its symbols and take its goto.

use rustc_hash::FxHashSet;
use xyacc_generator::grammar::{Grammar, Piece, Rule, Snippet};
use xyacc_generator::ids::{IdVec, NonterminalId, RuleId};

use super::labels::Label;
use super::snippets::Frame;
use super::states::Code;
use super::template::is_in_word;
use super::writer::{comment, put};
use super::{Emitter, Writer};

impl Emitter<'_> {
    pub(super) fn fill_rules(&self, name: &str, out: &mut Writer) -> bool {
        match name {
            "SHIFT_CASES" => out.text(&self.code().cases),
            "CASES" => self.parser.grammar.rules.ids().for_each(|rule| self.write_rule(rule, out)),
            "FIRST_STATE" => out.text(&self.code().start),
            "STATES" => out.text(&self.code().blocks),
            _ => return false,
        }
        true
    }

    fn write_rule(&self, id: RuleId, out: &mut Writer) {
        let grammar = self.parser.grammar;
        let (rule, shares_code, code) = (&grammar.rules[id], self.plan.shares_code[id], self.code());
        let (length, lhs) = (rule.rhs.len(), rule.lhs.0);
        let is_jumped_to = code.labels.contains(&Label::Rule(id));
        let is_code = is_jumped_to || self.plan.code.as_ref().is_some_and(|code| code.rules[id]);
        let action = action_of(rule);
        if action.is_none() && !is_code && !grammar.accepts(id) {
            return;
        }

        out.numbered("    case YYLR_REDUCE + ", id.0, ": /* ");
        out.text(&comment(&grammar.show_rule(id)));
        out.text(" */\n");
        if is_jumped_to {
            out.label("      YYLR_KEEP_APART();\n    ", Label::Rule(id), ":\n");
        }
        if grammar.accepts(id) {
            let several = grammar.starts.len() > 1;
            let take_value = if several { "*yystart_value = yyvsp[-1];\n      " } else { "" };
            return put!(out, "      {take_value}yylen = {};\n      YYACCEPT;", if several { length } else { 0 });
        }
        match self.plan.code {
            Some(_) => {
                out.numbered("      YYLR_BEGIN(", length as u32, ", ");
                out.numbered("", lhs, ");\n");
            }
            None => out.line("      YYLR_FENCE();"),
        }
        if let Some(action) = action {
            let top = grammar.nonterminals[rule.lhs].mid_rule.map_or(length as i64, |(_, before)| before.into());
            // `break` leaves an action, as it would leave a `case`.
            out.line("      do");
            self.write_action(action, Frame { value: "yyval", location: "yyloc", top }, out);
            out.line("      while (0);");
        }
        if shares_code || self.plan.code.is_none() {
            return out.line("      break;");
        }
        if !is_code {
            return out.label("      goto ", Label::End(length), ";\n");
        }
        out.line("      YYLR_END();");
        self.write_goto(rule.lhs, length, code, out);
    }

    fn write_goto(&self, lhs: NonterminalId, length: usize, code: &Code, out: &mut Writer) {
        let is_constant = self.tables.goto_exceptions[lhs].is_empty();
        let is_code = code.labels.contains(&Label::After(lhs));
        if length == 0 && (is_constant || is_code) {
            put!(out, "      YYLR_MIND_ROOM({});", lhs.0);
        }
        if is_code {
            out.label("      goto ", Label::After(lhs), ";\n");
        } else if is_constant {
            put!(out, "      YYLR_ENTER({});", self.tables.gotos.defaults[lhs.0 as usize]);
        } else {
            put!(out, "      YYLR_GOTO({});", lhs.0);
        }
    }
}

/// The rules whose actions may jump into each other. Such an action ends as the rule that
/// began, so none can have an end of its own.
pub(super) fn rules_sharing_code(grammar: &Grammar) -> IdVec<RuleId, bool> {
    let rules = &grammar.rules;
    let targets: FxHashSet<&str> = (rules.iter().flat_map(|rule| texts(&rule.action)))
        .flat_map(|text| text.split("goto").skip(1).filter_map(|rest| words(rest).next()))
        .collect();
    let names_a_target =
        |action| !targets.is_empty() && texts(action).flat_map(words).any(|word| targets.contains(word));
    rules.iter().map(|rule| names_a_target(&rule.action)).collect()
}

fn texts(action: &Option<Snippet>) -> impl Iterator<Item = &str> {
    action.iter().flat_map(|action| &action.pieces).filter_map(|piece| match piece {
        Piece::Text(text) => Some(text.as_str()),
        _ => None,
    })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character| !is_in_word(character)).filter(|word| !word.is_empty())
}

/// The rule's action, unless that is blank.
pub(super) fn action_of(rule: &Rule) -> Option<&Snippet> {
    let is_blank = |piece: &Piece| matches!(piece, Piece::Text(text) if text.trim_ascii().is_empty());
    rule.action.as_ref().filter(|action| !action.pieces.iter().all(is_blank))
}
