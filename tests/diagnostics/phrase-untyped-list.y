%token N
%%
s: N+ { use($1); } | '(' option (N);
