%{
#define OWN_YYLEX
#include "harness.h"
#define YYSTYPE const char *
#define YYLTYPE int
#define YYINITDEPTH 2
#define YYLLOC_DEFAULT(current, rhs, count) ((current) = (count) ? (rhs)[1] : -1)
static int yylex (void);
%}
%%
s: list none 'z' { printf ("%s %d %d %d\n", $1, @$, @2, @3); };
list: 'a' | 'b' list;
none: %empty;
%%
static int yylex (void) { yylval = cursor; yylloc = (int) strlen (cursor); return NEXT; }
int main (void) { return PARSE ("bbbaz"), 0; }
