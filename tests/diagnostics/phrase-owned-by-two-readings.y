%glr-parser
%union { char *text; }
%token <text> NAME
%destructor { free($$); } <text>
%%
either: first %merge <both> | second %merge <both>;
first: NAME+ ';' { keep($1.items); };
second: NAME+ ';';
