%{
#define OWN_YYERROR
#define OWN_YYLEX
#include "harness.h"
#define yyerror(message) do { printf ("%s before `%s'\n", message, cursor); } while (0)
#define yylex() NEXT
%}
%%
s: 'a' 'b';
%%
int main (void) { return PARSE ("acd"), 0; }
