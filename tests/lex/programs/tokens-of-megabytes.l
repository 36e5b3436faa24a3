/* unlike flex: it takes a time that grows with the square of a token's length, and cannot reject a long one */
%option noyywrap yylineno
%{
enum { LENGTH = 3 << 20 };
static long given;
static int give(char *to, int most) {
  static const char ends[] = "a\"\"<>k:m;", fills[] = "b\n \0 e m";
  int count = 0;
  for (; count < most && count < 100 && given <= 8L * LENGTH; count++, given++)
    to[count] = (given % LENGTH ? fills : ends)[given / LENGTH];
  return count;
}
#define YY_INPUT(to, count, most) count = give(to, most)
%}
%%
ab*         printf("word %d\n", yyleng);
\"[^"]*\"   printf("string %d, to line %d\n", yyleng, yylineno);
"<"\0*">"   printf("NULs %d\n", yyleng);
ke+/:" "+   printf("head %d\n", yyleng);
:" "+       { printf("rejected %d\n", yyleng); if (yyleng == LENGTH) REJECT; }
m           yymore();
;           printf("joined %d\n", yyleng);
" "+
%%
int main(void) { return yylex() + yylex_destroy(); }
