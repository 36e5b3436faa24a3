//! What `-v` and `-p` tell of a scanner.

use xyacc_generator::diagnostic::{Diagnostic, Severity, counted};
use xyacc_generator::lex::{Cut, Interaction, Lexer};

pub fn asked_for(lexer: &Lexer) -> Vec<Diagnostic> {
    let (options, dfa) = (&lexer.options, &lexer.dfa);
    let note = |message: &str| Diagnostic::new(Severity::Note, message);
    let mut notes = Vec::new();
    if options.verbose {
        let (rules, conditions) =
            (counted(lexer.texts().count(), "rule"), counted(lexer.conditions.len(), "start condition"));
        let (states, classes) = (counted(dfa.states.len(), "state"), counted(dfa.class_count(), "kind"));
        notes.push(note(&format!("{rules} in {conditions} make {states}, which tell {classes} of byte apart")));
    }
    if options.performance {
        let heads = lexer.texts().filter(|(_, text)| matches!(text.cut, Some(Cut::Head(..))));
        let message = "both parts of this rule vary in length, so its text is read twice";
        notes.extend(heads.map(|(rule, _)| note(message).at(rule.span)));
        let costs = [
            (lexer.rejects, "the text of a rule with `REJECT` is read twice"),
            (options.array, "with `%array`, each token is copied"),
            (options.interaction == Interaction::Always, "with `always-interactive`, input is read a byte at a time"),
            (options.cxx && !options.batch, "without `batch`, a C++ scanner reads its stream a byte at a time"),
        ];
        notes.extend(costs.into_iter().filter(|&(applies, _)| applies).map(|(_, message)| note(message)));
    }
    notes
}
