// Each line has a fault.
%union { int number; char *text; }
%token <text> NAME
%token <number> KEY
%fallback NAME
%fallback NAME KEY NAME error <text> start ONE
%fallback OTHER ONE
%fallback ONE TWO
%%
start: NAME;
