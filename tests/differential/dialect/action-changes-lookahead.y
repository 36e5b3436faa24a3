%{
#include "harness.h"
%}
%define parse.error verbose
%%
s: %empty | s statement;
statement: word ';' { puts ("statement"); } | error { SHOW (yychar); yychar = ';'; } ';' { yyerrok; };
word: 'a' { if (yychar == '\n') yychar = ';'; } | 'a' 'b' { SHOW (yychar == YYEMPTY); } | 'c' { yychar = ';'; };
%%
int main (void) { return PARSE ("a\nab;c?a;"), 0; }
