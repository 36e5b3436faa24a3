/* A phrase is skipped through its terminator, or up to a token that surely starts or follows one. */
%token NAME PRINT
%recover statement
%%
program: %empty | program statement;
statement: NAME '=' sum ';' | PRINT sum ';' | '{' program '}';
sum: NAME | sum '+' NAME;
%%
--- input
NAME = = NAME + NAME + NAME ; NAME = NAME ;
NAME = NAME PRINT NAME ;
{ NAME = } PRINT NAME ; PRINT + ;
--- output
(program (program (program) (statement error ';')) (statement NAME '=' (sum NAME) ';'))
(program (program (program) (statement error)) (statement PRINT (sum NAME) ';'))
(program (program (program (program) (statement '{' (program (program) (statement error)) '}')) (statement PRINT (sum NAME) ';')) (statement error ';'))
--- errors
input:1:8: error: syntax error, unexpected '=', expecting NAME
input:2:13: error: syntax error, unexpected PRINT, expecting ';' or '+'
input:3:10: error: syntax error, unexpected '}', expecting NAME
input:3:31: error: syntax error, unexpected '+', expecting NAME
