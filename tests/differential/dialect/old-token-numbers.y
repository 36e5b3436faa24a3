// unlike Bison: it dropped yytoknum in 3.8
%{
#include "harness.h"
#define YYPRINT(file, code, value) (void) 0
%}
%token_table
%token IF "if" ELSE 400 "else"
%%
s: IF '+' ELSE;
%%
int main (void)
{
  int kind;
  for (kind = 3; kind < YYNTOKENS; kind++)
    printf ("%s %d\n", yytname[kind], yytoknum[kind]);
  return 0;
}
