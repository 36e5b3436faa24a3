%{
#include "harness.h"
#define YYINITDEPTH 3
static void *grown (const void *old, size_t used)
{
  static double room[12][400];
  static int next;
  return memcpy (room[next++], old, used);
}
#define yyoverflow(message, states, states_size, values, values_size, places, places_size, depth) \
  do { \
    printf ("%s at %d\n", message, (int) *(depth)); \
    if (*(depth) < 12) { \
      *(states) = grown (*(states), states_size); \
      *(values) = grown (*(values), values_size); \
      *(places) = grown (*(places), places_size); \
      *(depth) *= 2; \
    } \
  } while (0)
%}
%locations
%%
top: s { printf ("%d\n", $1); printf ("%d\n", @1.first_line); };
s: 'a' s { $$ = $2 + 1; } | 'b' { $$ = 0; };
%%
int main (void)
{
  PARSE ("aaaaaaab");
  PARSE ("aaaaaaaaaaaaaaaab");
  return 0;
}
