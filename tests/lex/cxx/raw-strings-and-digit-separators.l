/* unlike flex: it knows neither */
%{
static const char *const block = R"(
%}
)";
%}
%option noyywrap
%%
a { if (yyleng < 1'000) { printf("%d ", 0xF'F); }
  }
b { printf("%s ", R"x(")" })x"); }
c printf("%s ", R"({
d)");
e { printf("%d ", 1'0); REJECT; }
e { printf("%c%s", (char) L'}', block); }
%%
int main() {
  yy_scan_string("abce");
  return yylex() + yylex_destroy();
}
