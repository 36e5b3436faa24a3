%{
#include "harness.h"
%}
%token-table
%type <i> Z late 'k' "lone"
%left L "alias" M
%token A 300 "a" B '\x41' '\n' '\1' '\\' '"' '\'' '\377' a.b
%nterm last
%token Z M ALIASED "alias" END 0
%printer { } 'd' D
%token D "d\x41"
%union { int i; }
%%
s: late { } last { $<i>$ = 1; } 'x' "unnamed" t { (void) $<i>4; } %prec P;
useless: 'u';
t: 'y' L;
late: 'k';
last: A;
%token LATE;
%%
int main (void)
{
  int kind;
  for (kind = 0; yytname[kind]; kind++)
    puts (yytname[kind]);
  printf ("%d %d %d %d %d %d %d %d\n", END, YYerror, YYUNDEF, L, ALIASED, A, B, Z);
  printf ("%d %d %d %d\n", M, D, P, LATE);
  return 0;
}
