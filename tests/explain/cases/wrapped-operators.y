%token NUM
%%
e: binary | NUM;
binary: e '-' e | e '/' e;
