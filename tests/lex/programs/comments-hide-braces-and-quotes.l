/* unlike flex: it counts what stands in these comments and strings */
%top{
#define CLOSE "}" // }
}
%{
/* This is no end:
%}
*/
%}
// A comment among the definitions.
%option noyywrap
%x OTHER
%%
// One before the rules.
a {
    // the partner of }
    printf("A" CLOSE);
  }
b { printf("B"); } // {
    // One between rules, with a " and a {.
c { // it's in src/*.c \
    and goes on }
    printf("C"); }
<OTHER>{ // {
d printf("D");
}
e %{ // not yet %}
  printf("E\n"); %}
%%
int main(void) {
  yy_scan_string("abcde");
  return yylex() + yylex_destroy();
}
