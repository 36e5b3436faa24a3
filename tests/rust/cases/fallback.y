/* Keywords that may be names. */
%language "rust"
%define lr.lookahead 2
%skip " "
%token <&'input str> NAME
%regex NAME "[a-z]+"
%fallback NAME "set" "to" "all"
%type <String> command
%%
command
    : "set" NAME "to" NAME { format!("{} = {}", $2, $4) }
    | "drop" "all" { "all go".into() }
    | "drop" NAME { format!("{} goes", $2) }
    | one ':' NAME { $3.into() }
    | other ':' ':' { "neither".into() }
    ;
one: '!';
other: '!';
%%
pub fn check() {
    assert_eq!(parse("set to to set").unwrap(), "to = set");
    assert_eq!(parse("drop all").unwrap(), "all go");
    assert_eq!(parse("drop to").unwrap(), "to goes");
    assert_eq!(parse("!:to").unwrap(), "to");
    assert_eq!(crate::messages(parse("drop :")), "5..6: syntax error, unexpected ':', expecting NAME or \"all\"");
}
