%option debug noyywrap
%x REST
%%
[a-z]+      printf("word ");
"!"         yy_flex_debug = 0;
"?"         { yyset_debug(1); BEGIN(REST); }
<REST>"."   return 0;
%%
int main(void) {
  yy_scan_string("ab 1cd!quiet?\n. ");
  return yylex() + yylex_destroy();
}
