%token A 300 'a' 301
%left A 302
%token YYEOF 1 error 0
%%
s: A;
