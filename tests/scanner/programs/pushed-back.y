/* The scanner takes a stream where the program left it. */
%regex WORD "[a-z]+" { puts(yytext); }
%%
%%
int main(void) {
  int taken;
  FILE *file = tmpfile();
  fputs("abc", file);
  for (taken = 0; taken < 5; taken++) {
    int count;
    rewind(file);
    for (count = 0; count < taken; count++) getc(file);
    ungetc('x', file);
    yyscan_file(file);
    while (yylex() > 0) continue;
  }
  fclose(file);
  return yylex_destroy();
}
