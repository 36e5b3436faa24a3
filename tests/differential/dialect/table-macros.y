// flags: -y
%{
#include "harness.h"
%}
%token-table
%token NUMBER "number" BIG 1000
%%
s: NUMBER '+' t;
t: BIG | %empty;
%%
int main (void)
{
  int kind;
  SHOW (YYBISON > 0);
  SHOW (YYERRCODE);
  SHOW (YYNTOKENS);
  SHOW (YYNNTS);
  SHOW (YYNRULES);
  SHOW (YYMAXUTOK);
  SHOW (YYPURE);
  SHOW (YYTRANSLATE ('+'));
  SHOW (YYTRANSLATE (BIG));
  SHOW (YYTRANSLATE ('?'));
  SHOW (YYTRANSLATE (5000));
  for (kind = 0; yytname[kind]; kind++)
    puts (yytname[kind]);
  return 0;
}
