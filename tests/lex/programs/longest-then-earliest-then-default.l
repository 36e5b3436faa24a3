%option noyywrap nowarn
%%
tea             printf("K(%s)", yytext);
[a-z]+          printf("W(%s)", yytext);
teapot          printf("never");
[0-9]+          printf("I(%s)", yytext);
[0-9]+"."[0-9]+ printf("F(%s)", yytext);
"..."           printf("E");
"@"             |
"#"             { printf("S"); ECHO; }
%%
int main(void) {
  yy_scan_string("tea teapot te 7.5 7.x ..., .. # @\n");
  return yylex() + yylex_destroy();
}
