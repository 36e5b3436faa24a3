%token TYPE ID
%%
declaration : TYPE { enter(); } ID '(' ')' block
            | TYPE ID ';' ;
block       : '{' '}' ;
