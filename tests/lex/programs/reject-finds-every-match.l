%option noyywrap
%%
she     |
he      { printf("%s ", yytext); REJECT; }
[a-z]+s { printf("[%s] ", yytext); if (yyleng > 3) REJECT; }
h       { printf("h "); REJECT; }
%%
int main(void) {
  yy_scan_string("she hushes\n");
  return yylex() + yylex_destroy();
}
