/* A calculator with variables: its scanner, its parser and its recovery from errors. */

%language "rust"
%parse-param { variables: &mut HashMap<String, f64> }

%code {
use std::collections::HashMap;
}

%token <f64> NUMBER "number"
%token <&'input str> NAME "name"

%skip r"[ \t\r]+"
%skip r"#[^\n]*"
%regex NUMBER r"[0-9]+(\.[0-9]+)?" { yytext.parse()? }
%regex NAME r"[\p{L}_][\p{L}\p{N}_]*"

%left '+' '-'
%left '*' '/'
%precedence NEGATE
%right '^'

%type <Vec<f64>> lines
%type <Option<f64>> line
%type <f64> expr

%%

lines
    : %empty
    | lines line '\n'        { $1.extend($line); $1 }
    | lines error '\n'       { yy.errok(); $1 }
    ;

line
    : %empty
    | expr                   { Some($expr) }
    | NAME '=' expr          { variables.insert($NAME.to_owned(), $expr); None }
    ;

expr
    : NUMBER
    | NAME                   { *variables.get($1).ok_or_else(|| format!("`{}` has no value", $1))? }
    | expr '+' expr          { $1 + $3 }
    | expr '-' expr          { $1 - $3 }
    | expr '*' expr          { $1 * $3 }
    | expr '/' expr          { $1 / $3 }
    | expr '^' expr          { $1.powf($3) }
    | '-' expr %prec NEGATE  { -$2 }
    | '(' expr ')'           { $2 }
    ;
