/* Calls that come too late in a rule, tokens with the names of <stdio.h>, and values that are missing or do not last. */
%code {
#define GO_RAW() BEGIN(raw)
}
%union { char *text; }
%token NULL EOF
%token <text> NUMBER UNREAD WORD LETTER
%regex NUMBER "[0-9]+"
%regex UNREAD "u"
%regex WORD "[A-Z]+" { $$ = yytext; }
%regex LETTER "l" { $$ = yytext; }
%regex NULL "null" { return NULL; }
%regex RAW "[^;]+" in(raw) pop
%%
command: "say" { yy_push_state(raw); } RAW ';'
       | "tell" { GO_RAW(); } RAW ';'
       | "use" { yyscan_include("file"); }
       | "name" UNREAD { puts("BEGIN(raw)"); /* yyless(1) */ }
       | WORD LETTER { puts($1); puts($2); }
       | NUMBER { puts($1); };
