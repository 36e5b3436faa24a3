/* The token after the brackets says what the `f` is. */
%language "rust"
%define lr.lookahead nested
%expect-rr 1
%define api.scanner
%code { const YYMAXLOOKAHEAD: usize = 300_000; }
%type <isize> start up down group
%%
start : up group '+' { $1 * $2 } | down group '-' { $1 * $2 } ;
up    : 'f' { 1 } ;
down  : 'f' { -1 } ;
group : %empty { 0 } | '(' group ')' { $2 + 1 } | '(' group '-' ')' { $2 } | '(' group '+' ')' { $2 } ;
%%

pub fn check() {
    let deep = |depth: usize, last: char| parse(&format!("f{}{}{last}", "(".repeat(depth), ")".repeat(depth)));
    assert_eq!((deep(3, '+').unwrap(), deep(100_000, '-').unwrap()), (3, -100_000));
    assert_eq!(crate::messages(deep(1, 'f')), "3..4: syntax error, unexpected 'f', expecting '+' or '-'");
    for last in ['+', '-'] {
        assert_eq!(crate::messages(deep(200_000, last)), "1..2: memory exhausted");
    }
}
