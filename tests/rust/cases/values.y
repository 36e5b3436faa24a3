/* Typed values: both styles of action, names, default actions, mid-rule actions and spans. */
%language "rust"
%parse-param { log: &mut Vec<String> } { scale: i64 }
%initial-action { log.push("start".into()); }

%code {
// The generated code must not be misled by names of the user's.
#[allow(dead_code)]
type Result<T> = std::result::Result<T, ()>;
#[allow(dead_code)]
struct Range;
#[allow(dead_code)]
struct Span;
}

%token <i64> NUMBER
%token <&'input str> WORD
%skip r"\s+"
%regex NUMBER r"[0-9]+" { $$ = yytext.parse::<i64>()? * scale; }
%lex-param { scale: i64 }
%regex WORD r"\pL+"

%type <Vec<(&'input str, i64)>> pairs
%type <(&'input str, i64)> pair
%type <i64> sum nothing

%%

pairs : %empty | pairs pair { $1.push($2); $1 } | pairs ',' WORD ;

pair
    : WORD[key] '=' sum { log.push(format!("{:?} {:?} {:?}", @key, @sum, @$)); ($key, $sum) }
    | NUMBER WORD NUMBER <i64>{ $1 += 1; $3 * 2 }[twice] ':' { log.push($2.into()) } nothing ';'
        { log.push(format!("{:?}", @nothing)); $$ = ($2, $1 + $twice + $nothing); }
    ;

sum
    : NUMBER
    | sum '+' NUMBER {
        /* Rust's own syntax: /* nested */ } */
        fn first<'a>(text: &'a str, _: char) -> &'a str { &text[..1] }
        assert_eq!(first(r#"}"$1"#, '}'), "}");
        if let small @ 0..=9 = $3 { return Ok($1 + small); }
        $1 + $3
    }
    ;

nothing : %empty ;

%%

pub fn check() {
    let mut log = Vec::new();
    let pairs = parse("\u{FEFF}é = 1 + 0 + 2 , skipped 1 b 2 : ;", &mut log, 10).unwrap();
    assert_eq!(pairs, [("é", 30), ("b", 51)]);
    assert_eq!(log, ["start", "3..5 8..17 3..17", "b", "35..35"]);
}
