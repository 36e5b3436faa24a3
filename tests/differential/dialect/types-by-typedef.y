%{
#include "harness.h"
typedef union { int i; } YYSTYPE;
#define YYSTYPE_IS_DECLARED 1
typedef struct { int first_line, first_column, last_line, last_column, file; } YYLTYPE;
#define YYLTYPE_IS_DECLARED 1
%}
%type <i> t
%%
s: t { printf ("%d\n", $1); printf ("%d\n", @1.file); };
t: 'a' { $$ = 4; @$.file = 5; };
%%
int main (void) { return PARSE ("a"), 0; }
