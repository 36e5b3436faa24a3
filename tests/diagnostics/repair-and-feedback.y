// unlike Bison: it has no repair
%define parse.repair
%token TYPE
%regex NAME "[a-z]" { $$ = *yytext; if (is_type($$)) return TYPE; }
%regex WORD "[A-Z]+" { if (!strcmp(yytext, "INT")) return TYPE; }
%%
statement: '#' NAME { declare(); } | TYPE NAME | WORD;
