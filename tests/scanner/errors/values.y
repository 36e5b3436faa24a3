%union { int number; }
%regex A "a" { $$ = 1; }
%regex B "b" { $<number>$ = $1; }
%%
s: A B;
