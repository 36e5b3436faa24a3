%{
#include "harness.h"
static int taken;
#define YYMALLOC(size) (taken++, malloc (size))
#define YYFREE free
#define YYSTACK_USE_ALLOCA 1
#define YYINITDEPTH 2
%}
%%
top: s { printf ("%d\n", $1); };
s: 'a' s { $$ = $2 + 1; } | 'b' { $$ = 0; };
%%
int main (void)
{
  PARSE ("aaaaaaaaaaaaaaaaaab");
  SHOW (taken);
  return 0;
}
