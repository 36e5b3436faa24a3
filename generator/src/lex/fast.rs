//! The part of a lex file's automaton that is worth writing out as code.
//!
//! Keywords are matched as names and then looked up. Of the other states, the likeliest are kept. An edge
//! to one of the rest gives up, and so does NUL, which may be the end of the buffer.

use std::collections::BTreeMap;

use super::Lexer;
use super::budget::{likeliest, models};
use super::lookups::Lookups;
use crate::dfa::{Accept, Dfa, ScanStateId, State};
use crate::ids::Id;

pub struct FastAutomaton {
    /// Its modes are those in which tokens start.
    pub dfa: Dfa,
    pub lookups: Lookups,
    /// The starts that leave most bytes to another, and that one.
    pub models: BTreeMap<ScanStateId, ScanStateId>,
}

impl FastAutomaton {
    pub fn new(lexer: &Lexer) -> FastAutomaton {
        let (dfa, lookups) = Lookups::fold(with_nul_apart(lexer), lexer.default.index() + 1, |mut dfa| {
            let (give_up, nul) = (dfa.add_giving_up(), usize::from(dfa.classes[0]));
            for state in dfa.states.ids().filter(|&state| state != give_up) {
                let next = &mut dfa.states[state].next;
                next[nul] = (lexer.options.batch || next.iter().any(Option::is_some)).then_some(give_up);
            }
            likeliest(&dfa.minimized())
        });
        FastAutomaton { models: models(&dfa), dfa, lookups }
    }
}

/// With only the winners, and only the modes in which tokens start.
fn with_nul_apart(lexer: &Lexer) -> Dfa {
    let dfa = &lexer.dfa;
    let mut classes = dfa.classes;
    let is_shared = classes[1..].contains(&classes[0]);
    let states = dfa.states.enumerate().map(|(id, state)| State {
        next: state.next.iter().copied().chain(is_shared.then(|| dfa.next(id, 0))).collect(),
        accept: Accept::Always(dfa.accept(id, None)),
    });
    classes[0] = if is_shared { dfa.class_count() as u8 } else { classes[0] };
    Dfa { classes, starts: dfa.starts.iter().copied().take(lexer.token_modes()).collect(), states: states.collect() }
}
