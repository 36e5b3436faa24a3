%%
[a-z]+  { printf("%s ", yytext); return 1; }
" "
%%
static FILE *file_of(const char *text) {
  FILE *file = tmpfile();
  fputs(text, file);
  rewind(file);
  return file;
}
int yywrap(void) { return 1; }
int main(void) {
  char own[] = "in place\0", unended[] = "no";
  YY_BUFFER_STATE bytes = yy_scan_bytes("one two three", 7), place, file;
  yylex();
  place = yy_scan_buffer(own, sizeof own);
  yylex();
  printf("%d %d ", yytext == own, yy_scan_buffer(unended, sizeof unended) == NULL);
  yy_switch_to_buffer(bytes);
  while (yylex()) continue;
  yy_switch_to_buffer(place);
  yy_delete_buffer(bytes);
  yylex();
  file = yy_new_buffer(file_of("kept lost"), 64);
  yy_switch_to_buffer(file);
  yy_delete_buffer(place);
  yylex();
  YY_FLUSH_BUFFER;
  printf("%d %d\n", yylex(), YY_CURRENT_BUFFER == file);
  /* After the end, a new yyin is all that it takes. */
  yyin = file_of("next 42");
  yyout = stderr;
  while (yylex()) continue;
  fputs("\n", yyout);
  puts(own);
  return yylex_destroy();
}
