/* Tokens that were read ahead keep their values and locations. */
%code {
#include <stdlib.h>
static void yyerror(const char *message) { puts(message); }
}
%define lr.lookahead unbounded
%expect 0
%skip r"\s+"
%regex NUMBER "[0-9]+" { $$ = atoi(yytext); }
%%
all: %empty | all sum '+' { printf("sum %d\n", $2); } | all product '*' { printf("product %d\n", $2); };
sum: NUMBER { printf("from line %d, ", @1.first_line); } | sum NUMBER { $$ = $1 + $2; };
product: NUMBER { printf("from line %d, ", @1.first_line); } | product NUMBER { $$ = $1 * $2; };
%%
int main(void) {
  FILE *file = tmpfile();
  fputs("2 3\n4 +\n2\n3\n4 *\n5 ? +", file);
  rewind(file);
  yyscan_file(file);
  printf("= %d\n", yyparse());
  fclose(file);
  return yylex_destroy();
}
