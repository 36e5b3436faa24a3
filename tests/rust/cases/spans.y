/* A span starts at its first token, whatever empty phrases come before that. */
%language "rust"
%code { use core::ops::Range; }
%skip " +"
%type <[Range<usize>; 2]> file
%type <Range<usize>> item
%%
file : 'x' item { [$2, @2] } | 'x' error ';' { [@2, @2] } ;
item : opening 'f' { @$ } | opening 'e' { Err("refused")? } | opening 'g' 'h' { @$ } | opening { @$ } ;
opening : flags marks ;
marks : %empty | 'm' ;
flags : %empty | 'p' 'p' ;
%%

pub fn check() {
    assert_eq!(parse("x   f").unwrap(), [4..5, 4..5]);
    assert_eq!(parse("x   pp f").unwrap(), [4..8, 4..8]);
    assert_eq!(parse("x   m f").unwrap(), [4..7, 4..7]);
    assert_eq!(parse("x   g;").unwrap_err().recovered.unwrap()[0], 4..6);
    assert_eq!(parse("x   ").unwrap(), [1..1, 1..1]);
    let failure = parse("x   e;").unwrap_err();
    assert_eq!(failure.errors[0].span, 4..5);
    assert_eq!(failure.recovered.unwrap()[0], 4..5);
}
