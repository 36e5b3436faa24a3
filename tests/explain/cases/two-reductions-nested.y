%define lr.lookahead nested
%token ID
%%
call     : ID '(' argument ')' ;
argument : type | value ;
type     : ID | type '*' ;
value    : ID | '-' value ;
