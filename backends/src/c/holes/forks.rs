//! The tables of forks and their automata, and the user's code that runs at a split.

use xyacc_generator::grammar::Symbol;
use xyacc_generator::ids::Id;
use xyacc_generator::tables::Followers;

use super::snippets::Frame;
use super::tables::parts;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, put};

impl Emitter<'_> {
    pub fn write_fork_tables(&self, out: &mut Writer) {
        let lookahead = &self.parser.decisions.lookahead;
        put!(out, "#define YYLR_FINITE_FORKS {}", lookahead.finite_forks());
        let ends = lookahead.forks.iter().scan(0, |end, fork| {
            *end += fork.choices.len() as u32;
            Some(*end)
        });
        out.array("yylr_fork_choices", [0].into_iter().chain(ends));
        let choices = lookahead.forks.iter().flat_map(|fork| &fork.choices);
        out.array("yylr_choice_action", choices.map(|&choice| self.tables.codes.action(choice.into())));
    }

    pub fn write_look_tables(&self, out: &mut Writer) {
        let lookahead = &self.parser.decisions.lookahead;
        put!(out, "#define YYLR_LOOKS {}", lookahead.states.len());
        out.arrays("yylr_look_tables", &Vec::from_iter(parts("look", &self.tables.looks)));
        out.array("yylr_fork_start", lookahead.forks.iter().filter_map(|fork| Some(fork.start?.0)));
        if !self.checkpoints.is_empty() {
            let mut numbers = vec![0; lookahead.states.len()];
            (1..).zip(&self.checkpoints).for_each(|(number, state)| numbers[state.index()] = number);
            out.array("yylr_checkpoint", numbers);
        }
    }

    pub fn write_follower_tables(&self, out: &mut Writer) {
        let Followers { offsets, bits } = Followers::new(self.parser.grammar, self.features.asks_parser);
        out.array("yylr_followers_of", offsets);
        out.array("yylr_follower_bits", bits.into_iter().map(u32::from));
    }

    pub fn write_weight_tables(&self, out: &mut Writer) {
        let grammar = self.parser.grammar;
        out.array("yylr_rule_dprec", grammar.rules.iter().map(|rule| rule.dprec.unwrap_or(0)));
        if self.features.glr {
            out.array("yylr_rule_merger", grammar.merger_numbers().iter().copied());
        }
    }

    pub fn write_predicate_table(&self, out: &mut Writer) {
        let rules = self.parser.grammar.rules.iter();
        out.array("yylr_rule_has_predicate", rules.map(|rule| rule.predicate.is_some().into()));
    }

    pub fn write_predicate_cases(&self, out: &mut Writer) {
        for (id, rule) in self.parser.grammar.rules.enumerate() {
            let Some(condition) = &rule.predicate else { continue };
            put!(out, "      case {}:", id.0);
            out.user_code(condition.span.start, 0, |out| {
                out.text("if (");
                self.write_pieces(condition, Frame { is_split: true, ..self.rule_frame(rule) }, out);
                // The condition may end in a `//` comment.
                out.text("\n) yylr_answer(yyps_, 1); else yylr_answer(yyps_, 0);");
            });
            out.line("        break;");
        }
    }

    /// As in Bison, a function takes two whole values and returns its nonterminal's type. Variants go by that type.
    pub fn write_mergers(&self, out: &mut Writer) {
        let grammar = self.parser.grammar;
        for (id, rule) in grammar.rules.enumerate() {
            let Some(merger) = &rule.merger else { continue };
            let tag = grammar.nonterminals[rule.lhs].info.tag.as_deref();
            let argument = |value| self.member(value, tag.filter(|_| self.features.variants));
            let (result, earlier, later) =
                (self.member("(*yylr_earlier)", tag), argument("(*yylr_earlier)"), argument("(*yyvsp)"));
            let take = if self.features.variants { "YY_MOVE" } else { "" };
            let (before, after) = (format!("{result} = "), format!("({take}{earlier}, {take}{later});"));
            put!(out, "      case {}:", id.0);
            out.around_user_text(Some(merger.span.start), &before, &merger.value, &after);
            out.line("        break;");
        }
    }

    pub fn write_shared_cases(&self, out: &mut Writer) {
        let grammar = self.parser.grammar;
        let typed = |symbol: Symbol| Some((grammar.kind(symbol), self.variants().type_of(symbol)?));
        for (kind, name) in grammar.shared_by_merges().into_iter().filter_map(typed) {
            put!(out, "    case {kind}: yyto_->copy<yylr_class::{name}>(*yyfrom_); break;");
        }
    }
}
