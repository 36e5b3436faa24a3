%token ID
%%
pair : '(' name ')' | '(' type ',' ID ')'
     | '[' type ')' | '[' name ',' ID ')' ;
name : ID ;
type : ID ;
