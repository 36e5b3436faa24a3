%pure-parser
%locations
%{
#include <stdio.h>
%}
%%
s: 'a' { printf ("%d %d\n", $1, @1.first_line); } 'b';
%%
int YYLEX_DECL () {
  *yylval = 25;
  yylloc->first_line = 7;
  return 'a';
}
void YYERROR_DECL () { printf ("%d: %s\n", loc->first_line, s); }
int main (void) { return !yyparse (); }
