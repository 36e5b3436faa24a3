/* The tokens expected are exact, though default reductions run before the error is found. */
%token NUM
%nonassoc '<'
%left '+'
%%
e: e '<' e | e '+' e | '(' e ')' | NUM;
%%
--- input
NUM + NUM )
( NUM + NUM
NUM < NUM < NUM
--- output
--- errors
input:1:11: error: syntax error, unexpected ')', expecting end of file or '<' or '+'
input:2:12: error: syntax error, unexpected end of file, expecting '<' or '+' or ')'
input:3:11: error: syntax error, unexpected '<', expecting end of file or '+'
