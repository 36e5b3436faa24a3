/* A tree is that of the mended text, and an unclosed comment is reported where it opened. */
%language "rust"
%define api.tree
%define parse.repair
%skip r"/\*" push(comment)
%skip r"\*/" in(comment) pop
%skip r"[^*]+|\*" in(comment)
%skip r"\s+"
%regex NAME "[a-z]+"
%hide statement
%%
file: statement*;
statement: "while" '(' NAME[test] ')' block[body] %node loop | NAME[callee] '(' NAME? ')' ';' %node call;
block: '{' statement*[body] '}';
%%
pub fn check() {
    let failure = parse("f(); whlie (x) { g(); }").unwrap_err();
    assert_eq!((failure.errors.len(), failure.unreported), (1, 0));
    let ParseError { kind: ParseErrorKind::Repaired { edits, .. }, place, .. } = &failure.errors[0] else { panic!() };
    assert_eq!((place, &edits[..]), (&(5..10), &[ParseEdit::Delete(TokenKind::NAME), ParseEdit::Insert(TokenKind::While)][..]));
    assert_eq!(
        failure.recovered.unwrap().root().children().last().unwrap().to_string(),
        r#"(loop (MISSING "while") (ERROR (NAME "whlie")) "(" test: (NAME "x") ")" body: (block "{" body: (call callee: (NAME "g") "(" ")" ";") "}"))"#
    );

    let text = "f(); /* g();";
    let failure = parse(text).unwrap_err();
    assert_eq!(Vec::from_iter(failure.errors.iter().map(|error| error.span.clone())), vec![5..7; 1]);
    let tree = failure.recovered.unwrap();
    let stray = tree.root().children().last().unwrap();
    assert!(stray.is_error() && stray.span() == (text.len()..text.len()), "{tree}");
}
