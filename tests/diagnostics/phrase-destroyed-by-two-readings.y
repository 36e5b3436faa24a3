%glr-parser
%union { char *text; }
%token <text> NAME
%destructor { free($$); } <text>
%rule tagged <text>: '#' NAME;
%%
either: first %merge <both> | second %merge <both>;
first: tagged ';' { note(); };
second: tagged ';' { note(); } | '!' tagged { keep($2); };
