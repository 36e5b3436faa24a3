/* The stack is on the heap, and has the limit that the grammar sets. */
%language "rust"
%define api.scanner
%code { const YYMAXDEPTH: usize = 300_000; }
%type <usize> nest
%%
nest : %empty | '(' nest ')' { $2 + 1 } ;
%%

pub fn check() {
    let nested = |depth| "(".repeat(depth) + &")".repeat(depth);
    assert_eq!(parse(&nested(299_990)).unwrap(), 299_990);
    assert_eq!(crate::messages(parse(&nested(300_001))), "299999..300000: memory exhausted");
}
