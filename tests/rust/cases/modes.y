/* Modes, priorities, case, lines, and actions that skip a match or return another token. */
%language "rust"
%locations

%token <String> TEXT WORD
%token SELECT IF "if" LE "<=" OPEN CLOSE

%subpattern letter r"[a-z]"
%skip r"[ \n]+"
%skip r"//[^\n]*"
%skip r"/\*" in(initial, comment) push(comment)
%skip r"\*/" in(comment) pop
%skip r"[^*/]+|[*/]" in(comment)
%regex SELECT "select" ignore(case)
%regex WORD r"(?&letter)+" priority = 1 {
    match yytext {
        "um" => return Ok(None),
        "when" => return Ok(Some(Token::IF)),
        _ => format!("{yytext}/{yyleng}"),
    }
}
%regex OPEN "\"" push(string)
%regex CLOSE "\"" in(string) pop
%regex TEXT r#"[^"{]+"# in(string)
%regex '{' r"\{" in(string) push(initial)
%regex '}' r"\}" pop

%type <String> parts part

%%

parts : %empty | parts part { $1 + &$2 } ;

part
    : WORD | TEXT
    | SELECT           { format!("{:?}", yylines.at(@1.start)) }
    | "if"             { "?".into() }
    | "<="             { "≤".into() }
    | "=>"             { "⇒".into() }
    | OPEN parts CLOSE { format!("[{}]", $2) }
    | '{' parts '}'    { format!("({})", $2) }
    ;

%%

pub fn check() {
    assert_eq!(parse("um if when iffy // x\n  SeLeCt<==>").unwrap(), "??iffy/4(2, 3)≤⇒");
    assert_eq!(parse("a /* b /* c */ d */ \"x {e \"y\"} z\"").unwrap(), "a/1[x (e/1[y]) z]");
    assert_eq!(crate::messages(parse("a /* /* */")), "2..4: syntax error, unexpected invalid token");
    let kinds: Vec<_> = Scanner::new("if => }").map(|(token, span)| (token.kind(), span)).collect();
    assert_eq!(kinds, [(TokenKind::IF, 0..2), (TokenKind::EqualGreater, 3..5), (TokenKind::RightBrace, 6..7)]);
}
