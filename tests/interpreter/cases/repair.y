%define parse.repair
%token NAME IF "if" ELSE "else"
%expect 1
%%
program: %empty | program statement;
statement: NAME '=' expr ';' | "if" '(' expr ')' statement | "if" '(' expr ')' statement "else" statement;
expr: NAME | '(' expr ')';
%%
--- input
if ( NAME ) NAME = NAME else NAME = NAME ;
NAME = = NAME ; NAME else NAME ;
NAME = ( ( NAME
if NAME NAME = NAME ;
--- output
(program (program) (statement "if" '(' (expr NAME) ')' (statement NAME '=' (expr NAME) ';') "else" (statement NAME '=' (expr NAME) ';')))
(program (program (program) (statement NAME '=' (expr NAME) ';')) (statement NAME '=' (expr NAME) ';'))
(program (program) (statement NAME '=' (expr '(' (expr '(' (expr NAME) ')') ')') ';'))
(program (program) (statement "if" '(' (expr NAME) ')' (statement NAME '=' (expr NAME) ';')))
--- errors
input:1:25: error: syntax error, missing ';' before "else"
input:2:8: error: syntax error, stray '=' before NAME
input:2:22: error: syntax error, expected '=' instead of "else"
input:3:16: error: syntax error, missing ')' ')' ';' before end of file
input:4:4: error: syntax error, missing '(' before NAME, then missing ')' before NAME
