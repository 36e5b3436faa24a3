%{
#define OWN_YYLEX
#include "harness.h"
#define yylex(value) (*(value) = *cursor, NEXT)
%}
%define api.pure
%%
s: 'a' inner 'z' { printf ("%c %d %c\n", $1, $2, $3); } | 'b' { YYACCEPT; };
inner: '(' { $$ = 10 + yyparse (); };
%%
int main (void) { return PARSE ("a(bz"), PARSE ("a(?z"), 0; }
