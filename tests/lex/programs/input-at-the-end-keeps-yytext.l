/* unlike flex: there, the end of a file wipes yytext */
%{
static FILE *file_of(const char *text) {
  FILE *file = tmpfile();
  fputs(text, file);
  rewind(file);
  return file;
}
static const char *next_file;
%}
%%
[a-z]+  { int next = input(); printf("%d %s\n", next, yytext); }
"<"     { int skipped = 0; while (input()) skipped++; input(); printf("%d %s\n", skipped, yytext); }
[A-Z]+  { int next = input(); unput(next); printf("%d %s\n", next, yytext); }
\0      puts("NUL");
%%
int yywrap(void) {
  if (!next_file) return 1;
  fclose(yyin);
  yyin = file_of(next_file);
  next_file = NULL;
  return 0;
}

static void scan(const char *text, const char *next, int size) {
  yy_switch_to_buffer(yy_create_buffer(file_of(text), size));
  next_file = next;
  yylex();
  fclose(yyin);
  yylex_destroy();
}

int main(void) {
  int size;
  for (size = 2; size < 100; size *= 8) {
    scan("word", NULL, size);
    scan("one w", NULL, size);
    scan("<never closed", NULL, size);
    scan("WORD", NULL, size);
    scan("first", "!second", size);
  }
  return 0;
}
