%token <i> A
%type <j> s
%%
s: A | 'b' | %empty;
