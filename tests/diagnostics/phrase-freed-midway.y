// unlike Bison: it has no phrases
%union { int number; }
%token <number> DIGIT
%%
row: DIGIT+ { free($1.items); } ';';
