//! The holes for a scanner's tables and states. States and rules count from 1 in them, and 0 is none.

use xyacc_generator::interner::Interner;

use super::Emitter;
use crate::c::scanner::rule_number;
use crate::c::writer::Writer;

impl Emitter<'_> {
    pub fn write_states(&self, out: &mut Writer) {
        self.fast_path.write_states(false, &|_| 0, out);
        self.matches.write(out);
    }

    pub fn write_scan_tables(&self, out: &mut Writer) {
        self.edges.write_automaton(&self.lexer.dfa, self.rule_count() as usize, out);
        self.fast_path.write_tables(out);
        if self.features.rejects {
            self.write_ranks(out);
        }
        if self.features.echoes {
            self.write_echo_table(out);
        }
        if self.features.debug {
            let lines = self.lexer.texts().map(|(rule, _)| self.places.at(rule.span.start).line);
            out.array("yylx_line", [0].into_iter().chain(lines).chain([0]));
        }
    }

    /// For each state, whether its rule only echoes.
    fn write_echo_table(&self, out: &mut Writer) {
        let dfa = &self.lexer.dfa;
        let echoes = |state| dfa.accept(state, None).is_some_and(|rule| self.matches.echoed.contains(&rule));
        out.array("yylx_only_echoes", [0].into_iter().chain(dfa.states.ids().map(|state| u32::from(echoes(state)))));
    }

    /// For each state, where its rules start in a list of them all. A 0 ends them.
    fn write_ranks(&self, out: &mut Writer) {
        let (mut distinct, mut rules, mut starts) = (Interner::<usize, _>::default(), vec![0], Vec::new());
        let of_states = Vec::from_iter(self.lexer.dfa.states.iter().map(|state| {
            let list = distinct.intern(state.accept.outcomes());
            if list == starts.len() {
                starts.push(rules.len() as u32);
                rules.extend(state.accept.outcomes().iter().map(|&pattern| rule_number(pattern)).chain([0]));
            }
            starts[list]
        }));
        out.array("yylx_rules_of", [0].into_iter().chain(of_states));
        out.array("yylx_rules", rules);
    }
}
