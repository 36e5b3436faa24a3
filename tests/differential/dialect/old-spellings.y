// unlike Bison: it dropped most of these by 3.0
%{
#define OWN_YYLEX
#include "harness.h"
static int old_lex (void);
%}
%name-prefix="old_"
%error_verbose
%define "parse.lac" "full"
%term DIGIT, UNUSED
%binary '<'
%< '-'
%> '^'
%%
s : e = { printf ("%d\n", $1) }
e : e '<' e = { $$ = $1 < $3 }
  | e '-' e = { $$ = $1 - $3 /* no semicolon */ }
  | e '^' e { $$ = 10 * $1 + $3 // none here either
            }
  | DIGIT ;;
%%
static int old_lex (void) { return *cursor >= '0' && *cursor <= '9' ? (old_lval = NEXT - '0', DIGIT) : NEXT; }
int main (void) { return PARSE ("9-2-1"), PARSE ("1^2^3"), PARSE ("1<2<3"), 0; }
