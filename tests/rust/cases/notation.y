/* Options, lists, groups and calls, and the spans of each. */
%language "rust"
%skip " +"
%token <&'input str> WORD
%token <u32> NUMBER
%regex WORD "[a-z]+"
%regex NUMBER "[0-9]+" { yytext.parse()? }
%type <String> start
%type <Vec<u32>> numbers
%rule pair(X, Y) <(X, Y)> : X '=' Y { ($X, $Y) };
%rule %inline factor <u32> : 'K' { 1000 } | 'Z' 'Z' { Err("no zeros")? } | %empty { 1 };
%%
start
    : '!'? WORD? ':' numbers '*'* { format!("{:?} {:?} {:?} {} {:?} {:?}", $1, $2, $numbers, $5.len(), @2, @5) }
    | '#' separated_list(',', pair(WORD, NUMBER?))[pairs] { format!("{:?}", $pairs) }
    | '$' (<u32>(NUMBER factor { $1 * $2 }) ';')+ { format!("{:?}", $2) }
    | '%' NUMBER? { $2.get_or_insert(7); } (WORD | '?' { "nobody" }) { format!("{:?} {}", $2, $4) }
    ;
numbers: delimited('[', NUMBER*, ']');
%%
pub fn check() {
    assert_eq!(parse(":[]").unwrap(), "None None [] 0 0..0 3..3");
    assert_eq!(parse("! ab: [1 2] * *").unwrap(), "Some(()) Some(\"ab\") [1, 2] 2 2..4 12..15");
    assert_eq!(parse("# a = 1, b =").unwrap(), "[(\"a\", Some(1)), (\"b\", None)]");
    assert_eq!(parse("$ 2 K; 3;").unwrap(), "[2000, 3]");
    assert_eq!(crate::messages(parse("$ 2; 3 Z Z;")), "5..10: no zeros");
    assert_eq!(parse("% ?").unwrap(), "Some(7) nobody");
    assert_eq!(parse("% 1 x").unwrap(), "Some(1) x");
}
