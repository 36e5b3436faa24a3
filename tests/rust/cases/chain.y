/* At each link of a chain, one reading reduces all the links before it and then fails. The recogniser has no room to
   follow that, so it must know the outcome from the link before. */
%language "rust"
%glr-parser
%expect-rr 1
%code { const YYMAXSPLIT: usize = 20_000; }
%skip " "
%type <usize> value
%%
value: 'a' { 0 } | '(' value ')' { $2 } | '(' name ')' "=>" value { $5 + 1 };
name: 'a';
%%
pub fn check() {
    let chain = "(a) => ".repeat(3000);
    assert_eq!(parse(&format!("{chain} a")).unwrap(), 3000);
    assert_eq!(parse(&format!("{chain} ({chain} a)")).unwrap(), 6000);
    assert!(crate::messages(parse(&format!("{chain}(a) a"))).starts_with("21004..21005: syntax error, unexpected 'a'"));
}
