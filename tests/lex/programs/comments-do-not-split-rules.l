/* unlike flex: it takes the action's second line for a rule */
%option noyywrap
%%
a { // the partner of }
    puts("A"); }
%%
int main(void) {
  yy_scan_string("a");
  return yylex() + yylex_destroy();
}
