%{
#include "harness.h"
static int taken, given;
#define YYMALLOC(size) (taken++, malloc (size))
#define YYFREE(block) (given++, free (block))
#define YYINITDEPTH 4
#define YYMAXDEPTH 20
%}
%%
s: 'a' s { $$ = $2 + 1; } | 'b' { $$ = 0; };
%%
int main (void)
{
  PARSE ("b");
  SHOW (taken);
  PARSE ("aaaaaaaaaaaaaaaab");
  PARSE ("aaaaaaaaaaaaaaaaab");
  PARSE ("aaaaaaaaaaaaaaaaaab");
  SHOW (taken > 0);
  SHOW (taken - given);
  return 0;
}
