/* Tokens that depend on their context, beside values, modes, emitted tokens and included texts. */
%language "rust"
%define api.scanner.sources
%parse-param { log: &mut Vec<String> }
%token <&'input str> NAME REGEX NEWLINE
%token <u8> END
%skip r"[ \t]+"
%skip "@" { yy.include("included", "a /\nb")? }
%skip "<" push(comment)
%skip "[^>]+" in(comment)
%skip ">" in(comment) pop
%skip "!" { yy.emit(TokenKind::Colon) }
%regex NAME "[a-z]+"
%regex REGEX "/[^/\n]+/"
%regex NEWLINE r"\n[ \t]*"
%contextual REGEX
%implied END '}'
%indent NEWLINE INDENT DEDENT '(' ')'
%left '/'
%%
lines: line | lines line;
line: value NEWLINE { log.push(format!("{:?} at {:?}", $2, @2)) }
    | '{' value END '}' NEWLINE { log.push(format!("end {} at {:?}", $3, @3)) }
    | NAME ':' NEWLINE INDENT lines DEDENT { log.push(format!("block {} at {:?}", $1, @$)) };
value: NAME { log.push($1.into()) } | REGEX { log.push($1.into()) } | value '/' value | '(' value ')';
%%

fn run(text: &str) -> String {
    let mut log = Vec::new();
    let failure = parse(&Sources::new("main", text), &mut log).err();
    log.extend(failure.map(|failure| failure.to_string()));
    log.join(", ")
}

pub fn check() {
    assert_eq!(run("a / b / /c/"), r#"a, b, /c/, "" at 11..11"#);
    assert_eq!(run("a!\n  { b <\n> }\n\nc\n"), r#"b, end 0 at 8..8, block a at 0..15, c, "\n" at 17..18"#);
    assert_eq!(run("(@)\n"), r#"a, b, "\n" at 3..4"#, "no line ends with an included text");
    assert!(run("a /b/").ends_with("syntax error, unexpected NEWLINE, expecting NAME or REGEX or '('"));
    let sources = Sources::new("main", "a /b/");
    let kinds = Vec::from_iter(Scanner::new(&sources).map(|(token, _)| token.kind()));
    assert_eq!(kinds, [TokenKind::NAME, TokenKind::REGEX, TokenKind::NEWLINE], "with no parser, every token fits");
}
