/* unlike flex: it takes the second rule for code of the first */
%option noyywrap
%%
"{" { printf("open "); } // {
"}" { printf("close\n"); } // }
%%
int main(void) {
  yy_scan_string("{}");
  return yylex() + yylex_destroy();
}
