%union { int n; char *s; }
%token <n> N
%token <s> S T
%type <n> sum
%destructor { free($$); } S
%rule both(X, Y) <n> : X Y;
%%
start: (N S) { use($1); } | '(' (N | S) { use($2); } | '[' both(N, N) | '{' (S | T)+ { use($2); } | '<' (N { use($0); }) sum;
sum: (N N);
