/* No token has the value of an earlier match, but a mode may build one over several matches and chunks. */
%define api.pure
%define api.push-pull both
%code {
static void yyerror(yyscanner *scanner, const char *message) { (void)scanner; printf("%s ", message); }
}
%code provides {
#define FIRST_BYTE yytext[0]
#define GIVE_OTHER return OTHER
}
%token END 0 OTHER
%destructor { printf("drop(%d) ", $$); } YYUNDEF BARE
%skip " "
%skip "#" { $$ = 1; }
%regex SET "[a-z]" { $$ = FIRST_BYTE; if ($$ == 'x') YYSKIP; }
%regex BARE "[0-9]"
%regex UNSET "!" { }
%regex UNSET r"\?" { GIVE_OTHER; }
%skip "<" switch(count)
%skip "[a-z]" in(count) { $$++; }
%regex COUNT ">" in(count) switch(initial)
%%
all: items END { printf("end(%d) ", $2); };
items: %empty | items item { printf("%d ", $2); };
item: SET | BARE | UNSET | OTHER | COUNT | '+' | "key";
%%
int main(void) {
  static const char *const texts[] = {"a 1 a ! a ? a + a key a", "x1 #1 a <abc> <>", "a %"};
  yyscanner *scanner = yyscanner_new();
  yypstate *parser = yypstate_new();
  size_t index;
  for (index = 0; index < 3; index++) {
    const char *text = texts[index];
    yyscan_buffer(scanner, text, strlen(text));
    printf("= %d\n", yyparse(scanner));
    while (yypush_text(parser, text, *text != 0, scanner) == YYPUSH_MORE) text++;
    puts("in chunks");
  }
  yypstate_delete(parser);
  yyscanner_delete(scanner);
  return 0;
}
