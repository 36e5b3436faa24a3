/* A push parser acts as soon as a token is certain, and keeps the text after YYACCEPT. */
%code {
#include <string.h>
static void yyerror(const char *message) { printf("%s ", message); }
}
%define api.push-pull push
%skip " +"
%regex WORD r"\p{L}+" { printf("word(%s) ", yytext); }
%%
all: %empty | all WORD | all ';' { printf("semicolon "); } | all '.' { YYACCEPT; };
%%
int main(void) {
  static const char *const chunks[] = {
    "\357", "\273\277caf\303", "\251", " au", ";", "one. two", " three", "", "new ? lost", "again", ""};
  yypstate *parser = yypstate_new();
  size_t i;
  for (i = 0; i < sizeof chunks / sizeof *chunks; i++) {
    int status = yypush_text(parser, chunks[i], strlen(chunks[i]));
    printf(status == YYPUSH_MORE ? "...\n" : "= %d\n", status);
  }
  yypstate_delete(parser);
  return yylex_destroy();
}
