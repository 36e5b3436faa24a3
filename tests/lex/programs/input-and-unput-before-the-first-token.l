/* unlike flex: there, these read through a null pointer, or are undone by yylex */
%option noyywrap
%%
[a-z]+  puts(yytext);
%%
int main(void) {
  FILE *file = tmpfile();
  fputs("#file", file);
  rewind(file);
  yyin = file;
  printf("%c ", input());
  yylex();
  yylex_destroy();

  rewind(file);
  yyin = file;
  unput('a');
  yylex();
  yylex_destroy();

  yy_scan_string("#text");
  printf("%c ", input());
  unput('s');
  yylex();
  yylex_destroy();

  /* Standard input is empty. */
  yyrestart(NULL);
  printf("%d\n", input());
  fclose(file);
  return yylex_destroy();
}
