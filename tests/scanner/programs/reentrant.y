/* An action parses another text with another scanner. Locations are of the grammar's own type. */
%code requires { typedef struct { int line; } place; }
%code {
#include <stdlib.h>
#include <string.h>
#define YYLLOC_DEFAULT(whole, parts, count) ((whole) = YYRHSLOC(parts, (count) ? 1 : 0))
#define YYLLOC_TOKEN(place, first_line, first_column, last_line, last_column) ((place).line = (first_line))
static int evaluate(const char *text, size_t length, int depth);
static void yyerror(const place *where, yyscanner *scanner, int *result, int depth, const char *message) {
  (void)result;
  printf("%s at `%s`, line %d, depth %d\n", message, yyscan_text(scanner), where->line, depth);
}
}
%define api.pure full
%define api.value.type union
%define api.location.type {place}
%define api.token.raw
%locations
%parse-param {int *result}
%param {int depth}
%token <int> NUMBER
%token PLUS "+"
%nterm <int> sum
%skip r"\s+"
%regex NUMBER r"\d+" { $$ = atoi(yytext); }
%regex NUMBER r"\[[^\]]*\]" { $$ = 10 * evaluate(yytext + 1, yyleng - 2, depth + 1); }
%%
all: sum { *result = $1; };
sum: NUMBER | sum "+" NUMBER { $$ = $1 + $3; };
%%
static int evaluate(const char *text, size_t length, int depth) {
  yyscanner *scanner = yyscanner_new();
  int result = 0;
  yyscan_buffer(scanner, text, length);
  yyparse(scanner, &result, depth);
  yyscanner_delete(scanner);
  return result;
}

int main(void) {
  const char *text = "1 + [2 + 3] +\n[4\n\n+ + 5] + 600";
  printf("= %d\n", evaluate(text, strlen(text), 0));
  return 0;
}
