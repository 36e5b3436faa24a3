/* Input that is not UTF-8 is called so, once, whole or in chunks. */
%define api.push-pull both
%locations
%code {
static void yyerror(const char *message) { printf("%d: %s. ", yylloc.first_column, message); }
}
%skip " |#[^;]*"
%regex WORD r"\p{L}+|'[^']*'"
%%
lines: %empty | lines WORD ';' | lines error ';' { yyerrok; };
%%
int main(void) {
  static const char *const texts[] = {"caf\303\251; ?;", "caf\351; th\351;", "'\377';", "a #\222s;", "a\303",
                                      "\377\376a", "\376\377", "\377"};
  yypstate *parser;
  size_t index;
  for (index = 0; index < sizeof texts / sizeof *texts; index++) {
    const char *text = texts[index];
    yyscan_buffer(text, strlen(text));
    printf("= %d\n", yyparse());
    parser = yypstate_new();
    while (yypush_text(parser, text, *text != 0) == YYPUSH_MORE) text++;
    puts("in chunks");
    yypstate_delete(parser);
  }
  yyscan_buffer("\351", 1);
  printf("%d\n", yylex() == YYUNDEF);
  return yylex_destroy();
}
