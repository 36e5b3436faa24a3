//! The tables by which a parser with repair tests each token.

use xyacc_generator::repair::{VerdictRow, VerdictTable};

use crate::Parser;
use crate::c::emitter::Emitter;
use crate::c::writer::Writer;

impl Emitter<'_> {
    pub fn write_verdict_tables(&self, out: &mut Writer) {
        let Parser { grammar, automaton, decisions, .. } = self.parser;
        let table = VerdictTable::new(grammar, automaton, decisions, &self.tables.codes);
        let column = |field: fn(&VerdictRow) -> u32| table.verdicts.iter().map(field).collect();
        let arrays: [(&str, Vec<u32>); 8] = [
            ("verdict_leaving", column(|row| row.leaving)),
            ("verdict_depth", column(|row| row.depth)),
            ("verdict_phrase", column(|row| row.phrase)),
            ("verdict_otherwise", column(|row| row.otherwise)),
            ("verdict_base", table.bases),
            ("verdict_of_goto", table.of_goto),
            ("verdict_offset", table.offsets),
            ("verdict_bits", table.bits.into_iter().map(u32::from).collect()),
        ];
        out.arrays("yylr_verdicts", &arrays.each_ref().map(|(name, values)| ((*name).to_owned(), &values[..])));
    }
}
