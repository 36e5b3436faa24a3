/* A scanner of bytes, with no parser. */
%language "rust"
%define api.scanner bytes
%token <&'input [u8]> HIGH
%token MAGIC "\xFF\xFE" type '\n'
%regex HIGH r"[\x80-\xFD]+"
%regex type "\0+"
%%
%%

pub fn check() {
    let tokens: Vec<_> = Scanner::new(b"\xEF\xBB\xBF\xFF\xFE\0\0x\n").collect();
    assert!(matches!(tokens[0].0, Token::HIGH(b"\xEF\xBB\xBF")));
    let rest: Vec<_> = tokens[1..].iter().map(|(token, span)| (token.kind(), span.end)).collect();
    assert_eq!(rest, [(TokenKind::MAGIC, 5), (TokenKind::type_, 7), (TokenKind::YYUNDEF, 8), (TokenKind::Newline, 9)]);
}
