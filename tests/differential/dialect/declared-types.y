%{
#include "harness.h"
%}
%locations
%union named { int i; }
%union { char c; }
%%
s: %empty;
%%
int main (void)
{
  union named value;
  struct YYLTYPE at = yylloc;
  value.c = 1;
  yylval = value;
  printf ("%d %d %d %d\n", YYSTYPE_IS_TRIVIAL, YYSTYPE_IS_DECLARED, YYLTYPE_IS_TRIVIAL, YYLTYPE_IS_DECLARED);
  printf ("%d %d %d %d\n", at.first_line, at.first_column, at.last_line, at.last_column);
  return 0;
}
