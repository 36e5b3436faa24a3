/* Repairs, and the values of inserted tokens. */
%language "rust"
%define parse.repair
%token <u32> NUMBER "number"
%token <String> NAME "name"
%skip " "
%regex NUMBER r"[0-9]+" { yytext.parse()? }
%regex NAME r"[a-z]+"
%insert { 100 + @$.start as u32 } NUMBER
%type <Vec<(String, u32)>> settings
%type <u32> sum
%%
settings : %empty | settings NAME '=' sum ';' { $1.push(($2, $4)); $1 } ;
sum : NUMBER | sum '+' NUMBER { $1 + $3 } | '(' sum ')' { $2 } ;
%%

pub fn check() {
    let failure = parse("a = 1 b = 2; c = ; d = 2 + 3 ) ;").unwrap_err();
    let messages = [
        "6..7: syntax error, missing ';' before \"b\"",
        "17..18: syntax error, missing number before ';'",
        "29..30: syntax error, stray ')' before ';'",
    ];
    assert_eq!(failure.to_string(), messages.join("\n"));
    assert_eq!(failure.recovered.unwrap(), [("a".into(), 1), ("b".into(), 2), ("c".into(), 117), ("d".into(), 5)]);

    let failure = parse(&"a = 1 = = =; ".repeat(9)).unwrap_err().detach();
    assert_eq!((failure.errors.len(), failure.unreported), (9, 0));

    let failure = parse("a = (1; b = 2;").unwrap_err();
    let ParseErrorKind::Repaired { found, edits, .. } = &failure.errors[0].kind else { panic!() };
    assert_eq!((*found, &edits[..]), (TokenKind::Semicolon, &[ParseEdit::Insert(TokenKind::RightParen)][..]));
}
