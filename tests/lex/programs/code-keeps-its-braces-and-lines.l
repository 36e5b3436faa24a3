%{
  #define FIRST { 1 }
  static const int first[] = FIRST;
%}
%option noyywrap
%%
a   { printf("} %d '%c' ", first[0], '}'); /* } */
      printf("\"{ %d ", __LINE__); }
    /* A comment between rules. */
b   printf("[[%s]] ", "$1 m4_dnl"); /* A comment that
                                       runs on. */
c   if (yyleng) {
      printf("%s %d\n", __FILE__, __LINE__);
    }
%%
int main(void) {
  yy_scan_string("abc");
  return yylex() + yylex_destroy() + (__LINE__ != 18);
}
