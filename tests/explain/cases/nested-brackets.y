/* What tells the two loops apart comes after any depth of subscripts. */
%token FOR IN NAME
%%
loop     : FOR '(' NAME IN variable ')'
         | FOR '(' test ';' test ')' ;
test     : variable | variable IN variable ;
variable : NAME | NAME '[' sum close | NAME '[' error ;
sum      : variable | sum '+' variable | '(' sum ')' ;
close    : ']' ;
