%token A 2147483646 B C
%%
s: A B C;
