/* Only the last token says what the `a` is. */
%language "rust"
%define lr.lookahead unbounded
%define api.scanner
%code { const YYMAXLOOKAHEAD: usize = 200_001; }
%type <isize> start ups downs up down
%%
start : ups '+' | downs '-' ;
ups   : up | ups item { $1 + 1 } ;
downs : down | downs item { $1 - 1 } ;
up    : 'a' { 1 } ;
down  : 'a' { -1 } ;
item  : left | right ;
left  : 'b' ;
right : 'c' ;
%%

pub fn check() {
    assert_eq!(parse("abc+").unwrap(), 3);
    assert_eq!(parse("abc-").unwrap(), -3);
    assert!(crate::messages(parse("abca-")).starts_with("3..4: syntax error, unexpected 'a'"));
    assert_eq!(parse(&format!("a{}-", "b".repeat(199_999))).unwrap(), -200_000);
    assert_eq!(crate::messages(parse(&format!("a{}-", "b".repeat(200_001)))), "1..2: memory exhausted");
}
