// flags: -t
%{
#include "harness.h"
#define YYFPRINTF(file, ...) printf (__VA_ARGS__)
%}
%printer { YYFPRINTF (yyoutput, "<%d>", $$); } 'a'
%%
s: 'a' { $$ = 1; };
%%
int main (void) { return yydebug = YYDEBUG, PARSE ("a"), 0; }
