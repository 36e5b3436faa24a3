/* unlike flex: there, setting it with no buffer is a fatal error */
%option noyywrap reentrant yylineno
%%
a   printf("%d:%d ", yylineno, yycolumn);
\n  ;
%%
int main(void) {
  yyscan_t scanner;
  FILE *file = tmpfile();
  fputs("a\na", file);
  rewind(file);

  yylex_init(&scanner);
  printf("%d ", yyget_lineno(scanner));
  yyset_lineno(10, scanner);
  yyset_column(4, scanner);
  printf("%d:%d\n", yyget_lineno(scanner), yyget_column(scanner));
  yyset_in(file, scanner);
  yylex(scanner);
  yypop_buffer_state(scanner);

  yyset_column(7, scanner);
  yy_scan_string("a", scanner);
  yylex(scanner);
  yypop_buffer_state(scanner);

  yy_scan_string("a", scanner);
  yylex(scanner);
  puts("end");
  fclose(file);
  return yylex_destroy(scanner);
}
