/* Input that cannot be read, or held, is never accepted, though the rules recover from every error. */
%code {
#include <stdlib.h>
static int allowed = -1, held;
static const char *last_message;
static void *allocate(size_t size) { return allowed-- == 0 ? NULL : (held++, malloc(size)); }
static void release(void *block) { held--, free(block); }
#define YYMALLOC allocate
#define YYFREE release
#define YYSCAN_BUFFER_SIZE 8
static void yyerror(const char *message) { last_message = message; }
}
%regex A "a"
%regex LONG "a*b" { $$ = yytext[0]; }
%skip r"\(" in(initial, inside) push(inside)
%skip r"\)" in(inside) pop
%%
all: %empty | all A | all LONG | all error;
%%
static void repeat(FILE *file, char character, int count) {
  while (count--) putc(character, file);
}

int main(void) {
  FILE *file = tmpfile(), *unreadable = fopen("written", "w");
  int failures = 0, status;
  repeat(file, '(', 40), repeat(file, ')', 40), repeat(file, 'a', 100), repeat(file, 'b', 1), repeat(file, 'a', 300);
  do {
    rewind(file);
    yyscan_file(file);
    allowed = failures;
    status = yyparse();
    if (status && (status != 2 || last_message != yyscan_failure())) printf("wrong: %d, %s\n", status, last_message);
    if (!status && allowed < 0) puts("a failure passed in silence");
    yylex_destroy();
  } while (status && ++failures);
  printf("%s; %s; %d blocks held\n", failures >= 5 ? "several failures" : "too few failures", last_message, held);

  allowed = -1;
  yyin = unreadable;
  status = yyparse();
  printf("%s, %d; yylex gives %d\n", last_message, status, yylex());
  fclose(file), fclose(unreadable);
  return yylex_destroy();
}
