%define lr.type slr
%token ID
%%
stmt  : place '=' value | value ;
place : '*' value | ID ;
value : place ;
