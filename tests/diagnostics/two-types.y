%token <i> A
%type <j> A
%%
s: A;
