/* A recovery point, whose value is the default. */
%language "rust"
%token <u32> NUMBER
%regex NUMBER r"[0-9]+" { yytext.parse()? }
%recover statement
%define parse.recover zeroed
%type <Vec<u32>> statements
%type <u32> statement
%%
statements : %empty | statements statement { $1.push($2); $1 } ;
statement : '=' NUMBER ';' { $2 } | '=' NUMBER '+' NUMBER ';' { $2 + $4 } ;
%%

pub fn check() {
    let failure = parse("=1;=2++;=3+4;").unwrap_err();
    assert_eq!(failure.to_string(), "6..7: syntax error, unexpected '+', expecting NUMBER");
    assert_eq!(failure.recovered.unwrap(), [1, 0, 7]);
}
