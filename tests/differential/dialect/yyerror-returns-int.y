%{
#define OWN_YYERROR
#include "harness.h"
int yyerror (char *message) { return printf ("int: %s\n", message); }
%}
%%
s: 'a';
%%
int main (void) { return PARSE ("b"), 0; }
