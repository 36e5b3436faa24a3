%union { int number; char *text; }
%token <number> DIGIT
%%
top: option(DIGIT) <number> ';' DIGIT? <text> ';';
