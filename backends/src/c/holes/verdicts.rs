//! The tables by which a parser with repair tests each token.

use xyacc_generator::repair::{VerdictRow, VerdictTable};

use crate::Parser;
use crate::c::emitter::Emitter;
use crate::c::writer::Writer;

impl Emitter<'_> {
    pub fn write_verdict_tables(&self, out: &mut Writer) {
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
}
