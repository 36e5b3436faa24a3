%option noyywrap
%{
#define YY_USER_ACTION printf("<%d>", (int)yyleng);
%}
%%
"one"  printf("1");
[0-9]  ECHO;
%%
int main(void) {
  yy_scan_string("take one, 23 or none\n");
  yylex();
  return yylex_destroy();
}
