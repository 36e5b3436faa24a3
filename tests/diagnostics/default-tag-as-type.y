%token <*> A
%type <> s
%%
s: A;
