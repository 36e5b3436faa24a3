/* Each 'w' of `w...wx` is a conflict that only the last token decides, so the lookaheads overlap.
   The input is the number of w's. */
%define lr.lookahead unbounded
%expect 0
%code top {
#include <stdio.h>
#define YYMAXDEPTH 100000
#define YYMAXLOOKAHEAD 100000
static int yylex(void);
static void yyerror(const char *message);
}
%%
start : xs | b ws 'y' ;
xs    : a xs | b 'q' | 'x' ;
ws    : 'w' | ws 'w' ;
a     : 'w' { } ;
b     : 'w' { } ;
%%
extern unsigned long blocks_run;
static int left;

static int yylex(void) { return left-- > 0 ? 'w' : left == -1 ? 'x' : 0; }
static void yyerror(const char *message) { puts(message); }

int main(void) {
  if (scanf("%d", &left) != 1 || yyparse()) return 1;
  printf("%lu", blocks_run);
  return 0;
}
