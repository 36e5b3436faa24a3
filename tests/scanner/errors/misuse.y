/* Calls that come too late in a rule, tokens with the names of <stdio.h>, and a value that nothing gives. */
%code {
#define GO_RAW() BEGIN(raw)
}
%union { char *text; }
%token NULL EOF
%token <text> NUMBER UNREAD
%regex NUMBER "[0-9]+"
%regex UNREAD "u"
%regex NULL "null" { return NULL; }
%regex RAW "[^;]+" in(raw) pop
%%
command: "say" { yy_push_state(raw); } RAW ';'
       | "tell" { GO_RAW(); } RAW ';'
       | "use" { yyscan_include("file"); }
       | "name" UNREAD { puts("BEGIN(raw)"); /* yyless(1) */ }
       | NUMBER { puts($1); };
