// unlike Bison: it dropped YYPARSE_PARAM and YYLEX_PARAM in 3.0
%{
#define OWN_YYLEX
#include "harness.h"
#define YYPARSE_PARAM context
#define YYLEX_PARAM ((int *) context + 1)
static int yylex (int *value, int *calls) { *value = ++*calls; return NEXT; }
%}
%pure_parser
%%
s: 'a' 'b' { *(int *) context = $1 + $2; };
%%
int main (void)
{
  int counts[2] = { 0, 0 };
  cursor = "ab";
  SHOW (yyparse (counts));
  printf ("%d %d\n", counts[0], counts[1]);
  return 0;
}
