//! Any bytes as a lex file. Each message must point into the file, and a file with no error must give a scanner.
#![no_main]

use xyacc_backends::{Places, c};
use xyacc_bootstrap::lex::syntax::Reading;
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::lex::{Lexer, backing_report};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = xyacc_bootstrap::text::from_bytes(bytes);
    let mut found = Vec::new();
    match xyacc_bootstrap::lex::parse(&text, Reading::default()) {
        Ok(file) => {
            let marks = file.line_marks.clone();
            let places = Places::new("fuzz.l", &text, &marks);
            let Some(lexer) = Lexer::build(file, &[], &mut found) else { return check(&text, &found, true) };
            c::lex::emit(&lexer, &places, &[], c::lex::Names { source: "fuzz.c", header: Some("fuzz.h") });
            backing_report(&lexer, |span| places.at(span.start).line);
            check(&text, &found, false);
        }
        Err(errors) => check(&text, &Vec::from_iter(errors.into_iter().map(Into::into)), true),
    }
});

fn check(text: &str, found: &[Diagnostic], is_refused: bool) {
    assert_eq!(found.iter().any(Diagnostic::is_error), is_refused);
    assert!(found.iter().flat_map(|it| &it.labels).all(|label| text.get(label.span.range()).is_some()), "{found:?}");
}
