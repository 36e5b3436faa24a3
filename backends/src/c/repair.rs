//! The holes and options of error repair.

use xyacc_generator::repair::{Prices, VerdictRow, VerdictTable, spoken_name};

use super::snippets::Frame;
use super::writer::{comment, literal, put};
use super::{Emitter, Writer};
use crate::Parser;

impl Emitter<'_> {
    pub(super) fn repair_option(&self, name: &str) -> Option<bool> {
        let tokens = &self.parser.grammar.tokens;
        (name == "HAS_MAKERS").then(|| tokens.iter().any(|token| token.insertion.maker.is_some()))
    }

    pub(super) fn fill_repair(&self, name: &str, out: &mut Writer) -> bool {
        let grammar = self.parser.grammar;
        match name {
            "VERDICT_TABLES" => self.write_verdicts(out),
            "PRICES" => self.write_prices(out),
            "TOKEN_CODES" => out.array("yylr_code_of", grammar.tokens.iter().map(|token| token.code)),
            "SPOKEN_NAMES" => grammar.tokens.ids().for_each(|id| put!(out, "  {},", literal(spoken_name(grammar, id)))),
            "MAKERS" => self.write_makers(out),
            _ => return false,
        }
        true
    }

    fn write_verdicts(&self, out: &mut Writer) {
        let Parser { grammar, automaton, decisions, .. } = self.parser;
        let (table, tests) = VerdictTable::with_states(grammar, automaton, decisions, &self.tables.codes);
        let column = |field: fn(&VerdictRow) -> u32| table.verdicts.iter().map(field).collect();
        let arrays: [(&str, Vec<u32>); 9] = [
            ("test_depth", tests.iter().map(|test| test.map_or(0, |test| test.depth + 1)).collect()),
            ("test_base", tests.iter().map(|test| test.map_or(0, |test| test.base)).collect()),
            ("verdict_fitting", column(|row| row.fitting)),
            ("verdict_leaving", column(|row| row.leaving)),
            ("verdict_depth", column(|row| row.depth)),
            ("verdict_next_base", table.verdicts.iter().map(|row| table.bases[row.phrase as usize]).collect()),
            ("verdict_otherwise", column(|row| row.otherwise)),
            ("verdict_sets", table.sets.iter().map(|&byte| byte.into()).collect()),
            ("verdict_row", table.rows),
        ];
        out.arrays("yylr_verdicts", &arrays.each_ref().map(|(name, values)| ((*name).to_owned(), &values[..])));
    }

    fn write_makers(&self, out: &mut Writer) {
        for (id, token) in self.parser.grammar.tokens.enumerate() {
            if let Some(maker) = &token.insertion.maker {
                put!(out, "    case {}: /* {} */", id.0, comment(&token.info.name));
                self.write_action(maker, Frame::SYMBOL, out);
                out.line("      break;");
            }
        }
    }

    fn write_prices(&self, out: &mut Writer) {
        let prices = Prices::new(self.parser.grammar, self.parser.options);
        put!(out, "#define YYLR_WINDOW {}\n#define YYLR_INSERTABLE {}", prices.window, prices.insertable.len());
        out.array("yylr_insertable", prices.insertable);
        out.array("yylr_cost", prices.costs.iter().map(|&cost| cost.into()));
    }
}
