/* The errors that follow from a mistake get no message, and are counted. */
%language "rust"
%define parse.repair
%skip " "
%%
file: "list" ('x' ';')* | "map" ('x' '=' 'x' ';')*;
%%

pub fn check() {
    let failure = parse(&format!("list {}", "x = x; ".repeat(9))).unwrap_err().detach();
    assert_eq!((failure.errors.len(), failure.unreported), (1, 8));
}
