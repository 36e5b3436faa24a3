%define api.pur
%token A 300 B 300
%union { int i; }
%%
s: A { $$ = $2; } | missing;
B: 'b';
