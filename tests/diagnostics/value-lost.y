%token <p> NAME
%type <p> s
%destructor { free($$); } <p>
%%
s: NAME NAME { $$ = $1; } | 'a' NAME { free($2); } | NAME;
