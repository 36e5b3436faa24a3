%option noyywrap
%%
a printf("A");
%{
#ifdef ABSENT
%}
x printf("X");
%{
#endif
/*
%}
y printf("Y");
%{
*/
%}
%%
int main(void) {
  yy_scan_string("aya\n");
  yylex();
  return yylex_destroy();
}
