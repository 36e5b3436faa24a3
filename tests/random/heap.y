/* The start of a GLR grammar whose values are on the heap. Each line of input is a letter that says how to leave an
   action, the number of that action, and a text. Each line of output is the log of that parse. A use after free
   is logged as FAULT, and a value that is never freed as LEAK, so that one input does not end the run. */
%glr-parser
%locations
%define api.pure
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
struct node { unsigned sum; };
#define YYSTYPE struct node *
#define MOST_ACTIONS 400
static struct node *live[10000];
static int live_count, column, actions, leaving, heap_token;
static char how, text[100];

static struct node *make(unsigned sum) {
  struct node *node = live[live_count++] = malloc(sizeof *node);
  node->sum = sum;
  return node;
}
static int place_of(struct node *node) {
  int at = live_count;
  while (at-- && live[at] != node) continue;
  return at;
}
/* Reads a value that may be another's, or that of `error`. */
static unsigned peek(struct node *node) { return place_of(node) < 0 ? 0 : node->sum; }
static unsigned take(struct node *node) {
  const int at = place_of(node);
  const unsigned sum = peek(node);
  if (at >= 0) live[at] = live[--live_count], RELEASE(node);
  else if (node) printf(" FAULT");
  return sum;
}
static struct node *change(struct node *node, unsigned sum) {
  if (place_of(node) < 0) return make(take(node) + sum);
  node->sum = node->sum * 31 + sum;
  return node;
}
static struct node *join(struct node *first, struct node *second) {
  printf(" join(%x,%x)", peek(first) & 0xfff, peek(second) & 0xfff);
  return change(first, take(second));
}
/* After YYERROR in a deferred action, Bison takes the location of `error` from memory that it has not set. */
#define DONE(rule, value, at) \
  printf(" %d=%x", rule, peek(value) & 0xfff); \
  if (!leaving || actions < leaving) printf("@%d-%d/%d", at.first_column, at.last_column, yychar); \
  if (++actions == leaving || actions > MOST_ACTIONS) { \
    take(value); \
    printf(" leaves"); \
    if (how == 'A' || actions > MOST_ACTIONS) YYABORT; \
    if (how == 'E') YYERROR; \
    YYACCEPT; \
  }
%}
%code {
static int yylex(YYSTYPE *value, YYLTYPE *at) {
  const int token = text[column] == '.' ? 0 : text[column++];
  if (token && LOGS_READS) printf(" <%c>", token);
  at->first_column = 2 * column;
  at->last_column = 2 * column + 1;
  *value = token == heap_token || token == 'x' ? make(column) : NULL;
  return token;
}
static void yyerror(YYLTYPE *at, const char *message) { printf(" [%d-%d %s]", at->first_column, at->last_column, message); }
int main(void) {
  alarm(20);
  while (scanf(" %c %d %99s", &how, &leaving, text) == 3) {
    column = actions = 0;
    /* Two readings that each free a token are at fault, so two texts in three have fewer tokens to free. */
    heap_token = strlen(text) % 3 ? 'x' : 'a';
    printf(" -> %d", yyparse());
    printf("%s\n", live_count ? " LEAK" : "");
    fflush(stdout);
    while (live_count) take(live[0]);
  }
  return 0;
}
}
%token 'a' 'b' 'c' 'x'
%destructor { take($$); } <>
%%
top: bottom S { printf(" top=%x", take($1) + take($2)); $$ = NULL; };
bottom: %empty { $$ = NULL; };
