/* flags: -l */
%e 1000
%p 2000
%Start OTHER
NAME   [A-Z][0-9]*
%%
ab{2}       printf("twice(%s)", yytext);
foo{NAME}?  printf("bare(%s)", yytext);
\n          printf(" line %d\n", yylineno);
%%
int yywrap(void) { return 1; }
int main(void) {
  yy_scan_string("abb abab foo fooA1\n");
  return yylex() + yylex_destroy();
}
