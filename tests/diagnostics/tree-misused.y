// Each line has a fault.
%define api.tree
%regex NAME "[a-z]+" { $$ = 1; }
%token <int> NUMBER
%hide iten NAME
%%
start: item { use($1); };
item: NAME %node one %node two;
