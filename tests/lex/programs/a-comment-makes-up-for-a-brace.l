%{
/* The next line ends this block, though not this comment.
%}
WORD ab
%{
*/
%}
%option noyywrap
%%
{WORD} {
#ifdef NEVER
  if (yyleng == 1) {
#else
  if (yyleng == 2) { // }
#endif
    printf("A");
  }
}
c %{ printf("C"); // that's all %}
d printf("D\n");
%%
int main(void) {
  yy_scan_string("abcd");
  return yylex() + yylex_destroy();
}
