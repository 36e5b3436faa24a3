// unlike Bison: old yaccs accept it
%token <i> A
%type <i> A
%%
s: A;
