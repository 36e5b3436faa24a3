%{
#define OWN_YYLEX
#include "harness.h"
static int yylex (void);
%}
%define api.value.type union
%token <unsigned int> DIGIT
%token <const char *> '"'
%type <double> half
%%
s[top]: half[x] <long>{ $$ = (long) ($x * 10); }[tens] '"'[rest] a.b { printf ("%g %ld %s %c\n", $x, $tens, $rest, $<char>[a.b]); };
half: DIGIT { $half = $DIGIT / 2.0; };
a.b: %empty { $<char>$ = 'c'; };
%%
static int yylex (void)
{
  if (*cursor == '"')
    *(const char **) &yylval = "rest";
  else
    yylval.DIGIT = 7;
  return *cursor == '7' ? cursor++, DIGIT : NEXT;
}
int main (void) { return PARSE ("7\""), 0; }
