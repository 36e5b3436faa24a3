%token a
%%
s: a;
a: 'a';
error: 'e';
