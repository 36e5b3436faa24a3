// flags: -Wyacc
%locations
%token A "a"
%%
s: %empty | "a" a-b;
a-b: 'b';
