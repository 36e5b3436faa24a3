//! Any bytes as a lex file. Each message must point into the file, and a file with no error must give a scanner.
#![no_main]

use xyacc_backends::c;
use xyacc_bootstrap::lex::syntax::Reading;
use xyacc_bootstrap::sources::Sources;
use xyacc_generator::diagnostic::Diagnostic;
use xyacc_generator::lex::Lexer;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = xyacc_bootstrap::text::from_bytes(bytes);
    let mut found = Vec::new();
    match xyacc_bootstrap::lex::parse(&text, Reading::default()).into_result() {
        Ok(file) => {
            let mut sources = Sources::default();
            sources.add(("fuzz.l".into(), text.clone()));
            sources.line_marks.clone_from(&file.line_marks);
            let Some(lexer) = Lexer::build(file, &[], &mut found) else { return check(&text, &found, true) };
            c::lex::emit(&lexer, &sources, &[], c::lex::Names { source: "fuzz.c", header: Some("fuzz.h") });
            c::lex::backing_report(&lexer, &sources);
            check(&text, &found, false);
        }
        Err(errors) => check(&text, &Vec::from_iter(errors.into_iter().map(Into::into)), true),
    }
});

fn check(text: &str, found: &[Diagnostic], is_refused: bool) {
    assert_eq!(found.iter().any(Diagnostic::is_error), is_refused);
    assert!(found.iter().flat_map(|it| &it.labels).all(|label| text.get(label.span.range()).is_some()), "{found:?}");
}
