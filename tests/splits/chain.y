/* A chain of splits in a right-recursive list. A doomed reading must not reduce the whole list at each of them. */
%code top {
#define YYMAXDEPTH 100000
/* The graph of one split may take no more, however deep the stack is. */
#define YYMAXSPLIT 40000
}
%code {
#include <stdio.h>
static void yyerror(const char *message) { puts(message); }
}
%glr-parser
%expect-rr 4
%skip r"\s+"
%regex NAME "[a-z]+"
%%
value: NAME | '(' values ')' | '(' parameters ')' "=>" value;
values: value | NAME '=' value | values ',' value | values ',' NAME '=' value;
parameters: parameter | parameters ',' parameter;
parameter: NAME | NAME '=' value;
%%
int main(void) { return yyparse(); }
