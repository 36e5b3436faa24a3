%option noyywrap
%%
^#[a-z]+        printf("directive(%s)", yytext);
[a-z]+$         printf("last(%s)", yytext);
do/[0-9]+=[0-9]+,  printf("loop(%s)", yytext);
[a-z]+/"("      printf("call(%s)", yytext);
[A-Z]+/" "*:+   printf("label(%s)", yytext);
[a-z]+          printf("word(%s)", yytext);
"!"             { yy_set_bol(1); printf("%d", YY_AT_BOL()); }
"?"             printf("%d", YY_AT_BOL());
1^2$3           printf("plain");
%%
int main(void) {
  yy_scan_string("#if #if end\n#do do10=1,5 do10=1.5 f(x) GO  :: GO !#on ?#off 1^2$3 end");
  yylex();
  puts("");
  return yylex_destroy();
}
