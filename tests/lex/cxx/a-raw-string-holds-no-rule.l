/* unlike flex: it takes the string's second line for a rule */
%option noyywrap
%%
a puts(R"(one
two three)");
%%
int main() {
  yy_scan_string("a");
  return yylex() + yylex_destroy();
}
