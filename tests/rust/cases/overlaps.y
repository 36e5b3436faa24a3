/* Every `a` looks to the end. Without the memo, this input would take 10^10 steps. */
%language "rust"
%define lr.lookahead unbounded
%define api.scanner
%type <isize> start ups downs up down
%%
start : ups | downs ;
ups   : up ups { $1 + $2 } | '+' { 0 } ;
downs : down downs { $1 + $2 } | '-' { 0 } ;
up    : 'a' { 1 } ;
down  : 'a' { -1 } ;
%%

pub fn check() {
    assert_eq!(parse("aaa+").unwrap(), 3);
    assert_eq!(parse(&format!("{}-", "a".repeat(150_000))).unwrap(), -150_000);
}
