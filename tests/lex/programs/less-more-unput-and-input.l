%option noyywrap yylineno
%x AGAIN
%{
static void keep(int length);
%}
%%
[0-9]+".."      { yyless(yyleng - 2); printf("N(%s,%d)", yytext, yyleng); }
[0-9]+\n+       { keep(1); printf("first(%s)@%d", yytext, yylineno); }
".."            printf("R");
re-             yymore();
[a-z]+          printf("W(%s,%d)", yytext, yyleng);
"&"             { unput('d'); unput('\n'); unput('a'); }
"%"[0-9]        {
                  int count = yytext[1] - '0';
                  while (count--) printf("<%d>", input());
                }
"!"             { yyless(0); BEGIN(AGAIN); }
<AGAIN>[!a-z]+  { printf("again(%s)", yytext); BEGIN(INITIAL); }
\n              printf("@%d\n", yylineno);
%%
static void keep(int length) { yyless(length); }
int main(void) {
  yy_scan_string("12..re-re-do &s %3a\n;cd !ab 7\n");
  return yylex() + yylex_destroy();
}
