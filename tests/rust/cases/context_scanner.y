/* Conditions on the layout need no parser. The scanner reads bytes, and one pattern looks ahead. */
%language "rust"
%define api.scanner bytes
%skip " +"
%regex NUMBER "[0-9]+"
%regex NAME "[a-z]+"
%regex UNIT "[a-z]+"
%regex LAST "[a-z]+$" priority = 9
%adjacent UNIT
%after UNIT NUMBER
%%
%%

pub fn check() {
    use TokenKind::*;
    let kinds = Vec::from_iter(Scanner::new(b"5px 5 px\xFF z").map(|(token, _)| token.kind()));
    assert_eq!(kinds, [NUMBER, UNIT, NUMBER, NAME, YYUNDEF, LAST]);
}
