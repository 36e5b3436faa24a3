%token A 97 END 0 STOP 0
%%
s: A 'a';
