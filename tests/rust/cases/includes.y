/* Texts that include each other, with tokens that borrow from them. */
%language "rust"
%define api.scanner.sources
%token <&'input str> WORD
%skip r"\s+"
%skip "@[a-z]+" { yy.include(&yytext[1..], file(&yytext[1..])?)? }
%regex WORD "[a-z]+"
%regex WORD "<" { let length = yyinput[@$.end..].find('>').ok_or("no end")?; yy.end_at(@$.end + length + 1); &yyinput[@$.end..][..length] }
%type <Vec<String>> lines
%%
lines: %empty | lines error ';' | lines WORD ';' { $1.push(format!("{} {:?}", $2, yyinput.locate(@2.start))); $1 };
%%
fn file(name: &str) -> Result<&'static str, String> {
    let files = [("one", "\u{FEFF}\n<b c>; @empty @two"), ("two", "d"), ("empty", ""), ("bad", "x\n y;"), ("loop", "@loop; @loop;")];
    files.iter().find(|file| file.0 == name).map(|file| file.1).ok_or(format!("no {name}"))
}

pub fn check() {
    let found = parse(&Sources::new("main", "a; @one; e;")).unwrap();
    assert_eq!(found, [r#"a ("main", 1, 1)"#, r#"b c ("one", 2, 1)"#, r#"d ("two", 1, 1)"#, r#"e ("main", 1, 10)"#]);

    let sources = Sources::new("main", "@bad a; b; @none; c; d; @loop;");
    let report = "bad:2:2: error: syntax error, unexpected WORD, expecting ';'\n    2 |  y;\n      |  ^\n\
        main:1:12: error: no none\n    1 | @bad a; b; @none; c; d; @loop;\n      |            ^~~~~\n\
        loop:1:6: error: files include each other, or are included too deeply\n    1 | @loop; @loop;\n      |      ^\n";
    assert_eq!(parse(&sources).unwrap_err().report_in(&sources), report);
    assert!(parse(&Sources::new("many", "@empty".repeat(100_000))).unwrap().is_empty());
}
