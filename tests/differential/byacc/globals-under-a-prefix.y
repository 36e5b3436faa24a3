/* flags: -p my_ */
%{
#include "harness.h"
static void forget (void) { extern int yychar, yyerrflag; yyclearin; yyerrok; }
%}
%%
s: item { printf ("%d\n", $1); } | error { forget (); printf ("%d\n", YYRECOVERING ()); };
item: 'a' { answer (); };
%%
static void answer (void) { my_val = 42; }
int main (void) {
  PARSE ("a");
  PARSE ("?");
  SHOW (my_errflag);
  return puts (YYPREFIX) < 0;
}
