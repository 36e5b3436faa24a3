%{
#include "harness.h"
%}
%define api.symbol.prefix {KIND_}
%define api.token.prefix {TOKEN_}
%define parse.error detailed
%token NUMBER "number" a.b
%%
sum: NUMBER '+' a.b { } NUMBER;
%%
int main (void)
{
  yytoken_kind_t token = TOKEN_NUMBER;
  enum yytokentype end = TOKEN_YYEOF;
  yysymbol_kind_t kind = KIND_NUMBER;
  printf ("%d %d %d %d %d\n", token, end, TOKEN_YYEMPTY, TOKEN_YYerror, TOKEN_YYUNDEF);
  printf ("%d %d %d %d %d\n", kind, KIND_YYEMPTY, KIND_YYEOF, KIND_YYerror, KIND_YYUNDEF);
  printf ("%d %d %d %d %d\n", KIND_4_a_b, KIND_5_, KIND_YYACCEPT, KIND_sum, KIND_8_1);
  for (kind = KIND_YYEOF; kind <= KIND_8_1; kind++)
    puts (yysymbol_name (kind));
  return 0;
}
