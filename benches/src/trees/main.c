/* Parses each file that standard input lists. With an argument, prints the spans of its nodes. */

#include <stdio.h>
#include <string.h>

#include "g.h"

static int is(const yynode *node, const char *name) { return node && !strcmp(yynode_name(node), name); }

/* A language's own parser leaves decorators and line ends out of a span. */
static void print_spans(const yytree *tree) {
  size_t end = 0;
  for (yywalk walk = yywalk_from(yytree_root(tree)); yywalk_next(&walk);) {
    const yynode *first = yynode_first(walk.node);
    if (!walk.leaving) continue;
    if (yynode_is_token(walk.node) && yynode_length(walk.node) && !is(walk.node, "NEWLINE"))
      end = yynode_start(walk.node) + yynode_length(walk.node);
    while (is(first, "decorator")) first = yynode_next(first);
    /* `ast` has one node for `a or b or c`. */
    const yynode *parent = yynode_parent(walk.node);
    if (is(walk.node, "boolean") && is(parent, "boolean") &&
        yynode_kind(yynode_next(walk.node)) == yynode_kind(yynode_next(first)))
      continue;
    printf(yynode_is_token(walk.node) ? "%zu %zu \"%s\"\n" : "%zu %zu %s\n",
           (size_t)yynode_start(first ? first : walk.node), end, yynode_name(walk.node));
  }
  putchar('\n');
}

int main(int count, char **arguments) {
  char path[4096];
  while (scanf("%4095[^\n] ", path) == 1) {
    const char *failure = yyscan_open(path);
    if (failure) return fprintf(stderr, "%s: %s\n", path, failure), 1;
    if (yyparse() || yyscan_error_count()) return 1;
    yytree *tree = yytree_take();
    if (count > 1) print_spans(tree);
    yytree_free(tree);
    yylex_destroy();
  }
  return 0;
}
