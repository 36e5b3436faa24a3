/* WHAT: A parser that reads ahead does not compile with a YYACCEPT that xyacc cannot see, and keeps its input once the action names it.
   RUN: echo '#define DONE YYACCEPT' > done.h && sed '1,3d' "$F" > a.y && "$YACC" -o p.c a.y && ! cc -o p p.c 2> err && grep -q name_YYACCEPT_in_the_action err && sed 's,DONE;,DONE; // YYACCEPT,' a.y > b.y && "$YACC" -o p.c b.y && cc -o p p.c && test "$(echo 'a = = b; c = d;' | ./p)" = ac
*/
%define parse.repair
%code {
#include <stdio.h>
#include "done.h"
static void yyerror(const char *message) { (void)message; }
}
%skip r"\s+"
%regex NAME "[a-z]" { $$ = *yytext; }
%%
command: NAME '=' NAME ';' {
  putchar($1);
  DONE;
};
%%
int main(void) { return yyparse() + yyparse(); }
