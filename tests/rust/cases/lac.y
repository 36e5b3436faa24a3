/* With LAC, no action runs on a bad token, and the list of expected ones is whole. */
%language "rust"
%define parse.lac full
%define api.scanner
%%
start : sum ';' ;
sum : 'n' { panic!("reduced on a bad token") } | 'n' '+' 'n' ;
%%

pub fn check() {
    assert_eq!(crate::messages(parse("nn")), "1..2: syntax error, unexpected 'n', expecting ';' or '+'");
}
