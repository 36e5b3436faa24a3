%token A
%token A
%%
s: A;
