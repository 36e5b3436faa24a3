%token NUM
%precedence '+'
%%
expr : expr '+' expr | NUM ;
