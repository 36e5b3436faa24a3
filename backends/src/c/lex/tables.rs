//! The holes for a scanner's tables and states. States and rules count from 1 in them, and 0 is none.

use xyacc_generator::interner::Interner;
use xyacc_generator::lex::Steps;
use xyacc_generator::scanner::{PatternId, State};

use super::emitter::Emitter;
use crate::c::scanner::tables::write_keywords;
use crate::c::writer::Writer;

fn number(pattern: Option<PatternId>) -> u32 {
    pattern.filter(|&pattern| pattern != PatternId::GIVE_UP).map_or(0, |pattern| pattern.0 + 1)
}

impl Emitter<'_> {
    pub fn write_arrays(&self, out: &mut Writer) {
        let dfa = &self.lexer.dfa;
        out.array("yylx_class", dfa.classes.map(u32::from));
        out.array("yylx_start", [0].into_iter().chain(dfa.starts.iter().map(|start| start.0 + 1)));
        let accept =
            |state: &State| 2 * number(state.accept.outcomes()[0]) + u32::from(state.next.iter().all(Option::is_none));
        out.array("yylx_accept", [0].into_iter().chain(dfa.states.iter().map(accept)));
        match &self.steps {
            Steps::Whole(edges) => out.array("yylx_edge", edges.iter().copied()),
            Steps::Packed(edges) => {
                let parents =
                    (0..edges.bases.len()).map(|line| edges.parent_bases.get(line).unwrap_or(&edges.empty_base));
                out.array("yylx_base", edges.bases.iter().copied());
                out.array("yylx_parent", parents.copied());
                out.array("yylx_default", edges.defaults.iter().copied());
                out.array("yylx_key", edges.keys.iter().copied());
                out.array("yylx_value", edges.values.iter().copied());
            }
        }
        if self.features.rejects {
            self.write_ranks(out);
        }
        if self.features.debug {
            out.array(
                "yylx_line",
                [0].into_iter()
                    .chain(self.lexer.texts().map(|(rule, _)| self.places.at(rule.span.start).line))
                    .chain([0]),
            );
        }
        self.fast_path.code.write_sets(out);
        if let Some(hash) = &self.fast_path.hash {
            write_keywords(hash, out);
            let places = || [0].into_iter().chain(hash.keywords.iter().map(|keyword| keyword.code as usize));
            out.array("yylx_row", self.fast_path.row_starts().map(|start| start as u32));
            let lookups = self.fast_path.lookups.rows.iter();
            out.array("yylx_lookup", lookups.flat_map(|rules| places().map(|place| number(Some(rules[place])))));
        }
    }

    /// For each state, where its rules start in a list of them all. A 0 ends them.
    fn write_ranks(&self, out: &mut Writer) {
        let (mut distinct, mut rules, mut starts) = (Interner::<usize, _>::default(), vec![0], Vec::new());
        let of_states = Vec::from_iter(self.lexer.dfa.states.iter().map(|state| {
            let list = distinct.intern(state.accept.outcomes());
            if list == starts.len() {
                starts.push(rules.len() as u32);
                rules.extend(state.accept.outcomes().iter().map(|&pattern| number(pattern)).chain([0]));
            }
            starts[list]
        }));
        out.array("yylx_rules_of", [0].into_iter().chain(of_states));
        out.array("yylx_rules", rules);
    }

    pub fn class_count(&self) -> usize {
        self.lexer.dfa.class_count()
    }

    pub fn scan_hash(&self) -> String {
        self.fast_path.hash.iter().map(|hash| hash.expression()).collect()
    }

    pub fn or_unhashed(&self) -> String {
        let lengths = self.fast_path.unhashed.iter();
        lengths.map(|lengths| format!("|| yyn - {} <= {}", lengths.start(), lengths.end() - lengths.start())).collect()
    }
}
