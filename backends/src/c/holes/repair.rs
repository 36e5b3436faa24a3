//! The constants and the tables of error repair.

use xyacc_generator::lookahead::last_tokens;
use xyacc_generator::repair::Prices;
use xyacc_runtime_rust::repair::constants;

use super::snippets::Frame;
use crate::c::driver::code_in_driver;
use crate::c::emitter::Emitter;
use crate::c::writer::{Writer, comment, literal, put};

impl Emitter<'_> {
    pub fn write_repair_constants(&self, out: &mut Writer) {
        macro_rules! define {
            ($($name:ident)*) => { $(put!(out, "#define YYLR_{} {}", stringify!($name), constants::$name);)* };
        }
        define!(CONFIRMATION EDIT SLACK MAX_WIDTH LEVELS_AHEAD MAX_CANDIDATES MAX_PUSHED MAX_SPINS MAX_WAITING MAX_LISTED);
        define!(STATES_PER_STEP STEPS_PER_ERROR STEPS_PER_INPUT STEPS_PER_TOKEN);
        define!(HISTORY NEARBY MAX_UNDONE MAX_RECALLED STEPS_PER_REVIEW MAX_WORD MAX_OPEN OUTER_OPENERS MAX_SKIPPED MAX_NAMED MAX_TOLD);
        define!(PENALTY_OF_SLIP PENALTY_OF_CLOSER PENALTY_OF_INSERTION PENALTY_OF_SWAP PENALTY_OF_MIXED_SWAP PENALTY_OF_INVENTION PENALTY_OF_DELETION);
        define!(PENALTY_OF_INITIAL PENALTY_OF_REPLACEMENT PENALTY_OF_COST PENALTY_OF_NEW_TOKEN PENALTY_OF_NEW_PAIR PENALTY_OF_LOST_PAIR TOKENS_PER_PENALTY);
        define!(PENALTY_OF_CONFUSION PENALTY_OF_SEPARATOR PENALTY_OF_NEW_TRIPLE PENALTY_OF_OPERATOR_SLIP PENALTY_OF_REPETITION);
        put!(out, "#define YYLR_CONFUSABLE {}", literal(constants::CONFUSABLE));
        if self.parser.grammar.tree.is_some() {
            define!(MAX_SAVED MAX_UNLABELLED);
        }
        if self.features.rescans {
            define!(BYTES_PER_STEP);
        }
        if self.features.splits {
            define!(MAX_READINGS MAX_SPLITS);
        }
    }

    pub fn write_token_codes(&self, out: &mut Writer) {
        out.array("yylr_code_of", self.parser.grammar.tokens.ids().map(|token| code_in_driver(&self.parser, token)));
    }

    pub fn write_makers(&self, out: &mut Writer) {
        for (id, token) in self.parser.grammar.tokens.enumerate() {
            if let Some(maker) = &token.insertion.maker {
                put!(out, "    case {}: /* {} */", id.0, comment(&token.info.name));
                self.write_action(maker, Frame::SYMBOL, out);
                out.line("      break;");
            }
        }
    }

    pub fn write_prices(&self, out: &mut Writer) {
        let prices = Prices::new(self.parser.grammar, self.parser.options).with_scanner(self.parser.scanner);
        put!(out, "#define YYLR_WINDOW {}\n#define YYLR_INSERTABLE {}", prices.window, prices.insertable.len());
        out.array("yylr_insertable", prices.insertable);
        out.array("yylr_cost", prices.costs.iter().map(|&cost| cost.into()));
        out.array("yylr_is_fixed", prices.is_fixed.iter().map(|&is_fixed| is_fixed.into()));
        out.array("yylr_closer", prices.closers);
        for (table, texts) in [("yylr_spelling", prices.spellings), ("yylr_spoken_name", prices.names)] {
            put!(out, "static const char *const {table}[] = {{");
            texts.iter().for_each(|text| put!(out, "  {},", literal(text)));
            out.line("};");
        }
        if self.parser.scanner.is_some() {
            out.line("static const struct {\n  const char *yytext, *yyname_;\n  int yyalways_competes_;\n} yylr_openings[] = {");
            for it in &prices.openings {
                put!(out, "  {{{}, {}, {}}},", literal(&it.text), literal(&it.name), u8::from(it.always_competes));
            }
            out.line("  {YY_NULLPTR, YY_NULLPTR, 0}};");
        }
        if self.features.stops {
            let (grammar, rules) = (self.parser.grammar, &self.stopping_rules);
            let tokens = last_tokens(grammar, rules);
            out.array("yylr_rule_stops", grammar.rules.ids().map(|rule| rules.contains(&rule).into()));
            out.array("yylr_token_stops", grammar.tokens.ids().map(|token| tokens.contains(token).into()));
        }
    }
}
