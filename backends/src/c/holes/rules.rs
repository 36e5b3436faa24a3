//! The reductions: each rule's action between the steps that pop its symbols and take its goto.

use xyacc_generator::grammar::Rule;
use xyacc_generator::ids::{NonterminalId, RuleId};

use crate::c::budget::{action_of, acts};
use crate::c::emitter::Emitter;
use crate::c::labels::Label;
use crate::c::writer::{Writer, comment, put};

impl Emitter<'_> {
    pub fn write_shift_cases(&self, out: &mut Writer) {
        out.text(&self.code.cases);
    }

    pub fn write_first_state(&self, out: &mut Writer) {
        out.text(&self.code.start);
    }

    pub fn write_states(&self, out: &mut Writer) {
        out.text(&self.code.blocks);
    }

    pub fn write_cases(&self, out: &mut Writer) {
        self.parser.grammar.rules.ids().for_each(|rule| self.write_rule(rule, out));
    }

    fn write_rule(&self, id: RuleId, out: &mut Writer) {
        let grammar = self.parser.grammar;
        let (rule, code) = (&grammar.rules[id], &self.code);
        let (length, lhs) = (rule.rhs.len(), rule.lhs.0);
        let is_jumped_to = code.labels.contains(&Label::Rule(id));
        let is_code = is_jumped_to || self.choice.as_ref().is_some_and(|code| code.rules[id]);
        let has_work = if self.features.variants { self.handles_values(rule) } else { acts(rule) };
        if !has_work && !is_code && !grammar.accepts(id) {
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
            // byacc never shifts the end of the input.
            out.text(if self.features.like_byacc { "      yychar = 0;\n" } else { "" });
            return out.line(if several {
                "      YYLR_ACCEPT_VALUE();"
            } else {
                "      yylen = 0;\n      goto yyacceptlab;"
            });
        }
        match self.choice {
            Some(_) => put!(out, "      YYLR_BEGIN({}, {length}, {lhs});", id.0),
            None => out.line("      YYLR_FENCE();"),
        }
        if self.features.variants {
            return self.write_typed_rule(id, is_code, out);
        }
        self.write_rule_action(id, out);
        if self.choice.is_none() {
            return out.line("      break;");
        }
        if !is_code {
            put!(out, "      YYLR_CHECK_LENGTH({length});");
            return out.label("      goto ", Label::End(length), ";\n");
        }
        self.write_end(rule, out);
    }

    /// Ends a rule that is code as the driver would.
    pub(super) fn write_end(&self, rule: &Rule, out: &mut Writer) {
        let length = rule.rhs.len();
        if action_of(rule).is_some() {
            put!(out, "      YYLR_CHECK_RULE({length}, {});", rule.lhs.0);
        }
        out.line("      YYLR_END();");
        self.write_goto(rule.lhs, length, out);
    }

    pub(super) fn write_rule_action(&self, id: RuleId, out: &mut Writer) {
        let rule = &self.parser.grammar.rules[id];
        self.shapes.write_building(id, rule, out);
        let Some(action) = action_of(rule) else { return };
        let may_be_known = self.features.predicates && rule.predicate.is_some();
        if may_be_known {
            put!(out, "      YYLR_UNLESS_RECALLED({}) {{", id.0);
        }
        out.line("      YYLR_BEGIN_ACTION");
        self.write_with_steps(id, action, out);
        out.line(if may_be_known { "      YYLR_END_ACTION }" } else { "      YYLR_END_ACTION" });
    }

    pub(super) fn write_goto(&self, lhs: NonterminalId, length: usize, out: &mut Writer) {
        let is_constant = self.tables.goto_exceptions[lhs].is_empty();
        let is_code = self.code.labels.contains(&Label::After(lhs));
        if length == 0 && (is_constant || is_code) {
            put!(out, "      YYLR_CHECK_STACK({});", lhs.0);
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
