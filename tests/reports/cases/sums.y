// xyacc --report=itemsets,lookaheads,solved
%union { int number; }
%token <number> NUM "number"
%token UNUSED
%nonassoc '<'
%left '+'
%%
input: %empty | input exp ';';
exp: exp '<' exp { } | exp '+' exp { } | NUM { };
