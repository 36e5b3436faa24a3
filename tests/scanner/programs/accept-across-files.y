/* Lookahead reads into and out of included files, and each parse still starts where the last one ended. */
%code {
#include <stdio.h>
#include <string.h>
static int is_done;
#define DONE YYACCEPT
}
%define lr.lookahead 2
%define parse.diagnostics
%skip r"\s+"
%skip r"@\S+" { yyscan_include(yytext + 1); }
%regex NAME "[a-z]" { $$ = *yytext; }
%%
input: %empty { is_done = 1; } | entries;
entries: one | entries one;
one: NAME ':' names { printf(" %c:%d@%d", $1, $3, @1.first_line); if ($1 != 'z') DONE; };
names: %empty { $$ = 0; } | names NAME { $$ = $1 + 1; };
%%
static void save(const char *name, const char *text) {
  FILE *file = fopen(name, "w");
  if (!file) return;
  fputs(text, file);
  fclose(file);
}

static void parse_all(const char *text) {
  int turns = 0;
  yyscan_buffer(text, strlen(text));
  for (is_done = 0; !is_done && turns < 20; turns++)
    if (yyparse()) printf(" failed");
  printf(" in %d\n", turns);
}

int main(void) {
  save("inner", "\n\nc: x x x");
  save("outer", "b: x\n@inner");
  save("tail", "@outer x d");
  parse_all("a: x x\nb: x\nc:");
  parse_all("a: x @outer\nd: x");
  parse_all("a: @tail : x\n@inner e:");
  return yylex_destroy();
}
